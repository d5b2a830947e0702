/** Ace's modes for FURQL and FUDGE. */

import { CRISP, FUZZY } from "./keywords.js";
import { ace } from "./libraries.js";

const { Mode } = ace.require("ace/mode/text");
const { TextHighlightRules } = ace.require("ace/mode/text_highlight_rules");

const LETTER = "A-Za-z_\\u00c0-\\uffff";

/**
 * @param {"FURQL" | "FUDGE"} language
 * @param {string[]} declared the names of the terms and quantifiers
 * @returns {import("ace-builds").Ace.SyntaxMode}
 */
export function modeFor(language, declared) {
  /** @param {string} word */
  const classify = (word) => {
    const upper = word.toUpperCase();
    if (declared.includes(word)) {
      return "declared";
    }
    if (FUZZY.includes(upper) || FUZZY.includes(upper.replace(/^DEFINE/, "DEFINEQ"))) {
      return "fuzzy";
    }
    return CRISP[language].includes(upper) ? "keyword" : "text";
  };
  const own =
    language === "FUDGE"
      ? [
          { token: "comment", regex: "//.*$" },
          { token: "comment", regex: "/\\*", next: "comment" },
          { token: "variable", regex: `:[${LETTER}][${LETTER}\\d]*|:?\`[^\`]*\`` },
          { token: "text", regex: `\\.[${LETTER}][${LETTER}\\d]*` },
        ]
      : [
          { token: "string", regex: '"""', next: "doubleQuoted" },
          { token: "string", regex: "'''", next: "singleQuoted" },
          { token: "text", regex: `(?:[${LETTER}][-${LETTER}\\d]*)?:[-${LETTER}\\d%]*` },
        ];
  const rules = new TextHighlightRules();
  rules.$rules = {
    start: [
      { token: "string", regex: '<(?![-=])[^<>"{}|^`\\s]*>' },
      { token: "comment", regex: "#.*$" },
      ...own,
      { token: "string", regex: `"(?:[^"\\\\]|\\\\.)*"?|'(?:[^'\\\\]|\\\\.)*'?` },
      { token: "variable", regex: `[?$][${LETTER}\\d]+` },
      { token: "constant", regex: "\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?" },
      { token: classify, regex: `[${LETTER}][${LETTER}\\d]*` },
    ],
    comment: until("\\*/", "comment"),
    doubleQuoted: until('"""', "string"),
    singleQuoted: until("'''", "string"),
  };
  const mode = new Mode();
  mode.$highlightRules = rules;
  mode.lineCommentStart = language === "FUDGE" ? "//" : "#";
  return mode;
}

/**
 * @param {string} end
 * @param {string} token
 */
function until(end, token) {
  return [{ token, regex: end, next: "start" }, { defaultToken: token }];
}
