import { quoted } from "../../base/text";
import { colouredGraphs } from "../../claim/scopes/graphs";
import { certificateOfCase } from "../../claim/scopes/witness";
import { graphFromJson } from "../../formats/read/json-graph";
import type { ColouredGraph, Graph } from "../../graph/graph";
import { graphToJson, namedEdge } from "../../graph/json";
import { arbitraryLemmaCase } from "../orientation/arbitraries";
import { isSafe } from "../orientation/definition";
import { hasSafeOrientation } from "../orientation/exists";
import { LEMMA_CASES, LEMMA_SAMPLES } from "../orientation/lemma";
import type { Protocol } from "./protocol";

function isPair(value: unknown): value is [string | number, string | number] {
  return Array.isArray(value) && value.length === 2 && value.every((end) => ["string", "number"].includes(typeof end));
}

/** The head of each edge. Throws unless the answer directs every edge of the graph exactly once. */
function headsIn(graph: Graph, answer: unknown): number[] {
  if (!Array.isArray(answer) || !Array.from(answer).every(isPair))
    throw new Error(
      `the answer ${quoted(answer)} is neither a list of [tail, head] pairs nor null; to test code that does not orient, see --scheme, or answers() in a spec`,
    );
  const vertexNamed = new Map<string, number>();
  for (let v = 0; v < graph.vertexCount; v++) vertexNamed.set(graph.name(v), v);
  const heads = new Array<number>(graph.edgeCount).fill(-1);
  for (const pair of answer) {
    const [tail, head] = [vertexNamed.get(String(pair[0])), vertexNamed.get(String(pair[1]))];
    const e = tail === undefined || head === undefined ? undefined : graph.edgeBetween(tail, head);
    if (e === undefined) throw new Error(`the answer has ${quoted(pair)}, which is not an edge`);
    if (heads[e] >= 0) throw new Error(`the answer directs the edge ${quoted(pair)} twice`);
    heads[e] = head as number;
  }
  const missing = heads.indexOf(-1);
  if (missing >= 0) throw new Error(`the answer leaves out the edge ${quoted(namedEdge(graph, missing))}`);
  return heads;
}

/** Holds somebody's answer to `defn:safe`. Returns true, or throws an error that says what is wrong with it. */
export function judge(coloured: ColouredGraph, answer: unknown): true {
  const { graph, green } = coloured;
  if (answer === null) {
    if (hasSafeOrientation(coloured)) throw new Error("the answer is null, but there is a safe orientation");
    return true;
  }
  const heads = headsIn(graph, answer);
  if (isSafe(coloured, heads)) return true;
  const crowded = green.find((e) => heads.some((head, f) => f !== e && head === heads[e])) as number;
  throw new Error(
    `the answer ${quoted(answer)} is not safe: a green edge and another edge enter ${quoted(graph.name(heads[crowded]))}`,
  );
}

export const ORIENTER: Protocol<ColouredGraph> = {
  statement: "The code returns a safe orientation wherever the hypotheses of lm:safe are met.",
  exported: "orient",
  small: (narrow) => colouredGraphs(narrow({ ...LEMMA_CASES, maxVertices: 8 })),
  samples: { described: LEMMA_SAMPLES, arbitrary: arbitraryLemmaCase },
  question: graphToJson,
  judge,
  record: certificateOfCase,
  replay: ({ graph }) => graphFromJson(graph),
};
