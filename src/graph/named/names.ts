import { refuse } from "../../base/arguments";
import { InputError } from "../../base/errors";
import { grouped, quoted } from "../../base/text";
import { adviceOn, candidatesWith, type KnownGraph, knownGraph } from "../../formula/named/table";
import type { Certificate } from "../../verify/certificate";
import { expectGraph } from "../arguments";
import { Graph } from "../graph";
import { degrees } from "../properties";
import { areIsomorphic, type Shape, shapeOf } from "./isomorphic";

/** The definitions look at each pair of vertices, and recognition at each triple. */
const [MOST_BUILT, MOST_RECOGNISED] = [2048, 128];

function built(known: KnownGraph): Graph {
  const { order, edges } = known.build();
  return Graph.fromEnds(order, edges.flat());
}

/**
 * The graph with this name: a famous one such as `"Petersen"`, or a member of a family such as `"K3,3"`, `"C5"` or
 * `"GP(7,2)"`. Case and accents do not matter. An unknown name is refused. docs/pictures.md says which there are.
 */
export function namedGraph(name: string): Graph {
  if (typeof name !== "string") refuse("the argument of namedGraph()", 'a name such as "Petersen"', name);
  const known = knownGraph(name);
  if (!known) throw new InputError(`there is no graph called ${quoted(name)}; ${adviceOn(name)}`);
  if (known.order > MOST_BUILT)
    throw new InputError(`${known.name} is too large: a named graph has at most ${grouped(MOST_BUILT)} vertices`);
  return built(known);
}

function recognise(graph: Graph): KnownGraph | undefined {
  if (graph.vertexCount === 0 || graph.vertexCount > MOST_RECOGNISED) return undefined;
  const ascending = (some: Graph): number[] => degrees(some).sort((a, b) => a - b);
  const own = ascending(graph);
  let shape: Shape | undefined;
  return candidatesWith(own).find((known) => {
    const other = built(known);
    if (ascending(other).some((degree, i) => degree !== own[i])) return false;
    shape ??= shapeOf(graph);
    return areIsomorphic(shapeOf(other), shape);
  });
}

/**
 * The name of the known graph that this one is isomorphic to, as `namedGraph` takes it: `"Grötzsch"`, say, or `"K4"`.
 * It is undefined for a graph with no name, and for any with more than 128 vertices.
 */
export function nameOf(graph: Graph): string | undefined {
  expectGraph("nameOf", graph);
  return recognise(graph)?.name;
}

/** Worked out from the edges, since a certificate holds no name. Pre: the certificate is valid. */
export function knownGraphIn({ graph }: Certificate): KnownGraph | undefined {
  if (!graph || graph.vertices.length > MOST_RECOGNISED) return undefined;
  const ends = graph.edges.flat().map((vertex) => graph.vertices.indexOf(vertex));
  return recognise(Graph.fromEnds(graph.vertices.length, ends));
}
