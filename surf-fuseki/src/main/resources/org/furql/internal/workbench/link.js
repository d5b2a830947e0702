/** The link that restores a query. All of it is in the fragment, which the browser sends to no server. */

/** @import { Interpretation, Question } from "./protocol.js" */

import { INTERPRETATIONS } from "./protocol.js";
import { recall, store } from "./storage.js";

/** @typedef {Question & {interpretation: Interpretation, cut: number}} State */

const DRAFT = "surf-draft";

/** @param {State} state */
function fragmentOf({ query, bindings, interpretation, cut }) {
  const fields = new URLSearchParams({ query });
  Object.entries(bindings).forEach(([name, term]) => fields.set(`$${name}`, term));
  if (interpretation !== INTERPRETATIONS[0]) {
    fields.set("interpretation", interpretation);
  }
  if (cut > 0) {
    fields.set("cut", String(cut));
  }
  return `#${fields}`;
}

/** @param {State} state */
export function linkTo(state) {
  return `${location.origin}${location.pathname}${fragmentOf(state)}`;
}

/**
 * Puts the state in the address bar.
 * @param {State} state
 */
export function remember(state) {
  history.replaceState(null, "", fragmentOf(state));
  keepDraft(state);
}

/**
 * Keeps the state for a reload. Browsers limit how often the address may change, so that cannot follow each key.
 * @param {State} state
 */
export function keepDraft(state) {
  store("sessionStorage", DRAFT, [location.hash, fragmentOf(state)]);
}

/** @returns {State | undefined} */
export function linked() {
  const [address, draft] = recall("sessionStorage", DRAFT);
  const fields = new URLSearchParams(String(address === location.hash ? draft : location.hash).slice(1));
  const query = fields.get("query");
  if (query === null) {
    return undefined;
  }
  const bindings = [...fields].filter(([name]) => name.startsWith("$")).map(([name, term]) => [name.slice(1), term]);
  return {
    query,
    bindings: Object.fromEntries(bindings),
    interpretation: INTERPRETATIONS.find((each) => each === fields.get("interpretation")) ?? INTERPRETATIONS[0],
    cut: Math.min(1, Math.max(0, Number(fields.get("cut")) || 0)),
  };
}
