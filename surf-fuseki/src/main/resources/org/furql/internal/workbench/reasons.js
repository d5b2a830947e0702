/** Draws the tree of reasons for a degree. */

/** @import { Logic, Reason, Why } from "./protocol.js" */

import { counted, degreeBar, element } from "./dom.js";

/** @type {Record<Logic, Record<string, string>>} */
const RULES = {
  GOEDEL: { ALL: "the least degree", ANY: "the greatest degree", NOT: "1 − the degree" },
  PRODUCT: { ALL: "the product", ANY: "a + b − a·b", NOT: "1 − the degree" },
  LUKASIEWICZ: { ALL: "a + b − 1, at least 0", ANY: "the sum, at most 1", NOT: "1 − the degree" },
};

/**
 * The members that were open stay open.
 * @param {HTMLElement} container
 * @param {Why} why
 * @param {boolean} missing whether the root is the verdict on a missing answer
 * @param {(reason?: Reason) => void} onPoint called with the part under the pointer or the focus
 */
export function drawReasons(container, { reason: root, logic }, missing, onPoint) {
  const rules = RULES[logic];
  const before = new Map([...container.querySelectorAll("details")].map((each) => [each.dataset.member, each.open]));

  /**
   * @param {HTMLElement} line
   * @param {Reason} reason
   */
  function pointable(line, reason) {
    line.onpointerenter = line.onfocus = () => onPoint(reason);
    line.onpointerleave = line.onblur = () => onPoint();
    return line;
  }

  /**
   * @param {Reason} reason
   * @param {(Node | string)[]} words
   * @returns {HTMLElement}
   */
  function step(reason, words = [labelOf(reason, rules)]) {
    const label = element("span", "", ...words);
    const fails = missing && reason.degree === 0 && root.parts.includes(reason);
    const marked = fails || reason.weakest;
    if (marked) {
      label.append(element("span", "tag", fails ? "fails" : "weakest"));
    }
    const line = element("div", marked ? "step weakest" : "step", label, degreeBar(reason.degree));
    const parts = reason.kind === "STATEMENT" ? members(reason) : reason.parts.map((part) => step(part));
    if (reason.omitted > 0) {
      const rest = counted(reason.omitted, reason.kind === "STATEMENT" ? "lighter member" : "more part");
      parts.push(element("li", "hint", `and ${rest}`));
    }
    return element("li", "", pointable(line, reason), ...(parts.length ? [element("ul", "", ...parts)] : []));
  }

  /** @param {Reason} statement */
  function members(statement) {
    const size = counted(statement.parts.length + statement.omitted, "member");
    const heading = element("li", "member hint", ...[size, "μB", "μA"].map((text) => element("span", "", text)));
    const lines = statement.parts.map((member, at) => {
      const [b, a] = member.parts;
      const name = element("code", "", element("bdi", "", member.text));
      const summary = element("summary", "member", name, degreeBar(b.degree), degreeBar(a.degree));
      const sides = [step(b, side("μB", "how far it counts")), step(a, side("μA", "how well it fits"))];
      const details = element("details", "", pointable(summary, member), element("ul", "", ...sides));
      details.dataset.member = member.text;
      details.open = before.get(member.text) ?? at === 0;
      return element("li", "", details);
    });
    return [heading, ...lines];
  }

  if (missing) {
    const verdict = element("p", "finding", `${root.text[0].toUpperCase()}${root.text.slice(1)}`);
    container.replaceChildren(verdict, element("ul", "", ...root.parts.map((part) => step(part))));
    return;
  }
  const sole = root.parts.length === 1 && root.omitted === 0;
  const top = sole
    ? step(root.parts[0])
    : step(root, [hint(root.parts.length ? `all of these: ${rules.ALL}` : "nothing lowers it")]);
  container.replaceChildren(element("ul", "", top));
}

/** @param {HTMLElement} container */
export function openMembers(container) {
  return new Set(
    [...container.querySelectorAll("details")].flatMap((each) => (each.open && each.dataset.member) || []),
  );
}

/**
 * @param {Reason} reason
 * @param {Record<string, string>} rules
 */
function labelOf({ kind, text }, rules) {
  return Object.hasOwn(rules, kind) ? hint(`${text}: ${rules[kind]}`) : element("code", "", element("bdi", "", text));
}

/**
 * @param {string} symbol
 * @param {string} meaning
 */
function side(symbol, meaning) {
  return [element("strong", "", symbol), " ", hint(meaning)];
}

/** @param {string} text */
function hint(text) {
  return element("span", "hint", text);
}
