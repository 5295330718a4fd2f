// The automorphisms that a sample of a large group would miss, since they must do one particular thing everywhere.
import { range } from "../../../base/subsets";
import { type Permutation, powerOf } from "../../../graph/automorphisms";

type Distances = readonly Int16Array[];

/** The vertices and images that follow from sending v to w, or undefined if that will not do. Unset images are −1. */
type Rule = (v: number, w: number, map: Permutation) => [vertex: number, image: number][] | undefined;

const MOST_STEPS = 3000;

/** No automorphism takes a vertex to one with another profile. */
const profilesOf = (distances: Distances): string[] => distances.map((row) => String(row.toSorted()));

/** The maps that obey the rule and keep all distances, as far as a bounded search finds them. Pre: connected. */
function* mapsBy(distances: Distances, rule: Rule): Generator<Permutation> {
  const profiles = profilesOf(distances);
  const vertices = range(distances.length).sort((u, v) => distances[0][u] - distances[0][v]);
  const map = vertices.map(() => -1);
  const mapped: number[] = [];
  const send = ([v, w]: readonly number[]): boolean => {
    if (map[v] >= 0) return map[v] === w;
    if (mapped.some((u) => distances[u][v] !== distances[map[u]][w])) return false;
    map[v] = w;
    mapped.push(v);
    return true;
  };
  let steps = 0;
  function* extend(): Generator<Permutation> {
    const [v, before] = [vertices.find((u) => map[u] < 0), mapped.length];
    if (v === undefined) return yield [...map];
    for (const w of vertices) {
      if (profiles[w] !== profiles[v] || map.includes(w) || steps++ > MOST_STEPS) continue;
      if (rule(v, w, map)?.every(send)) yield* extend();
      for (const u of mapped.splice(before)) map[u] = -1;
    }
  }
  yield* extend();
}

/** The involutions that reverse a turn. Each generates a dihedral group with it. */
export function reversalsOf(distances: Distances, turn: Permutation, order: number): Iterable<Permutation> {
  const powers = range(order).map((exponent) => powerOf(turn, exponent));
  return mapsBy(distances, (v, w) =>
    powers.flatMap((power, i): [number, number][] => [
      [power[v], powers[(order - i) % order][w]],
      [power[w], powers[(order - i) % order][v]],
    ]),
  );
}

/** An automorphism whose cycles all have this length, but for a centre that would lie on no edge. */
export function turnOfOrder(distances: Distances, order: number): Permutation | undefined {
  const profiles = profilesOf(distances);
  const leftOver = (profile: string): number => profiles.filter((other) => other === profile).length % order;
  const centres = [...new Set(profiles)].reduce((sum, profile) => sum + leftOver(profile), 0);
  if (centres > 1) return undefined;
  const [turn] = mapsBy(distances, (v, w, map) => {
    if (v === w) return leftOver(profiles[v]) === 1 && !map.some((image, u) => image === u) ? [[v, w]] : undefined;
    if (order === 2 && centres === 1 && distances[v][w] === 1) return undefined;
    const chain = [v, w];
    while (map.includes(chain[0])) chain.unshift(map.indexOf(chain[0]));
    while (map[chain[chain.length - 1]] >= 0) chain.push(map[chain[chain.length - 1]]);
    const arrow: [number, number] = [v, w];
    if (chain.length === order) return [arrow, [chain[order - 1], chain[0]]];
    return chain.length < order && chain[0] !== w ? [arrow] : undefined;
  });
  return turn;
}
