/** Shows what the dataset holds, and the examples that were made for it. */

/** @import { Example, InfoTable, Overview } from "./protocol.js" */

import { byId, cellText, counted, element, table } from "./dom.js";

/** @param {Overview} overview */
export function drawOverview({ name, triples, fuzzy, zero, tables, remote, current }) {
  if (remote) {
    byId("dataset").replaceChildren(element("code", "", `/${name}`), " · in another store");
    byId("data-pane").replaceChildren(element("p", "empty", "The data is in another store, which is not scanned."));
    return;
  }
  const atZero = zero > 0 ? `, ${zero.toLocaleString("en")} of them at 0` : "";
  const sizes = `${counted(triples, "triple")}, ${fuzzy.toLocaleString("en")} with a degree${atZero}`;
  byId("dataset").replaceChildren(element("code", "", `/${name}`), ` · ${sizes}`);
  const notes = [
    `${sizes}.`,
    zero > 0 ? "No query matches a triple at 0." : "",
    current ? "" : "The data may have changed since this count.",
  ];
  byId("data-pane").replaceChildren(element("p", "hint", notes.join(" ").trim()), ...tables.flatMap(titled));
}

/**
 * @param {Example[]} examples
 * @param {(example: Example) => void} onChoice
 */
export function drawExamples(examples, onChoice) {
  for (const id of ["examples", "examples-menu"]) {
    const buttons = examples.map((example) => {
      const tag = element("span", `tag ${example.language.toLowerCase()}`, example.language);
      const button = element("button", "", element("span", "", example.title), tag);
      button.onclick = () => {
        byId("examples-menu").hidePopover();
        onChoice(example);
      };
      return button;
    });
    byId(id).replaceChildren(...buttons);
  }
  byId("examples-button", HTMLButtonElement).disabled = false;
}

/** @param {InfoTable} content */
function titled({ title, headings, numeric, rows }) {
  /** @param {number} at */
  const kind = (at) => (numeric.includes(at) ? "number" : "name");
  const lines = rows.map((row) =>
    element(
      "tr",
      "",
      ...row.map((text, at) => element("td", kind(at), ...(kind(at) === "name" ? cellText(text) : [text]))),
    ),
  );
  const header = headings.map((text, at) => element("th", kind(at), text));
  return [element("h3", "", title), element("div", "scroll", table(header, lines))];
}
