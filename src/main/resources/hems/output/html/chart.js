// Areas, steps, lines and bars, with a band behind them.

import { axisOf } from "./axes.js";
import { formatNumber, unpack } from "./dom.js";
import { BAND, colourOf, DASHES, FADED, fillOf, INK } from "./paint.js";

/** A limit this many times as high as the values would flatten them. */
const FAR = 2;
const MOST_DOTS = 40;

/** Unpacks a chart's data, and stacks its areas: `drawn` is where each trace is seen. */
export function readChart({ title, axis, traces, band }) {
  const base = [];
  const read = (trace) => {
    const values = unpack(trace.values);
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
    band: band && { low: unpack(band.low), high: unpack(band.high) },
  };
}

/** The view of a chart, on a scale that also suits the charts that it is compared with. */
export function chartView({ title, axis, traces, band }, compared) {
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
  const bandKey = { name: "allowed", fill: BAND };
  return {
    title,
    axis,
    keys: band ? [...keys, bandKey] : keys,
    columns: order.map(({ drawn }) =>
      axis.xs.map((_, at) => drawn[Math.min(at, drawn.length - 1)]),
    ),
    options: {
      series: order.map(series),
      scale: { range },
      axis: { values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 6)) },
      hooks: { drawClear: band ? [(plot) => drawBand(plot, band)] : [] },
    },
    pickOut: (key) => {
      picked = key;
    },
    readout: (at) => [
      ...order.flatMap((key) => readingOf(key, axis.edges && key.style === "line" ? at + 1 : at)),
      ...(band ? [[bandKey, describeBand(band.low[at], band.high[at])]] : []),
    ],
  };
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
  const absent = value === null || (key.style === "area" && value < 5e-5);
  return absent ? [] : [[key, formatNumber(value)]];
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
  const edges = known(charts.flatMap(({ band }) => (band ? [...band.low, ...band.high] : [])));
  const near = limits.filter((limit) => limit <= min + FAR * (max - min));
  const [low, high] = extent([min, max, ...near, ...edges]);
  const margin = (high - low) / 12 || Math.abs(high) / 10 || 1;
  return [low === 0 ? 0 : low - margin, high + margin];
}

function drawBand(plot, { low, high }) {
  const { ctx, bbox, scales } = plot;
  const x = (at) => plot.valToPos(Math.max(scales.x.min, Math.min(scales.x.max, at)), "x", true);
  const y = (value, otherwise) => (value === null ? otherwise : plot.valToPos(value, "y", true));
  const shape = new Path2D();
  low.forEach((_, at) => {
    const top = y(high[at], bbox.top);
    shape.rect(x(at), top, x(at + 1) - x(at), y(low[at], bbox.top + bbox.height) - top);
  });
  ctx.save();
  ctx.fillStyle = BAND;
  ctx.fill(shape);
  ctx.restore();
}
