/** The query's text in Ace. */

/** @import { Place, Predicate } from "./protocol.js" */
/** @import { Breakpoint } from "./prologue.js" */

import { completer } from "./completion.js";
import { modeFor } from "./highlighting.js";
import { ace } from "./libraries.js";
import { readPrologue } from "./prologue.js";

export class Editor {
  /** @type {Predicate[]} */
  predicates = [];
  prologue = readPrologue("");

  #ace;
  #completion;
  #mode = "";
  #unmark = () => {};

  /**
   * @param {HTMLElement} container
   * @param {() => void} onChange called once for each edit, when the edit is complete
   */
  constructor(container, onChange) {
    ace.config.set("useStrictCSP", true);
    this.#ace = ace.edit(container, {
      useWorker: false,
      minLines: 9,
      maxLines: 24,
      wrap: true,
      tabSize: 2,
      showPrintMargin: false,
      showFoldWidgets: false,
      highlightActiveLine: false,
      highlightGutterLine: false,
      displayIndentGuides: false,
      newLineMode: "unix",
    });
    this.#ace.setTheme(/** @type {any} */ ({ cssClass: "ace-surf" }));
    this.#ace.renderer.setScrollMargin(8, 8, 0, 0);
    this.#ace.setOptions({ enableBasicAutocompletion: true, enableLiveAutocompletion: true });
    this.#ace.completers = [completer(() => this.predicates)];
    // Tab leaves the editor, and the rest would fetch extensions that the page does not have.
    for (const command of [
      "indent",
      "outdent",
      "find",
      "replace",
      "gotoline",
      "showSettingsMenu",
      "openCommandPallete",
      "goToNextError",
      "goToPreviousError",
    ]) {
      this.#ace.commands.removeCommand(command);
    }
    // Enter after a finished word starts a new line, unless an offer was chosen with the arrows.
    this.#completion = ace.require("ace/autocomplete").Autocomplete.for(this.#ace);
    this.#completion.autoSelect = false;
    this.#completion.keyboardHandler.bindKey("Tab", () => {
      const { popup } = this.#completion;
      return this.#completion.insertMatch(popup.getData(Math.max(0, popup.getRow())));
    });
    container.querySelector("textarea")?.setAttribute("aria-label", "Query");
    let pending = false;
    this.#ace.on("change", () => {
      if (!pending) {
        pending = true;
        queueMicrotask(() => {
          pending = false;
          this.#reread();
          onChange();
        });
      }
    });
    this.#reread();
  }

  get text() {
    return this.#ace.getValue();
  }

  /** Undo brings the old text back. */
  set text(text) {
    this.#ace.setValue(text, -1);
  }

  /**
   * @param {Breakpoint} breakpoint
   * @param {number} value
   */
  rewrite({ start, end }, value) {
    const { session } = this.#ace;
    const range = ace.Range.fromPoints(session.doc.indexToPosition(start, 0), session.doc.indexToPosition(end, 0));
    session.replace(range, String(value));
    this.#reread();
  }

  /** @param {Place} [place] of the fault; without it, the mark goes */
  mark(place) {
    this.#unmark();
    if (!place) {
      return;
    }
    const { session } = this.#ace;
    const row = Math.min(place.line, session.getLength()) - 1;
    const points = [...session.getLine(row)];
    const start = points.slice(0, place.column - 1).join("").length;
    const end = Math.max(start + 1, points.slice(0, place.column - 1 + place.length).join("").length);
    // A fault at the end of a line has no character, so the last one stands in.
    const from = Math.max(0, Math.min(start, session.getLine(row).length - 1));
    const marker = session.addMarker(new ace.Range(row, from, row, end), "fault-mark", "text");
    session.addGutterDecoration(row, "fault-line");
    this.#unmark = () => {
      session.removeMarker(marker);
      session.removeGutterDecoration(row, "fault-line");
    };
  }

  get completing() {
    return Boolean(this.#completion.activated);
  }

  closeCompletion() {
    this.#completion.detach();
  }

  #reread() {
    this.prologue = readPrologue(this.text);
    const names = this.prologue.declarations.map(({ name }) => name);
    const mode = [this.prologue.language, ...names].join(" ");
    if (mode !== this.#mode) {
      this.#mode = mode;
      this.#ace.session.setMode(modeFor(this.prologue.language, names));
    }
  }
}
