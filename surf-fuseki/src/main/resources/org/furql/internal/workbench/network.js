/** Chooses the triples that the graph view draws, and makes nodes and links of them. */

/** @import { Reason, Vertex } from "./protocol.js" */

import { d3 } from "./libraries.js";

const MOST_TRIPLES = 24;

/** A member that is not open is drawn only while the drawing stays this small. */
const FEW_TRIPLES = 9;

/** @typedef {Omit<Vertex, "id"> & {id: string, x: number, y: number, label: string, width: number}} Spot */

/**
 * @typedef {object} Link
 * @property {Spot} source
 * @property {Spot} target
 * @property {string} key
 * @property {string} predicate
 * @property {number} degree
 * @property {boolean} weakest
 * @property {number} lane how far it bends aside, for the other links between the same two nodes
 * @property {number} along where its label stands, from 0 at the source to 1 at the target
 */

/**
 * @param {Reason} reason
 * @returns {(Reason & Required<Pick<Reason, "triple">>)[]}
 */
export function triplesUnder(reason) {
  return reason.triple ? [{ ...reason, triple: reason.triple }] : reason.parts.flatMap(triplesUnder);
}

/**
 * The triples outside all statements, then those of the open members, then as many more members as read well.
 * @param {Reason} reason
 * @param {Set<string>} open the members' texts
 */
function chosen(reason, open) {
  /** @type {(part: Reason) => Reason[]} */
  const pieces = (part) => (part.triple || part.kind === "MEMBER" ? [part] : part.parts.flatMap(pieces));
  /** @param {Reason} piece */
  const rank = (piece) => (piece.triple ? 0 : open.has(piece.text) ? 1 : 2);
  /** @type {ReturnType<typeof triplesUnder>} */
  const triples = [];
  for (const piece of d3.sort(pieces(reason), rank)) {
    const more = triplesUnder(piece);
    if (rank(piece) === 2 && triples.length > 0 && triples.length + more.length > FEW_TRIPLES) {
      break;
    }
    triples.push(...more);
  }
  return triples;
}

/** @param {NonNullable<Reason["triple"]>} triple */
export function keyOf({ subject, predicate, object }) {
  return JSON.stringify([subject.id, predicate, object.id]);
}

/**
 * Each triple once. A literal is drawn anew for each triple, since two equal ratings link nothing.
 * @param {Reason} reason
 * @param {Set<string>} open the members that the user looks at
 * @param {(label: string) => number} widthOf
 */
export function networkOf(reason, open, widthOf) {
  const all = d3.groups(chosen(reason, open), ({ triple }) => keyOf(triple));
  /** @type {Map<string, Spot>} */
  const spots = new Map();
  /** @type {(vertex: Vertex, id: string) => Spot} */
  const spot = (vertex, id) => {
    const letters = [...vertex.text];
    const label = letters.length > 18 ? `${letters.slice(0, 17).join("")}…` : vertex.text;
    const known = spots.get(id) ?? { ...vertex, id, label, width: 16 + widthOf(label), x: NaN, y: NaN };
    spots.set(id, known);
    return known;
  };
  /** @type {Link[]} */
  const links = [];
  for (const [key, uses] of all.slice(0, MOST_TRIPLES)) {
    const { subject, predicate, object, degree } = uses[0].triple;
    const [source, target] = [
      spot(subject, String(subject.id)),
      spot(object, object.literal ? key : String(object.id)),
    ];
    links.push({
      source,
      target,
      key,
      predicate,
      degree,
      weakest: uses.some((use) => use.weakest),
      lane: 0,
      along: 0.5,
    });
  }
  for (const twins of d3.group(links, ({ source, target }) => JSON.stringify([source.id, target.id].sort())).values()) {
    twins.forEach((link, at) => {
      const lane = (at - (twins.length - 1) / 2) * (link.source.id <= link.target.id ? 1 : -1);
      Object.assign(link, { lane, along: 0.5 + (0.4 * lane) / twins.length });
    });
  }
  const total = new Set(triplesUnder(reason).map(({ triple }) => keyOf(triple))).size;
  return { spots: [...spots.values()], links, complete: links.length === total };
}
