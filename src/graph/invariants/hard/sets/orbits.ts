import { range } from "../../../../base/subsets";
import { canonicalSearch } from "../../../canonical";
import type { Graph } from "../../../graph";
import { byBranching } from "../../independence-search";
import { induced, inWhole } from "../parts";
import { PASS, type Spend, within } from "../race";

const MOST_VERTICES = 1000;
/** A search that is shorter than this is not worth the automorphisms. */
const STEPS_WITHOUT = 20_000_000;
const MOST_REFINEMENTS = 200;

/** An orbit of the automorphisms, with as many edges at it as can be. Empty if all are single, or are slow to find. */
function heavyOrbit(graph: Graph, spend: Spend): number[] {
  if (graph.vertexCount > MOST_VERTICES) return [];
  let refinements = 0;
  const found = within(MOST_REFINEMENTS, (count) =>
    canonicalSearch(graph, undefined, () => {
      refinements++;
      count(1);
    }),
  );
  spend(refinements * 1000 * (graph.vertexCount + graph.edgeCount));
  if (found === PASS) return [];
  const seen = new Set<number>();
  let [best, weight] = [[] as number[], 0];
  for (const first of range(graph.vertexCount)) {
    if (seen.has(first)) continue;
    const orbit = new Set([first]);
    for (const v of orbit) for (const image of found.automorphisms) orbit.add(image[v]);
    for (const v of orbit) seen.add(v);
    if (orbit.size > 1 && orbit.size * graph.degree(first) > weight)
      [best, weight] = [[...orbit], orbit.size * graph.degree(first)];
  }
  return best;
}

/**
 * A largest independent set, if that is larger than `toBeat`, by orbital branching: a set that meets an orbit can be moved
 * so that it holds the orbit's first vertex.
 */
export function byOrbits(
  graph: Graph,
  toBeat: number,
  spend: Spend,
  stepsWithout: number = STEPS_WITHOUT,
): number[] | undefined {
  const vertices = range(graph.vertexCount);
  const quick = within(stepsWithout, (own) => byBranching(graph, toBeat, own));
  if (quick !== PASS) return quick;
  spend(stepsWithout);
  const orbit = heavyOrbit(graph, spend);
  if (orbit.length === 0) return byBranching(graph, toBeat, spend);
  const without = (gone: readonly number[], size: number): number[] | undefined => {
    const barred = new Set(gone);
    const part = induced(
      graph,
      vertices.filter((v) => !barred.has(v)),
    );
    const set = byOrbits(part.graph, size, spend, stepsWithout);
    return set && inWhole(part, set);
  };
  const holding = without([orbit[0], ...graph.neighbours(orbit[0])], toBeat - 1)?.concat(orbit[0]);
  return without(orbit, holding?.length ?? toBeat) ?? holding;
}
