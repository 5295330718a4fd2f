import { range } from "../../../base/subsets";
import { cyclesOf, type Permutation, powerOf, sampleOf, symmetryOf } from "../../../graph/automorphisms";
import type { Graph } from "../../../graph/graph";
import { distanceMatrix } from "../../../graph/metric";
import { reversalsOf, turnOfOrder } from "./backtrack";
import type { Isometry } from "./isometries";
import type { Random } from "./plot";

/** The automorphisms that a drawing is to show: one by a turn through 1/`order` of the circle, and one by a mirror. */
export interface Pattern {
  readonly turn: Permutation;
  readonly order: number;
  readonly mirror?: Permutation;
}

const [SAMPLES_A_VERTEX, MOST_SAMPLES] = [12, 400];
const MOST_TURNS = 4;
const MOST_MIRRORS = 2;
const MOST_REVERSALS = 40;
const LOW_ORDERS = [5, 3, 2];

export function noPattern({ vertexCount }: Graph): Pattern {
  return { turn: range(vertexCount), order: 1 };
}

/** The whole group, which is cyclic or dihedral. */
export function groupOf({ turn, order, mirror }: Pattern): Isometry[] {
  return range(order).flatMap((i) => {
    const [angle, map] = [(2 * Math.PI * i) / order, powerOf(turn, i)];
    const mirrored = mirror ? [{ angle, isMirror: true, map: mirror.map((v) => map[v]) }] : [];
    return [{ angle, isMirror: false, map }, ...mirrored];
  });
}

const longestCycleOf = (map: Permutation): number => Math.max(...cyclesOf(map).map(({ length }) => length));
const fixedBy = (map: Permutation): number[] => map.filter((w, v) => w === v);

/** A turn fixes only the centre, and an edge between opposite vertices would run through that. */
function canTurn(graph: Graph, { turn, order }: Pattern): boolean {
  const off = cyclesOf(turn).filter(({ length }) => length < order);
  if (order === 1 || off.flat().length > 1) return false;
  return off.length === 0 || order % 2 === 1 || !powerOf(turn, order / 2).some((w, v) => graph.hasEdge(v, w));
}

/** A mirror's line can hold only vertices that form paths. */
function canMirror(graph: Graph, map: Permutation): boolean {
  const onLine = (v: number): number[] => graph.neighbours(v).filter((w) => map[w] === w);
  const reached = new Set(fixedBy(map).filter((v) => onLine(v).length < 2));
  for (const v of reached) for (const w of onLine(v)) reached.add(w);
  return fixedBy(map).every((v) => reached.has(v) && onLine(v).length <= 2);
}

/** Unlike automorphisms, each with the length of its longest cycle. Those of highest order come first. */
function sampled(graph: Graph, generators: readonly Permutation[], random: Random): Pattern[] {
  const distances = distanceMatrix(graph);
  const members = sampleOf(generators, Math.min(MOST_SAMPLES, SAMPLES_A_VERTEX * graph.vertexCount), random);
  const distinct = (maps: Permutation[], keyOf: (map: Permutation) => string): Permutation[] => [
    ...new Map(maps.map((map) => [keyOf(map), map])).values(),
  ];
  // Conjugate automorphisms give the same drawings, and their orbits are spread alike. So are those of a turn's windings.
  const spread = (map: Permutation): string =>
    cyclesOf(map)
      .map((orbit) => String(Int16Array.from(orbit, (v) => distances[orbit[0]][v]).sort()))
      .sort()
      .join(" ");
  const powers = distinct(distinct(members, String), spread).flatMap((member) =>
    range(Math.max(1, longestCycleOf(member) / 2), 1)
      .filter((exponent) => longestCycleOf(member) % exponent === 0)
      .map((exponent) => powerOf(member, exponent)),
  );
  return distinct(powers, spread)
    .map((turn) => ({ turn, order: longestCycleOf(turn) }))
    .sort((a, b) => b.order - a.order || fixedBy(a.turn).length - fixedBy(b.turn).length);
}

/** A few unlike symmetries that a drawing could have: turns, the highest order first, and mirrors with no turn. */
export function patternsOf(graph: Graph, random: Random): { turns: Pattern[]; mirrors: Pattern[] } {
  const { generators } = symmetryOf(graph);
  if (generators.length === 0) return { turns: [], mirrors: [] };
  const sample = sampled(graph, generators, random);
  const turns = sample.filter((pattern) => canTurn(graph, pattern)).slice(0, MOST_TURNS);
  for (const order of LOW_ORDERS) {
    const turn = turns.length === 0 && turnOfOrder(distanceMatrix(graph), order);
    if (turn) turns.push({ turn, order });
  }
  const mirrors = sample.filter(({ turn, order }) => order === 2 && canMirror(graph, turn)).slice(0, MOST_MIRRORS);
  return { turns, mirrors: mirrors.map(({ turn }) => ({ ...noPattern(graph), mirror: turn })) };
}

/** The same turn with mirrors too, in a few unlike ways. Without them a drawing looks twisted. */
export function withMirrors(graph: Graph, pattern: Pattern): Pattern[] {
  const kinds = new Map<string, Pattern>();
  let seen = 0;
  for (const mirror of reversalsOf(distanceMatrix(graph), pattern.turn, pattern.order)) {
    // Every other mirror of the group is conjugate to one of these.
    const both = [mirror, mirror.map((v) => pattern.turn[v])];
    const kind = both.map((map) => `${fixedBy(map).length} ${map.filter((w, v) => graph.hasEdge(v, w)).length}`);
    if (both.every((map) => canMirror(graph, map))) kinds.set(String(kind.sort()), { ...pattern, mirror });
    if (kinds.size === MOST_MIRRORS || ++seen === MOST_REVERSALS) break;
  }
  return [...kinds.values()];
}

/** The same group, with each other generator as the least turn: a pentagon, or a pentagram. */
export function windingsOf(pattern: Pattern): Pattern[] {
  const { turn, order } = pattern;
  return range(Math.max(1, order / 2), 1)
    .filter((step) => range(step - 1, 2).every((factor) => step % factor !== 0 || order % factor !== 0))
    .map((step) => ({ ...pattern, turn: powerOf(turn, step) }));
}
