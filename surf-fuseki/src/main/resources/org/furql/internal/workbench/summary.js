/** The tab of the statements that hold in the data. */

/** @import { Statement, Summary } from "./protocol.js" */

import { byId, degreeBar, element, table } from "./dom.js";
import { Failure, Lane } from "./server.js";

/** It only carries the server's options. */
const CONTEXT = { query: "ASK {}", bindings: {} };

export class Statements {
  #lane = new Lane();
  #pane = byId("summary-pane");
  #onChoice;

  /** Whether the pane has those of the data as it was last seen. */
  #found = false;

  /** @param {(query: string) => void} onChoice */
  constructor(onChoice) {
    this.#onChoice = onChoice;
  }

  get busy() {
    return this.#lane.busy;
  }

  /** They take a search of the whole graph, so they are kept until the user asks again. */
  async show() {
    if (this.#found || this.busy) {
      return;
    }
    this.#pane.replaceChildren(element("p", "empty", "Searching the data…"));
    /** @type {Summary | Failure | undefined} */
    const summary = await this.#lane.ask("statements", CONTEXT);
    if (summary instanceof Failure || summary?.remark) {
      this.#tell(summary instanceof Failure ? summary.message : String(summary.remark));
    } else if (summary) {
      this.#found = true;
      const headings = ["share", "base", "support"].map((name) => element("th", "number", name));
      const lines = summary.statements.map((statement) => this.#line(statement));
      this.#pane.replaceChildren(
        element("div", "bar plain", element("p", "hint", "Click a statement to open its query."), this.#again()),
        element(
          "div",
          "scroll",
          table([element("th", "", "statement"), ...headings, element("th", "", "degree")], lines),
        ),
      );
    }
  }

  /** The data has changed. */
  forget() {
    this.#lane.cancel();
    this.#found = false;
  }

  cancel() {
    if (this.busy) {
      this.#lane.cancel();
      this.#tell("The search was cancelled.");
    }
  }

  /** @param {string} remark */
  #tell(remark) {
    this.#pane.replaceChildren(element("p", "empty", remark, " ", this.#again()));
  }

  #again() {
    const button = element("button", "push", "Search again");
    button.onclick = () => {
      this.forget();
      this.show();
    };
    return button;
  }

  /** @param {Statement} statement */
  #line({ text, share, base, support, query, degree }) {
    const figures = [share.toFixed(2), base.toFixed(2), Math.round(support).toLocaleString("en")];
    const line = element(
      "tr",
      "",
      element("td", "", element("button", "statement", element("bdi", "", text))),
      ...figures.map((figure) => element("td", "number", figure)),
      element("td", "", degreeBar(degree)),
    );
    line.onclick = () => this.#onChoice(query);
    return line;
  }
}
