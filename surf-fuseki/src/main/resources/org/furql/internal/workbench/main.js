/** Wires the workbench's parts together. */

/** @import { Plan, Question, Overview } from "./protocol.js" */
/** @import { State } from "./link.js" */

import { Checks } from "./checks.js";
import { byId, element } from "./dom.js";
import { Editor } from "./editor.js";
import { History } from "./history.js";
import { keepDraft, linked, linkTo, remember } from "./link.js";
import { Parameters } from "./parameters.js";
import { Results } from "./results.js";
import { Failure, Lane, NO_QUESTION } from "./server.js";
import { drawExamples, drawOverview } from "./overview.js";
import { Statements } from "./summary.js";
import { Tabs } from "./tabs.js";
import { Terms } from "./terms.js";
import { Upload } from "./upload.js";

const PAUSE_MILLIS = 450;

const lanes = { plan: new Lane(), overview: new Lane() };
const editor = new Editor(byId("editor"), edited);
const parameters = new Parameters(edited, run);
const terms = new Terms(
  editor,
  () => results.follow(question()),
  () => results.run(question(), true),
);
const checks = new Checks(editor, terms, question);
const results = new Results(question, afterPause(keepState), (asked, remarks) => checks.mark(asked, remarks));
const tabs = new Tabs(opened);
const history = new History((chosen) => open(chosen));
const statements = new Statements(start);
const upload = new Upload(
  () => survey(true),
  (example) => {
    statements.forget();
    start(example.text);
  },
);
const settle = afterPause(() => {
  keepState();
  checks.run();
  if (tabs.current === "plan" || tabs.current === "sparql") {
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

/** @returns {Question} */
function question() {
  return { query: editor.text, bindings: parameters.in(editor.text) };
}

/** @returns {State} */
function state() {
  return { ...question(), interpretation: results.interpretation, cut: results.cut };
}

function keepState() {
  remember(state());
}

function edited() {
  checks.reset();
  byId("language").textContent = editor.prologue.language;
  parameters.draw(editor.text);
  terms.draw();
  results.markAge();
  keepDraft(state());
  settle();
}

function run() {
  editor.closeCompletion();
  keepState();
  history.add(question());
  tabs.open("answers");
  results.run(question(), false);
  checks.run();
}

function busy() {
  return results.busy || checks.busy || statements.busy;
}

function cancel() {
  if (busy()) {
    results.cancel();
    checks.cancel();
    statements.cancel();
  }
}

/**
 * Puts another query in the editor. Back returns to this one.
 * @param {Question} chosen
 */
function open(chosen) {
  keepState();
  if (chosen.query !== editor.text) {
    window.history.pushState(null, "");
  }
  editor.text = chosen.query;
  parameters.set(chosen.bindings);
  terms.forget();
  results.cut = 0;
  keepState();
}

/**
 * Opens a query that was written for the user, and runs it.
 * @param {string} query
 */
function start(query) {
  open({ query, bindings: {} });
  // The edit is heard of first, and would cancel the run's check.
  queueMicrotask(run);
  byId("run").focus({ preventScroll: true });
}

/** @param {string} tab */
async function opened(tab) {
  byId("why-panel").classList.toggle("away", tab !== "answers");
  if (tab === "data") {
    survey(false);
  } else if (tab === "summary") {
    statements.show();
  } else if (tab !== "answers") {
    /** @type {Plan | Failure | undefined} */
    const plan = await lanes.plan.ask("plan", question(), { interpretation: results.interpretation });
    if (plan) {
      const failed = plan instanceof Failure;
      byId("plan").textContent = failed ? plan.message : `Route: ${plan.route}\n\n${plan.plan}`;
      byId("sparql").textContent = failed ? plan.message : plan.sparql;
      byId("plan").className = byId("sparql").className = failed ? "failure" : "";
    }
  }
}

/** @param {boolean} fresh whether it must be of the data as it is now */
async function survey(fresh) {
  /** @type {Overview | Failure | undefined} */
  const overview = await lanes.overview.ask("overview", NO_QUESTION, { fresh: Number(fresh) });
  if (overview instanceof Failure) {
    ["examples", "data-pane"].forEach((id) => byId(id).replaceChildren(element("p", "empty", overview.message)));
    return undefined;
  }
  if (overview) {
    editor.words = overview.words;
    upload.offer(overview);
    drawOverview(overview);
    drawExamples(overview.examples, ({ text }) => start(text));
    if (!editor.text && (overview.triples > 0 || overview.remote)) {
      editor.text = overview.examples[0].text;
      queueMicrotask(() => checks.run());
    }
  }
  return overview;
}

/** A link fills the editor and runs nothing, so that following one is harmless. */
function restore() {
  const found = linked();
  if (found) {
    results.reset();
    terms.forget();
    editor.text = found.query;
    parameters.set(found.bindings);
    results.interpretation = found.interpretation;
    results.cut = found.cut;
  }
}

async function copyLink() {
  keepState();
  try {
    await navigator.clipboard.writeText(linkTo(state()));
    byId("status").textContent = "The link is copied";
  } catch {
    byId("status").textContent = "The link is in the address bar";
  }
}

Lane.onChange = () => (byId("cancel", HTMLButtonElement).disabled = !busy());
byId("run").onclick = byId("run-again").onclick = run;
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
    } else if (event.key === "Escape" && !editor.completing && !document.querySelector(":popover-open")) {
      cancel();
    }
  },
  { capture: true },
);
restore();
survey(false);
