// What every chart has: a legend, the x axis, values under the pointer, and zoom. Charts in one
// `.aligned` block share the pointer and the zoom.

import { element } from "./dom.js";
import { FONT, MUTED, RULE, swatch } from "./paint.js";
import { addSaving } from "./save.js";

const Y_AXIS_WIDTH = 50;

export const AXIS_STYLE = {
  font: FONT,
  stroke: MUTED,
  ticks: { show: false },
  grid: { stroke: RULE, width: 1 },
};

/** The plot of each figure that has been drawn. */
export const plots = new Map();

/**
 * Draws a figure. `view` has the `axis`, the legend's `keys`, the `columns` of values, uPlot's
 * `options` for all but the x axis, and `readout`, which lists what to show at a position.
 */
export function drawFrame(figure, view) {
  const holder = element("div", { className: "plot", role: "img", ariaLabel: view.title });
  const remark = element("span", { className: "aside joined" });
  const keys = legend(view, () => plots.get(figure).redraw(false));
  figure.querySelector("figcaption").append(remark, keys);
  figure.append(holder);
  const tip = element("div", { className: "tip", hidden: true });
  const { axis, options } = view;
  const plot = new uPlot(
    {
      ...options,
      width: holder.clientWidth,
      height: options.height ?? holder.clientHeight,
      padding: [8, 20, 0, 0],
      legend: { show: false },
      cursor: {
        y: false,
        points: { show: false },
        drag: { setScale: false },
        bind: { dblclick: () => () => zoom(figure, axis.range) },
      },
      scales: { x: { time: false, min: axis.range[0], max: axis.range[1] }, y: options.scale },
      axes: [xAxis(axis), { ...AXIS_STYLE, size: Y_AXIS_WIDTH, space: 24, ...options.axis }],
      series: [{}, ...options.series],
      hooks: { ...options.hooks, setSelect: [(self) => zoomToSelection(figure, self)] },
    },
    [axis.xs, ...view.columns],
    holder,
  );
  plot.over.append(tip);
  plot.pointAt = (left) => showTip(plot, tip, view, left);
  plot.show = (range) => showRange(plot, view, range, remark);
  plot.show(axis.range);
  followPointer(figure, plot);
  plots.set(figure, plot);
  addSaving(figure, plot, view);
}

export function fitFrame(figure) {
  const plot = plots.get(figure);
  const width = figure.querySelector(".plot").clientWidth;
  if (width === plot.width) return;
  plot.setSize({ width, height: plot.height });
  plot.show(plot.range);
}

/** Shows a part of the axis, with the areas as means where their slots are too narrow to see. */
function showRange(plot, { axis, columnsOver }, [min, max], remark) {
  plot.range = [min, max];
  if (columnsOver) {
    const slots = axis.slotsToJoin(min, max, plot.width - Y_AXIS_WIDTH);
    plot.setData([axis.xs, ...columnsOver(slots)], false);
    remark.textContent = slots > 1 ? `means over ${axis.minutes(slots)} min` : "";
  }
  plot.setScale("x", { min, max });
}

function xAxis({ ticks, tick, edges }) {
  return {
    ...AXIS_STYLE,
    size: 26,
    space: 62,
    grid: { ...AXIS_STYLE.grid, show: Boolean(edges) },
    splits: ticks && ((plot, _, min, max) => ticks(min, max, plot.width - Y_AXIS_WIDTH)),
    values: (_, xs) => xs.map(tick),
  };
}

function legend({ keys, pickOut }, redraw) {
  const pick = (key) => () => {
    pickOut?.(key);
    redraw();
  };
  const item = (key) =>
    element("li", { onpointerenter: pick(key), onpointerleave: pick() }, swatch(key), key.name);
  return element("ul", { className: "legend" }, ...keys.map(item));
}

function alignedWith(figure) {
  const figures = figure.closest(".aligned")?.querySelectorAll("figure") ?? [figure];
  return [...figures].map((each) => plots.get(each));
}

function zoom(figure, range) {
  for (const plot of alignedWith(figure)) {
    plot.show(range);
    plot.pointAt(-1);
  }
}

function zoomToSelection(figure, plot) {
  const { left, width } = plot.select;
  if (width > 4) zoom(figure, [plot.posToVal(left, "x"), plot.posToVal(left + width, "x")]);
  plot.setSelect({ width: 0, height: 0 }, false);
}

function followPointer(figure, plot) {
  const point = (left) => {
    for (const each of alignedWith(figure)) {
      if (each !== plot || left < 0) each.setCursor({ left, top: 0 });
      each.pointAt(left);
    }
  };
  const move = (event) => point(event.clientX - plot.over.getBoundingClientRect().left);
  plot.over.addEventListener("pointermove", move);
  plot.over.addEventListener("pointerdown", move);
  plot.over.addEventListener("pointercancel", () => point(-10));
  plot.over.addEventListener("mouseleave", () => point(-10));
}

function showTip(plot, tip, { axis, readout }, left) {
  const width = plot.over.clientWidth;
  tip.hidden = left < 0 || left > width;
  if (tip.hidden) return;
  let at = plot.posToIdx(left);
  if (axis.edges) {
    const before = axis.xs[at] > plot.posToVal(left, "x") ? at - 1 : at;
    at = Math.max(0, Math.min(axis.xs.length - 2, before));
  }
  const line = ([key, value]) =>
    element("div", {}, swatch(key), element("span", {}, key.name), element("b", {}, value));
  tip.replaceChildren(element("p", {}, axis.describe(at)), ...readout(at).map(line));
  const beside = left > width / 2 ? left - tip.offsetWidth - 10 : left + 10;
  tip.style.left = `${Math.max(-Y_AXIS_WIDTH, Math.min(width - tip.offsetWidth, beside))}px`;
}
