// Colours and patterns. No meaning rests on hue alone: lines also differ by their dashes, and
// pointing at a name in a legend picks out its trace.

import { element } from "./dom.js";

export const INK = "#1d2733";
export const MUTED = "#5c6875";
export const RULE = "#e6e9ed";
export const FADED = "#e9ecef";
const BAND = "#e6f1ea";
export const FONT = "12px system-ui, sans-serif";
export const DASHES = [[], [7, 4], [3, 2]];

// Grey for the grid and yellow for the sun; the others follow Paul Tol's schemes for colour-blind
// readers, dark and light in turn.
const RESERVED = ["#a4adb8", "#f2c649"];
const PALETTE = [
  "#33669f",
  "#ee8844",
  "#11775f",
  "#88ccee",
  "#882255",
  "#77c4a8",
  "#443399",
  "#e79aa6",
  "#7d7d22",
];

export function colourOf(index) {
  return RESERVED[index] ?? PALETTE[(index - RESERVED.length) % PALETTE.length];
}

/** Of a band. Those with a colour of their own may overlap, so they let each other through. */
export function tintOf(index) {
  return index === null ? BAND : `${colourOf(index)}55`;
}

/** A plain colour, hatched one way and then the other each time the palette starts again. */
export function fillOf(index) {
  const round = Math.floor((index - RESERVED.length) / PALETTE.length);
  return round < 1 ? colourOf(index) : hatched(colourOf(index), "#fff9", round % 2 === 1);
}

export function hatched(ground, line, rising = true) {
  const size = Math.round(6 * devicePixelRatio);
  const pen = element("canvas", { width: size, height: size }).getContext("2d");
  pen.fillStyle = ground;
  pen.fillRect(0, 0, size, size);
  pen.strokeStyle = line;
  pen.lineWidth = devicePixelRatio;
  pen.moveTo(0, rising ? size : 0);
  pen.lineTo(size, rising ? 0 : size);
  pen.stroke();
  const hatching = { size, ground, line, rising };
  return Object.assign(pen.createPattern(pen.canvas, "repeat"), { hatching });
}

/** A small sample of a fill, or of a line. */
export function swatch({ fill, stroke, dash }) {
  const [width, height] = [(fill ? 11 : 20) * devicePixelRatio, 11 * devicePixelRatio];
  const canvas = element("canvas", { width, height, className: "swatch" });
  const pen = canvas.getContext("2d");
  if (fill) {
    pen.fillStyle = fill;
    pen.fillRect(0, 0, width, height);
  } else {
    pen.strokeStyle = stroke;
    pen.lineWidth = 2 * devicePixelRatio;
    pen.setLineDash(dash);
    pen.moveTo(0, height / 2);
    pen.lineTo(width, height / 2);
    pen.stroke();
  }
  return canvas;
}
