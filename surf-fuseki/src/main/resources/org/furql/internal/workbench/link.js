/** The link that restores a query. All of it is in the fragment, which the browser sends to no server. */

/** @import { Interpretation } from "./protocol.js" */

import { INTERPRETATIONS } from "./protocol.js";

/** @typedef {{query: string, interpretation: Interpretation, cut: number}} State */

/** @param {State} state */
export function linkTo({ query, interpretation, cut }) {
  const fields = new URLSearchParams({ query });
  if (interpretation !== INTERPRETATIONS[0]) {
    fields.set("interpretation", interpretation);
  }
  if (cut > 0) {
    fields.set("cut", String(cut));
  }
  return `${location.origin}${location.pathname}#${fields}`;
}

/** @returns {State | undefined} */
export function linked() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const query = fields.get("query");
  if (!query) {
    return undefined;
  }
  return {
    query,
    interpretation: INTERPRETATIONS.find((each) => each === fields.get("interpretation")) ?? INTERPRETATIONS[0],
    cut: Math.min(1, Math.max(0, Number(fields.get("cut")) || 0)),
  };
}
