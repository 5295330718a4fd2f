import type { Graph } from "../../../graph/graph";
import type { Pattern } from "./patterns";
import { meanLengthOf, type Plot, polar } from "./plot";

const MOST_STEPS = 2000;
const MOST_TOURS = 24;

/** All on one circle. The vertices of the sector come first, and then each of their images. */
function onCircle(graph: Graph, { orbits, order }: Pattern, sector: readonly number[]): Plot {
  const plot = new Float64Array(2 * graph.vertexCount);
  for (const [i, first] of sector.entries()) {
    const orbit = orbits.find((each) => each.includes(first)) as number[];
    for (const [at, v] of orbit.entries())
      plot.set(polar(1, (at - orbit.indexOf(first) + i / sector.length) / order), 2 * v);
  }
  return plot;
}

/** Paths through one vertex of each orbit, whose images join up into a cycle. */
function toursOf(graph: Graph, orbits: Pattern["orbits"]): number[][] {
  const orbitOf = new Map(orbits.flatMap((orbit) => orbit.map((v) => [v, orbit])));
  const [first, image = first] = orbits[0];
  const left = new Set(orbits.slice(1));
  const tours: number[][] = [];
  let steps = 0;
  const extend = (path: number[]): void => {
    const around = graph.neighbours(path[path.length - 1]);
    if (left.size === 0 && around.includes(image)) tours.push(path);
    for (const v of around) {
      const orbit = orbitOf.get(v) as number[];
      if (tours.length >= MOST_TOURS || steps > MOST_STEPS || !left.delete(orbit)) continue;
      steps++;
      extend([...path, v]);
      left.add(orbit);
    }
  };
  extend([first]);
  return tours;
}

/** Round a circle, with the pattern's turn; along a cycle if one is found, and then with the shortest chords. */
export function roundPlot(graph: Graph, pattern: Pattern): Plot {
  const rings = pattern.orbits.filter(({ length }) => length === pattern.order);
  const tours = toursOf(graph, rings);
  return (tours.length > 0 ? tours : [rings.map(([v]) => v)])
    .map((sector) => onCircle(graph, pattern, sector))
    .reduce((best, each) => (meanLengthOf(graph, each) < meanLengthOf(graph, best) - 1e-9 ? each : best));
}
