// Runs, pauses and trips, in a lane for each device.

import { axisOf } from "./axes.js";
import { colourOf, FONT, hatched, INK, MUTED } from "./paint.js";

const LANE_HEIGHT = 38;
const BAR_HEIGHT = 16;
const AXIS_HEIGHT = 34;

export function ganttView({ title, axis: axisData, lanes }) {
  const axis = axisOf(axisData);
  const fills = {
    window: "#e3e8ee",
    on: MUTED,
    paused: hatched("#fff", INK),
    away: hatched("#dfe3e8", "#a4adb8", false),
  };
  const fill = (lane, { kind }) => (kind === "on" ? colourOf(lane.colour) : fills[kind]);
  const used = (kind) => lanes.some(({ bars }) => bars.some((bar) => bar.kind === kind));
  const reading = (lane, at) => {
    const bar = lane.bars.findLast(({ from, to }) => from <= at && at < to);
    if (!bar) return [];
    const text = `${bar.label || bar.kind}, ${axis.between(bar.from, bar.to)}`;
    return [[{ name: lane.name, fill: fill(lane, bar) }, text]];
  };
  return {
    title,
    axis,
    keys: Object.keys(fills)
      .filter(used)
      .map((name) => ({ name, fill: fills[name] })),
    columns: [axis.xs],
    options: {
      height: lanes.length * LANE_HEIGHT + AXIS_HEIGHT,
      series: [{ paths: () => null, points: { show: false } }],
      scale: { range: [0, 1] },
      axis: { values: () => [], grid: { show: false } },
      hooks: { draw: [(plot) => drawLanes(plot, lanes, fill)] },
    },
    readout: (at) => lanes.flatMap((lane) => reading(lane, at)),
  };
}

function drawLanes(plot, lanes, fill) {
  const { ctx, bbox, scales } = plot;
  const ratio = devicePixelRatio;
  const x = (at) => plot.valToPos(Math.max(scales.x.min, Math.min(scales.x.max, at)), "x", true);
  ctx.save();
  ctx.font = FONT.replace(/\d+/, (size) => size * ratio);
  ctx.textAlign = "left";
  ctx.textBaseline = "middle";
  lanes.forEach((lane, row) => {
    const top = bbox.top + (row * LANE_HEIGHT + 16) * ratio;
    ctx.fillStyle = INK;
    const first = lane.bars.reduce((least, { from }) => Math.min(least, x(from)), Infinity);
    const last = bbox.left + bbox.width - ctx.measureText(lane.name).width;
    ctx.fillText(lane.name, Math.max(bbox.left, Math.min(first, last)), top - 8 * ratio);
    for (const bar of lane.bars.filter(({ from, to }) => x(to) > x(from))) {
      const width = Math.max(ratio, x(bar.to) - x(bar.from));
      ctx.fillStyle = fill(lane, bar);
      ctx.fillRect(x(bar.from), top, width, BAR_HEIGHT * ratio);
      if (bar.kind !== "on" && ctx.measureText(bar.label).width < width - 12 * ratio) {
        ctx.fillStyle = INK;
        ctx.fillText(bar.label, x(bar.from) + 6 * ratio, top + (BAR_HEIGHT / 2 + 0.5) * ratio);
      }
    }
  });
  ctx.restore();
}
