/** Offers the data's names, the terms, the query's variables and the keywords. */

/** @import { Ace } from "ace-builds" */
/** @import { Name, Words } from "./protocol.js" */

import { CRISP, FUZZY } from "./keywords.js";
import { readPrologue } from "./prologue.js";

/** @typedef {{value: string, meta: string}} Offer */

/** Ace replaces the run of these before the cursor. It may start with more than the word, as `a.na` does. */
export const RUN = /[\w:?$<./#%~\u00c0-\uffff-]/;

const WORD = {
  FURQL:
    /(?:<[a-z][^<>]*|[?$][\w\u00c0-\uffff]*|(?:[a-z\u00c0-\uffff][\w-]*)?:[\w\u00c0-\uffff-]*|[a-z\u00c0-\uffff][\w\u00c0-\uffff]*)$/i,
  FUDGE: /(?:\$?[a-z_\u00c0-\uffff][\w\u00c0-\uffff]*|(?<=[:.]))$/i,
};
const FUDGE_VARIABLE =
  /(?:[([]\s*|\bAS\s+|(?:\bMATCH\s|,)\s*(?=\w+\s*=))([\p{L}_][\p{L}\p{N}_]*)(?![\w(]|\s+AS\s*[({])/giu;

/** The text before the cursor, where that is in a string or a comment. */
const IN_PROSE =
  /^(?:<[^<>\s]*>?|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^"'#/<]|\/(?!\/))*?(?:"[^"]*$|'[^']*$|(?<!\S)(?:#|\/\/))/;

/**
 * What may stand for the word that ends at an offset. A word that is whole and valid as it stands comes first.
 * @param {string} text
 * @param {number} end
 * @param {Words} words
 * @returns {{word: string, offers: Offer[]}}
 */
export function offersAt(text, end, words) {
  const { language } = readPrologue(text);
  const line = text.slice(text.lastIndexOf("\n", end - 1) + 1, end).slice(-500);
  const word = WORD[language].exec(line)?.[0] ?? "";
  const before = text.slice(0, end - word.length);
  if (IN_PROSE.test(line) || /\d$/.test(before)) {
    return { word, offers: [] };
  }
  const others = `${before} ${text.slice(end).replace(/^[\w\u00c0-\uffff]+/, "")}`;
  const all = candidates(before, others, word, language, words);
  const offers = all.filter(({ value }) => value.toLowerCase().startsWith(word.toLowerCase()));
  const whole =
    offers.some(({ value, meta }) => value === word || (meta === "keyword" && value === word.toUpperCase())) ||
    (word !== "" && others.split(/[^\w:?$\u00c0-\uffff-]+/).includes(word));
  const distinct = new Map(
    [...(whole ? [{ value: word, meta: "" }] : []), ...offers].map((each) => [each.value, each]),
  );
  return { word, offers: [...distinct.values()].slice(0, 200) };
}

/**
 * The likeliest first.
 * @param {string} before the text before the word
 * @param {string} others the text without the word
 * @param {string} word
 * @param {"FURQL" | "FUDGE"} language
 * @param {Words} words
 * @returns {Offer[]}
 */
function candidates(before, others, word, language, words) {
  /** @type {(values: Iterable<string>, meta: string) => Offer[]} */
  const as = (values, meta) => [...values].map((value) => ({ value, meta }));
  /** @param {(name: Name) => string | undefined} spell */
  const names = (spell) => ({
    predicates: as(
      words.predicates.flatMap((name) => spell(name) ?? []),
      "predicate",
    ),
    classes: as(
      words.classes.flatMap((name) => spell(name) ?? []),
      language === "FUDGE" ? "label" : "class",
    ),
    nodes: as(
      words.nodes.flatMap((name) => spell(name) ?? []),
      "node",
    ),
  });
  const terms = as([...readPrologue(others).declarations.map(({ name }) => name), ...words.terms], "term");
  const keywords = as([...FUZZY, ...CRISP[language]], "keyword");
  if (/\b(IS|VERY|SOMEWHAT)\s+$/i.test(before)) {
    return [...terms, ...as(["VERY", "SOMEWHAT", ...(language === "FUDGE" ? ["NOT", "NULL"] : [])], "keyword")];
  } else if (language === "FUDGE") {
    const { predicates, classes } = names(({ fudge }) => fudge);
    const variables = [...others.matchAll(FUDGE_VARIABLE)].map(([, name]) => name);
    if (/[:.]$/.test(before)) {
      return /\[[^[\]]*$|\.$/.test(before) ? predicates : [...classes, ...predicates];
    }
    return [...as([...variables, ...(others.match(/\$\w+/g) ?? [])], "variable"), ...terms, ...keywords, ...predicates];
  } else if (word.startsWith("<")) {
    const namespaces = as(
      words.namespaces.map((iri) => `<${iri}`),
      "namespace",
    );
    return [...Object.values(names(({ iri }) => `<${iri}>`)).flat(), ...namespaces];
  }
  const variables = as(others.match(/[?$][\w\u00c0-\uffff]+/g) ?? [], "variable");
  return [
    ...variables,
    ...terms,
    ...Object.values(names(({ furql }) => furql)).flat(),
    ...as(["a"], "keyword"),
    ...keywords,
  ];
}

/**
 * @param {() => Words} words
 * @returns {Ace.Completer}
 */
export function completer(words) {
  return {
    identifierRegexps: [RUN],
    getCompletions(_editor, session, position, run, offer) {
      const { word, offers } = offersAt(session.getValue(), session.doc.positionToIndex(position), words());
      const lead = run.slice(0, run.length - word.length);
      // Ace also asks after a sign such as a full stop, which starts no word.
      const idle = word === "" && run !== "" && !/\w[:.]$|^:$/.test(run);
      const shown = idle || (offers.length === 1 && offers[0].value === word) ? [] : offers;
      offer(
        null,
        shown.map(({ value, meta }, at) => ({ value: lead + value, meta, score: 1000 * (shown.length - at) })),
      );
    },
  };
}
