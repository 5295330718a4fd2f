import { expectGraph } from "../arguments";
import type { Graph } from "../graph";
import { Subject } from "./subject";
import { STANDARD } from "./table";

// The invariants as functions of a graph. Those that a graph has already, such as `graph.girth`, keep that spelling.

const subject = new Subject();

function numberNamed(name: string): (graph: Graph) => number {
  const { value } = STANDARD.named(name);
  return (graph) => {
    expectGraph(name, graph);
    return value(subject.setGraph(graph));
  };
}

function truthNamed(name: string): (graph: Graph) => boolean {
  const value = numberNamed(name);
  return (graph) => value(graph) === 1;
}

export const minDegree = numberNamed("minDegree");
export const maxDegree = numberNamed("maxDegree");
/** The number of triangles. */
export const triangles = numberNamed("triangles");
/** Infinity if the graph is not connected. */
export const diameter = numberNamed("diameter");
/** Infinity if the graph is not connected. */
export const radius = numberNamed("radius");
export const regular = truthNamed("regular");
export const planar = truthNamed("planar");
/** False below 3 vertices. */
export const hamiltonian = truthNamed("hamiltonian");
export const cliqueNumber = numberNamed("cliqueNumber");
export const independenceNumber = numberNamed("independenceNumber");
export const chromaticNumber = numberNamed("chromaticNumber");
export const chromaticIndex = numberNamed("chromaticIndex");
export const matchingNumber = numberNamed("matchingNumber");
export const dominationNumber = numberNamed("dominationNumber");
/** n − 1 for a complete graph. */
export const vertexConnectivity = numberNamed("vertexConnectivity");
export const edgeConnectivity = numberNamed("edgeConnectivity");
export const arboricity = numberNamed("arboricity");
export const degeneracy = numberNamed("degeneracy");
/** Good to about 13 digits. To compare it exactly, write the comparison as a formula. */
export const spectralRadius = numberNamed("spectralRadius");
/** The greatest k such that every choice of k green edges has a safe orientation; Infinity if every choice has one. */
export const capacity = numberNamed("capacity");
