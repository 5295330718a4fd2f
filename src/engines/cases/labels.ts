import type { Group, Random, Scope } from "../../claim/scope";
import { Graph } from "../../graph/graph";

/** How many labellings a graph gets, by its vertices, while they are few. Up to 4, that is every numbering. */
const OF_SMALL = [0, 0, 2, 6, 24, 8, 2];
/** About so many cases of each layer of a small graph are run again. */
export const MOST_DRAWS = 32;
/** Of larger graphs, one in 32 gets a labelling at the start of a unit, and fewer and fewer down to one in 512. */
const CHANCE = { most: 1 / 32, least: 1 / 512 };
/** A graph whose cases were run one by one gets more, so that one case in so many is run again. */
const ONE_CASE_IN = 128;

function mix(state: number, value: number): number {
  const stirred = Math.imul(state ^ value, 0x9e3779b1) + 0x7f4a7c15;
  return Math.imul(stirred ^ (stirred >>> 15), 0x85ebca6b) ^ (stirred >>> 13);
}

/**
 * How many other labellings to try on a graph, the `ordinal`th of its unit that is in the scope. `run` is the number of
 * its cases that were evaluated one by one, for each layer on average.
 */
export function labellingsOf(graph: Graph, run: number, unit: number, ordinal: number, seed: number): number {
  if (graph.edgeCount === 0) return 0;
  if (graph.vertexCount < OF_SMALL.length) return OF_SMALL[graph.vertexCount];
  const chance = unit + ordinal === 0 ? 1 : Math.max(CHANCE.least, Math.min(CHANCE.most, 2 / (ordinal + 1)));
  const luck = (mix(mix(mix(seed, unit), ordinal), graph.edgeCount) >>> 0) / 2 ** 32;
  return Math.floor(chance + Math.max(0, run - 1) / ONE_CASE_IN + luck);
}

/** How many cases to draw from a layer of `count`, under each labelling. */
export function drawsFrom(graph: Graph, count: number): number {
  return Math.min(count, Math.ceil(MOST_DRAWS / (OF_SMALL[graph.vertexCount] ?? MOST_DRAWS)));
}

function randomFrom(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = mix(state, 1);
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

function shuffled(count: number, random: Random): number[] {
  const order: number[] = [];
  for (let i = 0; i < count; i++) order.push(i);
  for (let i = count - 1; i > 0; i--) {
    const j = random(i + 1);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/** Draws the digits of `index`, so that the first n! indices shuffle n things in every way. */
function digitsOf(index: number): Random {
  let rest = index;
  return (bound) => {
    const digit = rest % bound;
    rest = (rest - digit) / bound;
    return digit;
  };
}

/** The `k`th way to number so many vertices. The first leaves them as they are; up to 5, the first n! are all ways. */
export function numbering(count: number, k: number): number[] {
  if (count > 5 && k > 0) return shuffled(count, randomFrom(k));
  const digit = digitsOf(k);
  return shuffled(count, (bound) => bound - 1 - digit(bound));
}

/** A group's graph with its vertices, its edges and the ends of each edge shuffled, and cases on that. */
export interface Relabelled<T> {
  readonly group: Group<T>;
  draw(layer: number, draw: number): T;
}

/** It depends on the arguments alone. Precondition: the group is one of a scope over graphs. */
export function relabelled<T>(scope: Scope<T>, original: Group<T>, labelling: number, seed: number): Relabelled<T> {
  const { vertexCount, edgeCount, ends, names } = original.graph as Graph;
  const start = ends.reduce(mix, mix(seed, labelling));
  const random = randomFrom(start);
  const numberOf = shuffled(vertexCount, vertexCount <= 4 ? digitsOf(labelling) : random);
  if (vertexCount > 4) {
    // Code depends most often on which vertex comes first, so each has its turn.
    const first = (labelling + (mix(seed, edgeCount) >>> 0)) % vertexCount;
    numberOf[numberOf.indexOf(0)] = numberOf[first];
    numberOf[first] = 0;
  }
  const moved: number[] = [];
  for (const e of shuffled(edgeCount, random)) {
    const turn = random(2);
    moved.push(numberOf[ends[2 * e + turn]], numberOf[ends[2 * e + 1 - turn]]);
  }
  const renamed = names?.slice();
  if (names && renamed) for (const [v, name] of names.entries()) renamed[numberOf[v]] = name;
  const group = (scope.overGraphs as NonNullable<typeof scope.overGraphs>).on(
    Graph.fromEnds(vertexCount, moved, renamed),
  );
  return {
    group,
    draw: (layer, draw) => group.pick?.(layer, randomFrom(mix(mix(start, layer), draw))) ?? [...group.cases(layer)][0],
  };
}

const MOST_EDGES_SHOWN = 60;

export function labellingInWords(graph: Graph): string {
  const edges = graph.edges.slice(0, MOST_EDGES_SHOWN).map(([u, v]) => `${graph.name(u)}–${graph.name(v)}`);
  const vertices = graph.names && graph.vertexCount <= MOST_EDGES_SHOWN ? `vertices ${graph.names.join(" ")} and ` : "";
  const more = graph.edgeCount > edges.length ? " …" : "";
  return `it depends on the labelling, and fails with ${vertices}edges ${edges.join(" ")}${more}, in this order`;
}
