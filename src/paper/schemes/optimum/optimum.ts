import { Fault, Undecided } from "../../../base/errors";
import { range, subsets } from "../../../base/subsets";
import { decide } from "../../../solvers/sat/solver";
import { CERTIFICATE_FORMAT, CERTIFICATE_VERSION, type Certificate } from "../../../verify/certificate";
import { verifyCertificate } from "../../../verify/verify";
import { type Shape, setsUpTo } from "../probes/sets";
import { fork, type Tree } from "../probes/tree";
import { SchemeEncoding } from "./encoding";
import { MOST_BITS, searchScheme } from "./search";

export interface Optimum {
  readonly universe: number;
  readonly maxSize: number;
  /** s(m, n, 2), or null if only the bounds are known. */
  readonly bits: number | null;
  /** `proved` if the lower bound does not rest on the search alone. */
  readonly verdict: "proved" | "checked" | "unknown";
  readonly atLeast: number;
  readonly atMost: number;
  /** Each of these shows on its own that no scheme has fewer than `atLeast` bits. */
  readonly restsOn: readonly ("counting" | "search" | "sat")[];
  /** How many families of queries the search tried, with one bit fewer than `atLeast`. */
  readonly searched: number;
  readonly reason: string | null;
  readonly certificate: Certificate | null;
}

export interface OptimumOptions {
  readonly seconds?: number;
  /** How long SAT may try to confirm the lower bound. By default it is asked only at sizes where it stands a chance. */
  readonly conflicts?: number;
  /** Called before each long step, with what would be the answer if that step were interrupted. */
  readonly onProgress?: (soFar: Optimum) => void;
}

export const USUAL_SAT = { bits: 5, conflicts: 100_000 };

const ownBit = (address: number): Tree => fork([address], false, true);

/** Each set needs a memory of its own. */
function countingBound(universe: number, maxSize: number): number {
  return (setsUpTo(universe, maxSize) - 1n).toString(2).length;
}

/** A bit for each element; or, for sets of one, a pair of bits for each, which are both 1. */
function plainScheme(universe: number, maxSize: number): { bits: number; trees: Tree[] } {
  let bits = 2;
  while (bits * (bits - 1) < 2 * universe) bits++;
  if (maxSize > 1 || bits >= universe) return { bits: universe, trees: range(universe).map(ownBit) };
  return { bits, trees: [...subsets(bits, 2)].slice(0, universe).map(([i, j]) => fork([i], false, ownBit(j))) };
}

/** First tries to give some elements a bit of their own, since a search with fewer bits costs far less. */
function schemeOf({ universe, maxSize, bits }: Shape, deadline: number): ReturnType<typeof searchScheme> {
  for (let own = bits - 1; own > 0; own--) {
    const rest = { universe: universe - own, maxSize: Math.min(maxSize, universe - own), bits: bits - own };
    const { trees, steps } = searchScheme(rest, deadline);
    if (trees) return { trees: [...trees, ...range(own, rest.bits).map(ownBit)], steps };
  }
  return searchScheme({ universe, maxSize, bits }, deadline);
}

/** Pre: the search found no scheme of this shape. Post: whether SAT says so too, with a proof that was checked. */
async function satAgrees(shape: Shape, deadline: number, allowed: number | undefined): Promise<boolean> {
  const conflicts = allowed ?? (shape.bits <= USUAL_SAT.bits ? USUAL_SAT.conflicts : 0);
  if (conflicts === 0) return false;
  const { variableCount, clauses } = new SchemeEncoding(shape);
  const decision = await decide(variableCount, clauses, { conflicts, stop: () => Date.now() > deadline });
  if (decision && "model" in decision)
    throw new Fault(`SAT finds a scheme with ${shape.bits} bits, and the search does not`);
  return decision !== undefined;
}

export function schemeCertificate({ universe, maxSize, bits }: Shape, trees: readonly Tree[]): Certificate {
  return {
    format: CERTIFICATE_FORMAT,
    version: CERTIFICATE_VERSION,
    kind: "two-probe-scheme",
    universe,
    maxSize,
    bits,
    trees,
  };
}

/** Pre: both are at least 1. Post: the fewest bits of an adaptive scheme with two classical probes, or bounds on it. */
export async function findOptimum(universe: number, maxSize: number, options: OptimumOptions = {}): Promise<Optimum> {
  const deadline = Date.now() + 1000 * (options.seconds ?? Infinity);
  const sets = { universe, maxSize: Math.min(maxSize, universe) };
  let best = plainScheme(universe, sets.maxSize);
  let lower: Pick<Optimum, "atLeast" | "restsOn" | "searched"> = {
    atLeast: countingBound(universe, maxSize),
    restsOn: ["counting"],
    searched: 0,
  };
  const unfinished = (reason: string): Optimum => {
    const bounds = { ...lower, atMost: best.bits };
    return { universe, maxSize, bits: null, verdict: "unknown", ...bounds, reason, certificate: null };
  };
  try {
    for (let bits = lower.atLeast; bits < best.bits; bits++) {
      if (bits > MOST_BITS) throw new Undecided(`the search goes no further than ${MOST_BITS} bits`);
      options.onProgress?.(unfinished("the search was interrupted"));
      const { trees, steps } = schemeOf({ ...sets, bits }, deadline);
      if (trees) best = { bits, trees };
      else lower = { atLeast: bits + 1, restsOn: ["search"], searched: steps };
    }
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    return unfinished(error.message);
  }

  const { bits, trees } = best;
  const certificate = schemeCertificate({ universe, maxSize, bits }, trees);
  const { valid, reason } = verifyCertificate(certificate);
  if (!valid) throw new Fault(`the scheme that was found is refused: ${reason}`);
  const found: Optimum = {
    universe,
    maxSize,
    bits,
    verdict: "checked",
    ...lower,
    atMost: bits,
    reason: null,
    certificate,
  };
  if (!lower.restsOn.includes("search")) return { ...found, verdict: "proved" };
  options.onProgress?.(found);
  const confirmed = await satAgrees({ ...sets, bits: bits - 1 }, deadline, options.conflicts);
  return confirmed ? { ...found, verdict: "proved", restsOn: ["search", "sat"] } : found;
}
