import { range } from "../../../base/subsets";
import type { Graph } from "../../../graph/graph";
import { descend, type Slope } from "./descent";
import { isometriesOf, symmetrised } from "./isometries";
import { centred, crossingsOf, footOf, meanLengthOf, type Plot, roomOf } from "./plot";

/** In pairs of a vertex and an edge, or of two edges. Work is counted and never timed, so a picture is the same each time. */
const WORK = 6e6;
const MOST_STEPS = 500;
/** The square of the distance within which an edge repels a vertex. */
const REACH = 1.2;

/** Edges pull their ends together. Vertices repel each other and the edges near them. The curvature is by vertex. */
function energyOf({ vertexCount, ends }: Graph, plot: Plot): Slope {
  const gradient = new Float64Array(plot.length);
  const stiffness = (2 * vertexCount) / ends.length;
  const curvature = new Float64Array(vertexCount);
  let value = 0;
  for (let v = 0; v < vertexCount; v++) {
    for (let u = 0; u < v; u++) {
      const dx = plot[2 * v] - plot[2 * u];
      const dy = plot[2 * v + 1] - plot[2 * u + 1];
      const q = 1 / (dx * dx + dy * dy);
      const push = 2 * q * q * (1 + 6 * q * q);
      value += q + 2 * q * q * q;
      curvature[v] += 3 * push;
      curvature[u] += 3 * push;
      gradient[2 * v] -= push * dx;
      gradient[2 * v + 1] -= push * dy;
      gradient[2 * u] += push * dx;
      gradient[2 * u + 1] += push * dy;
    }
  }
  for (let i = 0; i < ends.length; i += 2) {
    const a = ends[i];
    const b = ends[i + 1];
    const ex = plot[2 * b] - plot[2 * a];
    const ey = plot[2 * b + 1] - plot[2 * a + 1];
    value += stiffness * (ex * ex + ey * ey);
    curvature[a] += 2 * stiffness;
    curvature[b] += 2 * stiffness;
    gradient[2 * a] -= 2 * stiffness * ex;
    gradient[2 * a + 1] -= 2 * stiffness * ey;
    gradient[2 * b] += 2 * stiffness * ex;
    gradient[2 * b + 1] += 2 * stiffness * ey;
    for (let v = 0; v < vertexCount; v++) {
      const share = footOf(plot, v, a, b);
      const dx = plot[2 * v] - plot[2 * a] - share * ex;
      const dy = plot[2 * v + 1] - plot[2 * a + 1] - share * ey;
      const square = dx * dx + dy * dy;
      if (square >= REACH || v === a || v === b) continue;
      const excess = 1 / square - 1 / REACH;
      const push = (2 * excess) / (square * square);
      value += 0.5 * excess * excess;
      curvature[v] += 5 * push;
      curvature[a] += 5 * push * (1 - share);
      curvature[b] += 5 * push * share;
      gradient[2 * v] -= push * dx;
      gradient[2 * v + 1] -= push * dy;
      gradient[2 * a] += (1 - share) * push * dx;
      gradient[2 * a + 1] += (1 - share) * push * dy;
      gradient[2 * b] += share * push * dx;
      gradient[2 * b + 1] += share * push * dy;
    }
  }
  return { value, gradient, curvature };
}

/** Evens out a drawing. It keeps every symmetry, and gains no crossing. Pre: it has some room. */
export function relaxed(graph: Graph, start: Plot): Plot {
  const length = meanLengthOf(graph, start);
  const scale = Math.max(1.5 / length, Math.min(0.7 / roomOf(graph, start), graph.vertexCount / 4 / length));
  const plot = centred(start).map((value) => value * scale);
  const [isometries, crossings] = [isometriesOf(graph, plot), crossingsOf(graph, plot)];
  // An orbit shares one curvature, or rounding errors would grow in a crowded drawing until its symmetry was lost.
  const firsts = range(graph.vertexCount).map((v) => Math.min(...isometries.map(({ map }) => map[v])));
  const slopeAt = (at: Plot): Slope => {
    const { value, gradient, curvature } = energyOf(graph, at);
    const shared = gradient.map((_, i) => curvature[firsts[i >> 1]]);
    return { value, gradient: symmetrised(gradient, isometries), curvature: shared };
  };
  const steps = Math.min(MOST_STEPS, WORK / (graph.edgeCount * (graph.vertexCount + graph.edgeCount / 4)));
  return descend(symmetrised(plot, isometries), slopeAt, (at) => crossingsOf(graph, at) <= crossings, steps);
}
