import { type Exact, exact } from "../../formula/numbers/exact";
import { rational } from "../../formula/numbers/rational";
import { Real } from "../../formula/numbers/real";
import { shortestCycle } from "../girth";
import { edgeConnectivity, vertexConnectivity } from "./connectivity";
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

/** Every eigenvalue is below x exactly when xI − A has positive leading minors, which Bareiss's elimination gives. */
function spectralRadius(graph: PlainGraph): Real {
  const { vertices } = graph;
  const n = vertices.length;
  return Real.root(n, most(degrees(graph)), (numerator, bits) => {
    graph.spend(n ** 3 * (1 + (n * Number(bits)) / 512));
    const rows = vertices.map((u) =>
      vertices.map((v) => (u === v ? numerator : -BigInt(graph.adjacent(u, v)) << bits)),
    );
    for (let k = 0, previous = 1n; k < n; previous = rows[k][k++]) {
      if (rows[k][k] <= 0n) return false;
      for (let i = k + 1; i < n; i++) {
        for (let j = i; j < n; j++) rows[i][j] = (rows[i][j] * rows[k][k] - rows[k][i] * rows[k][j]) / previous;
      }
    }
    return true;
  });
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
  vertexConnectivity,
  edgeConnectivity,
  arboricity,
  degeneracy,
  capacity,
};

const RATIONALS: Definitions<Exact> = {
  averageDegree: ({ vertices, edges }) => rational(2 * edges.length, vertices.length),
};

const ALGEBRAIC: Definitions<Exact> = { spectralRadius };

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
