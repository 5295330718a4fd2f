import { WORD } from "../generation/bits";
import { Graph } from "../graph";
import { components } from "../properties";
import { largestClique } from "./clique";
import { bySaturation } from "./colouring-search";
import { peel } from "./degrees";
import { sidesOrOddCycle } from "./distances";
import { colouringByClasses } from "./hard/colouring/classes";
import { colouringByClauses } from "./hard/colouring/clauses";
import { refutedByShadows } from "./hard/colouring/shadows";
import { colouringByTabu } from "./hard/colouring/tabu";
import { blocksOf, forAllBlocks, induced, joinParts } from "./hard/parts";
import { fading, headStart, race } from "./hard/race";
import { remembered } from "./hard/remembered";

const NONE = -1;

type Colouring = readonly number[] | undefined;

/** The parts of a join share no colour. The largest gets what the others leave. */
function colourBlock(graph: Graph, colours: number): Colouring {
  const parts = joinParts(graph);
  if (parts.length === 1)
    return race<Colouring>(
      headStart(graph),
      (spend) => bySaturation(graph, colours, spend),
      () => [
        refutedByShadows(graph, colours, (less, fewer) => colouringWith(less, fewer) !== undefined),
        fading(colouringByTabu(graph, colours)),
        colouringByClasses(graph, colours),
        colouringByClauses(graph, colours),
      ],
    );
  const colour = new Array<number>(graph.vertexCount).fill(NONE);
  let used = 0;
  for (const [i, part] of parts.entries()) {
    const own = i < parts.length - 1 ? fewestColours(part.graph) : colours - used;
    const found = used < colours ? colouringWith(part.graph, own) : undefined;
    if (!found) return undefined;
    for (const [j, v] of part.vertices.entries()) colour[v] = used + found[j];
    used += own;
  }
  return colour;
}

/** Colours the vertices that have an edge. Each block's colours are turned to agree with those before it. */
function colourBlocks(graph: Graph, colours: number, colour: number[]): boolean {
  const blocks = blocksOf(graph);
  const found = forAllBlocks(blocks, (block) =>
    (blocks.length > 1 ? colouringWith : colourBlock)(block.graph, colours),
  );
  for (const [i, own] of found?.entries() ?? []) {
    const { vertices } = blocks[i];
    const shared = vertices.findIndex((v) => colour[v] !== NONE);
    const turn = shared < 0 ? 0 : colours + colour[vertices[shared]] - own[shared];
    for (const [j, v] of vertices.entries()) colour[v] = (own[j] + turn) % colours;
  }
  return found !== undefined;
}

/** SAT learns from the colourings of small graphs, and its stored cuts rest on what it learns. So these must not change. */
function colourSmall(graph: Graph, colours: number, colour: number[]): boolean {
  return components(graph).every((component) => {
    if (component.length === 1) return true;
    const found = bySaturation(induced(graph, component).graph, colours, () => undefined);
    for (const [j, c] of found?.entries() ?? []) colour[component[j]] = c;
    return found !== undefined;
  });
}

/** The colour of each vertex, if this many are enough. Vertices with too few neighbours to run out are coloured last. */
export const colouringWith: (graph: Graph, colours: number) => Colouring = remembered((graph, colours: number) => {
  if (colours === 2) {
    const sides = sidesOrOddCycle(graph);
    return "colours" in sides ? sides.colours : undefined;
  }
  const { order, core, degeneracy } = peel(graph);
  const colour = new Array<number>(graph.vertexCount).fill(NONE);
  if (degeneracy >= colours && graph.vertexCount > 0) {
    if (largestClique(graph, colours + 1).length > colours) return undefined;
    const hard = graph.ends.filter((v, i) => Math.min(core[v], core[graph.ends[i ^ 1]]) >= colours);
    const search = graph.vertexCount <= WORD ? colourSmall : colourBlocks;
    if (!search(Graph.fromEnds(graph.vertexCount, hard), colours, colour)) return undefined;
  }
  for (const v of order.toReversed()) {
    if (colour[v] !== NONE) continue;
    const near = new Set(graph.neighbours(v).map((w) => colour[w]));
    for (colour[v] = 0; near.has(colour[v]); ) colour[v]++;
  }
  return colour;
});

export function fewestColours(graph: Graph): number {
  const parts = joinParts(graph);
  if (parts.length > 1) return parts.reduce((sum, part) => sum + fewestColours(part.graph), 0);
  let colours = largestClique(graph).length;
  while (!colouringWith(graph, colours)) colours++;
  return colours;
}
