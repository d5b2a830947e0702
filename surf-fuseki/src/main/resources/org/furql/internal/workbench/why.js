/** The panel that explains the chosen answer, or a missing one. */

/** @import { Interpretation, Question, Row, Why as Explanation } from "./protocol.js" */

import { byId, element, field } from "./dom.js";
import { Graph } from "./graph.js";
import { drawReasons, openMembers } from "./reasons.js";
import { Failure, Lane } from "./server.js";

/** So much of the panel, in pixels, is brought into view. */
const IN_SIGHT = 220;

export class Why {
  #lane = new Lane();
  #panel = byId("why-panel");
  #graph = new Graph(byId("graph"), () => openMembers(byId("reasons")));
  #asked = "";
  #columns = "";

  constructor() {
    // A click on a member opens it only after its listeners have run.
    byId("reasons").onclick = () => setTimeout(() => this.#graph.redraw());
  }

  get busy() {
    return this.#lane.busy;
  }

  /**
   * @param {Question} question
   * @param {Interpretation} interpretation
   * @param {Row} row
   * @param {boolean} clicked
   */
  async explain(question, interpretation, { position, key, degree, cells }, clicked) {
    const asked = JSON.stringify([question, interpretation, position, key, degree]);
    if (asked !== this.#asked) {
      this.#asked = asked;
      const name = element("bdi", "", cells.flatMap((cell) => cell?.text ?? []).join(", ") || "the answer");
      const title = ["Why ", name, ` has degree ${degree.toFixed(3)}`];
      await this.#show("why", question, { interpretation, position, key, degree }, title);
    }
    if (clicked) {
      this.#reveal();
    }
  }

  /**
   * Gives the form "Why not…?" a field for each column.
   * @param {Question} question
   * @param {Interpretation} interpretation
   * @param {string[]} [columns] none where the result is no table
   */
  offerWhyNot(question, interpretation, columns = []) {
    const form = byId("why-not-form", HTMLFormElement);
    byId("why-not").hidden = columns.length === 0;
    if (JSON.stringify(columns) !== this.#columns) {
      this.#columns = JSON.stringify(columns);
      form.replaceChildren(...columns.map((name) => field(name).label), element("button", "", "Tell me"));
    }
    form.onsubmit = async (event) => {
      event.preventDefault();
      const terms = [...form.querySelectorAll("input")].map(({ value }) => value.trim());
      // A column's name may have any sign in it, so it goes by its position.
      const answer = Object.fromEntries(terms.flatMap((term, at) => (term ? [[`column${at}`, term]] : [])));
      const title = ["Why not ", element("bdi", "", terms.filter(Boolean).join(", ")), "?"];
      this.#asked = "";
      await this.#show("why-not", question, { interpretation, ...answer }, title);
      this.#reveal();
    };
  }

  /**
   * @param {"why" | "why-not"} route
   * @param {Question} question
   * @param {Record<string, string | number>} parameters
   * @param {(Node | string)[]} title
   */
  async #show(route, question, parameters, title) {
    this.#panel.ariaBusy = "true";
    /** @type {Explanation | Failure | undefined} */
    const why = await this.#lane.ask(route, question, parameters);
    if (!why) {
      return;
    }
    this.#panel.hidden = false;
    this.#panel.ariaBusy = "false";
    byId("why-title").replaceChildren(...title);
    byId("graph").hidden = why instanceof Failure;
    if (why instanceof Failure) {
      this.#asked = "";
      byId("reasons").replaceChildren(element("p", "notice", why.message));
    } else {
      drawReasons(byId("reasons"), why, route === "why-not", (part) => this.#graph.light(part));
      this.#graph.show(why.reason);
    }
  }

  #reveal() {
    const hidden = this.#panel.getBoundingClientRect().top + IN_SIGHT - innerHeight;
    if (hidden > 0 && !this.#panel.hidden) {
      scrollBy(0, hidden);
    }
  }

  /** What is shown stays, as out of date, until the next answer is explained. */
  cancel() {
    this.#lane.cancel();
    this.#asked = "";
    this.#panel.ariaBusy = "true";
  }

  /** No reasons are to come. Those that were out of date go. */
  stop() {
    if (this.#panel.ariaBusy === "true") {
      this.hide();
    }
  }

  hide() {
    this.cancel();
    this.#panel.hidden = true;
  }
}
