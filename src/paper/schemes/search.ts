// Searches over one whole number, by which plans choose their parameters.

/** The least t ≥ first that passes. Pre: every large enough t does. Post: it passes, even if the test is not monotone. */
export function leastFrom(first: number, passes: (t: number) => boolean): number {
  let [low, high] = [first - 1, first];
  for (let step = 1; !passes(high); step *= 2) [low, high] = [high, high + step];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Visits each whole t ≥ first that may improve. Pre: once one may not, neither may any further from `centre`. */
export function visitAround(
  centre: number,
  first: number,
  mayImprove: (t: number) => boolean,
  visit: (t: number) => void,
): void {
  const below = Math.floor(centre);
  for (let t = below; t >= first && mayImprove(t); t--) visit(t);
  for (let t = Math.max(first, below + 1); mayImprove(t); t++) visit(t);
}

/** The whole numbers with this sum whose product is largest. */
export function evenParts(sum: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.ceil((sum - i) / count));
}
