/** Chooses what stretch of numbers a curve shows, how finely it is dragged, and its histogram's bars. */

/** @import { Sample, TermShape } from "./protocol.js" */

import { d3 } from "./libraries.js";

const BARS = 28;

/** A value is an outlier at so many times the usual distance from the median. */
const FAR = 10;

/** The seconds that a date moves by are a multiple of one of these. */
const TIME_UNITS = [86_400, 3600, 60, 1];

/**
 * The breakpoints and the values, less far outliers, with room to drag beyond both.
 * @param {TermShape} shape
 * @param {Sample} [sample]
 * @returns {{low: number, high: number, step: number, keyStep: number}} a key's step is small beside the term, too
 */
export function extentOf({ kind, breakpoints, dates }, sample) {
  if (kind === "relative") {
    return { low: Math.min(0, ...breakpoints), high: Math.max(1, ...breakpoints), step: 0.01, keyStep: 0.01 };
  }
  const span = breakpoints[breakpoints.length - 1] - breakpoints[0];
  const shown = [...breakpoints, ...(sample?.values.length ? bulkOf(sample, span) : [])];
  const [least, most] = [Math.min(...shown), Math.max(...shown)];
  const room = (most - least) * (sample?.values.length ? 0.1 : 0.75) || Math.abs(most) / 10 || 1;
  const low = kind === "absolute" ? Math.min(0, least) : least >= 0 ? Math.max(0, least - room) : least - room;
  const high = most + room;
  const whole = high - low >= 8 && [...breakpoints, ...(sample?.values ?? [])].every(Number.isInteger);
  const unit = dates ? (TIME_UNITS.find((each) => high - low >= 8 * each) ?? 1) : Number(whole);
  /** @type {(width: number, parts: number) => number} */
  const stepOf = (width, parts) => Math.max(unit, (unit || 1) * d3.tickStep(0, width / (unit || 1), parts));
  const step = stepOf(high - low, 60);
  return { low, high, step, keyStep: span > 0 ? Math.min(step, stepOf(span, 25)) : step };
}

/**
 * The least and the greatest value that is no outlier, nor among the outermost hundredth.
 * @param {Sample} sample
 * @param {number} span the term's own width, within which nothing is far
 */
function bulkOf(sample, span) {
  const median = quantile(sample, 0.5);
  const distances = d3.sort(d3.zip(sample.values, sample.counts), ([value]) => Math.abs(value - median));
  const usual = quantile(
    { values: distances.map(([value]) => Math.abs(value - median)), counts: distances.map(([, count]) => count) },
    0.5,
  );
  const [first, last] = [quantile(sample, 0.01), quantile(sample, 0.99)];
  const reach = FAR * Math.max(usual, span / 2) || Infinity;
  const near = sample.values.filter((value) => value >= first && value <= last && Math.abs(value - median) <= reach);
  return [near[0], near[near.length - 1]];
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
 * @param {Pick<Sample, "values" | "counts">} sample
 * @param {number} share
 */
function quantile({ values, counts }, share) {
  const running = d3.cumsum(counts);
  return values[d3.bisectLeft(running, share * running[running.length - 1])];
}
