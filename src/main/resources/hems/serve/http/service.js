const POLL_MS = 3000;
const MOST_FILES = 100;
const SCENARIO_NAME = /\.ya?ml$/i;

/** The files to send, by their paths. */
const chosen = new Map();
let scenario;
let shownId;
let listed;

const byId = (id) => document.getElementById(id);

/** Text is only ever set as text, never as markup. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function button(label, action) {
  return element("button", { type: "button", className: "link", onclick: guarded(action) }, label);
}

/** The service's answer to a request that it refused. */
class Refused extends Error {
  constructor(errors) {
    super();
    this.errors = errors;
  }
}

async function call(path, options = {}) {
  const token = sessionStorage.getItem("token");
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(path, { ...options, headers });
  if (response.status === 401) {
    sessionStorage.removeItem("token");
    byId("sign-in").hidden = false;
  }
  if (!response.ok) {
    const other = { errors: [{ message: `The answer was ${response.status}.` }] };
    throw new Refused((await response.json().catch(() => other)).errors);
  }
  return response;
}

const json = async (path, options) => (await call(path, options)).json();

function notice({ file, line, key, message }, kind) {
  const place = file && line ? `${file}:${line}` : file;
  const text = [kind, place, key, message].filter(Boolean).join(": ");
  return element("li", { className: kind === "error" ? "missed" : "aside" }, text);
}

/** An event's handler that shows its failure. */
function guarded(action) {
  return async (event) => {
    event?.preventDefault();
    byId("problems").replaceChildren();
    try {
      await action(event);
    } catch (failure) {
      const message = `The service cannot be reached, or a file has changed: ${failure.message}`;
      const errors = failure instanceof Refused ? failure.errors : [{ message }];
      byId("problems").replaceChildren(...errors.map((each) => notice(each, "error")));
    }
  };
}

// Choosing files

async function filesUnder(entry, folder = "") {
  if (entry.isFile) {
    return [[folder + entry.name, await new Promise((done, fail) => entry.file(done, fail))]];
  }
  const reader = entry.createReader();
  const found = [];
  while (found.length <= MOST_FILES) {
    const batch = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) break;
    for (const child of batch.filter(({ name }) => !name.startsWith(".") && name !== "results")) {
      found.push(...(await filesUnder(child, `${folder}${entry.name}/`)));
    }
  }
  return found;
}

async function dropped({ dataTransfer }) {
  document.body.classList.remove("dragging");
  const files = [...dataTransfer.files];
  const entries = [...dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  await choose(
    entries.some((entry) => entry.isDirectory)
      ? (await Promise.all(entries.map((entry) => filesUnder(entry)))).flat()
      : files.map((file) => [file.name, file]),
  );
}

/** The scenario is taken to be a YAML file that no other names as its house. */
async function choose(files) {
  // A copy, since a browser will not send a file that has been edited after it was chosen.
  for (const [path, file] of files) chosen.set(path, new Blob([await file.arrayBuffer()]));
  const candidates = [...chosen.keys()].filter((path) => SCENARIO_NAME.test(path)).sort();
  const texts = await Promise.all(candidates.map((path) => chosen.get(path).text()));
  const lastStep = (path) => path.split(/[/\\]/).pop();
  const houses = texts.map((text) =>
    lastStep(/^house:\s*["']?(.*?\.ya?ml)/im.exec(text)?.[1] ?? ""),
  );
  const tops = candidates.filter((path) => !houses.includes(lastStep(path)));
  scenario = tops.includes(scenario) ? scenario : (tops[0] ?? candidates[0]);
  showChosen();
}

function showChosen() {
  const rows = [...chosen.keys()].sort().map((path) => {
    const pick = () => {
      scenario = path;
      byId("send").disabled = false;
    };
    const radio = { type: "radio", name: "scenario", checked: path === scenario, onchange: pick };
    const mayBeIt = SCENARIO_NAME.test(path) || !chosen.has(scenario);
    return element(
      "li",
      {},
      element("span", {}, path),
      mayBeIt ? element("label", {}, element("input", radio), " the scenario") : "",
      button("remove", () => chosen.delete(path) && choose([])),
    );
  });
  byId("chosen").replaceChildren(...rows);
  byId("send").disabled = !chosen.has(scenario);
}

async function send() {
  const body = new FormData();
  for (const [path, file] of chosen)
    body.append(path === scenario ? "scenario" : "files", file, path);
  const query = new URLSearchParams();
  if (byId("date").value.trim()) query.set("date", byId("date").value.trim());
  if (byId("best-effort").checked) query.set("best-effort", "true");
  await follow((await json(`plans?${query}`, { method: "POST", body })).id);
}

// Following plans

async function list() {
  const { plans } = await json("plans");
  const state = JSON.stringify([plans, shownId]);
  if (state === listed) return;
  listed = state;
  byId("history").hidden = plans.length === 0;
  const rows = plans.map((plan) =>
    element(
      "li",
      { ariaCurrent: plan.id === shownId },
      button(plan.home ? `${plan.home} (a home)` : plan.scenario, () => follow(plan.id)),
      element("span", { className: "aside" }, new Date(plan.accepted).toLocaleString()),
      element("span", { className: plan.status === "failed" ? "missed" : "" }, plan.status),
      button("delete", () => remove(plan.id)),
    ),
  );
  byId("plans").replaceChildren(...rows);
}

async function remove(id) {
  if (id === shownId) {
    shownId = undefined;
    byId("shown").hidden = true;
  }
  await call(`plans/${id}`, { method: "DELETE" });
  await list();
}

async function follow(id) {
  shownId = id;
  byId("report").hidden = true;
  for (let wait = "0"; shownId === id; wait = "2s") {
    const plan = await json(`plans/${id}?wait=${wait}`).catch((failure) => {
      if (shownId === id) throw failure;
    });
    await list();
    if (shownId !== id) return;
    show(plan);
    if (plan.ended) return showReport(plan);
  }
}

function show(plan) {
  byId("shown").hidden = false;
  byId("title").textContent = `${plan.scenario}: ${plan.status}`;
  byId("notes").replaceChildren(
    ...plan.errors.map((each) => notice(each, "error")),
    ...plan.warnings.map((each) => notice(each, "warning")),
  );
  const files = plan.files.map((name) => [name, `files/${name}`]);
  const offered = files.length
    ? [["report.html", "report"], ["result.json", "result"], ...files]
    : [];
  byId("downloads").replaceChildren(
    ...offered.map(([name, route]) => button(name, () => save(name, `plans/${plan.id}/${route}`))),
  );
}

/** A link cannot carry the token, so the report is fetched, and shown in a frame that has none. */
async function showReport(plan) {
  if (plan.files.length === 0) return;
  const page = await (await call(`plans/${plan.id}/report`)).blob();
  if (shownId !== plan.id) return;
  const frame = byId("report");
  URL.revokeObjectURL(frame.src);
  Object.assign(frame, { hidden: false, src: URL.createObjectURL(page) });
  byId("shown").scrollIntoView();
}

async function save(name, path) {
  const href = URL.createObjectURL(await (await call(path)).blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function signIn() {
  sessionStorage.setItem("token", byId("token").value.replace(/[^\w-]/g, ""));
  byId("token").value = "";
  byId("sign-in").hidden = true;
  await list();
}

async function start() {
  const { needs_token } = await (await fetch("health")).json();
  byId("sign-in").hidden = !needs_token || sessionStorage.getItem("token") !== null;
  setInterval(() => {
    if (!document.hidden && byId("sign-in").hidden) list().catch(() => {});
  }, POLL_MS);
  if (byId("sign-in").hidden) await list();
}

byId("sign-in").onsubmit = guarded(signIn);
byId("new-plan").onsubmit = guarded(send);
byId("files").onchange = guarded(async ({ target }) => {
  await choose([...target.files].map((file) => [file.name, file]));
  target.value = "";
});
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = guarded(dropped);
guarded(start)();
