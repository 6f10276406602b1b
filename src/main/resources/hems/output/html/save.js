// Buttons that save a chart as SVG, and its data as CSV.

import { dataOf, element, unpack } from "./dom.js";
import { svgOf } from "./svg.js";

export function addSaving(figure, plot, { title, keys }) {
  const unit = figure.querySelector("figcaption .aside")?.textContent ?? "";
  const withUnit = (name) => (unit ? `${name} (${unit})` : name);
  const button = (format, type, text) => {
    const name = [figure.closest("[data-case]")?.dataset.case ?? [], title].flat().join(" ");
    const file = `${name.replace(/[^\p{L}\p{N}]+/gu, "-").toLowerCase()}.${format.toLowerCase()}`;
    const onclick = () => download(file, new Blob([text()], { type }));
    return element(
      "button",
      { onclick, ariaLabel: `Save ${title} as ${format}` },
      `Save ${format}`,
    );
  };
  const remark = () => figure.querySelector("figcaption .joined").textContent;
  const heading = () => [withUnit(title), remark()].filter(Boolean).join(", ");
  const svg = button("SVG", "image/svg+xml", () => svgOf(heading(), plot, keys));
  const csv = button("CSV", "text/csv", () => csvOf(rowsOf(dataOf(figure), withUnit)));
  figure.append(element("div", { className: "save" }, svg, csv));
}

function download(name, blob) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A row for each position, with the values as they are before stacking; or one for each bar of a lane. */
function rowsOf({ axis, traces, bands, lanes }, withUnit) {
  const { heading, positions } = positionsOf(axis);
  if (lanes) {
    const row = (name, { kind, label, from, to }) => [
      name,
      kind,
      label,
      positions[from],
      positions[to],
    ];
    const rows = lanes.flatMap(({ name, bars }) => bars.map((bar) => row(name, bar)));
    return [["device", "kind", "label", "from", "to"], ...rows];
  }
  const edges = bands.flatMap((band) =>
    ["low", "high"].map((side) => ({ name: `${band.name} ${side}`, values: band[side] })),
  );
  const columns = [...traces, ...edges].map(({ name, values }) => ({
    name,
    values: unpack(values),
  }));
  return [
    [heading, ...columns.map(({ name }) => withUnit(name))],
    ...positions.map((position, at) => [position, ...columns.map(({ values }) => values[at])]),
  ];
}

function positionsOf({ kind, names, values, unit, start, step, dated, offsets }) {
  if (kind === "names") return { heading: "name", positions: names };
  if (kind === "numbers") return { heading: unit || "value", positions: unpack(values) };
  const time = (offset, at) => {
    const wall = new Date((start + at * step + offset) * 1000).toISOString();
    const zone = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16);
    return dated ? `${wall.slice(0, 19)}${offset < 0 ? "-" : "+"}${zone}` : wall.slice(11, 19);
  };
  return { heading: "time", positions: unpack(offsets).map(time) };
}

/** Users' text cannot become a spreadsheet's formula. */
function csvOf(rows) {
  const cell = (value) => {
    if (typeof value !== "string") return value ?? "";
    const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
    return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(cell).join(",")}\n`).join("");
}
