/** The panel that explains the chosen answer. */

/** @import { Interpretation, Why as Explanation } from "./protocol.js" */

import { byId, element } from "./dom.js";
import { Graph } from "./graph.js";
import { drawReasons, openMembers } from "./reasons.js";
import { Failure, Lane } from "./server.js";

export class Why {
  #lane = new Lane();
  #panel = byId("why-panel");
  #graph = new Graph(byId("graph"), () => openMembers(byId("reasons")));
  #asked = "";

  constructor() {
    // A click on a member opens it only after its listeners have run.
    byId("reasons").onclick = () => setTimeout(() => this.#graph.redraw());
  }

  get busy() {
    return this.#lane.busy;
  }

  /**
   * @param {string} query
   * @param {Interpretation} interpretation
   * @param {number} position
   */
  async explain(query, interpretation, position) {
    const asked = JSON.stringify([query, interpretation, position]);
    if (asked === this.#asked) {
      return;
    }
    this.#asked = asked;
    this.#panel.ariaBusy = "true";
    /** @type {Explanation | Failure | undefined} */
    const why = await this.#lane.ask("why", query, { interpretation, position });
    if (!why) {
      return;
    }
    this.#panel.hidden = false;
    this.#panel.ariaBusy = "false";
    const reason = why instanceof Failure ? undefined : why.reason;
    if (why instanceof Failure) {
      byId("why-title").textContent = `Why answer ${position + 1} has its degree`;
    } else {
      const name = element("bdi", "", why.row.cells.flatMap((cell) => cell?.text ?? []).join(", ") || "the answer");
      byId("why-title").replaceChildren("Why ", name, ` has degree ${why.row.degree.toFixed(3)}`);
    }
    if (reason && !(why instanceof Failure)) {
      drawReasons(byId("reasons"), reason, why.logic, (part) => this.#graph.light(part));
    } else {
      const excuse = why instanceof Failure ? why.message : "This answer has no reasons to show.";
      byId("reasons").replaceChildren(element("p", "empty", excuse));
    }
    this.#graph.show(reason);
  }

  /** What is shown stays, as out of date, until the next answer is explained. */
  cancel() {
    this.#lane.cancel();
    this.#asked = "";
    this.#panel.ariaBusy = "true";
  }

  hide() {
    this.cancel();
    this.#panel.hidden = true;
  }
}
