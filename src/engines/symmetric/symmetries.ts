import { range } from "../../base/subsets";

const MOST_FIXED = 3;
/** In conflicts. Every symmetry gets a short search before any gets a longer one. Most finds come from the short ones. */
const [SHORT, LONGER] = [500, [5000, 50_000]];

export interface Hunt {
  /** The image of each vertex. Without it the hunt is among all graphs. */
  readonly symmetry?: readonly number[];
  readonly effort: number;
}

/** Permutations with cycles of one length and few fixed vertices, longest cycles first. One cycle alone is a circulant's. */
function symmetriesOn(vertices: number): number[][] {
  return range(vertices - 2, 2)
    .reverse()
    .filter((length) => vertices % length <= MOST_FIXED)
    .map((length) => {
      const moved = vertices - (vertices % length);
      return range(vertices).map((v) => (v >= moved ? v : v - (v % length) + ((v + 1) % length)));
    });
}

export const shortHuntsOn = (vertices: number): Hunt[] =>
  symmetriesOn(vertices).map((symmetry) => ({ symmetry, effort: SHORT }));

export const longHuntsOn = (vertices: number): Hunt[] =>
  LONGER.flatMap((effort) => [{ effort }, ...symmetriesOn(vertices).map((symmetry) => ({ symmetry, effort }))]);
