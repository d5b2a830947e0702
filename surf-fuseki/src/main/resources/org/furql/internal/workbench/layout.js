/** Places a network's nodes in a box. */

/** @import { Link, Spot } from "./network.js" */

import { d3 } from "./libraries.js";

/** The height that a node keeps for itself. */
const ROOM = 26;
const ATTEMPTS = 12;

/**
 * Tries several drawings, the later ones taller, and keeps the one in which the least is covered. The same triples
 * always get the same places.
 * @param {Spot[]} spots
 * @param {Link[]} links
 * @param {number} width
 * @param {number} height
 * @returns {number} the height that it has taken
 */
export function place(spots, links, width, height) {
  const random = d3.randomLcg(0.5);
  let best = { flaws: Infinity, height, places: spots.map(({ x, y }) => ({ x, y })) };
  for (let attempt = 0; attempt < ATTEMPTS && best.flaws > 0; attempt++) {
    spots.forEach((spot) => Object.assign(spot, { x: 100 * random(), y: 100 * random(), vx: 0, vy: 0 }));
    const taken = settle(spots, links, width, attempt < ATTEMPTS / 2 ? height : 1.35 * height);
    const flaws = flawsOf(spots, links);
    if (flaws < best.flaws) {
      best = { flaws, height: taken, places: spots.map(({ x, y }) => ({ x, y })) };
    }
  }
  spots.forEach((spot, at) => Object.assign(spot, best.places[at]));
  return best.height;
}

/**
 * Counts the labels and nodes that overlap, and the links that cross.
 * @param {Spot[]} spots
 * @param {Link[]} links
 */
function flawsOf(spots, links) {
  const labels = links.map(({ source, target, along, predicate, degree }) => ({
    x: source.x + along * (target.x - source.x),
    y: source.y + along * (target.y - source.y),
    width: 5 * predicate.length + (degree < 1 ? 22 : 0),
  }));
  const boxes = [...spots, ...labels];
  /** @type {(link: Link, spot: Spot) => number} */
  const side = ({ source: a, target: b }, { x, y }) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
  /** @type {(one: Link, other: Link) => boolean} */
  const splits = (one, other) => side(one, other.source) * side(one, other.target) < 0;
  const overlaps = d3.cross(
    boxes,
    boxes,
    (a, b) => a !== b && 2 * Math.abs(a.x - b.x) < a.width + b.width && Math.abs(a.y - b.y) < 16,
  );
  const crossings = d3.cross(links, links, (a, b) => splits(a, b) && splits(b, a));
  return d3.sum([...overlaps, ...crossings], Number);
}

/**
 * Lets the nodes repel each other, turns the drawing's long side along the box's, and stretches it to fit.
 * @param {Spot[]} spots
 * @param {Link[]} links
 * @param {number} width
 * @param {number} height
 * @returns {number} the height that it has taken
 */
function settle(spots, links, width, height) {
  d3.forceSimulation(spots)
    .force(
      "link",
      d3
        .forceLink(links.map(({ source, target }) => ({ source, target })))
        .distance(70)
        .strength(0.8),
    )
    .force("charge", d3.forceManyBody().strength(-420))
    .force("x", d3.forceX().strength(0.09))
    .force("y", d3.forceY().strength(0.09))
    .alphaDecay(0.04)
    .stop()
    .tick(120);
  const [cx, cy] = [d3.mean(spots, ({ x }) => x) ?? 0, d3.mean(spots, ({ y }) => y) ?? 0];
  const skew = d3.sum(spots, ({ x, y }) => 2 * (x - cx) * (y - cy));
  const spread = d3.sum(spots, ({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2);
  // Upright, because labels are wider than they are high.
  const turn = Math.PI / 2 - Math.atan2(skew, spread) / 2;
  for (const spot of spots) {
    const [x, y] = [spot.x - cx, spot.y - cy];
    [spot.x, spot.y] = [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn)];
  }
  const flip = spots[0].y > 0 ? -1 : 1;
  const margin = 12 + (d3.max(spots, (spot) => spot.width) ?? 0) / 2;
  const across = fitted(
    spots.map(({ x }) => x),
    width,
    margin,
  );
  const down = fitted(
    spots.map(({ y }) => flip * y),
    height,
    26,
  );
  spots.forEach((spot) => Object.assign(spot, { x: across(spot.x), y: down(flip * spot.y) }));
  return separate(spots, height);
}

/**
 * Moves each node down until it covers none above it.
 * @param {Spot[]} spots
 * @param {number} height
 */
function separate(spots, height) {
  const downwards = d3.sort(spots, ({ y }) => y);
  downwards.forEach((spot, at) => {
    const above = downwards.slice(0, at).filter(({ x, width }) => 2 * Math.abs(x - spot.x) < width + spot.width + 8);
    spot.y = Math.max(spot.y, ...above.map(({ y }) => y + ROOM));
  });
  return Math.max(height, ...spots.map(({ y }) => y + ROOM));
}

/**
 * @param {number[]} positions
 * @param {number} room
 * @param {number} margin
 * @returns {(position: number) => number}
 */
function fitted(positions, room, margin) {
  const [least, most] = [Math.min(...positions), Math.max(...positions)];
  const stretch = Math.min(2, (room - 2 * margin) / (most - least || 1));
  return (position) => room / 2 + stretch * (position - (least + most) / 2);
}
