import { range } from "../../src/base/subsets";
import { type Edge, Graph } from "../../src/graph/graph";

/** A cubic graph in LCF notation: a Hamiltonian cycle, and from each vertex a chord that jumps so far along it. */
export function lcf(jumps: readonly number[], repeats: number): Graph {
  const n = jumps.length * repeats;
  const chords = range(n).map((v): Edge => [v, (v + jumps[v % jumps.length] + n) % n]);
  return Graph.of(n, [...range(n).map((v): Edge => [v, (v + 1) % n]), ...chords.filter(([u, v]) => u < v)]);
}

/** The smallest cubic graphs of girth 6, 8 and 12. */
export const CAGES = {
  Heawood: lcf([5, -5], 7),
  "Tutte–Coxeter": lcf([-13, -9, 7, -7, 9, 13], 5),
  "Tutte 12-cage": lcf([17, 27, -13, -59, -35, 35, -11, 13, -53, 53, -27, 21, 57, 11, -21, -57, 59, -17], 7),
};
