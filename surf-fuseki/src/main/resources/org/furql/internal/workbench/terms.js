/** Keeps one curve for each declaration in the editor. */

/** @import { Editor } from "./editor.js" */
/** @import { Sample } from "./protocol.js" */
/** @import { Declaration } from "./prologue.js" */

import { Curve } from "./curve.js";
import { byId } from "./dom.js";

export class Terms {
  /** @type {Sample[]} */
  samples = [];

  /** @type {Map<string, Curve>} */
  #curves = new Map();
  #editor;
  #onMove;
  #onDrop;

  /**
   * @param {Editor} editor
   * @param {() => void} onMove called when a breakpoint has been rewritten
   * @param {() => void} onDrop called when it is let go
   */
  constructor(editor, onMove, onDrop) {
    this.#editor = editor;
    this.#onMove = onMove;
    this.#onDrop = onDrop;
  }

  draw() {
    const declarations = this.#declarations();
    // A curve that stays in the page keeps its drag and its focus.
    if ([...declarations.keys()].join() !== [...this.#curves.keys()].join()) {
      this.#curves = new Map([...declarations].map(([key, declaration]) => [key, this.#curve(key, declaration)]));
      byId("terms").replaceChildren(...[...this.#curves.values()].map(({ figure }) => figure));
    }
    for (const [key, declaration] of declarations) {
      const sample = this.samples.find(({ term }) => term === declaration.name);
      this.#curves.get(key)?.show(declaration, sample);
    }
    byId("no-terms").hidden = declarations.size > 0;
  }

  #declarations() {
    return new Map(
      this.#editor.prologue.declarations.map((each) => [`${each.name} ${each.kind} ${each.levels}`, each]),
    );
  }

  /**
   * @param {string} key
   * @param {Declaration} declaration
   */
  #curve(key, declaration) {
    /** @type {(index: number, value: number) => void} */
    const move = (index, value) => {
      const current = this.#declarations().get(key);
      if (current) {
        this.#editor.rewrite(current.breakpoints[index], value);
        this.#onMove();
      }
    };
    return new Curve(declaration, move, this.#onDrop);
  }
}
