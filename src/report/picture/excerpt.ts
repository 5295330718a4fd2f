import { range } from "../../base/subsets";
import { counted, grouped } from "../../base/text";
import { Graph } from "../../graph/graph";
import type { Figure, Panel } from "./figure";

/** Past these a drawing is a tangle. Numbered steps need more room than bare edges. */
const [MOST_VERTICES, MOST_EDGES] = [100, 500];
const [MOST_VERTICES_OF_CHAINS, MOST_EDGES_OF_CHAINS] = [64, 100];
const VERTICES_OF_EXCERPT = 64;
const MOST_EDGES_AROUND_CHAINS = 24;
const EDGES_OF_EXCERPT = 40;
const EDGES_OF_LONG_CHAINS = 10;

function restricted({ graph, green, labels, panels }: Figure, edges: readonly number[], vertices: number[]): Figure {
  const renamed = new Map(vertices.map((v, index) => [v, index]));
  const rename = (v: number): number => renamed.get(v) as number;
  const kept = <T>(byEdge: ReadonlyMap<number, T>): [number, T][] =>
    edges.flatMap((e, index): [number, T][] => (byEdge.has(e) ? [[index, byEdge.get(e) as T]] : []));
  const panelOf = ({ caption, arrows, clash, marked }: Panel): Panel => ({
    caption,
    arrows: new Map(kept(arrows).map(([e, some]) => [e, some.map(({ head, step }) => ({ head: rename(head), step }))])),
    clash: clash === undefined ? undefined : rename(clash),
    marked: marked && {
      ...marked,
      vertices: new Map([...marked.vertices].flatMap(([v, member]) => (renamed.has(v) ? [[rename(v), member]] : []))),
      edges: new Set(range(edges.length).filter((index) => marked.edges.has(edges[index]))),
      labels: new Map(kept(marked.labels)),
      bands: marked.bands && new Map(kept(marked.bands)),
    },
  });
  const names = vertices.map((v) => graph.name(v));
  return {
    graph: Graph.fromEnds(vertices.length, endsOf(graph, edges).map(rename), names),
    green: new Set(range(edges.length).filter((index) => green.has(edges[index]))),
    labels: new Map(kept(labels)),
    panels: panels.map(panelOf),
  };
}

function endsOf({ ends }: Graph, edges: readonly number[]): number[] {
  return edges.flatMap((e) => [ends[2 * e], ends[2 * e + 1]]);
}

/** Breadth first from some edges, along those that are allowed. */
function nearest(graph: Graph, seeds: readonly number[], most: number, allowed: (e: number) => boolean): number[] {
  const edges = new Set(seeds);
  for (const e of edges) {
    for (const next of endsOf(graph, [e]).flatMap((v) => graph.edgesAt(v))) {
      if (edges.size >= most) return [...edges];
      if (allowed(next)) edges.add(next);
    }
  }
  return [...edges];
}

function fits(vertices: number, edges: number, hasChains: boolean): boolean {
  return hasChains
    ? vertices <= MOST_VERTICES_OF_CHAINS && edges <= MOST_EDGES_OF_CHAINS
    : vertices <= MOST_VERTICES && edges <= MOST_EDGES;
}

/** The edges to keep, and which they are in words; undefined if all can stay. */
function choose({ graph, green, panels }: Figure): [number[], string] | undefined {
  const chains = panels.filter(({ clash }) => clash !== undefined);
  const forced = new Set(chains.flatMap(({ arrows }) => [...arrows.keys()]));
  const small = fits(graph.vertexCount, graph.edgeCount, forced.size > 0);
  if (small && (forced.size === 0 || graph.edgeCount <= Math.max(MOST_EDGES_AROUND_CHAINS, forced.size)))
    return undefined;
  if (forced.size > 0) {
    const edges = [...forced];
    if (fits(new Set(endsOf(graph, edges)).size, edges.length, true)) return [edges, "those of the two chains"];
    return [
      nearest(graph, [edges[0]], EDGES_OF_LONG_CHAINS, (e) => forced.has(e)),
      "those of the chains near the contradictions",
    ];
  }
  const marked = panels.flatMap((panel) => [...(panel.marked?.edges ?? [])]).slice(0, EDGES_OF_EXCERPT / 2);
  if (marked.length > 0)
    return [nearest(graph, marked, EDGES_OF_EXCERPT, () => true), "those around the first marked edges"];
  const seeds = green.size > 0 ? [...green].slice(0, 4) : range(Math.min(1, graph.edgeCount));
  return [
    nearest(graph, seeds, EDGES_OF_EXCERPT, () => true),
    `those around the first ${green.size > 0 ? "green edges" : "edge"}`,
  ];
}

/** As much of a figure as can be read, with a note if that is not all of it. */
export function excerptOf(figure: Figure): { readonly figure: Figure; readonly notes: string[] } {
  const choice = choose(figure);
  if (!choice) return { figure, notes: [] };
  const { graph } = figure;
  const [edges, which] = choice;
  if (edges.length === 0) {
    const note = `Excerpt: ${VERTICES_OF_EXCERPT} of ${grouped(graph.vertexCount)} vertices. There are no edges.`;
    return { figure: restricted(figure, [], range(VERTICES_OF_EXCERPT)), notes: [note] };
  }
  const vertices = [...new Set(endsOf(graph, edges))].sort((u, v) => u - v);
  const note = `Excerpt: ${edges.length} of ${counted(graph.edgeCount, "edge")}, ${which}.`;
  return { figure: restricted(figure, edges, vertices), notes: [note] };
}
