/** The query's text in Ace. */

/** @import { Place, Words } from "./protocol.js" */
/** @import { Stretch } from "./prologue.js" */

import { completer, offersAt, RUN } from "./completion.js";
import { modeFor } from "./highlighting.js";
import { ace } from "./libraries.js";
import { readPrologue } from "./prologue.js";

export class Editor {
  /** @type {Words} */
  words = { terms: [], namespaces: [], predicates: [], classes: [], nodes: [] };
  prologue = readPrologue("");

  #ace;
  #completion;
  #mode = "";

  /** @type {(() => void)[]} */
  #unmarks = [];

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
    this.#ace.setOptions({ enableBasicAutocompletion: true });
    this.#ace.completers = [completer(() => this.words)];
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
    this.#completion = ace.require("ace/autocomplete").Autocomplete.for(this.#ace);
    this.#ace.commands.on("afterExec", ({ command }) => {
      if (command.name === "insertstring" || (command.name === "backspace" && this.completing)) {
        this.#offer();
      }
    });
    this.#completion.keyboardHandler.bindKey("Tab", () => this.#complete());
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
   * @param {Stretch} stretch
   * @param {string} text
   */
  rewrite({ start, end }, text) {
    const { session } = this.#ace;
    const range = ace.Range.fromPoints(session.doc.indexToPosition(start, 0), session.doc.indexToPosition(end, 0));
    session.replace(range, text);
    this.#reread();
  }

  /**
   * The earlier marks go.
   * @param {Place[]} places
   * @param {"fault" | "warning"} kind
   */
  mark(places, kind) {
    this.#unmarks.forEach((unmark) => unmark());
    const { session } = this.#ace;
    this.#unmarks = places.map((place) => {
      const row = Math.min(place.line, session.getLength()) - 1;
      const points = [...session.getLine(row)];
      const start = points.slice(0, place.column - 1).join("").length;
      const end = Math.max(start + 1, points.slice(0, place.column - 1 + place.length).join("").length);
      // A fault at the end of a line has no character, so the last one stands in.
      const from = Math.max(0, Math.min(start, session.getLine(row).length - 1));
      const marker = session.addMarker(new ace.Range(row, from, row, end), `${kind}-mark`, "text");
      session.addGutterDecoration(row, `${kind}-line`);
      return () => {
        session.removeMarker(marker);
        session.removeGutterDecoration(row, `${kind}-line`);
      };
    });
  }

  /** Makes the list anew at each key. Ace would only thin out that of the word's first letter. */
  #offer() {
    this.closeCompletion();
    const { row, column } = this.#ace.getCursorPosition();
    if (RUN.test(this.#ace.session.getLine(row)[column - 1] ?? "")) {
      // Enter after a finished word starts a new line, unless an offer was chosen with the arrows.
      Object.assign(this.#completion, { autoInsert: false, autoSelect: false }).showPopup(this.#ace);
    }
  }

  /** Takes the offer that was chosen with the arrows, or else the first. */
  #complete() {
    const { popup } = this.#completion;
    if (popup?.isOpen && popup.getRow() > 0) {
      this.#completion.insertMatch(popup.getData(popup.getRow()));
      return;
    }
    const end = this.#ace.session.doc.positionToIndex(this.#ace.getCursorPosition());
    const { word, offers } = offersAt(this.text, end, this.words);
    this.closeCompletion();
    if (offers.length > 0 && !/^[\w\u00c0-\uffff]/.test(this.text.slice(end))) {
      const closed = offers[0].value.endsWith(">") && this.text[end] === ">";
      this.rewrite({ start: end - word.length, end: end + Number(closed) }, offers[0].value);
    }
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
