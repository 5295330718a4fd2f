import { type Exact, exact } from "../../formula/numbers/exact";
import { rational } from "../../formula/numbers/rational";
import { shortestCycle } from "../girth";
import { edgeConnectivity, vertexConnectivity } from "./connectivity";
import { eigenvalues } from "./eigenvalues";
import type { PlainGraph } from "./plain-graph";
import { isPlanar } from "./planarity";
import {
  arboricity,
  capacity,
  chromaticIndex,
  chromaticNumber,
  dominationNumber,
  isChordal,
  isHamiltonian,
  isTraceable,
  largestSet,
  matchingNumber,
} from "./searches";

const degrees = ({ neighbours }: PlainGraph): number[] => neighbours.map(({ length }) => length);
const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

function eccentricities(graph: PlainGraph): number[] {
  if (graph.components().length > 1) return [Infinity];
  return graph.vertices.map((v) => most([...graph.distances(v).values()]));
}

function triangles(graph: PlainGraph): number {
  let corners = 0;
  for (const [u, v] of graph.edges) {
    graph.spend(graph.neighbours[u].length);
    corners += graph.neighbours[u].filter((w) => graph.adjacent(v, w)).length;
  }
  return corners / 3;
}

/** The most that a least degree reaches, as vertices of least degree are deleted. */
function degeneracy(graph: PlainGraph): number {
  const degree = degrees(graph);
  return most(
    graph.vertices.map(() => {
      graph.spend(degree.length);
      const lowest = least(degree);
      const v = degree.indexOf(lowest);
      degree[v] = Infinity;
      for (const w of graph.neighbours[v]) degree[w]--;
      return lowest;
    }),
  );
}

/** Of a symmetric matrix of integers, greatest first. */
function spectrum(graph: PlainGraph, entry: (u: number, v: number) => number): Exact[] {
  const { vertices } = graph;
  graph.spend(vertices.length ** 3);
  const matrix = vertices.map((u) => vertices.map((v) => rational(entry(u, v))));
  return eigenvalues(matrix, graph);
}

const spectralRadius = (graph: PlainGraph): Exact => spectrum(graph, (u, v) => Number(graph.adjacent(u, v)))[0];

function algebraicConnectivity(graph: PlainGraph): Exact {
  const laplacian = (u: number, v: number): number => (u === v ? graph.neighbours[u].length : -graph.adjacent(u, v));
  return spectrum(graph, laplacian).at(-2) ?? exact(0);
}

type Definitions<Value> = Readonly<Record<string, (graph: PlainGraph) => Value>>;

const INTEGERS: Definitions<number> = {
  vertices: ({ vertices }) => vertices.length,
  edges: ({ edges }) => edges.length,
  minDegree: (graph) => least(degrees(graph)),
  maxDegree: (graph) => most(degrees(graph)),
  triangles,
  girth: ({ neighbours }) => shortestCycle(neighbours),
  diameter: (graph) => most(eccentricities(graph)),
  radius: (graph) => least(eccentricities(graph)),
  cliqueNumber: (graph) => largestSet(graph, (u, v) => graph.adjacent(u, v)),
  independenceNumber: (graph) => largestSet(graph, (u, v) => !graph.adjacent(u, v)),
  chromaticNumber,
  chromaticIndex,
  matchingNumber,
  dominationNumber,
  components: (graph) => graph.components().length,
  vertexConnectivity,
  edgeConnectivity,
  arboricity,
  degeneracy,
  capacity,
};

const RATIONALS: Definitions<Exact> = {
  averageDegree: ({ vertices, edges }) => rational(2 * edges.length, vertices.length),
};

const ALGEBRAIC: Definitions<Exact> = { spectralRadius, algebraicConnectivity };

const TRUTHS: Definitions<boolean> = {
  connected: (graph) => graph.components().length === 1,
  bipartite: (graph) =>
    graph
      .components()
      .every((depth) => [...depth].every(([v, d]) => graph.neighbours[v].every((w) => depth.get(w) !== d))),
  forest: (graph) => graph.edges.length + graph.components().length === graph.vertices.length,
  regular: (graph) => new Set(degrees(graph)).size === 1,
  planar: (graph) => isPlanar(graph),
  hamiltonian: isHamiltonian,
  tree: (graph) => graph.components().length === 1 && graph.edges.length === graph.vertices.length - 1,
  chordal: isChordal,
  traceable: isTraceable,
};

const BY_TYPE = { truth: TRUTHS, integer: INTEGERS, rational: RATIONALS, algebraic: ALGEBRAIC };
type Type = keyof typeof BY_TYPE;

export const NAMES: readonly string[] = Object.values(BY_TYPE).flatMap(Object.keys);

export function typeOf(name: string): Type | undefined {
  return (Object.keys(BY_TYPE) as Type[]).find((type) => Object.hasOwn(BY_TYPE[type], name));
}

export function kindOf(name: string): "number" | "truth" | undefined {
  const type = typeOf(name);
  return type && (type === "truth" ? type : "number");
}

/**
 * An invariant by its plain definition, with a truth as 0 or 1. This is what `verify` trusts, and the oracle of the tuned
 * forms. Pre: the name has a type, and the graph has a vertex.
 */
export function plainValue(name: string, graph: PlainGraph): Exact {
  const value = BY_TYPE[typeOf(name) as Type][name](graph);
  return typeof value === "object" ? value : exact(Number(value));
}
