// A chart as SVG. The plot is drawn once more while its strokes are noted down, so whatever a chart
// can draw can be saved, and looks the same.

import { FONT, INK, MUTED } from "./paint.js";

/** Twice a journal's column, at 96 pixels to the inch. */
const PAPER_WIDTH = 680;
const LEGEND_LINE = 18;

function svgNode(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const name of ["fill", "stroke"]) separateOpacity(node, name);
  node.append(...children);
  return node;
}

/** SVG 1.1 has no translucent colours, and older programs paint them black. */
function separateOpacity(node, name) {
  const colour = node.getAttribute(name);
  const { style } = document.createElement("span");
  style.color = colour;
  const parts = style.color.match(/^rgba\((.+), (.+)\)$/);
  if (!parts) return;
  node.setAttribute(name, `rgb(${parts[1]})`);
  node.setAttribute(`${name}-opacity`, parts[2]);
}

const hundredths = (number) => Math.round(number * 100) / 100;

/** A path that can be read back. */
class NotedPath extends Path2D {
  constructor(other) {
    super(other);
    this.d = other?.d ?? "";
  }
  note(command, ...numbers) {
    this.d += command + numbers.map(hundredths).join(" ");
  }
  moveTo(x, y) {
    super.moveTo(x, y);
    this.note("M", x, y);
  }
  lineTo(x, y) {
    super.lineTo(x, y);
    this.note(this.d ? "L" : "M", x, y);
  }
  closePath() {
    super.closePath();
    this.note("Z");
  }
  rect(x, y, width, height) {
    super.rect(x, y, width, height);
    this.note("M", x, y, x + width, y, x + width, y + height, x, y + height);
    this.note("Z");
  }
  /** Only whole circles are drawn. */
  arc(x, y, radius, from, to) {
    super.arc(x, y, radius, from, to);
    this.note("M", x + radius, y);
    for (const end of [x - radius, x + radius]) this.note("A", radius, radius, 0, 1, 0, end, y);
  }
}

/** Gives the value of `fill` or `stroke` for a colour or a pattern, which it adds to `defs`. */
function painter(defs) {
  const known = new Map();
  return (style) => {
    if (typeof style === "string") return style;
    if (!known.has(style)) {
      const { size, ground, line, rising } = style.hatching;
      const id = `hatching-${known.size}`;
      const d = rising ? `M0 ${size}L${size} 0` : `M0 0L${size} ${size}`;
      const square = { width: size, height: size };
      const parts = [
        svgNode("rect", { ...square, fill: ground }),
        svgNode("path", { d, stroke: line }),
      ];
      defs.append(svgNode("pattern", { id, ...square, patternUnits: "userSpaceOnUse" }, ...parts));
      known.set(style, `url(#${id})`);
    }
    return known.get(style);
  };
}

/** Stand-ins for a canvas's methods, which add to `root` what those would draw. */
function notingMethods(pen, root, defs, paint) {
  const saved = [];
  let group = root;
  let path = new NotedPath();
  const add = (shape, attributes) =>
    shape.d && group.append(svgNode("path", { d: shape.d, ...attributes }));
  const fill = (shape = path) => add(shape, { fill: paint(pen.fillStyle) });
  const building = ["moveTo", "lineTo", "closePath", "rect", "arc"];
  return {
    ...Object.fromEntries(building.map((name) => [name, (...at) => path[name](...at)])),
    beginPath: () => (path = new NotedPath()),
    save: () => saved.push(group),
    restore: () => (group = saved.pop() ?? root),
    clip: (shape = path) => {
      const id = `clip-${defs.children.length}`;
      defs.append(svgNode("clipPath", { id }, svgNode("path", { d: shape.d })));
      group = group.appendChild(svgNode("g", { "clip-path": `url(#${id})` }));
    },
    fill,
    fillRect: (...box) => {
      const shape = new NotedPath();
      shape.rect(...box);
      fill(shape);
    },
    stroke: (shape = path) =>
      add(shape, {
        fill: "none",
        stroke: paint(pen.strokeStyle),
        "stroke-width": pen.lineWidth,
        "stroke-linejoin": pen.lineJoin,
        "stroke-dasharray": pen.getLineDash().join(" ") || "none",
      }),
    fillText: (text, x, y) => {
      // Many programs that read SVG ignore baselines, so the text is moved instead.
      const size = Number.parseFloat(pen.font.match(/[\d.]+px/)[0]);
      const drop = size * ({ top: 0.8, middle: 0.35, bottom: -0.2 }[pen.textBaseline] ?? 0);
      const anchor = { center: "middle", right: "end", end: "end" }[pen.textAlign] ?? "start";
      const place = { x: hundredths(x), y: hundredths(y + drop), "text-anchor": anchor };
      group.append(svgNode("text", { ...place, "font-size": size, fill: pen.fillStyle }, text));
    },
  };
}

function plotDrawing(plot, defs, paint) {
  const { ctx, width, height } = plot;
  const root = svgNode("g");
  const methods = notingMethods(ctx, root, defs, paint);
  const plainPath = Path2D;
  const drawAt = (wide) => plot.batch(() => plot.setSize({ width: wide, height }));
  for (const [name, noting] of Object.entries(methods)) {
    ctx[name] = (...values) => {
      CanvasRenderingContext2D.prototype[name].apply(ctx, values);
      noting(...values);
    };
  }
  globalThis.Path2D = NotedPath;
  try {
    drawAt(PAPER_WIDTH);
  } finally {
    globalThis.Path2D = plainPath;
    for (const name of Object.keys(methods)) delete ctx[name];
    drawAt(width);
  }
  return root;
}

/** The legend's entries, in lines from `top` on, and where they end. */
function legendDrawing(keys, top, paint) {
  const ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font: FONT });
  const entries = [];
  let [x, y] = [0, top];
  for (const { name, fill, stroke, dash } of keys) {
    const width = ruler.measureText(name).width + 42;
    if (x > 0 && x + width > PAPER_WIDTH) [x, y] = [0, y + LEGEND_LINE];
    const dashes = dash?.map((length) => length / devicePixelRatio).join(" ") || "none";
    const sample = fill
      ? svgNode("rect", { x: x + 9, y: y - 10, width: 11, height: 11, fill: paint(fill) })
      : svgNode("path", {
          d: `M${x} ${y - 4}h20`,
          stroke,
          "stroke-width": 2,
          "stroke-dasharray": dashes,
        });
    entries.push(sample, svgNode("text", { x: x + 25, y, fill: MUTED }, name));
    x += Math.round(width);
  }
  return { entries, bottom: y + 8 };
}

/** The text of an SVG file with a chart's heading, its legend and the part of it that is in view. */
export function svgOf(heading, plot, keys) {
  const defs = svgNode("defs");
  const paint = painter(defs);
  const legend = legendDrawing(keys, 2 * LEGEND_LINE, paint);
  const drawing = plotDrawing(plot, defs, paint);
  drawing.setAttribute("transform", `translate(0 ${legend.bottom}) scale(${1 / devicePixelRatio})`);
  const size = { width: PAPER_WIDTH, height: legend.bottom + plot.height };
  const font = { "font-family": "Helvetica, Arial, sans-serif", "font-size": 12 };
  const svg = svgNode(
    "svg",
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, ...font },
    svgNode("title", {}, heading),
    defs,
    svgNode("rect", { ...size, fill: "#fff" }),
    svgNode("text", { x: 0, y: 15, fill: INK, "font-size": 14, "font-weight": "bold" }, heading),
    ...legend.entries,
    drawing,
  );
  return new XMLSerializer().serializeToString(svg);
}
