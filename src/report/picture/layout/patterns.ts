import { range } from "../../../base/subsets";
import { cyclesOf, type Permutation, powerOf, sampleOf, symmetryOf } from "../../../graph/automorphisms";
import type { Graph } from "../../../graph/graph";
import { distanceMatrix } from "../../../graph/metric";
import type { Random } from "./plot";

/** An automorphism, and how a drawing is to show it: by a mirror, or by a turn through 1/`order` of the circle. */
export interface Pattern {
  readonly orbits: readonly (readonly number[])[];
  readonly order: number;
  readonly isMirror: boolean;
}

const SAMPLES = 400;
const MOST_ROTATIONS = 4;
const MOST_MIRRORS = 2;

export function noPattern({ vertexCount }: Graph): Pattern {
  return { orbits: range(vertexCount).map((v) => [v]), order: 1, isMirror: false };
}

/** A turn fixes only the centre. A mirror's line can hold any vertices that form paths. */
function patternsShowing(graph: Graph, map: Permutation): Pattern[] {
  const orbits = cyclesOf(map);
  const order = Math.max(...orbits.map(({ length }) => length));
  const fixed = orbits.filter(({ length }) => length < order).flat();
  const canMirror = order === 2 && fixed.every((v) => graph.neighbours(v).filter((w) => map[w] === w).length <= 2);
  return [
    ...(order > 1 && fixed.length <= 1 ? [{ orbits, order, isMirror: false }] : []),
    ...(canMirror ? [{ orbits, order, isMirror: true }] : []),
  ];
}

/** A few unlike symmetries that a drawing could have: the turns of highest order, and then mirrors. */
export function patternsOf(graph: Graph, random: Random): Pattern[] {
  const distances = distanceMatrix(graph);
  // Conjugate automorphisms give the same drawings, and move as many vertices as far.
  const kindOf = (map: Permutation): string => String(Int16Array.from(map, (w, v) => distances[v][w]).sort());
  const kinds = new Map<string, Pattern[]>();
  const seen = new Set<string>();
  for (const member of sampleOf(symmetryOf(graph).generators, SAMPLES, random)) {
    if (seen.has(String(member))) continue;
    seen.add(String(member));
    const lengths = cyclesOf(member).map(({ length }) => length);
    const longest = Math.max(...lengths);
    for (const exponent of range(Math.max(1, longest / 2), 1).filter((each) => longest % each === 0)) {
      const map = powerOf(member, exponent);
      const key = `${lengths.toSorted()} ${exponent} ${kindOf(map)}`;
      if (!kinds.has(key)) kinds.set(key, patternsShowing(graph, map));
    }
  }
  // The powers of one turn are tried later, so its kind is that of all its orbits' pairs.
  const spread = ({ orbits, order, isMirror }: Pattern): string =>
    `${order} ${isMirror} ${orbits
      .map((orbit) => String(orbit.map((v) => distances[orbit[0]][v]).sort()))
      .sort()
      .join(" ")}`;
  const all = [...new Map([...kinds.values()].flat().map((each) => [spread(each), each])).values()];
  all.sort((a, b) => b.order - a.order || a.orbits.length - b.orbits.length);
  return [
    ...all.filter(({ isMirror }) => !isMirror).slice(0, MOST_ROTATIONS),
    ...all.filter(({ isMirror }) => isMirror).slice(0, MOST_MIRRORS),
  ];
}

/** The same orbits, with each other generator of the group as the least turn: a pentagon, or a pentagram. */
export function windingsOf(pattern: Pattern): Pattern[] {
  const { orbits, order } = pattern;
  return range(Math.max(1, order / 2), 1)
    .filter((step) => range(step - 1, 2).every((factor) => step % factor !== 0 || order % factor !== 0))
    .map((step) => ({
      ...pattern,
      orbits: orbits.map((orbit) => orbit.map((_, i) => orbit[(i * step) % orbit.length])),
    }));
}
