import { truthValue } from "../../base/arguments";
import { InputError, messageOf } from "../../base/errors";
import { range } from "../../base/subsets";
import { counted } from "../../base/text";
import { generate, graphOfRows, type RowTest } from "../../graph/generate";
import { Graph } from "../../graph/graph";

/** The declaration is tried on every graph this small, and on one in so many of the larger ones that are met. */
const SPOT_CHECK = { vertices: 6, oneIn: 256 };

function inWords({ vertexCount, edges }: Graph): string {
  const list = edges.length > 0 ? `edges ${edges.map(([u, v]) => `${u}–${v}`).join(" ")}` : "no edge";
  return `${counted(vertexCount, "vertex", "vertices")} with ${list}`;
}

function without(graph: Graph, v: number): Graph {
  const ends = graph.ends.filter((w, i) => w !== v && graph.ends[i ^ 1] !== v);
  return Graph.fromEnds(
    graph.vertexCount - 1,
    ends.map((w) => (w > v ? w - 1 : w)),
  );
}

/** The graph with one more vertex: isolated, pendant, joined to half of the others, or joined to all. */
export function extensions({ vertexCount: n, ends }: Graph): Graph[] {
  return [0, 1, n >> 1, n].map((degree) => Graph.fromEnds(n + 1, [...ends, ...range(degree).flatMap((v) => [v, n])]));
}

/**
 * A user's `hereditary` as the generator takes it. A test that is not hereditary would lose graphs without a trace, so it
 * is also tried on graphs that the generator would never reach.
 */
export function prunerOf(hereditary: (graph: Graph) => boolean): RowTest {
  const passes = (graph: Graph): boolean => {
    try {
      return truthValue("hereditary", hereditary(graph));
    } catch (error) {
      throw new InputError(`${messageOf(error)}; hereditary was given ${inWords(graph)}`);
    }
  };
  const spotCheck = (graph: Graph): void => {
    const lost =
      graph.vertexCount > 1 && passes(graph)
        ? range(graph.vertexCount).find((v) => !passes(without(graph, v)))
        : undefined;
    if (lost === undefined) return;
    throw new InputError(
      `hereditary must stay true when a vertex is deleted, but is true on ${inWords(graph)}, and false without vertex ${lost}; use where`,
    );
  };
  let isTried = false;
  return (rows, order) => {
    for (let vertices = 2; !isTried && vertices <= SPOT_CHECK.vertices; vertices++) {
      for (const graph of generate({ vertices })) spotCheck(graph);
    }
    isTried = true;
    const graph = graphOfRows(rows, order);
    const answer = passes(graph);
    const hash = graph.ends.reduce((sum, v) => Math.imul(sum + v, 0x9e3779b1) >>> 7, order);
    if (hash % SPOT_CHECK.oneIn === 0) for (const each of answer ? [graph] : extensions(graph)) spotCheck(each);
    return answer;
  };
}
