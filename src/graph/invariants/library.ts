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

/** The fewest edges at a vertex. */
export const minDegree = numberNamed("minDegree");
/** The most edges at a vertex. */
export const maxDegree = numberNamed("maxDegree");
/** The number of triangles. */
export const triangles = numberNamed("triangles");
/** The greatest distance between two vertices; Infinity if the graph is not connected. */
export const diameter = numberNamed("diameter");
/** The least eccentricity; Infinity if the graph is not connected. */
export const radius = numberNamed("radius");
/** Whether all vertices have one degree. */
export const regular = truthNamed("regular");
/** Whether it can be drawn in the plane with no crossing. */
export const planar = truthNamed("planar");
/** Whether some cycle passes through every vertex. False below 3 vertices. */
export const hamiltonian = truthNamed("hamiltonian");
/** The most vertices that are all joined to each other. */
export const cliqueNumber = numberNamed("cliqueNumber");
/** The most vertices of which no two are joined. */
export const independenceNumber = numberNamed("independenceNumber");
/** The fewest colours for the vertices such that no edge joins two of one colour. */
export const chromaticNumber = numberNamed("chromaticNumber");
/** The fewest colours for the edges such that no two of one colour meet. */
export const chromaticIndex = numberNamed("chromaticIndex");
/** The size of a largest matching. */
export const matchingNumber = numberNamed("matchingNumber");
/** The size of a smallest dominating set. */
export const dominationNumber = numberNamed("dominationNumber");
/** The fewest vertices whose removal leaves it disconnected; n − 1 for a complete graph. */
export const vertexConnectivity = numberNamed("vertexConnectivity");
/** The fewest edges whose removal leaves it disconnected. */
export const edgeConnectivity = numberNamed("edgeConnectivity");
/** The fewest forests that cover the edges. */
export const arboricity = numberNamed("arboricity");
/** The largest minimum degree of a subgraph. */
export const degeneracy = numberNamed("degeneracy");
/** The greatest adjacency eigenvalue, good to about 13 digits. To compare it exactly, write the comparison as a formula. */
export const spectralRadius = numberNamed("spectralRadius");
/** The greatest k such that every choice of k green edges has a safe orientation; Infinity if every choice has one. */
export const capacity = numberNamed("capacity");
