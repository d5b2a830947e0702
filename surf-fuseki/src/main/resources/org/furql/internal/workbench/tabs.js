/** The tabs over the results. */

import { byId } from "./dom.js";

export class Tabs {
  current = "answers";

  #buttons = [...byId("tabs").querySelectorAll("button")];
  #onOpen;

  /** @param {(name: string) => void} onOpen */
  constructor(onOpen) {
    this.#onOpen = onOpen;
    this.#buttons.forEach((button, at) => {
      button.onclick = () => this.open(button.id.replace("tab-", ""));
      button.onkeydown = ({ key }) => {
        if (key === "ArrowLeft" || key === "ArrowRight") {
          const neighbour = this.#buttons.at((at + (key === "ArrowLeft" ? -1 : 1)) % this.#buttons.length);
          neighbour?.focus();
          neighbour?.click();
        }
      };
    });
    this.#mark();
  }

  /** @param {string} name */
  open(name) {
    this.current = name;
    this.#mark();
    this.#onOpen(name);
  }

  #mark() {
    for (const button of this.#buttons) {
      const selected = button.id === `tab-${this.current}`;
      button.ariaSelected = String(selected);
      button.tabIndex = selected ? 0 : -1;
      byId(button.getAttribute("aria-controls") ?? "").hidden = !selected;
    }
  }
}
