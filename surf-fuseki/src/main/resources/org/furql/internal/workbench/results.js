/** Runs a query, and shows its result under the chosen interpretation, cut and page. */

/** @import { Block, Interpretation, Question, Remark, Result, Row } from "./protocol.js" */
/** @import { Spot } from "./pages.js" */

import { byId, element } from "./dom.js";
import { download } from "./download.js";
import { drawFailure, drawFrame, statusOf } from "./outcome.js";
import { Pager } from "./pager.js";
import { pageOf } from "./pages.js";
import { isSame } from "./protocol.js";
import { drawRanking, markChosen } from "./ranking.js";
import { Failure, Lane } from "./server.js";
import { Why } from "./why.js";

/**
 * The result on the page. It is replaced only when another has come.
 * @typedef {object} Shown
 * @property {Question} question
 * @property {Interpretation} interpretation
 * @property {Result} result
 * @property {number} blockCut the cut that its rows were fetched with
 * @property {{rows: Block, cut: number, size: number}} [page]
 */

export class Results {
  /** @type {Interpretation} */
  interpretation = "zadeh";

  #lane = new Lane();
  #downloads = new Lane();
  #why = new Why();
  #pager = new Pager(
    (spot) => this.#turnTo(spot),
    () => this.#reshape(),
  );
  #current;
  #onView;
  #onRemarks;

  /** @type {Shown | undefined} */
  #shown;

  /** @type {Question | undefined} The one whose first page is on its way. */
  #running;

  /** @type {Question | undefined} The one to run once the current run has ended. */
  #waiting;

  /** @type {Row | undefined} The answer that the user chose, which is followed while its rank changes. */
  #chosen;

  /** The position of the answer that stays in view when the cut or the size changes. */
  #place = 0;

  /**
   * @param {() => Question} current gives what is in the editor
   * @param {() => void} onView called when the cut or the interpretation changes
   * @param {(question: Question, remarks: Remark[]) => void} onRemarks takes a run's warnings, or its failure
   */
  constructor(current, onView, onRemarks) {
    this.#current = current;
    this.#onView = onView;
    this.#onRemarks = onRemarks;
    for (const button of byId("downloads").querySelectorAll("button")) {
      button.onclick = () => this.#download(button.value);
    }
  }

  get busy() {
    return this.#lane.busy || this.#downloads.busy || this.#why.busy;
  }

  get cut() {
    return this.#pager.cut;
  }

  set cut(cut) {
    this.#pager.cut = cut;
  }

  /**
   * Cancels the current run for this one.
   * @param {Question} question
   * @param {boolean} sameMatter whether only a breakpoint or the interpretation differs from the last run's
   */
  run(question, sameMatter) {
    if (!sameMatter) {
      this.#chosen = undefined;
    }
    this.#running = question;
    this.#waiting = undefined;
    this.#why.cancel();
    this.#turnTo({ offset: 0 });
  }

  /**
   * Runs it when the current run has ended, so that a drag shows answers as fast as they can come.
   * @param {Question} question
   */
  follow(question) {
    if (this.#lane.busy) {
      this.#waiting = question;
    } else {
      this.run(question, true);
    }
  }

  /** What was shown stays. */
  cancel() {
    [this.#lane, this.#downloads].forEach((lane) => lane.cancel());
    this.#why.stop();
    this.#keepShown();
    this.#report("Cancelled");
  }

  /** Back to the page as it opens. */
  reset() {
    this.#lane.cancel();
    this.#clear();
    drawFailure();
    this.#report("");
  }

  /** Says so if the answers are not those of the text in the editor. */
  markAge() {
    const old = Boolean(this.#shown && !isSame(this.#shown.question, this.#current()) && !this.#running);
    byId("old").hidden = !old;
    byId("result").classList.toggle("old", old);
    byId("why-panel").classList.toggle("old", old);
  }

  #reshape() {
    this.#turnTo({ position: this.#running ? 0 : this.#place });
    this.#onView();
  }

  /** @param {Spot} spot */
  async #turnTo(spot) {
    const wanted = { cut: this.cut, size: this.#pager.size, spot };
    const shown = this.#running ? undefined : this.#shown;
    const held = shown?.result.table && pageOf(shown.result.table, shown.blockCut, wanted);
    const question = this.#running ?? shown?.question;
    if (shown && held) {
      this.#lane.cancel();
      this.#showPage(shown, held, spot);
      this.#report(statusOf(shown.result));
    } else if (question) {
      const { interpretation } = this;
      /** @type {Promise<Result | Failure | undefined>} */
      const asked = this.#lane.ask("answers", question, { interpretation, cut: wanted.cut, ...spot });
      this.#report("Running…");
      const result = await asked;
      if (result instanceof Failure) {
        this.#fail(question, result);
      } else if (result) {
        this.#show({ question, interpretation, result, blockCut: wanted.cut }, wanted);
      }
    }
  }

  /**
   * @param {Question} question
   * @param {Failure} failure
   */
  #fail(question, failure) {
    if (this.#running) {
      this.#clear();
    }
    this.#keepShown();
    drawFailure(failure);
    this.#report("Failed");
    this.#onRemarks(question, [failure]);
  }

  /**
   * @param {Shown} shown
   * @param {{cut: number, size: number, spot: Spot}} wanted
   */
  #show(shown, wanted) {
    const { question, interpretation, result } = shown;
    const { table } = result;
    this.#shown = shown;
    this.#running = undefined;
    drawFrame(result);
    this.#why.offerWhyNot(question, interpretation, table?.columns);
    if (table) {
      const page = pageOf(table, wanted.cut, wanted) ?? { ...table, rows: table.rows.slice(0, wanted.size) };
      this.#showPage(shown, page, wanted.spot);
    } else {
      this.#why.hide();
    }
    this.#report(statusOf(result));
    this.#onRemarks(question, result.warnings);
    if (this.#waiting) {
      this.run(this.#waiting, true);
    }
  }

  /**
   * @param {Shown} shown
   * @param {Block} page
   * @param {Spot} spot what the page was asked for by
   */
  #showPage(shown, page, spot) {
    shown.page = { rows: page, cut: this.cut, size: this.#pager.size };
    this.#drawTable(shown, page);
    const answers = page.rows.filter(({ position }) => position >= 0);
    const alike = answers.filter(({ key }) => key === this.#chosen?.key);
    const row = alike.find(({ position }) => position === this.#chosen?.position) ?? alike[0] ?? answers[0];
    if ("offset" in spot) {
      this.#place = row?.position ?? page.total;
    }
    this.#explain(shown, row, false);
  }

  /**
   * @param {Shown} shown
   * @param {Block} page
   */
  #drawTable(shown, page) {
    drawRanking(byId("answers"), page, {
      interpretation: shown.interpretation,
      onInterpretation: (interpretation) => {
        this.interpretation = interpretation;
        this.run(shown.question, true);
        this.#onView();
      },
      onRow: (row) => {
        this.#chosen = row;
        this.#place = row.position;
        this.#explain(shown, row, true);
      },
    });
    if (page.rows.length === 0) {
      byId("answers").append(element("p", "empty", page.total > 0 ? "No answer reaches the cut." : "No answers."));
    }
    this.#pager.show(page);
  }

  /**
   * @param {Shown} shown
   * @param {Row | undefined} row
   * @param {boolean} clicked
   */
  #explain({ question, interpretation }, row, clicked) {
    markChosen(byId("answers"), row);
    if (!row) {
      this.#why.hide();
    } else if (!this.#waiting) {
      this.#why.explain(question, interpretation, row, clicked);
    }
  }

  /** Gives up what was on its way, and sets the controls back to what is shown. */
  #keepShown() {
    this.#running = this.#waiting = undefined;
    const shown = this.#shown;
    if (shown?.page) {
      this.interpretation = shown.interpretation;
      this.cut = shown.page.cut;
      this.#pager.size = shown.page.size;
      this.#pager.show(shown.page.rows);
      document
        .querySelectorAll(`#by-${shown.interpretation}`)
        .forEach((radio) => Object.assign(radio, { checked: true }));
    }
  }

  /** @param {string} format */
  async #download(format) {
    if (this.#shown) {
      const { question, interpretation } = this.#shown;
      const asked = download(this.#downloads, question, { interpretation, cut: this.cut, format });
      this.#report("Preparing the download…");
      this.#report((await asked) ?? "Cancelled");
    }
  }

  #clear() {
    this.#shown = this.#running = this.#waiting = undefined;
    this.#why.hide();
    byId("result").hidden = true;
  }

  /** @param {string} status */
  #report(status) {
    byId("status").textContent = status;
    byId("answers-pane").ariaBusy = String(this.#lane.busy);
    this.markAge();
  }
}
