/** What the workbench's routes send. Each type mirrors a record on the server. */

/** @typedef {"zadeh" | "owa" | "decomposition"} Interpretation */

/**
 * What a request is about.
 * @typedef {object} Question
 * @property {string} query
 * @property {Record<string, string>} bindings a term for some of its parameters
 */

/** @typedef {{message: string, place?: Place}} Remark A warning or a refusal. */

/**
 * @typedef {object} Cell
 * @property {string} text
 * @property {"name" | "number" | "text"} kind
 */

/**
 * @typedef {object} Row
 * @property {number} position among the answers, or -1 where only another interpretation has the row
 * @property {string} key stands for its terms
 * @property {(Cell | null)[]} cells
 * @property {number} degree
 * @property {number[]} degrees under each interpretation if they are compared, with 0 where it is no answer
 */

/**
 * A stretch of the rows that pass a cut.
 * @typedef {object} Block
 * @property {string[]} columns
 * @property {boolean} compared
 * @property {number} total the answers before the cut
 * @property {number} kept the answers after it
 * @property {number} length the rows after it
 * @property {number} offset
 * @property {Row[]} rows
 */

/**
 * One of `table`, `truth` and `turtle` is there, by the query's form.
 * @typedef {object} Result
 * @property {Block} [table]
 * @property {boolean} [truth]
 * @property {string} [turtle]
 * @property {Remark[]} warnings
 * @property {string[]} notes the numbers that fitted terms took
 * @property {number} millis
 */

/** @typedef {{id: number, text: string, literal: boolean}} Vertex */

/**
 * @typedef {object} Reason
 * @property {string} kind
 * @property {string} text
 * @property {number} degree
 * @property {boolean} weakest
 * @property {Reason[]} parts
 * @property {number} omitted the parts that were left out
 * @property {{subject: Vertex, predicate: string, object: Vertex, degree: number}} [triple]
 */

/** @typedef {"GOEDEL" | "PRODUCT" | "LUKASIEWICZ"} Logic */

/** @typedef {{logic: Logic, reason: Reason}} Why */

/**
 * A term or a quantifier that the query names.
 * @typedef {object} TermShape
 * @property {string} name
 * @property {"term" | "relative" | "absolute"} kind
 * @property {number[]} levels the degree at each breakpoint, or that of each listed value
 * @property {number[]} breakpoints
 * @property {boolean} dates whether they are seconds since 1970
 * @property {string[]} values those of a listed term
 * @property {string} origin where its numbers come from, unless the query's text has them
 */

/** @typedef {{warnings: Remark[], terms: TermShape[]}} Check */

/**
 * The values that a term is applied to, ascending.
 * @typedef {object} Sample
 * @property {string} term
 * @property {string} source
 * @property {number[]} values
 * @property {number[]} counts
 * @property {boolean} complete
 */

/** @typedef {{route: string, plan: string, sparql: string}} Plan */

/** @typedef {{title: string, headings: string[], numeric: number[], rows: string[][]}} InfoTable */

/** @typedef {{iri: string, furql: string, fudge?: string}} Name An IRI, and how each language writes it. */

/**
 * What the editor can complete.
 * @typedef {object} Words
 * @property {string[]} terms those that a query need not declare
 * @property {string[]} namespaces
 * @property {Name[]} predicates
 * @property {Name[]} classes
 * @property {Name[]} nodes
 */

/** @typedef {{text: string, share: number, base: number, support: number, query: string, degree: number}} Statement */

/** @typedef {{statements: Statement[], remark?: string}} Summary The remark says why there are none. */

/** @typedef {{title: string, language: string, text: string}} Example */

/**
 * @typedef {object} Overview
 * @property {string} name
 * @property {number} triples
 * @property {number} fuzzy
 * @property {number} zero the triples of degree 0
 * @property {InfoTable[]} tables
 * @property {Words} words
 * @property {Example[]} examples
 * @property {boolean} writable
 * @property {boolean} remote whether the data is in another store, so that nothing is counted
 * @property {boolean} current false where the data may have changed since it was counted
 */

/** @typedef {{line: number, column: number, length: number}} Place Counted from 1, in code points. */

/** @type {Interpretation[]} */
export const INTERPRETATIONS = ["zadeh", "owa", "decomposition"];

/**
 * @param {Question} one
 * @param {Question} other
 */
export function isSame(one, other) {
  return one.query === other.query && JSON.stringify(one.bindings) === JSON.stringify(other.bindings);
}

/**
 * Without the excerpt and its carets, which the mark in the editor stands for.
 * @param {Remark} remark
 */
export function inOneLine({ message, place }) {
  if (!place) {
    return message;
  }
  const [problem, , , ...suggestion] = message.split("\n");
  return `Line ${place.line}: ${problem.replace(/^query:\S+ /, "").replace(/[^?]$/, "$&.")} ${suggestion.join(" ")}`.trim();
}
