import { symmetryOf } from "../../../graph/automorphisms";
import { relabelled } from "../../../graph/canonical";
import { Graph } from "../../../graph/graph";
import { components } from "../../../graph/properties";
import type { Point, Size } from "../geometry";
import { connectedPlot } from "./connected";
import { extentOf, type Plot, roomOf } from "./plot";

const BETWEEN_PARTS = 1.1;

/** A component in its canonical numbering, so that its drawing does not depend on the user's. */
interface Part {
  /** The vertex of the whole graph that has each number. */
  readonly vertices: readonly number[];
  readonly graph: Graph;
}

interface Tile extends Size {
  readonly plot: Plot;
}

/** A run draws one graph several times: for its page, and for each file. And many graphs share a component. */
const [placed, drawn] = [new Map<string, readonly Point[]>(), new Map<string, Tile>()];

function partOf({ ends }: Graph, vertices: readonly number[]): Part {
  const ownEnds = ends.map((v) => vertices.indexOf(v)).filter((v) => v >= 0);
  const own = Graph.fromEnds(vertices.length, ownEnds);
  const { labels } = symmetryOf(own);
  return { vertices: labels.map((_, label) => vertices[labels.indexOf(label)]), graph: relabelled(own, labels) };
}

/** With a room of 1, and its top left corner at the origin. */
function tileOf(graph: Graph): Tile {
  const raw = connectedPlot(graph);
  const room = roomOf(graph, raw);
  const [across, down] = [extentOf(raw, 0), extentOf(raw, 1)];
  const plot = raw.map((value, i) => (value - (i % 2 === 0 ? across : down)[0]) / room);
  return { plot, width: extentOf(plot, 0)[1], height: extentOf(plot, 1)[1] };
}

/** The corner of each tile. They stand in centred rows that are about as wide, together, as they are high. */
function packed(tiles: readonly Tile[]): Point[] {
  const area = tiles.reduce((sum, { width, height }) => sum + (width + BETWEEN_PARTS) * (height + BETWEEN_PARTS), 0);
  const widest = Math.max(6, 1.3 * Math.sqrt(area));
  const widthOf = (row: readonly Tile[]): number =>
    row.reduce((sum, { width }) => sum + width + BETWEEN_PARTS, -BETWEEN_PARTS);
  const rows: Tile[][] = [];
  for (const tile of tiles) {
    const row = rows.at(-1);
    if (row && widthOf([...row, tile]) <= widest) row.push(tile);
    else rows.push([tile]);
  }
  let top = 0;
  return rows.flatMap((row) => {
    const height = Math.max(...row.map((tile) => tile.height));
    const corners = row.map((tile, i) => ({
      x: widthOf(row.slice(0, i)) + BETWEEN_PARTS - widthOf(row) / 2,
      y: top + (height - tile.height) / 2,
    }));
    top += height + BETWEEN_PARTS;
    return corners;
  });
}

/** The place of each vertex, with a room of at least 1. Isomorphic graphs get the same places. */
export function placesOf(graph: Graph): readonly Point[] {
  const key = `${graph.vertexCount} ${graph.ends}`;
  const places = placed.get(key) ?? freshPlacesOf(graph);
  placed.set(key, places);
  return places;
}

function freshPlacesOf(graph: Graph): Point[] {
  const keyOf = (part: Part): string => String(part.graph);
  const parts = components(graph).map((vertices) => partOf(graph, vertices));
  parts.sort(
    (a, b) => b.vertices.length - a.vertices.length || Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)),
  );
  const tiles = parts.map((part) => {
    const tile = drawn.get(keyOf(part)) ?? tileOf(part.graph);
    drawn.set(keyOf(part), tile);
    return tile;
  });
  const places: Point[] = [];
  for (const [i, { x, y }] of packed(tiles).entries())
    for (const [at, v] of parts[i].vertices.entries())
      places[v] = { x: x + tiles[i].plot[2 * at], y: y + tiles[i].plot[2 * at + 1] };
  return places;
}
