/** One term or quantifier, drawn as its curve, with a handle on each breakpoint. */

/** @import { Sample, TermShape } from "./protocol.js" */

import { counted, element } from "./dom.js";
import { d3 } from "./libraries.js";
import { spelled } from "./prologue.js";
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
  #keyStep = 1;
  #dragging = false;
  #shape;
  #handles;
  #onMove;

  /** @type {Sample | undefined} */
  #sample;

  /**
   * @param {TermShape} shape
   * @param {((breakpoint: number, value: number) => void) | undefined} onMove without it, the curve has no handles
   * @param {() => void} onDrop after a key's move too
   */
  constructor(shape, onMove, onDrop) {
    this.#shape = shape;
    this.#onMove = onMove;
    this.figure = element(
      "figure",
      shape.kind === "term" ? "term" : "term quantifier",
      element("figcaption", "", element("strong", "", shape.name), this.#numbers),
      this.#caption,
      /** @type {SVGSVGElement} */ (this.#svg.node()),
    );
    this.#handles = this.#svg
      .selectAll(".handle")
      .data(d3.range(onMove ? shape.levels.length : 0))
      .enter()
      .append("g")
      .attr("class", "handle")
      .attr("role", "slider")
      .attr("tabindex", 0)
      .attr("aria-label", (index) => `${shape.name}, breakpoint ${index + 1}`)
      .on("keydown", (/** @type {KeyboardEvent} */ event, index) => {
        if (Object.hasOwn(STEPS, event.key)) {
          event.preventDefault();
          this.#nudge(index, STEPS[event.key]);
          onDrop();
        }
      })
      .call(this.#drag(onDrop));
    this.#handles.append("circle").attr("class", "reach").attr("r", 13);
    this.#handles.append("circle").attr("class", "dot").attr("r", 5);
    new ResizeObserver(() => this.#draw()).observe(this.figure);
  }

  /**
   * @param {TermShape} shape of the same name, kind and shape
   * @param {Sample} [sample]
   */
  show(shape, sample) {
    this.#shape = shape;
    this.#sample = sample;
    this.#draw();
  }

  /** @param {() => void} onDrop */
  #drag(onDrop) {
    const drag = /** @type {typeof d3.drag<SVGGElement, number>} */ (d3.drag)();
    /** Of two handles on one spot, the one that can go the way of the drag is meant. */
    let held = 0;
    return drag
      .subject((_, index) => ({ x: this.#x(this.#shape.breakpoints[index]), y: 0 }))
      .on("start", (_, index) => {
        held = index;
        this.#handles.nodes()[index].focus({ preventScroll: true });
      })
      .on("drag", (event) => {
        const { breakpoints, levels } = this.#shape;
        const twin = held + Math.sign(event.dx);
        if (!this.#dragging && levels[twin] === levels[held] && breakpoints[twin] === breakpoints[held]) {
          held = twin;
        }
        this.#dragging = true;
        this.#move(held, snapped(this.#x.invert(event.x), this.#step));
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
   * A breakpoint that lies between two steps goes to the next.
   * @param {number} index
   * @param {number} steps
   */
  #nudge(index, steps) {
    const place = Number((this.#shape.breakpoints[index] / this.#keyStep).toPrecision(12));
    const from = steps > 0 ? Math.floor(place) : Math.ceil(place);
    this.#move(index, snapped((from + steps) * this.#keyStep, this.#keyStep));
  }

  /**
   * @param {number} index
   * @param {number} wanted
   */
  #move(index, wanted) {
    const [least, most] = this.#bounds(index);
    const value = Math.min(most, Math.max(least, wanted));
    if (value !== this.#shape.breakpoints[index]) {
      this.#onMove?.(index, value);
    }
  }

  /**
   * A breakpoint stops at its neighbours, and at the first step that reaches the edge of the drawing.
   * @param {number} index
   */
  #bounds(index) {
    const { breakpoints } = this.#shape;
    const [low, high] = this.#x.domain().map((end) => end / this.#step);
    return [
      breakpoints[index - 1] ?? snapped(Math.floor(low) * this.#step, this.#step),
      breakpoints[index + 1] ?? snapped(Math.ceil(high) * this.#step, this.#step),
    ];
  }

  #draw() {
    const { breakpoints, levels } = this.#shape;
    const [x, y] = [this.#x, this.#y];
    if (!this.#dragging) {
      this.#drawBackground();
    }
    const [low, high] = x.domain();
    /** @type {[number, number][]} */
    const corners = breakpoints.map((value, at) => [x(value), y(levels[at])]);
    /** @type {[number, number][]} */
    const points = [[x(low), corners[0][1]], ...corners, [x(high), corners[corners.length - 1][1]]];
    this.#line.attr("d", d3.line()(points));
    this.#area.attr("d", d3.area().y0(y(0))(points));
    this.#handles
      .attr("transform", (index) => `translate(${corners[index]})`)
      .attr("aria-valuenow", (index) => breakpoints[index])
      .attr("aria-valuemin", (index) => this.#bounds(index)[0])
      .attr("aria-valuemax", (index) => this.#bounds(index)[1]);
    const numbers = breakpoints.map((value) => spelled(value, this.#shape.dates));
    this.#numbers.textContent = this.#numbers.title = `(${numbers.join(", ")})`;
  }

  /** It holds still under a drag. */
  #drawBackground() {
    const { low, high, step, keyStep } = extentOf(this.#shape, this.#sample);
    const width = this.figure.clientWidth || 200;
    const x = this.#x.domain([low, high]).range([INSET, width - INSET]);
    this.#step = step;
    this.#keyStep = keyStep;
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
    const format = this.#shape.kind === "relative" ? "%" : Math.max(-low, high) >= 1e5 ? "~s" : "~f";
    const ticks = Math.max(3, width / 70);
    const axis = this.#shape.dates
      ? d3.axisBottom(d3.scaleUtc([low * 1000, high * 1000], x.range())).ticks(ticks)
      : d3.axisBottom(x).ticks(ticks, format);
    this.#axis.attr("transform", `translate(0,${floor})`).call(axis.tickSize(4).tickPadding(5).tickSizeOuter(0));
    const drawn = d3.sum(bars, ({ count }) => count);
    this.#caption.textContent = this.#caption.title = captionOf(this.#shape, this.#sample, drawn);
  }
}

/**
 * @param {TermShape} shape
 * @param {Sample | undefined} sample
 * @param {number} drawn how many of its values lie on the axis
 */
function captionOf({ kind, origin }, sample, drawn) {
  const all = sample ? d3.sum(sample.counts) : 0;
  const parts = [
    kind === "term" ? "" : `quantifier over a ${kind === "relative" ? "proportion" : "count"}`,
    sample && !origin.endsWith(` ${sample.source}`) ? sample.source : "",
    origin,
    sample ? `${sample.complete ? "" : "first "}${counted(all, "value")}` : "",
    all > drawn ? `${(all - drawn).toLocaleString("en")} off the axis` : "",
  ];
  return parts.filter(Boolean).join(" · ") || "term";
}
