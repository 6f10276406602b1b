// A table that is sorted and filtered in its data, so that only the rows in view are elements.

import { dataOf, element } from "./dom.js";

const PAGE = 100;
const COLLATOR = new Intl.Collator("en", { numeric: true });

export function drawTable(holder) {
  const { headings, kinds, rows } = dataOf(holder);
  const body = element("tbody");
  const count = element("span", { className: "aside", ariaLive: "polite" });
  const filter = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter" });
  const more = element("button", { className: "more" }, "Show more");
  let sorted = rows;

  function show(limit) {
    const words = filter.value.toLowerCase().split(" ");
    const matches = ({ cells }) => {
      const text = cells.map((cell) => cell.replaceAll(" ", "").toLowerCase()).join(" ");
      return words.every((word) => text.includes(word));
    };
    const found = sorted.filter(matches);
    body.replaceChildren(...found.slice(0, limit).map((row) => rowElement(row, kinds)));
    count.textContent = `${body.rows.length} of ${found.length} shown`;
    more.hidden = found.length <= limit;
  }

  function sortBy(column) {
    const descending = cells[column].ariaSort === "ascending";
    for (const cell of cells) cell.ariaSort = null;
    cells[column].ariaSort = descending ? "descending" : "ascending";
    sorted = [...rows].sort((a, b) => compare(a.cells[column], b.cells[column], descending));
    show(PAGE);
  }

  const cells = headings.map((heading, column) => {
    const button = element("button", { onclick: () => sortBy(column) }, heading);
    return element("th", { scope: "col", className: kinds[column] }, button);
  });
  filter.oninput = () => show(PAGE);
  more.onclick = () => show(2 * body.rows.length);
  const table = element("table", {}, element("thead", {}, element("tr", {}, ...cells)), body);
  holder.append(
    element("div", { className: "tools" }, filter, count),
    element("div", { className: "scrolls" }, table),
    more,
  );
  show(PAGE);
}

/** Cells that begin with a number go by it, and come before the others in both directions. */
function compare(a, b, descending) {
  const [x, y] = [Number.parseFloat(a), Number.parseFloat(b)];
  const order = x - y || COLLATOR.compare(a, b);
  return Number.isNaN(x) - Number.isNaN(y) || (descending ? -order : order);
}

function rowElement({ cells, flagged, file, anchor }, kinds) {
  const link = (text) => {
    const path = file.split("/").map(encodeURIComponent).join("/");
    return element("a", { href: `./${path}#${anchor}` }, text);
  };
  const cell = (text, column) =>
    element("td", { className: kinds[column], title: text }, column || !file ? text : link(text));
  return element("tr", { className: flagged ? "flagged" : "" }, ...cells.map(cell));
}
