/** Offers the dataset's predicates, the declared terms, the query's variables and the keywords. */

/** @import { Ace } from "ace-builds" */
/** @import { Predicate } from "./protocol.js" */

import { CRISP, FUZZY } from "./keywords.js";
import { readPrologue } from "./prologue.js";

/**
 * @param {() => Predicate[]} predicates
 * @returns {Ace.Completer}
 */
export function completer(predicates) {
  return {
    identifierRegexps: [/[\w:?\u00c0-\uffff]/],
    getCompletions(_editor, session, _position, typed, offer) {
      const text = session.getValue();
      const { language, declarations } = readPrologue(text);
      // In FUDGE, a variable and a colon may stand right before a type.
      const lead = language === "FUDGE" ? typed.slice(0, typed.lastIndexOf(":") + 1) : "";
      const names = predicates().flatMap((each) => (language === "FUDGE" ? each.fudge : each.furql) ?? []);
      const variables = new Set(text.match(/\?[\w\u00c0-\uffff]+/g));
      variables.delete(typed);
      const offers = [
        ...declarations.map(({ name, kind }) => ({
          value: name,
          meta: kind === "term" ? kind : "quantifier",
          score: 4,
        })),
        ...names.map((name) => ({ value: lead + name, meta: "predicate", score: 3 })),
        ...[...variables].map((value) => ({ value, meta: "variable", score: 2 })),
        ...[...FUZZY, ...CRISP[language]].map((value) => ({ value, meta: "keyword", score: 1 })),
      ];
      offer(null, offers);
    },
  };
}
