import { budget } from "@tclts/interp/extension";

// Sizes the rows or the columns of a grid. An "edge" is the offset at which a track ends.

/** The settings of a row or a column. */
export interface Track {
  minsize: number;
  pad: number;
  uniform: string;
  weight: number;
}

/** A window's need for room across some tracks. */
export interface Demand {
  first: number;
  span: number;
  size: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Splits an amount by weight into whole shares that add up to it. */
function apportion(amount: number, weights: readonly number[]): number[] {
  budget.spend(weights.length / 8);
  const total = sum(weights);
  let [weightSoFar, given] = [0, 0];
  return weights.map((weight) => {
    weightSoFar += weight;
    const share = Math.trunc((amount * weightSoFar) / total) - given;
    given += share;
    return share;
  });
}

/** The smallest sizes at which everything fits. */
export function naturalSizes(tracks: readonly Track[], demands: readonly Demand[]): number[] {
  const sizes = tracks.map(({ minsize }) => minsize);
  for (const { first, span, size } of demands) {
    if (span === 1) sizes[first] = Math.max(sizes[first], size + tracks[first].pad);
  }
  const units = new Map<string, number>();
  tracks.forEach(({ uniform, weight }, index) => {
    const unit = Math.ceil(sizes[index] / (weight || 1));
    if (uniform !== "") units.set(uniform, Math.max(units.get(uniform) ?? 0, unit));
  });
  tracks.forEach(({ uniform, weight }, index) => {
    if (uniform !== "") sizes[index] = (units.get(uniform) as number) * (weight || 1);
  });
  const spanning = demands.filter(({ span }) => span > 1);
  return spanning.length === 0 ? sizes : fitSpans(tracks, sizes, spanning);
}

/**
 * Spanning windows leave some edges free to lie anywhere between an earliest and a latest offset.
 * The slack of each run of such edges is shared out by weight.
 */
function fitSpans(tracks: readonly Track[], sizes: number[], demands: readonly Demand[]): number[] {
  const count = sizes.length;
  budget.spend((count * demands.length) / 16);
  // Edge 0 is the start of the first track.
  const earliest = [0];
  for (let edge = 1; edge <= count; edge++) {
    const ending = demands.filter(({ first, span }) => first + span === edge);
    const reaches = ending.map(({ first, size }) => earliest[first] + size);
    earliest[edge] = Math.max(earliest[edge - 1] + sizes[edge - 1], ...reaches);
  }
  const latest = earliest.map(() => earliest[count]);
  for (let edge = count - 1; edge > 0; edge--) {
    const starting = demands.filter(({ first }) => first === edge);
    const limits = starting.map(({ span, size }) => latest[edge + span] - size);
    latest[edge] = Math.min(latest[edge + 1] - sizes[edge], ...limits);
  }
  for (let start = 1; start <= count; ) {
    if (earliest[start] >= latest[start]) {
      start++;
      continue;
    }
    let end = start;
    while (earliest[end] < latest[end]) end++;
    const run = sizes.slice(start - 1, end);
    const given = tracks.slice(start - 1, end).map(({ weight }) => weight);
    const weights = sum(given) > 0 ? given : given.map(() => 1);
    const [floors, limits] = [earliest, latest].map((edges) => edges.slice(start - 1, end + 1));
    const shares = largestShares(run, weights, floors, limits);
    shares.forEach((share, index) => {
      const edge = start + index;
      sizes[edge - 1] += share;
      earliest[edge] = Math.max(earliest[edge], earliest[edge - 1] + sizes[edge - 1]);
    });
    for (let edge = end; edge > start; edge--) {
      latest[edge - 1] = Math.min(latest[edge - 1], latest[edge] - sizes[edge - 1]);
    }
    // With nothing left to share, the first edge stays where it is.
    if (sum(shares) === 0) latest[start] = earliest[start];
  }
  return sizes.map((_, index) => earliest[index + 1] - earliest[index]);
}

/** Shares out as much of a run's slack as can be without pushing an edge past its limit. */
function largestShares(
  sizes: number[],
  weights: number[],
  floors: number[],
  limits: number[],
): number[] {
  const total = sum(weights);
  for (let amount = Math.max(0, limits[sizes.length] - floors[0] - sum(sizes)); ; ) {
    const shares = apportion(amount, weights);
    let [edge, room] = [floors[0], 0];
    const over = shares.findIndex((share, at) => {
      room = limits[at + 1] - edge - sizes[at];
      edge = Math.max(floors[at + 1], edge + sizes[at] + share);
      return weights[at] > 0 && share > room;
    });
    if (over < 0 || amount === 0) return shares;
    // Whole multiples of the total weight keep rounding errors from piling up.
    const fitting = Math.trunc((room * total) / weights[over]);
    const rounded = fitting > total ? fitting - (fitting % total) : fitting;
    amount = rounded > 0 && rounded < amount ? rounded : amount - 1;
  }
}

/** Grows or shrinks the tracks that have weight, so that together they fill `room` if they can. */
export function fittedSizes(
  tracks: readonly Track[],
  natural: readonly number[],
  room: number,
): number[] {
  let sizes = [...natural];
  for (let change = room - sum(sizes); change !== 0; change = room - sum(sizes)) {
    const weights = tracks.map(({ weight, minsize }, at) =>
      change > 0 || sizes[at] > minsize ? weight : 0,
    );
    const total = sum(weights);
    if (total === 0) break;
    // Shrinking goes in steps, each of which ends when a track is down to its minimum.
    const step = weights.reduce((most, weight, at) => {
      if (weight === 0) return most;
      return Math.max(most, Math.trunc((total * (tracks[at].minsize - sizes[at])) / weight));
    }, change);
    sizes = apportion(step, weights).map((share, at) => sizes[at] + share);
  }
  return sizes;
}
