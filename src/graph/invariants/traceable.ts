import { range } from "../../base/subsets";
import { firstVertices, WORD } from "../generation/bits";
import { Graph } from "../graph";
import { connectedness } from "./distances";
import { hamiltonianCycle } from "./hamiltonian";
import { seemsHamiltonian } from "./small-searches";
import type { Subject } from "./subject";

// A path through every vertex is a cycle through the cone, which has one more vertex, joined to all.

const cone = new Int32Array(WORD);

/** Gives nothing if a short search does not tell. */
function seemsTraceable({ isSmall, rows, order, all }: Subject): boolean | undefined {
  if (!isSmall || order === WORD) return undefined;
  cone[0] = all << 1;
  for (let v = 0; v < order; v++) cone[v + 1] = (rows[v] << 1) | 1;
  return seemsHamiltonian(cone, firstVertices(order + 1));
}

function coneOver({ vertexCount, ends }: Graph): Graph {
  return Graph.fromEnds(vertexCount + 1, [...ends, ...range(vertexCount).flatMap((v) => [v, vertexCount])]);
}

export function isTraceable(subject: Subject): boolean {
  if (!connectedness(subject)) return false;
  return subject.order <= 3 || (seemsTraceable(subject) ?? hamiltonianCycle(coneOver(subject.graph)) !== undefined);
}
