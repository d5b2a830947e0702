/** Runs a query, and shows its result under the chosen interpretation, cut and page. */

/** @import { Block, Interpretation, Result, Row } from "./protocol.js" */

import { byId, counted, element } from "./dom.js";
import { download } from "./download.js";
import { pageOf } from "./pages.js";
import { drawRanking, keyOf, markChosen } from "./ranking.js";
import { Failure, Lane } from "./server.js";
import { Why } from "./why.js";

export class Results {
  /** @type {Interpretation} */
  interpretation = "zadeh";

  #lane = new Lane();
  #downloads = new Lane();
  #why = new Why();
  #slider = byId("cut", HTMLInputElement);
  #size = byId("page-size", HTMLSelectElement);
  #offset = 0;
  #query = "";
  #onView;
  #onFault;

  /** @type {string | undefined} The text to run once the current run has ended. */
  #waiting;

  /** @type {{block: Block, cut: number} | undefined} The rows of the latest run, if it has ended. */
  #held;

  /** @type {Row | undefined} The answer that the user chose, which is followed while its rank changes. */
  #chosen;

  /**
   * @param {() => void} onView called when the cut or the interpretation changes
   * @param {(query: string, failure: Failure) => void} onFault
   */
  constructor(onView, onFault) {
    this.#onFault = onFault;
    this.#onView = onView;
    this.#slider.oninput = () => {
      this.cut = this.#slider.valueAsNumber;
      this.#turnTo(0);
      onView();
    };
    this.#size.onchange = () => this.#turnTo(0);
    for (const [id, pages] of /** @type {const} */ ([
      ["previous", -1],
      ["next", 1],
    ])) {
      const button = byId(id);
      button.onclick = () => {
        if (button.ariaDisabled !== "true") {
          this.#turnTo(Math.max(0, this.#offset + pages * Number(this.#size.value)));
        }
      };
    }
    for (const button of byId("downloads").querySelectorAll("button")) {
      button.onclick = () => this.#download(button.value);
    }
  }

  get busy() {
    return this.#lane.busy || this.#downloads.busy || this.#why.busy;
  }

  get cut() {
    return this.#slider.valueAsNumber;
  }

  set cut(cut) {
    this.#slider.valueAsNumber = cut;
    byId("cut-value").textContent = this.cut.toFixed(2);
  }

  /**
   * Cancels the current run for this one.
   * @param {string} query
   * @param {boolean} sameQuestion whether only a breakpoint or the interpretation differs from the last run's
   */
  run(query, sameQuestion) {
    if (!sameQuestion) {
      this.#chosen = undefined;
    }
    this.#query = query;
    this.#waiting = this.#held = undefined;
    this.#why.cancel();
    this.#turnTo(0);
  }

  /**
   * Runs it when the current run has ended, so that a drag shows answers as fast as they can come.
   * @param {string} query
   */
  follow(query) {
    if (this.#lane.busy) {
      this.#waiting = query;
    } else {
      this.run(query, true);
    }
  }

  cancel() {
    if (this.#lane.busy) {
      this.#clear();
    } else if (this.#why.busy) {
      this.#why.hide();
    }
    [this.#lane, this.#downloads].forEach((lane) => lane.cancel());
    this.#report("Cancelled");
  }

  /** Back to the page as it opens. */
  reset() {
    this.#lane.cancel();
    this.#clear();
    this.#report("");
  }

  /** @param {number} offset */
  async #turnTo(offset) {
    this.#offset = offset;
    const wanted = { cut: this.cut, offset, size: Number(this.#size.value) };
    const page = this.#held && pageOf(this.#held.block, this.#held.cut, wanted);
    if (page) {
      if (this.#lane.busy) {
        this.#lane.cancel();
        this.#report(counted(page.total, "answer"));
      }
      this.#showPage(page);
      return;
    }
    const query = this.#query;
    /** @type {Promise<Result | Failure | undefined>} */
    const asked = this.#lane.ask("answers", query, { interpretation: this.interpretation, cut: wanted.cut, offset });
    this.#report("Running…");
    const result = await asked;
    if (result instanceof Failure) {
      this.#clear();
      byId("welcome").hidden = true;
      Object.assign(byId("failure"), { hidden: false, textContent: result.message });
      this.#report("Failed");
      this.#onFault(query, result);
    } else if (result) {
      this.#held = result.table && { block: result.table, cut: wanted.cut };
      this.#show(result, wanted.size);
      if (this.#waiting !== undefined) {
        this.run(this.#waiting, true);
      }
    }
  }

  /**
   * @param {Result} result
   * @param {number} size
   */
  #show({ table, truth, turtle, warnings, notes, millis }, size) {
    byId("welcome").hidden = byId("failure").hidden = true;
    byId("result").hidden = false;
    byId("warnings").replaceChildren(...warnings.map((warning) => element("li", "", warning)));
    byId("notes").replaceChildren(...notes.map((note) => element("li", "", note)));
    byId("result-bar").hidden = truth !== undefined || table?.total === 0;
    for (const id of ["cut-control", "download-csv", "download-json", "pager"]) {
      byId(id).hidden = !table;
    }
    byId("download-ttl").hidden = turtle === undefined;
    const time = millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`;
    this.#report(`${table ? counted(table.total, "answer") : "Done"} in ${time}`);
    if (table) {
      this.#showPage({ ...table, rows: table.rows.slice(0, size) });
    } else {
      this.#why.hide();
      const shown = turtle === undefined ? element("p", "verdict", String(truth)) : element("pre", "", turtle);
      byId("answers").replaceChildren(shown);
    }
  }

  /** @param {Block} page */
  #showPage(page) {
    const { rows, offset, kept, total, length } = page;
    drawRanking(byId("answers"), page, {
      interpretation: this.interpretation,
      onInterpretation: (interpretation) => {
        this.interpretation = interpretation;
        this.run(this.#query, true);
        this.#onView();
      },
      onRow: (row) => this.#explain((this.#chosen = row)),
    });
    if (rows.length === 0) {
      byId("answers").append(element("p", "empty", total > 0 ? "No answer reaches the cut." : "No answers."));
    }
    const last = Math.min(kept, offset + rows.length);
    const below = total > kept ? `, ${(total - kept).toLocaleString("en")} below the cut` : "";
    const range = last > offset ? `${(offset + 1).toLocaleString("en")}–${last.toLocaleString("en")} of ` : "";
    byId("range").textContent = `${range}${kept.toLocaleString("en")}${below}`;
    byId("pager").hidden = total === kept && length <= Number(this.#size.options[0].value);
    byId("previous").ariaDisabled = String(offset === 0);
    byId("next").ariaDisabled = String(offset + rows.length >= length);
    const answers = rows.filter(({ position }) => position >= 0);
    const chosen = this.#chosen;
    this.#explain(answers.find((row) => chosen && keyOf(row) === keyOf(chosen)) ?? answers[0]);
  }

  /** @param {Row} [row] */
  #explain(row) {
    markChosen(byId("answers"), row);
    if (!row) {
      this.#why.hide();
    } else if (this.#waiting === undefined) {
      this.#why.explain(this.#query, this.interpretation, row.position).then(() => this.#report());
    }
    this.#report();
  }

  /** @param {string} format */
  async #download(format) {
    const parameters = { interpretation: this.interpretation, cut: this.cut, format };
    const asked = this.#downloads.ask("download", this.#query, parameters, (response) => response.blob());
    this.#report("Preparing the download…");
    const file = await asked;
    if (file instanceof Failure) {
      this.#report(`No download: ${file.message}`);
    } else if (file) {
      download(file, `answers.${format}`);
      this.#report(`Downloaded answers.${format}`);
    }
  }

  #clear() {
    this.#waiting = this.#held = undefined;
    this.#why.hide();
    byId("result").hidden = byId("failure").hidden = true;
    byId("welcome").hidden = false;
  }

  /** @param {string} [status] without it, the last one stays */
  #report(status) {
    if (status !== undefined) {
      byId("status").textContent = status;
    }
    byId("answers-pane").ariaBusy = String(this.#lane.busy);
    byId("cancel", HTMLButtonElement).disabled = !this.busy;
  }
}
