/**
 * Reads what stands before a query's body. The server has the last word; this runs at each keystroke and each move of
 * a drag, and on text that does not parse yet.
 */

/**
 * @typedef {object} Breakpoint
 * @property {number} value
 * @property {number} start its offset in the text
 * @property {number} end
 */

/**
 * @typedef {object} Declaration
 * @property {string} name
 * @property {"term" | "relative" | "absolute"} kind
 * @property {number[]} levels the degree at each breakpoint
 * @property {Breakpoint[]} breakpoints
 */

const TOKEN =
  /(#[^\r\n]*|\/\/[^\r\n]*|\/\*[^]*?\*\/)|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|<[^<>\s]*>|[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[\p{L}_:][-\p{L}\p{M}\p{N}_:.]*|\S/giu;
const DEFINE = /^DEFINE(?:Q?(RELATIVE|ABSOLUTE))?(ASC|DESC)?$/i;
const FUDGE = /^(MATCH|OPTIONAL|UNWIND|WITH|RETURN)$/i;
const BODY = /^(SELECT|ASK|CONSTRUCT|DESCRIBE|MATCH|OPTIONAL|UNWIND|WITH|RETURN)$/i;

/**
 * @param {string} text
 * @returns {{language: "FURQL" | "FUDGE", declarations: Declaration[]}} the declarations that can be drawn
 */
export function readPrologue(text) {
  /** @type {RegExpExecArray[]} */
  const tokens = [];
  let opening = "";
  let depth = 0;
  for (const token of text.matchAll(TOKEN)) {
    // The body of a defined relation may hold the words that open a query.
    depth += Number(token[0] === "{") - Number(token[0] === "}");
    if (depth === 0 && BODY.test(token[0]) && !DEFINE.test(tokens.at(-1)?.[0] ?? "")) {
      opening = token[0];
      break;
    }
    if (token[1] === undefined) {
      tokens.push(token);
    }
  }
  return {
    language: FUDGE.test(opening) ? "FUDGE" : "FURQL",
    declarations: tokens.flatMap((_, index) => declarationAt(tokens, index) ?? []),
  };
}

/**
 * @param {RegExpExecArray[]} tokens
 * @param {number} index
 * @returns {Declaration | undefined}
 */
function declarationAt(tokens, index) {
  const keyword = DEFINE.exec(tokens[index][0].toUpperCase());
  if (!keyword) {
    return undefined;
  }
  const levels = keyword[2] === "ASC" ? [0, 1] : keyword[2] === "DESC" ? [1, 0] : [0, 1, 1, 0];
  const [name, as, ...list] = tokens.slice(index + 1, index + 4 + 2 * levels.length);
  const punctuation = list.filter((_, at) => at % 2 === 0).map((token) => token[0]);
  const breakpoints = list
    .filter((_, at) => at % 2 === 1)
    .map((token) => ({ value: Number(token[0]), start: token.index, end: token.index + token[0].length }));
  const sound =
    as?.[0].toUpperCase() === "AS" &&
    punctuation.join("") === `(${",".repeat(levels.length - 1)})` &&
    breakpoints.every(({ value }, at) => Number.isFinite(value) && (at === 0 || breakpoints[at - 1].value <= value));
  const kind = keyword[1] === "RELATIVE" ? "relative" : keyword[1] === "ABSOLUTE" ? "absolute" : "term";
  return sound ? { name: name[0], kind, levels, breakpoints } : undefined;
}
