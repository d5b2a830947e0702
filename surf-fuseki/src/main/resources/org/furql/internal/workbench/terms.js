/** Keeps one drawing for each term that the query declares or names. */

/** @import { Editor } from "./editor.js" */
/** @import { Sample, TermShape } from "./protocol.js" */

import { Curve } from "./curve.js";
import { byId, degreeBar, element } from "./dom.js";
import { declarationOf } from "./prologue.js";

export class Terms {
  /** @type {TermShape[]} Those that the server last told of. */
  #told = [];

  /** @type {Sample[]} */
  #samples = [];

  /** @type {Map<string, Curve | {figure: HTMLElement}>} */
  #drawings = new Map();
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

  /**
   * @param {TermShape[]} shapes
   * @param {Sample[]} [samples] without them, the last ones stay
   */
  show(shapes, samples = this.#samples) {
    this.#told = shapes;
    this.#samples = samples;
    this.draw();
  }

  /** Another query has taken the editor. */
  forget() {
    this.#told = [];
    this.#samples = [];
  }

  draw() {
    const shapes = this.#shapes();
    // A curve that stays in the page keeps its drag and its focus.
    if (shapes.size !== this.#drawings.size || [...shapes.keys()].some((key) => !this.#drawings.has(key))) {
      this.#drawings = new Map([...shapes].map(([key, shape]) => [key, this.#drawing(key, shape)]));
      byId("terms").replaceChildren(...[...this.#drawings.values()].map(({ figure }) => figure));
    }
    for (const [key, shape] of shapes) {
      const drawing = this.#drawings.get(key);
      if (drawing instanceof Curve) {
        const sample = this.#samples.find(({ term }) => term === shape.name);
        drawing.show(shape, this.#isShared(shape) ? undefined : sample);
      }
    }
    byId("no-terms").hidden = shapes.size > 0;
  }

  /** What the text says in plain numbers is newer than what the server has told. */
  #shapes() {
    const written = this.#editor.prologue.declarations.flatMap(({ shape }) => shape ?? []);
    const told = this.#told.filter(
      ({ name, origin, values }) => (origin || values.length) && !written.some((shape) => shape.name === name),
    );
    return new Map(
      [...written, ...told].map((shape) => {
        const { name, kind, levels, dates, values, origin } = shape;
        return [JSON.stringify([name, kind, levels, dates, values, this.#isShared(shape) && origin]), shape];
      }),
    );
  }

  /**
   * A word such as `high` may be fitted to several predicates, and one declaration would stand for them all.
   * @param {TermShape} shape
   */
  #isShared({ name, origin }) {
    return origin !== "" && this.#told.filter((other) => other.name === name).length > 1;
  }

  /**
   * @param {string} key
   * @param {TermShape} shape
   */
  #drawing(key, shape) {
    if (shape.breakpoints.length === 0) {
      return { figure: listed(shape) };
    }
    return new Curve(shape, this.#isShared(shape) ? undefined : (...move) => this.#move(key, ...move), this.#onDrop);
  }

  /**
   * A term whose numbers are not in the text gets a declaration that has them.
   * @param {string} key
   * @param {number} index
   * @param {number} value
   */
  #move(key, index, value) {
    const shape = this.#shapes().get(key);
    if (!shape) {
      return;
    }
    const own = this.#editor.prologue.declarations.find(({ name }) => name === shape.name);
    const moved = declarationOf({
      ...shape,
      breakpoints: shape.breakpoints.map((old, at) => (at === index ? value : old)),
    });
    if (own?.shape && !shape.dates) {
      this.#editor.rewrite(own.points[index], String(value));
    } else {
      this.#editor.rewrite(own?.stretch ?? { start: 0, end: 0 }, own ? moved : `${moved}\n`);
    }
    this.#onMove();
  }
}

/** @param {TermShape} shape */
function listed({ name, values, levels, origin }) {
  const lines = values.map((value, at) => element("li", "", element("bdi", "", value), degreeBar(levels[at])));
  return element(
    "figure",
    "term",
    element("figcaption", "", element("strong", "", name)),
    element("p", "hint", ["listed values", origin].filter(Boolean).join(" · ")),
    element("ul", "listed", ...lines),
  );
}
