/** Chooses what stretch of numbers a curve shows, how finely it is dragged, and its histogram's bars. */

/** @import { Sample } from "./protocol.js" */
/** @import { Declaration } from "./prologue.js" */

import { d3 } from "./libraries.js";

const BARS = 28;

/**
 * The breakpoints and the values, less far outliers, with room to drag beyond both.
 * @param {Declaration} declaration
 * @param {Sample} [sample]
 * @returns {{low: number, high: number, step: number}}
 */
export function extentOf({ kind, breakpoints }, sample) {
  const points = breakpoints.map(({ value }) => value);
  if (kind === "relative") {
    return { low: Math.min(0, ...points), high: Math.max(1, ...points), step: 0.01 };
  }
  const shown = [...points, ...(sample?.values.length ? [quantile(sample, 0.01), quantile(sample, 0.99)] : [])];
  const [least, most] = [Math.min(...shown), Math.max(...shown)];
  const room = (most - least) * (sample?.values.length ? 0.1 : 0.75) || Math.abs(most) / 10 || 1;
  const low = kind === "absolute" ? Math.min(0, least) : least >= 0 ? Math.max(0, least - room) : least - room;
  const high = most + room;
  const whole = high - low >= 8 && [...points, ...(sample?.values ?? [])].every(Number.isInteger);
  return { low, high, step: Math.max(whole ? 1 : 0, d3.tickStep(low, high, 60)) };
}

/**
 * The nearest multiple of the step, without a float's noise in its last digits.
 * @param {number} value
 * @param {number} step
 */
export function snapped(value, step) {
  return Number((Math.round(value / step) * step).toPrecision(15));
}

/**
 * Each bar is centred on a round number. Whole values get bars of whole width, so that no gaps beat.
 * @param {Sample} sample
 * @param {number} low
 * @param {number} high
 */
export function barsOf({ values, counts }, low, high) {
  const width = Math.max(values.every(Number.isInteger) ? 1 : 0, d3.tickStep(low, high, BARS));
  const inside = d3.range(values.length).filter((at) => values[at] >= low && values[at] <= high);
  return d3
    .rollups(
      inside,
      (members) => d3.sum(members, (at) => counts[at]),
      (at) => Math.round(values[at] / width),
    )
    .map(([bar, count]) => ({
      from: Math.max(low, (bar - 0.5) * width),
      to: Math.min(high, (bar + 0.5) * width),
      count,
    }));
}

/**
 * @param {Sample} sample
 * @param {number} share
 */
function quantile({ values, counts }, share) {
  const running = d3.cumsum(counts);
  return values[d3.bisectLeft(running, share * running[running.length - 1])];
}
