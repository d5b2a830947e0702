/** Draws what stands around a table of answers: remarks, a failure, the downloads, and results that are no table. */

/** @import { Result } from "./protocol.js" */
/** @import { Failure } from "./server.js" */

import { byId, counted, element } from "./dom.js";
import { inOneLine } from "./protocol.js";

/** @param {Result} result */
export function drawFrame({ table, truth, turtle, warnings, notes }) {
  drawFailure();
  byId("welcome").hidden = true;
  byId("result").hidden = false;
  byId("warnings").replaceChildren(...warnings.map((warning) => element("li", "", inOneLine(warning))));
  byId("notes").replaceChildren(...notes.map((note) => element("li", "", note)));
  byId("result-bar").hidden = truth !== undefined || table?.total === 0;
  for (const id of ["cut-control", "download-csv", "download-json", "download-jsonl", "pager"]) {
    byId(id).hidden = !table;
  }
  byId("download-ttl").hidden = turtle === undefined;
  if (!table) {
    const shown = turtle === undefined ? element("p", "verdict", String(truth)) : element("pre", "", turtle);
    byId("answers").replaceChildren(shown);
  }
}

/** @param {Failure} [failure] without it, the last one goes */
export function drawFailure(failure) {
  const signIn = Object.assign(element("button", "primary", "Sign in"), { onclick: () => location.reload() });
  byId("failure").replaceChildren(failure?.message ?? "", ...(failure?.signedOut ? ["\n\n", signIn] : []));
  byId("failure").hidden = !failure;
  byId("welcome").hidden = Boolean(failure) || !byId("result").hidden;
}

/** @param {Result} result */
export function statusOf({ table, millis }) {
  const time = millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`;
  return `${table ? counted(table.total, "answer") : "Done"} in ${time}`;
}
