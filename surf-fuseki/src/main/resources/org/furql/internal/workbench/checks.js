/** Asks the server about the text while it is typed: its faults, its terms, and the values under those. */

/** @import { Editor } from "./editor.js" */
/** @import { Check, Question, Remark, Sample } from "./protocol.js" */
/** @import { Terms } from "./terms.js" */

import { byId } from "./dom.js";
import { isSame, inOneLine } from "./protocol.js";
import { Failure, Lane } from "./server.js";

export class Checks {
  #lane = new Lane();
  #editor;
  #terms;
  #current;

  /** Whether the user has cancelled the check of this text, so that it is not begun again. */
  #declined = false;

  /** @type {Map<string, Remark>} Those that are marked, by their messages. */
  #marked = new Map();

  /**
   * @param {Editor} editor
   * @param {Terms} terms
   * @param {() => Question} current
   */
  constructor(editor, terms, current) {
    this.#editor = editor;
    this.#terms = terms;
    this.#current = current;
  }

  get busy() {
    return this.#lane.busy;
  }

  /** The text has changed. */
  reset() {
    this.#stop();
    this.#declined = false;
    this.#marked.clear();
    this.#draw();
  }

  cancel() {
    this.#declined ||= this.busy;
    this.#stop();
  }

  async run() {
    const question = this.#current();
    if (this.#declined || !question.query.trim()) {
      return;
    }
    /** @type {Check | Failure | undefined} */
    const check = await this.#lane.ask("check", question);
    if (check instanceof Failure) {
      this.mark(question, [check]);
    } else if (check) {
      this.mark(question, check.warnings);
      this.#terms.show(check.terms);
      byId("reading").hidden = false;
      /** @type {Sample[] | Failure | undefined} */
      const samples = await this.#lane.ask("samples", question);
      byId("reading").hidden = !this.busy;
      if (Array.isArray(samples)) {
        this.#terms.show(check.terms, samples);
      }
    }
  }

  /**
   * Marks those that have a place, if they are about the text as it is now.
   * @param {Question} question
   * @param {Remark[]} remarks
   */
  mark(question, remarks) {
    if (isSame(question, this.#current())) {
      remarks.filter(({ place }) => place).forEach((remark) => this.#marked.set(remark.message, remark));
      this.#draw();
    }
  }

  #draw() {
    const remarks = [...this.#marked.values()];
    const kind = remarks.some((remark) => remark instanceof Failure) ? "fault" : "warning";
    const places = remarks.flatMap(({ place }) => place ?? []);
    this.#editor.mark(places, kind);
    Object.assign(byId("lint"), { className: kind, textContent: remarks.map(inOneLine).join("\n") });
  }

  #stop() {
    this.#lane.cancel();
    byId("reading").hidden = true;
  }
}
