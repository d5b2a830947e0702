/** One term or quantifier, drawn as its curve, with a handle on each breakpoint. */

/** @import { Sample } from "./protocol.js" */
/** @import { Declaration } from "./prologue.js" */

import { counted, element } from "./dom.js";
import { d3 } from "./libraries.js";
import { barsOf, extentOf, snapped } from "./scale.js";

const HEIGHT = 104;
const INSET = 9;

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };

export class Curve {
  #numbers = element("code");
  #caption = element("p", "hint");
  #svg = d3.create("svg").attr("height", HEIGHT);
  #values = this.#svg.append("g").attr("class", "values");
  #area = this.#svg.append("path").attr("class", "area");
  #axis = this.#svg.append("g").attr("class", "axis").attr("aria-hidden", true);
  #line = this.#svg.append("path").attr("class", "line");
  #x = d3.scaleLinear();
  #y = d3.scaleLinear([0, 1], [HEIGHT - 22, INSET]);
  #step = 1;
  #dragging = false;
  #declaration;
  #handles;
  #onMove;

  /** @type {Sample | undefined} */
  #sample;

  /**
   * @param {Declaration} declaration
   * @param {(breakpoint: number, value: number) => void} onMove
   * @param {() => void} onDrop after a key's move too
   */
  constructor(declaration, onMove, onDrop) {
    this.#declaration = declaration;
    this.#onMove = onMove;
    this.figure = element(
      "figure",
      declaration.kind === "term" ? "term" : "term quantifier",
      element("figcaption", "", element("strong", "", declaration.name), this.#numbers),
      this.#caption,
      /** @type {SVGSVGElement} */ (this.#svg.node()),
    );
    this.#handles = this.#svg
      .selectAll(".handle")
      .data(d3.range(declaration.levels.length))
      .enter()
      .append("g")
      .attr("class", "handle")
      .attr("role", "slider")
      .attr("tabindex", 0)
      .attr("aria-label", (index) => `${declaration.name}, breakpoint ${index + 1}`)
      .on("keydown", (/** @type {KeyboardEvent} */ event, index) => {
        if (Object.hasOwn(STEPS, event.key)) {
          event.preventDefault();
          this.#move(index, this.#declaration.breakpoints[index].value + STEPS[event.key] * this.#step);
          onDrop();
        }
      })
      .call(this.#drag(onDrop));
    this.#handles.append("circle").attr("class", "reach").attr("r", 13);
    this.#handles.append("circle").attr("class", "dot").attr("r", 5);
    new ResizeObserver(() => this.#draw()).observe(this.figure);
  }

  /**
   * @param {Declaration} declaration of the same name, kind and shape
   * @param {Sample} [sample]
   */
  show(declaration, sample) {
    this.#declaration = declaration;
    this.#sample = sample;
    this.#draw();
  }

  /** @param {() => void} onDrop */
  #drag(onDrop) {
    const drag = /** @type {typeof d3.drag<SVGGElement, number>} */ (d3.drag)();
    /** Of two handles on one spot, the one that can go the way of the drag is meant. */
    let held = 0;
    return drag
      .subject((_, index) => ({ x: this.#x(this.#declaration.breakpoints[index].value), y: 0 }))
      .on("start", (_, index) => {
        held = index;
        this.#handles.nodes()[index].focus({ preventScroll: true });
      })
      .on("drag", (event) => {
        const { breakpoints, levels } = this.#declaration;
        const twin = held + Math.sign(event.dx);
        if (!this.#dragging && levels[twin] === levels[held] && breakpoints[twin].value === breakpoints[held].value) {
          held = twin;
        }
        this.#dragging = true;
        this.#move(held, this.#x.invert(event.x));
      })
      .on("end", () => {
        if (this.#dragging) {
          this.#dragging = false;
          this.#draw();
          onDrop();
        }
      });
  }

  /**
   * @param {number} index
   * @param {number} wanted
   */
  #move(index, wanted) {
    const [least, most] = this.#bounds(index);
    const value = Math.min(most, Math.max(least, snapped(wanted, this.#step)));
    if (value !== this.#declaration.breakpoints[index].value) {
      this.#onMove(index, value);
    }
  }

  /**
   * A breakpoint stops at its neighbours, and at the first step that reaches the edge of the drawing.
   * @param {number} index
   */
  #bounds(index) {
    const { breakpoints } = this.#declaration;
    const [low, high] = this.#x.domain().map((end) => end / this.#step);
    return [
      breakpoints[index - 1]?.value ?? snapped(Math.floor(low) * this.#step, this.#step),
      breakpoints[index + 1]?.value ?? snapped(Math.ceil(high) * this.#step, this.#step),
    ];
  }

  #draw() {
    const { breakpoints, levels } = this.#declaration;
    const [x, y] = [this.#x, this.#y];
    if (!this.#dragging) {
      this.#drawBackground();
    }
    const [low, high] = x.domain();
    /** @type {[number, number][]} */
    const corners = breakpoints.map(({ value }, at) => [x(value), y(levels[at])]);
    /** @type {[number, number][]} */
    const points = [[x(low), corners[0][1]], ...corners, [x(high), corners[corners.length - 1][1]]];
    this.#line.attr("d", d3.line()(points));
    this.#area.attr("d", d3.area().y0(y(0))(points));
    this.#handles
      .attr("transform", (index) => `translate(${corners[index]})`)
      .attr("aria-valuenow", (index) => breakpoints[index].value)
      .attr("aria-valuemin", (index) => this.#bounds(index)[0])
      .attr("aria-valuemax", (index) => this.#bounds(index)[1]);
    this.#numbers.textContent = `(${breakpoints.map(({ value }) => value).join(", ")})`;
  }

  /** It holds still under a drag. */
  #drawBackground() {
    const { low, high, step } = extentOf(this.#declaration, this.#sample);
    const width = this.figure.clientWidth || 200;
    const x = this.#x.domain([low, high]).range([INSET, width - INSET]);
    this.#step = step;
    const bars = this.#sample ? barsOf(this.#sample, low, high) : [];
    const tallest = d3.max(bars, ({ count }) => count) ?? 1;
    const floor = this.#y(0);
    /** @param {{count: number}} bar */
    const height = ({ count }) => Math.max(1.5, floor - this.#y((0.85 * count) / tallest));
    this.#values
      .selectAll("rect")
      .data(bars)
      .join("rect")
      .attr("x", ({ from }) => x(from) + 0.5)
      .attr("width", ({ from, to }) => Math.max(1, x(to) - x(from) - 1))
      .attr("y", (bar) => floor - height(bar))
      .attr("height", height);
    const format = this.#declaration.kind === "relative" ? "%" : Math.max(-low, high) >= 1e5 ? "~s" : "~f";
    this.#axis.attr("transform", `translate(0,${floor})`).call(
      d3
        .axisBottom(x)
        .ticks(Math.max(3, width / 70), format)
        .tickSize(4)
        .tickPadding(5)
        .tickSizeOuter(0),
    );
    this.#caption.textContent = this.#caption.title = captionOf(this.#declaration, this.#sample);
  }
}

/**
 * @param {Declaration} declaration
 * @param {Sample} [sample]
 */
function captionOf({ kind }, sample) {
  if (kind !== "term") {
    return `quantifier over a ${kind === "relative" ? "proportion" : "count"}`;
  }
  if (!sample) {
    return "term";
  }
  return `${sample.source} · ${sample.complete ? "" : "first "}${counted(d3.sum(sample.counts), "value")}`;
}
