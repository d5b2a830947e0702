/** The queries that were run in this browser, the latest first. */

/** @import { Question } from "./protocol.js" */

import { byId, element } from "./dom.js";
import { isSame } from "./protocol.js";
import { recall, store } from "./storage.js";

const KEY = "surf-history";
const MOST = 200;

export class History {
  #menu = byId("history-menu");
  #onChoice;

  /** @param {(question: Question) => void} onChoice */
  constructor(onChoice) {
    this.#onChoice = onChoice;
    this.#menu.addEventListener("beforetoggle", () => this.#draw());
  }

  /** @param {Question} question */
  add(question) {
    const kept = [question, ...questions().filter((other) => !isSame(other, question))].slice(0, MOST);
    // Where the storage is full, the oldest go.
    while (question.query.trim() && !store("localStorage", KEY, kept) && kept.length > 1) {
      kept.pop();
    }
  }

  #draw() {
    const buttons = questions().map((question) => {
      const values = Object.entries(question.bindings).map(([name, term]) => `$${name} = ${term}`);
      const text = [...values, question.query.replace(/\s+/g, " ")].join(" · ");
      return this.#button(element("code", "", text), () => this.#onChoice(question));
    });
    const forget = this.#button(element("span", "hint", "Forget them all"), () => store("localStorage", KEY, []));
    this.#menu.replaceChildren(
      ...(buttons.length ? [...buttons, forget] : [element("p", "empty", "Each query that you run is kept here.")]),
    );
  }

  /**
   * @param {HTMLElement} label
   * @param {() => void} action
   */
  #button(label, action) {
    const button = element("button", "", label);
    button.onclick = () => {
      this.#menu.hidePopover();
      action();
    };
    return button;
  }
}

function questions() {
  return /** @type {Question[]} */ (recall("localStorage", KEY)).filter(
    (each) => typeof each?.query === "string" && each.bindings,
  );
}
