// Areas, steps, lines and bars, with bands behind them.

import { axisOf } from "./axes.js";
import { formatNumber, unpack } from "./dom.js";
import { colourOf, DASHES, FADED, fillOf, INK, tintOf } from "./paint.js";

/** A limit this many times as high as the values would flatten them. */
const FAR = 2;
const MOST_DOTS = 40;

/** Unpacks a chart's data, and stacks its areas: `drawn` is where each trace is seen. */
export function readChart({ title, axis, traces, bands, marks }) {
  const [above, below] = [[], []];
  const read = (trace) => {
    const values = unpack(trace.values);
    const base = values.some((value) => value < 0) ? below : above;
    const stacked = (value, at) => {
      base[at] = (base[at] ?? 0) + value;
      return base[at];
    };
    return { ...trace, values, drawn: trace.style === "area" ? values.map(stacked) : values };
  };
  return {
    title,
    axis: axisOf(axis),
    traces: traces.map(read),
    bands: bands.map((band) => ({ ...band, low: unpack(band.low), high: unpack(band.high) })),
    marks,
  };
}

/** The view of a chart, on a scale that also suits the charts that it is compared with. */
export function chartView({ title, axis, traces, bands, marks }, compared) {
  const range = rangeOf(compared);
  const bars = traces.filter(({ style }) => style === "bar");
  const keys = traces.map((trace) => ({ ...trace, ...lookOf(trace, range) }));
  let picked;
  const paint = (key, look) => look && (() => (picked?.values && picked !== key ? FADED : look));
  const series = (key) => ({
    fill: paint(key, key.fill),
    stroke: paint(key, key.stroke),
    dash: key.dash,
    width: key.fill ? 0 : 1.75,
    paths: pathsOf(
      key,
      bars.findIndex(({ name }) => name === key.name),
      bars.length,
    ),
    points: { show: key.style === "line" && !axis.edges && axis.xs.length <= MOST_DOTS, size: 6 },
  });
  // Each area is filled down to 0, so the tallest is drawn first.
  const areas = keys.filter(({ style }) => style === "area");
  const order = [...[...areas].reverse(), ...keys.filter((key) => !areas.includes(key))];
  const bandKeys = bands.map((band) => ({ ...band, fill: tintOf(band.colour) }));
  const hasRoom = ({ colour, low, high }, at) => colour === null || high[at] - low[at] > 5e-3;
  const shown = bandKeys.filter((band) => band.low.some((_, at) => hasRoom(band, at)));
  const columnsOver = (slots) =>
    order.map(({ style, drawn }) => {
      const values = style === "area" ? meansOver(slots, drawn) : drawn;
      return axis.xs.map((_, at) => values[Math.min(at, values.length - 1)]);
    });
  return {
    title,
    axis,
    keys: [...keys, ...shown, ...marks.map(({ name }) => ({ name, stroke: INK, dash: [] }))],
    columns: columnsOver(1),
    columnsOver: areas.length > 0 && axis.slotsToJoin ? columnsOver : undefined,
    options: {
      series: order.map(series),
      scale: { range },
      axis: { values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 6)) },
      hooks: {
        drawClear: shown.map((band) => (plot) => drawBand(plot, band)),
        draw: marks.map((mark) => (plot) => drawMark(plot, mark)),
      },
    },
    pickOut: (key) => {
      picked = key;
    },
    readout: (at) => [
      ...order.flatMap((key) => readingOf(key, axis.edges && key.style === "line" ? at + 1 : at)),
      ...shown
        .filter((band) => hasRoom(band, at))
        .map((band) => [band, describeBand(band.low[at], band.high[at])]),
    ],
  };
}

/** Each value becomes the mean of its block of so many. */
function meansOver(size, values) {
  const means = [];
  for (let from = 0; from < values.length; from += size) {
    const block = values.slice(from, from + size);
    const mean = block.reduce((sum, value) => sum + value) / block.length;
    means.push(...block.fill(mean));
  }
  return means;
}

function lookOf({ name, style, colour, dash, values }, [, top]) {
  const scaled = (lengths) => lengths.map((length) => length * devicePixelRatio);
  if (style === "area" || style === "bar") return { fill: fillOf(colour), dash: [] };
  if (style !== "limit") return { stroke: colourOf(colour), dash: scaled(DASHES[dash] ?? []) };
  const seen = values.some((value) => value !== null && value <= top);
  return { name: seen ? name : `${name} (off the scale)`, stroke: INK, dash: scaled([4, 4]) };
}

function pathsOf({ style }, bar, bars) {
  if (style === "line") return uPlot.paths.linear();
  if (style !== "bar") return uPlot.paths.stepped({ align: 1 });
  const size = Math.min(0.76 / bars, 0.4);
  const x0 = (plot) => plot.data[0].map((x) => x + (bar - bars / 2) * size);
  return uPlot.paths.bars({
    disp: { x0: { unit: 1, values: x0 }, size: { unit: 1, values: () => [size * 0.92] } },
  });
}

function readingOf(key, at) {
  const value = key.values[at];
  const size = ["area", "limit"].includes(key.style) ? Math.abs(value) : value;
  const absent = value === null || (key.style === "area" && size < 5e-5);
  return absent ? [] : [[key, formatNumber(size)]];
}

function describeBand(low, high) {
  if (low === null) return high === null ? "any" : `up to ${formatNumber(high)}`;
  return `${formatNumber(low)} ${high === null ? "or more" : `to ${formatNumber(high)}`}`;
}

function rangeOf(charts) {
  const traces = charts.flatMap((chart) => chart.traces);
  const known = (values) => values.filter((value) => value !== null);
  const extent = (values) => [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const valuesOf = (some) => known(some.flatMap(({ drawn }) => drawn));
  const values = valuesOf(traces.filter(({ style }) => style !== "limit"));
  const fromZero = !charts[0].axis.edges || traces.some(({ style }) => style !== "line");
  const [min, max] = extent(fromZero || !values.length ? [0, ...values] : values);
  const limits = valuesOf(traces.filter(({ style }) => style === "limit"));
  const bands = charts.flatMap((chart) => chart.bands);
  const edges = known(bands.flatMap((band) => [...band.low, ...band.high]));
  const near = limits.filter((limit) => limit <= min + FAR * (max - min));
  const [low, high] = extent([min, max, ...near, ...edges]);
  const margin = (high - low) / 12 || Math.abs(high) / 10 || 1;
  return [low === 0 ? 0 : low - margin, high + margin];
}

function drawMark(plot, { at }) {
  const { ctx, bbox } = plot;
  const x = plot.valToPos(at, "x", true);
  if (x < bbox.left || x > bbox.left + bbox.width) return;
  ctx.save();
  ctx.fillStyle = INK;
  ctx.fillRect(x - devicePixelRatio, bbox.top, 2 * devicePixelRatio, bbox.height);
  ctx.restore();
}

function drawBand(plot, { low, high, fill }) {
  const { ctx, bbox, scales } = plot;
  const x = (at) => plot.valToPos(Math.max(scales.x.min, Math.min(scales.x.max, at)), "x", true);
  const y = (value, otherwise) => (value === null ? otherwise : plot.valToPos(value, "y", true));
  const shape = new Path2D();
  low.forEach((_, at) => {
    const top = y(high[at], bbox.top);
    shape.rect(x(at), top, x(at + 1) - x(at), y(low[at], bbox.top + bbox.height) - top);
  });
  ctx.save();
  ctx.fillStyle = fill;
  ctx.fill(shape);
  ctx.restore();
}
