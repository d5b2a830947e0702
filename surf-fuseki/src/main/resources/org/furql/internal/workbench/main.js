/** Wires the workbench's parts together. */

/** @import { Plan, Sample, Summary } from "./protocol.js" */

import { byId, element } from "./dom.js";
import { Editor } from "./editor.js";
import { linked, linkTo } from "./link.js";
import { Results } from "./results.js";
import { Failure, Lane } from "./server.js";
import { drawExamples, drawSummary } from "./summary.js";
import { Tabs } from "./tabs.js";
import { Terms } from "./terms.js";

const PAUSE_MILLIS = 450;

const lanes = { check: new Lane(), plan: new Lane(), summary: new Lane() };
const editor = new Editor(byId("editor"), edited);
const results = new Results(afterPause(remember), showFault);
const tabs = new Tabs(opened);
const terms = new Terms(
  editor,
  () => results.follow(editor.text),
  () => results.run(editor.text, true),
);
const settle = afterPause(() => {
  remember();
  check();
  if (tabs.current !== "data") {
    opened(tabs.current);
  }
});

/** @param {() => void} action */
function afterPause(action) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, PAUSE_MILLIS);
  };
}

function edited() {
  lanes.check.cancel();
  editor.mark();
  byId("lint").textContent = "";
  byId("language").textContent = editor.prologue.language;
  terms.draw();
  settle();
}

function run() {
  editor.closeCompletion();
  tabs.open("answers");
  results.run(editor.text, false);
  check();
}

function cancel() {
  if (results.busy) {
    results.cancel();
    lanes.check.cancel();
  }
}

/** Finds a fault in the text, or else the values under its terms. */
async function check() {
  const query = editor.text;
  /** @type {Sample[] | Failure | undefined} */
  const samples = query.trim() ? await lanes.check.ask("terms", query) : [];
  if (samples instanceof Failure) {
    showFault(query, samples);
  } else if (samples) {
    terms.samples = samples;
    terms.draw();
  }
}

/**
 * @param {string} query
 * @param {Failure} failure
 */
function showFault(query, { place, message }) {
  if (place && query === editor.text) {
    editor.mark(place);
    const [problem, , , ...mend] = message.split("\n");
    byId("lint").textContent = `Line ${place.line}: ${problem.replace(/^\S+ /, "")}. ${mend.join(" ")}`;
  }
}

/** @param {string} tab */
async function opened(tab) {
  byId("why-panel").classList.toggle("away", tab !== "answers");
  if (tab === "data") {
    summarise();
  } else if (tab !== "answers") {
    /** @type {Plan | Failure | undefined} */
    const plan = await lanes.plan.ask("plan", editor.text, { interpretation: results.interpretation });
    if (plan) {
      const failed = plan instanceof Failure;
      byId("plan").textContent = failed ? plan.message : `Route: ${plan.route}\n\n${plan.plan}`;
      byId("sparql").textContent = failed ? plan.message : plan.sparql;
      byId("plan").className = byId("sparql").className = failed ? "failure" : "";
    }
  }
}

async function summarise() {
  /** @type {Summary | Failure | undefined} */
  const summary = await lanes.summary.ask("summary", "");
  if (summary instanceof Failure) {
    ["examples", "data-pane"].forEach((id) => byId(id).replaceChildren(element("p", "empty", summary.message)));
  } else if (summary) {
    editor.predicates = summary.predicates;
    drawSummary(summary);
    drawExamples(summary.examples, ({ text }) => {
      editor.text = text;
      terms.samples = [];
      results.cut = 0;
      // The edit is heard of first, and would cancel the run's check.
      queueMicrotask(run);
      byId("run").focus({ preventScroll: true });
    });
    if (!editor.text) {
      editor.text = summary.examples[0].text;
      queueMicrotask(check);
    }
  }
}

function link() {
  return linkTo({ query: editor.text, interpretation: results.interpretation, cut: results.cut });
}

function remember() {
  history.replaceState(null, "", new URL(link()).hash);
}

/** A link fills the editor and runs nothing, so that following one is harmless. */
function restore() {
  const state = linked();
  if (state) {
    results.reset();
    editor.text = state.query;
    results.interpretation = state.interpretation;
    results.cut = state.cut;
  }
}

async function copyLink() {
  remember();
  try {
    await navigator.clipboard.writeText(link());
    byId("status").textContent = "The link is copied";
  } catch {
    byId("status").textContent = "The link is in the address bar";
  }
}

byId("run").onclick = run;
byId("cancel").onclick = cancel;
byId("copy-link").onclick = copyLink;
addEventListener("hashchange", restore);
addEventListener(
  "keydown",
  (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      event.stopPropagation();
      run();
    } else if (event.key === "Escape" && !editor.completing && !byId("examples-menu").matches(":popover-open")) {
      cancel();
    }
  },
  { capture: true },
);
restore();
summarise();
