/**
 * Reads what stands before a query's body. The server has the last word; this runs at each keystroke and each move of
 * a drag, and on text that does not parse yet.
 */

/** @import { TermShape } from "./protocol.js" */

/** @typedef {{start: number, end: number}} Stretch Offsets in the text. */

/**
 * @typedef {object} Declaration
 * @property {string} name
 * @property {Stretch} stretch
 * @property {TermShape} [shape] where its breakpoints are plain numbers, or dates
 * @property {Stretch[]} points where they stand
 */

const TOKEN =
  /(#[^\r\n]*|\/\/[^\r\n]*|\/\*[^]*?\*\/)|(?:"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*')(?:\^\^(?:<[^<>\s]*>|[\w:]+))?|<[^<>\s]*>|[?$][\p{L}\p{M}\p{N}_]+|[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[\p{L}_:][-\p{L}\p{M}\p{N}_:.]*|\S/giu;
const DEFINE = /^DEFINE(?:Q?(RELATIVE|ABSOLUTE))?(ASC|DESC)?$/i;
const FUDGE = /^(MATCH|OPTIONAL|UNWIND|WITH|RETURN)$/i;
const BODY = /^(SELECT|ASK|CONSTRUCT|DESCRIBE|MATCH|OPTIONAL|UNWIND|WITH|RETURN)$/i;
const DATE = /^["'](\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[-+]\d\d:\d\d)?["']\^\^.*date(Time)?>?$/;
const DAY = 86_400;

/**
 * All but the comments.
 * @param {string} text
 */
export function tokensOf(text) {
  return [...text.matchAll(TOKEN)].filter((token) => token[1] === undefined);
}

/**
 * @param {string} text
 * @returns {{language: "FURQL" | "FUDGE", declarations: Declaration[]}}
 */
export function readPrologue(text) {
  /** @type {RegExpExecArray[]} */
  const tokens = [];
  let opening = "";
  let depth = 0;
  for (const token of tokensOf(text)) {
    // The body of a defined relation may hold the words that open a query.
    depth += Number(token[0] === "{") - Number(token[0] === "}");
    if (depth === 0 && BODY.test(token[0]) && !DEFINE.test(tokens.at(-1)?.[0] ?? "")) {
      opening = token[0];
      break;
    }
    tokens.push(token);
  }
  return {
    language: FUDGE.test(opening) ? "FUDGE" : "FURQL",
    declarations: tokens.flatMap((_, index) => declarationAt(tokens, index) ?? []),
  };
}

/**
 * The text that declares the shape.
 * @param {TermShape} shape
 */
export function declarationOf({ name, kind, levels, breakpoints, dates }) {
  const keyword = `DEFINE${kind === "term" ? "" : `Q${kind.toUpperCase()}`}`;
  const ending = levels.length > 2 ? "" : levels[0] === 0 ? "ASC" : "DESC";
  const type = breakpoints.every((value) => value % DAY === 0) ? "date" : "dateTime";
  const points = breakpoints.map((value) => {
    if (!dates) {
      return spelled(value, false);
    }
    const moment = new Date(value * 1000).toISOString();
    return `"${type === "date" ? moment.split("T")[0] : moment.replace(".000", "")}"^^xsd:${type}`;
  });
  return `${keyword}${ending} ${name} AS (${points.join(", ")})`;
}

/**
 * A breakpoint for people, without a float's noise in its last digits.
 * @param {number} value
 * @param {boolean} date
 */
export function spelled(value, date) {
  return date
    ? new Date(value * 1000).toISOString().replace(/(T00:00)?:00\.000Z$/, "")
    : String(Number(value.toPrecision(15)));
}

/**
 * @param {RegExpExecArray[]} tokens
 * @param {number} index
 * @returns {Declaration | undefined}
 */
function declarationAt(tokens, index) {
  const keyword = DEFINE.exec(tokens[index][0].toUpperCase());
  const [name, as, opening] = [1, 2, 3].map((ahead) => tokens[index + ahead]?.[0]);
  if (!keyword || as?.toUpperCase() !== "AS") {
    return undefined;
  }
  const closing = tokens.findIndex(([token], at) => at > index && token === (opening === "{" ? "}" : ")"));
  const fitted = tokens[closing + 1]?.[0].toUpperCase() === "OF";
  const last = tokens[closing + (fitted ? 2 : 0)] ?? tokens[index + 2];
  const list = tokens.slice(index + 3, closing + 1);
  const written = list.filter((_, at) => at % 2 === 1);
  const dates = written.every(([token]) => DATE.test(token));
  const breakpoints = written.map(([token]) => (dates ? secondsOf(token) : Number(token)));
  const levels = keyword[2] === "ASC" ? [0, 1] : keyword[2] === "DESC" ? [1, 0] : [0, 1, 1, 0];
  const sound =
    list.flatMap(([token], at) => (at % 2 === 0 ? token : [])).join("") === `(${",".repeat(levels.length - 1)})` &&
    breakpoints.every((value, at) => Number.isFinite(value) && (at === 0 || breakpoints[at - 1] <= value));
  const kind = keyword[1] === "RELATIVE" ? "relative" : keyword[1] === "ABSOLUTE" ? "absolute" : "term";
  return {
    name,
    stretch: { start: tokens[index].index, end: stretchOf(last).end },
    shape: sound ? { name, kind, levels, breakpoints, dates, values: [], origin: "" } : undefined,
    points: written.map(stretchOf),
  };
}

/** @param {RegExpExecArray} token */
function stretchOf(token) {
  return { start: token.index, end: token.index + token[0].length };
}

/** @param {string} literal a date or a moment, which is in UTC where it has no zone */
function secondsOf(literal) {
  const [, day, time = "T00:00:00", zone = "Z"] = DATE.exec(literal) ?? [];
  return Date.parse(day + time + zone) / 1000;
}
