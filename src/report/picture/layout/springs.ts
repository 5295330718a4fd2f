import type { Graph } from "../../../graph/graph";
import { distanceMatrix } from "../../../graph/metric";
import { symmetrised } from "./isometries";
import { groupOf, noPattern, type Pattern } from "./patterns";
import { centred, type Plot, type Random } from "./plot";

const SWEEPS = 25;

/** Distances on the page near those in the graph, by the stochastic descent of Zheng, Pawar and Goodman. Pre: connected. */
export function springPlot(graph: Graph, random: Random, pattern: Pattern = noPattern(graph)): Plot {
  const [order, distances, group] = [graph.vertexCount, distanceMatrix(graph), groupOf(pattern)];
  const plot = new Float64Array(2 * order).map(random);
  const longest = Math.max(...distances.map((row) => Math.max(...row)));
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const rate = longest ** 2 * (0.02 / longest ** 2) ** (sweep / SWEEPS);
    for (let step = 0; step < order * order; step++) {
      const u = Math.floor(random() * order);
      const v = Math.floor(random() * order);
      if (u === v) continue;
      const dx = plot[2 * u] - plot[2 * v];
      const dy = plot[2 * u + 1] - plot[2 * v + 1];
      const wanted = distances[u][v];
      const share = (Math.min(1, rate / (wanted * wanted)) * (1 - wanted / Math.sqrt(dx * dx + dy * dy))) / 2;
      plot[2 * u] -= share * dx;
      plot[2 * u + 1] -= share * dy;
      plot[2 * v] += share * dx;
      plot[2 * v + 1] += share * dy;
    }
    plot.set(symmetrised(plot, group));
  }
  return centred(plot);
}
