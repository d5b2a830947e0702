/** Cuts pages out of the block of rows that the server last sent. */

/** @import { Block } from "./protocol.js" */

/** As in the language's CUT. */
const TOLERANCE = 1e-9;

/**
 * @param {Block} block
 * @param {number} blockCut the cut that the block was fetched with
 * @param {{cut: number, offset: number, size: number}} wanted
 * @returns {Block | undefined} nothing if the block does not hold that page
 */
export function pageOf(block, blockCut, { cut, offset, size }) {
  let source = block;
  if (cut !== blockCut) {
    if (cut < blockCut || block.rows.length < block.length) {
      return undefined;
    }
    const rows = block.rows.filter(({ degree }) => degree >= cut - TOLERANCE);
    source = { ...block, rows, kept: rows.length, length: rows.length };
  }
  const from = offset - source.offset;
  const to = Math.min(offset + size, source.length) - source.offset;
  return from < 0 || to > source.rows.length ? undefined : { ...source, offset, rows: source.rows.slice(from, to) };
}
