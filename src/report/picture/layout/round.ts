import { cyclesOf } from "../../../graph/automorphisms";
import type { Graph } from "../../../graph/graph";
import type { Pattern } from "./patterns";
import { meanLengthOf, type Plot, polar } from "./plot";

const MOST_STEPS = 2000;
const MOST_TOURS = 24;

/** The vertices of the sector, and then each of its images. */
function rimOf({ turn, order }: Pattern, sector: readonly number[]): number[] {
  const rim = [...sector];
  for (let i = 0; rim.length < order * sector.length; i++) rim.push(turn[rim[i]]);
  return rim;
}

function onCircle({ vertexCount }: Graph, rim: readonly number[]): Plot {
  const plot = new Float64Array(2 * vertexCount);
  for (const [i, v] of rim.entries()) plot.set(polar(1, i / rim.length), 2 * v);
  return plot;
}

function hasMirror(graph: Graph, rim: readonly number[]): boolean {
  const image = (v: number, axis: number): number => (rim.includes(v) ? (rim.at(axis - rim.indexOf(v)) as number) : v);
  return rim.some((_, axis) => graph.edges.every(([u, v]) => graph.hasEdge(image(u, axis), image(v, axis))));
}

/** Paths through one vertex of each orbit, whose images join up into a cycle. */
function toursOf(graph: Graph, orbits: readonly number[][]): number[][] {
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

/** Round a circle, with the pattern's turn; along a cycle if one is found, and then with a mirror and short chords. */
export function roundPlot(graph: Graph, pattern: Pattern): Plot {
  const rings = cyclesOf(pattern.turn).filter(({ length }) => length === pattern.order);
  const tours = toursOf(graph, rings);
  const rims = (tours.length > 0 ? tours : [rings.map(([v]) => v)]).map((sector) => rimOf(pattern, sector));
  const mirrored = rims.filter((rim) => hasMirror(graph, rim));
  const { rim } = (mirrored.length > 0 ? mirrored : rims)
    .map((rim) => ({ rim, length: meanLengthOf(graph, onCircle(graph, rim)) }))
    .reduce((best, each) => (each.length < best.length - 1e-9 ? each : best));
  return onCircle(graph, rim);
}
