/** Loads a file that is dropped on the page or chosen, and shows what was read. */

/** @import { Option } from "./advice.js" */
/** @import { Example, Overview } from "./protocol.js" */

import { adviceIn } from "./advice.js";
import { byId, element } from "./dom.js";
import { address, Failure, post } from "./server.js";

/** @typedef {{summary: string, warnings: string[]}} Report */

/**
 * A second load can put these right. Any other option may make other nodes and edges, and the first ones would stay.
 */
const MENDABLE = ["degree-property", "degree-range", "replace"];

export class Upload {
  #panel = byId("load-panel");
  #survey;
  #onLoaded;

  /** @type {Overview | undefined} */
  #overview;

  /**
   * @param {() => Promise<Overview | undefined>} survey counts the data as it is now
   * @param {(example: Example) => void} onLoaded
   */
  constructor(survey, onLoaded) {
    this.#survey = survey;
    this.#onLoaded = onLoaded;
    const chooser = byId("file", HTMLInputElement);
    byId("choose-file").onclick = () => chooser.click();
    byId("close-load").onclick = () => (this.#panel.hidden = true);
    chooser.onchange = () => this.#take([...(chooser.files ?? [])]).then(() => (chooser.value = ""));
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      // The editor would take a file for text, and the browser would leave the page for it.
      addEventListener(type, (event) => this.#drag(event), { capture: true });
    }
  }

  /** @param {Overview} overview */
  offer(overview) {
    this.#overview = overview;
    byId("choose-file").hidden = !overview.writable;
    byId("invitation").hidden = !overview.writable || overview.triples > 0;
  }

  /** @param {DragEvent} event */
  #drag(event) {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", event.type === "dragover" && Boolean(this.#overview?.writable));
      if (event.type === "drop") {
        this.#take([...event.dataTransfer.files]);
      }
    }
  }

  /** @param {File[]} files */
  async #take(files) {
    if (!this.#overview?.writable) {
      this.#tell("Not loaded", [element("li", "failure", "This server is read-only. --update lets it load files.")]);
    } else if (files.length > 1) {
      this.#tell("Not loaded", [element("li", "failure", "Drop one file at a time, or several as one zip archive.")]);
    } else if (files.length === 1) {
      await this.#try(files[0], []);
    }
  }

  /**
   * Loads the file, unless a dry run has advice that must be taken first or never.
   * @param {File} file
   * @param {Option[]} options
   */
  async #try(file, options) {
    const report = await this.#send(file, [...options, ["dry-run", ""]]);
    /** @param {Option[]} more */
    const retry = (more) => this.#try(file, [...options, ...more]);
    if (report instanceof Failure) {
      this.#tell(file.name, [remark("failure", report.message, "Load with ", retry)]);
    } else if (report?.warnings.every(isMendable)) {
      await this.#load(file, options);
    } else if (report) {
      const plain = element("button", "", "Load it as it is read");
      plain.onclick = () => this.#load(file, options);
      this.#tell(file.name, [
        element("li", "", "Nothing is stored yet: there is more than one way to read this file."),
        ...report.warnings.map((warning) => remark("warning", warning, "Load with ", retry)),
        element("li", "", plain),
      ]);
    }
  }

  /**
   * @param {File} file
   * @param {Option[]} options
   */
  async #load(file, options) {
    const report = await this.#send(file, options);
    if (report instanceof Failure) {
      this.#tell(file.name, [element("li", "failure", element("pre", "", report.message))]);
    } else if (report) {
      /** @param {Option[]} more */
      const again = (more) =>
        this.#load(file, [...[...options, ...more].filter(([name]) => name !== "replace"), ["replace", ""]]);
      this.#tell(file.name, [
        element("li", "", report.summary),
        ...report.warnings.map((text) =>
          remark("warning", text, "Load again with ", isMendable(text) ? again : undefined),
        ),
      ]);
      const overview = await this.#survey();
      if (overview) {
        this.#onLoaded(overview.examples[0]);
      }
    }
  }

  /**
   * @param {File} file
   * @param {Option[]} options
   * @returns {Promise<Report | Failure | undefined>} nothing if another file is on its way
   */
  async #send(file, options) {
    if (this.#panel.ariaBusy === "true") {
      return undefined;
    }
    this.#tell(file.name, [element("li", "", "Reading…")]);
    this.#panel.ariaBusy = "true";
    const url = address(`../../../${this.#overview?.name}/load`, [["name", file.name], ...options]);
    // A system's idea of the type is worse than the name and the content: Windows calls CSV a workbook.
    const report = await post(url, { body: file, headers: { "Content-Type": "application/octet-stream" } });
    this.#panel.ariaBusy = "false";
    return report;
  }

  /**
   * @param {string} title
   * @param {HTMLElement[]} lines
   */
  #tell(title, lines) {
    this.#panel.hidden = false;
    byId("load-title").textContent = title;
    byId("load-report").replaceChildren(...lines);
  }
}

/** @param {string} message */
function isMendable(message) {
  return adviceIn(message).every(({ options }) => options.every(([name]) => MENDABLE.includes(name)));
}

/**
 * A message, with a button for each advice in it.
 * @param {"warning" | "failure"} kind
 * @param {string} message
 * @param {string} label
 * @param {(options: Option[]) => void} [onChoice] without it, there are no buttons
 */
function remark(kind, message, label, onChoice) {
  const choices = (onChoice ? adviceIn(message) : []).map(({ text, options }) => {
    const button = element("button", "", label, element("code", "", text));
    button.onclick = () => onChoice?.(options);
    return button;
  });
  return element("li", kind, element(kind === "failure" ? "pre" : "p", "", message), ...choices);
}
