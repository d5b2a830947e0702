/** A field for each `$name` in the text. */

import { byId, element, field } from "./dom.js";
import { tokensOf } from "./prologue.js";

export class Parameters {
  #form = byId("parameters", HTMLFormElement);

  /** @type {Map<string, string>} A value outlasts its name, which may only be being retyped. */
  #values = new Map();
  #drawn = "";
  #onChange;

  /**
   * @param {() => void} onChange
   * @param {() => void} onEnter
   */
  constructor(onChange, onEnter) {
    this.#onChange = onChange;
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      onEnter();
    };
  }

  /**
   * The terms that have been given for the text's parameters.
   * @param {string} text
   * @returns {Record<string, string>}
   */
  in(text) {
    const pairs = namesIn(text).map((name) => [name, this.#values.get(name)?.trim() ?? ""]);
    return Object.fromEntries(pairs.filter(([, term]) => term));
  }

  /** @param {Record<string, string>} bindings */
  set(bindings) {
    this.#values = new Map(Object.entries(bindings));
    this.#drawn = "";
  }

  /** @param {string} text */
  draw(text) {
    const names = namesIn(text);
    this.#form.hidden = names.length === 0;
    if (names.join() !== this.#drawn) {
      this.#drawn = names.join();
      const fields = names.map((name) => {
        const { label, input } = field(`$${name}`);
        input.value = this.#values.get(name) ?? "";
        input.oninput = () => {
          this.#values.set(name, input.value);
          this.#onChange();
        };
        return label;
      });
      // Enter sends a form of several fields only if it has a button.
      this.#form.replaceChildren(...fields, Object.assign(element("button"), { hidden: true }));
    }
  }
}

/** @param {string} text */
function namesIn(text) {
  const names = tokensOf(text).flatMap(([token]) => (/^\$./.test(token) ? token.slice(1) : []));
  return [...new Set(names)];
}
