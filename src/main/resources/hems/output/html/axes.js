// The kinds of x axis. Each gives its positions `xs`, its ticks, and words for what is pointed at.
// With `edges`, a value belongs to the stretch between two positions.

import { formatNumber, unpack } from "./dom.js";

const DAY = 86400;
const TICK_SECONDS = [1, 5, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * 60);
const TICK_WIDTH = 50;
const JOINED_SECONDS = [5 * 60, 30 * 60];
const SHORT_SLOT_SECONDS = 10 * 60;
const LEAST_STEP_WIDTH = 6;
const CHARACTER_WIDTH = 7;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export function axisOf(data) {
  return { time: timeAxis, names: namesAxis, numbers: numbersAxis }[data.kind](data);
}

/** Positions count slots. Labels follow the house's clock, also where it is put back or forward. */
function timeAxis({ start, step, slots, dated, offsets: packed }) {
  const offsets = unpack(packed);
  const severalDays = slots * step > 25 * 3600;
  const wall = (x) => Math.round(start + x * step + offsets[Math.floor(x)]);
  const dayNumber = (x) => Math.floor(wall(x) / DAY) - Math.floor(wall(0) / DAY) + 1;
  const date = (x) => new Date(wall(x) * 1000);
  const day = (x) =>
    dated ? `${date(x).getUTCDate()} ${MONTHS[date(x).getUTCMonth()]}` : `day ${dayNumber(x)}`;
  const isMidnight = (x) => wall(x) % DAY === 0;
  const clock = (x) =>
    x === slots && isMidnight(x) ? "24:00" : date(x).toISOString().slice(11, 16);

  const zone = (x) =>
    packed.length > 1 ? ` UTC${offsets[x] < 0 ? "" : "+"}${offsets[x] / 3600}` : "";

  function ticks(min, max, width) {
    const least = ((max - min) * step * TICK_WIDTH) / width;
    const every = TICK_SECONDS.find((seconds) => seconds >= least) ?? Math.ceil(least / DAY) * DAY;
    const probe = Math.min(every, 900);
    const found = [];
    for (let at = Math.ceil((start + min * step) / probe) * probe; ; at += probe) {
      const x = (at - start) / step;
      if (x > max) return found;
      const crowded = (x - found.at(-1)) * step < Math.min(every, least);
      if (wall(x) % every === 0 && !crowded) found.push(x);
    }
  }

  /** How many slots to draw as one, so that short ones do not make a barcode. */
  function slotsToJoin(min, max, width) {
    if (step > SHORT_SLOT_SECONDS) return 1;
    const least = ((max - min) * LEAST_STEP_WIDTH) / width;
    const sizes = [1, ...JOINED_SECONDS.map((seconds) => Math.max(1, Math.floor(seconds / step)))];
    return sizes.find((size) => size >= least) ?? sizes.at(-1);
  }

  return {
    slotsToJoin,
    minutes: (count) => formatNumber((count * step) / 60),
    xs: Array.from({ length: slots + 1 }, (_, x) => x),
    range: [0, slots],
    edges: true,
    ticks,
    tick: (x) => (severalDays && isMidnight(x) ? day(x) : clock(x)),
    between: (from, to) => `${clock(Math.max(0, from))}–${clock(Math.min(slots, to))}`,
    describe: (x) => `${severalDays ? `${day(x)} ` : ""}${clock(x)}–${clock(x + 1)}${zone(x)}`,
  };
}

function namesAxis({ names }) {
  const short = names.map((name) => (name.length > 18 ? `…${name.slice(-17)}` : name));
  const room = CHARACTER_WIDTH * short.reduce((most, name) => Math.max(most, name.length), 0) + 12;
  const xs = names.map((_, x) => x);
  function ticks(min, max, width) {
    const every = Math.ceil(((max - min) * room) / width);
    const first = Math.floor((every - 1) / 2);
    return xs.filter((x) => min <= x && x <= max - first && x % every === first);
  }
  return {
    xs,
    range: [-0.5, names.length - 0.5],
    ticks,
    tick: (x) => short[x],
    describe: (x) => names[x],
  };
}

function numbersAxis({ values, unit, edges }) {
  const xs = unpack(values);
  const margin = edges ? 0 : (xs.at(-1) - xs[0]) / 30 || 1;
  const tick = (x) => `${formatNumber(x, 6)} ${unit}`.trim();
  return {
    xs,
    range: [xs[0] - margin, xs.at(-1) + margin],
    edges,
    tick,
    describe: (at) => (edges ? `${formatNumber(xs[at], 6)} to ${tick(xs[at + 1])}` : tick(xs[at])),
  };
}
