/** Shows what the dataset holds, and the examples that were made for it. */

/** @import { Example, Predicate, Summary } from "./protocol.js" */

import { byId, cellText, counted, element, table } from "./dom.js";

/** @param {Summary} summary */
export function drawSummary(summary) {
  const { name, triples, fuzzy, graphs, graphCount, predicates, predicateCount, current } = summary;
  if (summary.remote) {
    byId("dataset").replaceChildren(element("code", "", `/${name}`), " · in another store");
    byId("data-pane").replaceChildren(element("p", "empty", "The data is in another store, which is not scanned."));
    return;
  }
  const sizes = `${counted(triples, "triple")}, ${fuzzy.toLocaleString("en")} with a degree`;
  byId("dataset").replaceChildren(element("code", "", `/${name}`), ` · ${sizes}`);
  const notes = [
    `${sizes}; ${counted(predicateCount, "predicate")} in ${counted(graphCount, "graph")}.`,
    predicates.length < predicateCount || graphs.length < graphCount ? "The largest are listed." : "",
    current ? "" : "The data may have changed since this count.",
  ];
  const headings = [heading("predicate"), heading("triples", "number"), heading("fuzzy", "number")];
  const tables = [table([...headings, heading("degrees"), heading("values")], predicates.map(predicateLine))];
  if (graphCount > 1) {
    const lines = graphs.map((graph) => element("tr", "", nameCell(graph.name), countCell(graph.count)));
    tables.push(table([heading("graph"), heading("triples", "number")], lines));
  }
  byId("data-pane").replaceChildren(
    element("p", "hint", notes.join(" ").trim()),
    ...tables.map((each) => element("div", "scroll", each)),
  );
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

/** @param {Predicate} predicate */
function predicateLine({ name, triples, fuzzy, types, histogram }) {
  const tallest = Math.max(1, ...histogram);
  const bars = histogram.map((count, at) => {
    const bar = element("span");
    bar.style.height = `${count && Math.max(6, (100 * count) / tallest)}%`;
    bar.title = `${counted(count, "triple")} up to ${(at + 1) / histogram.length}`;
    return bar;
  });
  const spark = Object.assign(element("div", "spark", ...bars), { role: "img", ariaLabel: histogram.join(", ") });
  const kinds = types.map((type) =>
    types.length > 1 ? `${type.name} (${type.count.toLocaleString("en")})` : type.name,
  );
  return element(
    "tr",
    "",
    nameCell(name),
    countCell(triples),
    countCell(fuzzy),
    element("td", "", fuzzy ? spark : ""),
    element("td", "hint", kinds.join(", ")),
  );
}

/** @param {string} text */
function heading(text, classes = "") {
  return element("th", classes, text);
}

/** @param {string} name */
function nameCell(name) {
  return element("td", "name", cellText(name));
}

/** @param {number} count */
function countCell(count) {
  return element("td", "number", count ? count.toLocaleString("en") : "");
}
