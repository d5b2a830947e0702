/** Reads the options that a load's message suggests. They end a line, and are quoted as for a shell. */

/** @typedef {[name: string, value: string]} Option */

const OPTION = /--([a-z][a-z-]*)(?: (?!--)((?:'[^']*'|\\'|[^\s'])+))?/g;
const ADVICE = new RegExp(`(?<=^| )(?:${OPTION.source}(?: |$))+$`, "gm");

/** The only options without a value that are offered. A message may also just name one that needs a value. */
const SWITCHES = ["undirected", "replace"];

/**
 * @param {string} message
 * @returns {{text: string, options: Option[]}[]}
 */
export function adviceIn(message) {
  return [...message.matchAll(ADVICE)].flatMap(([text]) => {
    const found = [...text.matchAll(OPTION)];
    /** @type {Option[]} */
    const options = found.map(([, name, value = ""]) => [name, value.replace(/'([^']*)'|\\(')/g, "$1$2")]);
    const sound = found.every(([, name, value]) => name !== "delete" && (value || SWITCHES.includes(name)));
    return sound ? [{ text, options }] : [];
  });
}
