/** The controls that choose a page: the cut, the size, and the four buttons. */

/** @import { Block } from "./protocol.js" */
/** @import { Spot } from "./pages.js" */

import { byId } from "./dom.js";

export class Pager {
  #slider = byId("cut", HTMLInputElement);
  #size = byId("page-size", HTMLSelectElement);

  /** Of the page that is shown, or on its way. */
  #offset = 0;
  #length = 0;

  /**
   * @param {(spot: Spot) => void} onTurn
   * @param {() => void} onReshape called when the cut or the size has changed
   */
  constructor(onTurn, onReshape) {
    this.#slider.oninput = () => {
      this.cut = this.#slider.valueAsNumber;
      onReshape();
    };
    this.#size.onchange = onReshape;
    /** @type {Record<string, () => number>} */
    const targets = {
      first: () => 0,
      previous: () => this.#offset - this.size,
      next: () => this.#offset + this.size,
      last: () => this.#length,
    };
    for (const [id, target] of Object.entries(targets)) {
      byId(id).onclick = () => {
        const offset = Math.max(0, Math.floor(Math.min(target(), this.#length - 1) / this.size) * this.size);
        if (offset !== this.#offset) {
          this.#offset = offset;
          onTurn({ offset });
        }
      };
    }
  }

  get cut() {
    return this.#slider.valueAsNumber;
  }

  set cut(cut) {
    this.#slider.valueAsNumber = cut;
    byId("cut-value").textContent = this.cut.toFixed(2);
  }

  get size() {
    return Number(this.#size.value);
  }

  set size(size) {
    this.#size.value = String(size);
  }

  /** @param {Block} page */
  show({ rows, offset, kept, total, length }) {
    this.#offset = offset;
    this.#length = length;
    const last = Math.min(kept, offset + rows.length);
    const below = total > kept ? `, ${(total - kept).toLocaleString("en")} below the cut` : "";
    const range = last > offset ? `${(offset + 1).toLocaleString("en")}–${last.toLocaleString("en")} of ` : "";
    byId("range").textContent = `${range}${kept.toLocaleString("en")}${below}`;
    byId("pager").hidden = total === kept && length <= Number(this.#size.options[0].value);
    byId("first").ariaDisabled = byId("previous").ariaDisabled = String(offset === 0);
    byId("next").ariaDisabled = byId("last").ariaDisabled = String(offset + rows.length >= length);
  }
}
