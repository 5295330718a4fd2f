import { range } from "../../base/subsets";
import type { Figure, Panel } from "./figure";
import { between, boundsOf, type Capsule, type Point, pill, type Size } from "./geometry";
import { textWidth } from "./lettering";
import { lengthFor, marksOn, type PlacedMark, placeMarks } from "./marks";
import { layOut, linesOf, scaled } from "./spacing";

const [VERTEX_HEIGHT, DOT] = [24, 9];
/** Room for the ring around a vertex. */
const MARGIN = 6;
/** Growth that may bring each mark clear of the edges that cross its own. More edges than this are past such help. */
const [GROWTHS, MOST_EDGES_GROWN] = [[1.15, 1.3, 1.5, 1.75], 60];

export interface Vertex extends Point, Size {
  readonly label: string;
}

/** Edges are plain where nothing is green or directed, as in a claim that is not about colourings. */
export type Colour = "green" | "red" | "plain" | "marked";

export interface Stroke {
  readonly ends: readonly [number, number];
  /** Whether each end has an arrowhead. */
  readonly heads: readonly boolean[];
  readonly colour: Colour;
  /** It plays no part in the chain. */
  readonly faint: boolean;
  /** The class of the band beneath it. */
  readonly band?: number;
  readonly marks: readonly PlacedMark[];
}

/** The vertices of a figure, and the edges of each of its panels. */
export interface Placed extends Size {
  readonly vertices: readonly Vertex[];
  readonly strokes: readonly (readonly Stroke[])[];
}

function headsOf({ graph }: Figure, { arrows }: Panel, e: number): boolean[] {
  return graph.edges[e].map((end) => arrows.get(e)?.some(({ head }) => head === end) === true);
}

function strokesOf(figure: Figure, panel: Panel, vertices: readonly Vertex[]): Stroke[] {
  const lines = linesOf(figure.graph, vertices);
  const taken: Capsule[] = vertices.map((vertex) => pill(vertex, vertex));
  // The arrows of a choice are no part of a colouring.
  const other = figure.green.size > 0 || (panel.arrows.size > 0 && !panel.marked) ? "red" : "plain";
  const marked = panel.marked?.areGreen ? "green" : "marked";
  return figure.graph.edges.map((ends, e): Stroke => {
    const heads = headsOf(figure, panel, e);
    const track = { ...lines[e], ends: ends.map((v, end) => ({ size: vertices[v], arrowhead: heads[end] })) };
    const own = marksOn(figure, panel, e);
    const marks = own.length > 0 ? placeMarks(own, track, [...taken, ...lines.toSpliced(e, 1)]) : [];
    for (const mark of marks) taken.push(pill(between(track.from, track.to, mark.share), mark));
    const faint = panel.clash !== undefined && !panel.arrows.has(e);
    const colour = panel.marked?.edges.has(e) ? marked : figure.green.has(e) ? "green" : other;
    return { ends, heads, colour, faint, band: panel.marked?.bands?.get(e), marks };
  });
}

/** With no labels, the vertices are dots. */
export function place(figure: Figure, labels: readonly string[] | undefined, upright: boolean): Placed {
  const { graph, panels } = figure;
  const sizes = range(graph.vertexCount).map((v) =>
    labels
      ? { width: Math.max(VERTEX_HEIGHT, textWidth(labels[v]) + 8), height: VERTEX_HEIGHT }
      : { width: DOT, height: DOT },
  );
  const lengths = graph.edges.map((_, e) =>
    Math.max(
      ...panels.map((panel) => lengthFor(marksOn(figure, panel, e), headsOf(figure, panel, e).filter(Boolean).length)),
    ),
  );
  const least = layOut(
    { graph, sizes, lengths, clearance: labels ? 5 : 2, isColoured: figure.green.size > 0 },
    upright,
  );
  const grownBy = (growth: number): Placed => {
    const centres = scaled(least, growth);
    const { x: left, y: top, width, height } = boundsOf(centres, sizes);
    const vertices = centres.map(({ x, y }, v) => ({
      x: x - left + MARGIN,
      y: y - top + MARGIN,
      ...sizes[v],
      label: labels?.[v] ?? "",
    }));
    const strokes = panels.map((panel) => strokesOf(figure, panel, vertices));
    return { width: Math.ceil(width + 2 * MARGIN), height: Math.ceil(height + 2 * MARGIN), vertices, strokes };
  };
  const isClear = ({ strokes }: Placed): boolean =>
    strokes.flat().every(({ marks }) => marks.every((mark) => mark.isClear));
  const first = grownBy(1);
  if (isClear(first) || graph.edgeCount > MOST_EDGES_GROWN) return first;
  return GROWTHS.map(grownBy).find(isClear) ?? first;
}
