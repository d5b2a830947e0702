/** Draws a page of answers as a table. */

/** @import { Block, Cell, Interpretation, Row } from "./protocol.js" */

import { cellText, degreeBar, element, table } from "./dom.js";
import { INTERPRETATIONS } from "./protocol.js";

const TITLES = { zadeh: "Zadeh", owa: "OWA", decomposition: "Decomposition" };

/**
 * @typedef {object} Choices
 * @property {Interpretation} interpretation
 * @property {(interpretation: Interpretation) => void} onInterpretation
 * @property {(row: Row) => void} onRow
 */

/**
 * Replaces the container's table. The focus stays where it was, and rows glide to their new ranks.
 * @param {HTMLElement} container
 * @param {Block} page
 * @param {Choices} choices
 */
export function drawRanking(container, page, choices) {
  const focused = container.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const tops = new Map(linesIn(container).map((line) => [line.dataset.key, line.offsetTop]));
  const numeric = page.columns.map(
    (_, at) =>
      page.rows.some(({ cells }) => cells[at]) &&
      page.rows.every(({ cells }) => (cells[at]?.kind ?? "number") === "number"),
  );
  const headings = [
    element("th", "rank", "#"),
    ...page.columns.map((name, at) => element("th", numeric[at] ? "number" : "", name)),
    ...(page.compared ? INTERPRETATIONS.map((each) => chooser(each, choices)) : [element("th", "graded", "degree")]),
  ];
  const lines = page.rows.map((row) => line(row, numeric, choices));
  container.replaceChildren(table(headings, lines));
  document.getElementById(focused ?? "")?.focus();
  if (tops.size === lines.length && !matchMedia("(prefers-reduced-motion)").matches) {
    for (const each of lines) {
      const shift = (tops.get(each.dataset.key) ?? each.offsetTop) - each.offsetTop;
      each.animate({ translate: [`0 ${shift}px`, "0 0"] }, shift ? 160 : 0);
    }
  }
}

/**
 * @param {HTMLElement} container
 * @param {Row} [chosen]
 */
export function markChosen(container, chosen) {
  for (const button of container.querySelectorAll(".rank button")) {
    const pressed = button.id === `answer-${chosen?.position}`;
    button.ariaPressed = String(pressed);
    button.setAttribute("tabindex", pressed ? "0" : "-1");
    if (pressed) {
      scrollTo(container, button);
    }
  }
}

/**
 * Scrolls the table alone, and not the page.
 * @param {HTMLElement} container
 * @param {Element} button
 */
function scrollTo(container, button) {
  const [frame, place] = [container.getBoundingClientRect(), button.getBoundingClientRect()];
  if (place.top < frame.top + place.height || place.bottom > frame.bottom) {
    container.scrollTop += place.top - frame.top - frame.height / 3;
  }
}

/** @param {HTMLElement} container */
function linesIn(container) {
  return [...(container.querySelector("tbody")?.rows ?? [])];
}

/**
 * @param {Interpretation} interpretation
 * @param {Choices} choices
 */
function chooser(interpretation, choices) {
  const radio = Object.assign(element("input"), {
    type: "radio",
    name: "interpretation",
    id: `by-${interpretation}`,
    checked: interpretation === choices.interpretation,
    onchange: () => choices.onInterpretation(interpretation),
  });
  const label = element("label", "", radio, TITLES[interpretation]);
  label.title = `Rank by ${TITLES[interpretation]}`;
  return element("th", "graded", label);
}

/**
 * @param {Row} row
 * @param {boolean[]} numeric
 * @param {Choices} choices
 */
function line(row, numeric, choices) {
  const rank = element("td", "rank");
  const degrees = (row.degrees.length ? row.degrees : [row.degree]).map((degree, at) => {
    const other = row.degrees.length > 0 && INTERPRETATIONS[at] !== choices.interpretation;
    return element("td", other ? "other" : "", degree > 0 ? degreeBar(degree) : "–");
  });
  const made = element("tr", "", rank, ...row.cells.map((cell, at) => cellOf(cell, numeric[at])), ...degrees);
  made.dataset.key = row.key;
  if (row.position < 0) {
    made.title = "An answer only under another interpretation";
    return made;
  }
  const button = element("button", "", String(row.position + 1));
  button.id = `answer-${row.position}`;
  button.ariaLabel = `Explain answer ${row.position + 1}`;
  rank.append(button);
  made.onclick = () => choices.onRow(row);
  made.onkeydown = (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const neighbour = event.key === "ArrowDown" ? made.nextElementSibling : made.previousElementSibling;
      neighbour?.querySelector("button")?.focus();
      neighbour?.querySelector("button")?.click();
    }
  };
  return made;
}

/**
 * @param {Cell | null} cell
 * @param {boolean} numeric
 */
function cellOf(cell, numeric) {
  return element("td", numeric ? "number" : cell?.kind === "name" ? "name" : "", ...cellText(cell?.text ?? ""));
}
