/** What the workbench's routes send. Each type mirrors a record on the server. */

/** @typedef {"zadeh" | "owa" | "decomposition"} Interpretation */

/**
 * @typedef {object} Cell
 * @property {string} text
 * @property {"name" | "number" | "text"} kind
 */

/**
 * @typedef {object} Row
 * @property {number} position among the answers, or -1 where only another interpretation has the row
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
 * @property {string[]} warnings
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

/** @typedef {{row: Row, logic: Logic, reason?: Reason}} Why */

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

/** @typedef {{name: string, count: number}} Count */

/**
 * @typedef {object} Predicate
 * @property {string} name
 * @property {string} [furql] how FURQL writes it
 * @property {string} [fudge] how FUDGE writes it
 * @property {number} triples
 * @property {number} fuzzy
 * @property {Count[]} types
 * @property {number[]} histogram
 */

/** @typedef {{title: string, language: string, text: string}} Example */

/**
 * @typedef {object} Summary
 * @property {string} name
 * @property {number} triples
 * @property {number} fuzzy
 * @property {number} graphCount
 * @property {Count[]} graphs the largest
 * @property {number} predicateCount
 * @property {Predicate[]} predicates the most frequent
 * @property {Example[]} examples
 * @property {boolean} remote whether the data is in another store, so that nothing is counted
 * @property {boolean} current false where the data may have changed since it was counted
 */

/** @typedef {{line: number, column: number, length: number}} Place Counted from 1, in code points. */

/** @type {Interpretation[]} */
export const INTERPRETATIONS = ["zadeh", "owa", "decomposition"];
