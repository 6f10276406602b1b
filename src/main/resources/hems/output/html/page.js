// Brings a page to life: the switch between cases, the charts and the long tables.

import { chartView, readChart } from "./chart.js";
import { dataOf } from "./dom.js";
import { drawFrame, fitFrame, plots } from "./frame.js";
import { ganttView } from "./gantt.js";
import { drawTable } from "./table.js";

const select = (selector) => [...document.querySelectorAll(selector)];
const charts = new Map(select("figure.chart").map((figure) => [figure, readChart(dataOf(figure))]));
const panels = select("[data-case]");

function viewOf(figure) {
  const chart = charts.get(figure);
  if (!chart) return ganttView(dataOf(figure));
  const stacked = chart.traces.filter(({ style }) => style === "area").length > 1;
  const ofCases = select("[data-case] figure.chart").map((each) => charts.get(each));
  const alike = ofCases.filter(({ title }) => title === chart.title);
  figure.classList.toggle("tall", stacked || chart.bands.length > 1 || !chart.axis.edges);
  return chartView(chart, alike.includes(chart) ? alike : [chart]);
}

/** A figure is drawn when it first comes into the layout, since only then has it a width. */
function drawFigures() {
  for (const figure of select("figure").filter((each) => each.offsetParent)) {
    if (plots.has(figure)) fitFrame(figure);
    else drawFrame(figure, viewOf(figure));
  }
}

/** Timetables differ in length, so a reader who is past them is kept at the same chart. */
function showCase(name) {
  const chartsTop = () =>
    select("[data-case]:not([hidden]) .aligned")[0]?.getBoundingClientRect().top;
  const before = scrollY > 0 && chartsTop();
  for (const panel of panels) panel.hidden = panel.dataset.case !== name;
  for (const card of select(".card")) card.ariaPressed = card.dataset.card === name;
  drawFigures();
  if (before && before < innerHeight / 2) scrollBy(0, (chartsTop() ?? before) - before);
}

/** The cases' cards are the switch. */
function addSwitch() {
  const names = panels.map((panel) => panel.dataset.case);
  for (const card of select(".card").filter((each) => names.includes(each.dataset.card))) {
    card.parentElement.classList.add("switch");
    Object.assign(card, {
      role: "button",
      tabIndex: 0,
      onclick: () => showCase(card.dataset.card),
    });
    card.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      card.click();
    };
  }
  showCase(names.find((name) => `#${name}` === location.hash) ?? names.at(-1));
}

/** Charts are bitmaps, so they are drawn again at the width of the paper. */
function setPrinting(printing) {
  document.body.classList.toggle("printing", printing);
  drawFigures();
}

if (panels.length > 0) addSwitch();
select(".long-table").forEach(drawTable);
drawFigures();
new ResizeObserver(drawFigures).observe(document.querySelector("header"));
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
