/** Draws the triples that an answer matched, each as wide as its degree. */

/** @import { Reason } from "./protocol.js" */
/** @import { Link, Spot } from "./network.js" */

import { element } from "./dom.js";
import { place } from "./layout.js";
import { d3 } from "./libraries.js";
import { keyOf, networkOf, triplesUnder } from "./network.js";

const NODE_HEIGHT = 20;

export class Graph {
  #figure;
  #open;
  #width = 0;
  #ruler = /** @type {CanvasRenderingContext2D} */ (element("canvas").getContext("2d"));

  /** @type {Reason | undefined} */
  #reason;

  /**
   * @param {HTMLElement} figure
   * @param {() => Set<string>} open gives the members that the user looks at
   */
  constructor(figure, open) {
    this.#open = open;
    this.#figure = figure;
    new ResizeObserver(() => {
      if (figure.clientWidth > 0 && figure.clientWidth !== this.#width) {
        requestAnimationFrame(() => this.redraw());
      }
    }).observe(figure);
  }

  /** @param {Reason} [reason] */
  show(reason) {
    this.#reason = reason;
    this.redraw();
  }

  redraw() {
    this.#width = this.#figure.clientWidth;
    const network = this.#reason && networkOf(this.#reason, this.#open(), (label) => this.#measure(label));
    if (!network?.links.length) {
      this.#figure.replaceChildren(element("p", "empty", "No triple takes part."));
      return;
    }
    const { spots, links, complete } = network;
    const height = place(spots, links, this.#width, Math.min(900, 110 + 22 * spots.length + 10 * links.length));
    const shown = complete ? "The matched triples" : `${links.length} of the matched triples`;
    this.#figure.replaceChildren(element("figcaption", "hint", `${shown}; width shows degree`));
    const svg = d3.select(this.#figure).insert("svg", "figcaption").attr("height", height);
    draw(svg.attr("role", "img").attr("aria-label", `${shown}, which the reasons also list`), spots, links);
  }

  /** @param {Reason} [part] whose triples stand out */
  light(part) {
    const keys = new Set(part && triplesUnder(part).map(({ triple }) => keyOf(triple)));
    d3.select(this.#figure)
      .selectAll(".edge")
      .classed("lit", (link) => keys.has(/** @type {Link} */ (link).key));
  }

  /** @param {string} label */
  #measure(label) {
    this.#ruler.font = `11px ${getComputedStyle(this.#figure).fontFamily}`;
    return this.#ruler.measureText(label).width;
  }
}

/**
 * @param {import("d3").Selection<SVGSVGElement, unknown, null, undefined>} svg
 * @param {Spot[]} spots
 * @param {Link[]} links
 */
function draw(svg, spots, links) {
  const edges = svg.append("g").selectAll().data(links).enter().append("g");
  edges.attr("class", "edge").classed("weakest", ({ weakest }) => weakest);
  edges.append("title").text((link) => `${link.source.text} ${link.predicate} ${link.target.text}: ${link.degree}`);
  const shafts = edges.append("path").attr("class", "shaft").attr("stroke-width", widthOf);
  const heads = edges.append("path").attr("class", "head");
  const labels = svg.append("g").selectAll().data(links).enter().append("text").attr("class", "edge-label");
  labels.text(({ predicate, degree }) => (degree < 1 ? `${predicate} ${Number(degree.toFixed(2))}` : predicate));

  const nodes = svg.append("g").selectAll().data(spots).enter().append("g");
  nodes.attr("class", ({ literal }) => (literal ? "node literal" : "node"));
  nodes.append("title").text(({ text }) => text);
  nodes
    .append("rect")
    .attr("x", ({ width }) => -width / 2)
    .attr("y", -NODE_HEIGHT / 2)
    .attr("width", ({ width }) => width)
    .attr("height", NODE_HEIGHT)
    .attr("rx", ({ literal }) => (literal ? 3 : NODE_HEIGHT / 2));
  nodes.append("text").text(({ label }) => label);

  const update = () => {
    nodes.attr("transform", ({ x, y }) => `translate(${x},${y})`);
    shafts.attr("d", (link) => arrowOf(link).shaft);
    heads.attr("d", (link) => arrowOf(link).head);
    labels.attr("transform", (link) => `translate(${arrowOf(link).middle})`);
  };
  const drag = /** @type {typeof d3.drag<SVGGElement, Spot>} */ (d3.drag)();
  nodes.call(
    drag.touchable(false).on("drag", ({ x, y }, spot) => {
      Object.assign(spot, { x, y });
      update();
    }),
  );
  update();
}

/** @param {Link} link */
function widthOf({ degree }) {
  return 0.6 + 4.4 * degree;
}

/**
 * A curve in its lane, whose head touches the target's box.
 * @param {Link} link
 */
function arrowOf(link) {
  const { source, target, lane, along } = link;
  const loop = source === target;
  const [dx, dy] = [target.x - source.x, target.y - source.y];
  const bend = (44 * lane) / (Math.hypot(dx, dy) || 1);
  const via = loop
    ? [source.x + 30 + 60 * lane, source.y + 70]
    : [source.x + dx / 2 - dy * bend, source.y + dy / 2 + dx * bend];
  const distance = Math.hypot(via[0] - target.x, via[1] - target.y) || 1;
  const [ux, uy] = [(via[0] - target.x) / distance, (via[1] - target.y) / distance];
  const border = 1 + Math.min(target.width / 2 / Math.abs(ux), NODE_HEIGHT / 2 / Math.abs(uy), target.width);
  const size = 3 + widthOf(link) / 2;
  /** @type {(back: number, aside: number) => number[]} */
  const at = (back, aside) => [target.x + ux * back - uy * aside, target.y + uy * back + ux * aside];
  const base = border + 1.7 * size;
  const start = [source.x - (loop ? source.width / 3 : 0), source.y];
  const end = at(base - 1, 0);
  return {
    shaft: `M${start}Q${via} ${end}`,
    head: `M${at(border, 0)}L${at(base, size)}L${at(base, -size)}Z`,
    middle: via.map(
      (each, axis) => (1 - along) ** 2 * start[axis] + 2 * along * (1 - along) * each + along ** 2 * end[axis],
    ),
  };
}
