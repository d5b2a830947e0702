/** Cuts pages out of the block of rows that the server last sent. */

/** @import { Block } from "./protocol.js" */

/** As in the language's CUT. */
const TOLERANCE = 1e-9;

/**
 * The page that has the row at this offset among those that pass the cut, or else the first answer from this position
 * on. Past the end, it is the last page.
 * @typedef {{offset: number} | {position: number}} Spot
 */

/**
 * @param {Block} block
 * @param {number} blockCut the cut that the block was fetched with
 * @param {{cut: number, size: number, spot: Spot}} wanted
 * @returns {Block | undefined} nothing if the block does not hold that page
 */
export function pageOf(block, blockCut, { cut, size, spot }) {
  let source = block;
  if (cut !== blockCut) {
    if (cut < blockCut || block.rows.length < block.length) {
      return undefined;
    }
    const rows = block.rows.filter(({ degree }) => degree >= cut - TOLERANCE);
    source = { ...block, rows, kept: rows.length, length: rows.length };
  }
  const index = "offset" in spot ? spot.offset : indexOf(source, spot.position);
  const offset = Math.max(0, Math.floor(Math.min(index, source.length - 1) / size) * size);
  const from = offset - source.offset;
  return from < 0 || (from >= source.rows.length && source.length > 0)
    ? undefined
    : { ...source, offset, rows: source.rows.slice(from, from + size) };
}

/**
 * Just outside the block where the row may lie beyond it.
 * @param {Block} block
 * @param {number} position
 */
function indexOf({ offset, rows }, position) {
  const at = rows.findIndex((row) => row.position >= position || row.position < 0);
  return offset + (at < 0 ? rows.length : at === 0 && rows[0].position > position ? -1 : at);
}
