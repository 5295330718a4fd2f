import { InputError } from "../../base/errors";
import { range } from "../../base/subsets";
import { counted, quoted } from "../../base/text";
import { graphFromJson } from "../../formats/read/json-graph";
import { certificateOn } from "../../graph/certify";
import type { Graph } from "../../graph/graph";
import { isLocallySparse, locallySparseUpTo } from "../../graph/sparsity";
import type { Certificate } from "../../verify/certificate";
import { verifyCertificate } from "../../verify/verify";
import { arbitraryLemmaCase } from "../orientation/arbitraries";
import { LEMMA_CASES, LEMMA_SAMPLES } from "../orientation/lemma";
import { GRAPH_SCHEMES, type GraphSchemeName } from "../schemes/graph-schemes";
import { storedSets } from "../schemes/scope";
import { certificateOnSet, greenEdges, type StoredSet, setToJson } from "../schemes/stored-set";
import type { Protocol } from "./protocol";

const DENSITY = 5 / 4;
/** A sparse graph allows sets of any size, and those of more elements are too many to try. */
const MOST_ADAPTIVE = 4;
const COLUMNS = { small: 2, sampled: 3 };

const { maxGreen, ...lemmaGraphs } = LEMMA_CASES;

/** For each scheme, the lemma that promises a storer, and the sets that it covers. */
const LEMMAS = {
  classical: {
    label: "lm:classical_adaptive_main",
    arrays: ["B"],
    graphs: { ...lemmaGraphs, maxVertices: 7, described: "even girth g, at most ⌊3g/4⌋ elements" },
    maxSize: maxGreen,
    maxSampled: maxGreen,
  },
  "quantum-adaptive": {
    label: "lm:main_quantum_adaptive",
    arrays: ["B0", "B1"],
    graphs: {
      connected: true,
      maxVertices: 6,
      described: `(4n, 5/4)-locally sparse, at most n ≤ ${MOST_ADAPTIVE} elements`,
    },
    maxSize: (graph: Graph) => range(MOST_ADAPTIVE, 1).filter((n) => isLocallySparse(graph, 4 * n, DENSITY)).length,
    maxSampled: (graph: Graph) => Math.floor(locallySparseUpTo(graph.girth, DENSITY) / 4),
  },
  "quantum-nonadaptive": {
    label: "the lemma of appendix:non-adaptive",
    arrays: ["B"],
    graphs: { connected: true, maxVertices: 6, described: "girth g, fewer than g elements" },
    maxSize: (graph: Graph) => graph.girth - 1,
    maxSampled: (graph: Graph) => graph.girth - 1,
  },
} as const satisfies Record<GraphSchemeName, unknown>;

const isListOf = (value: unknown, length: number, test: (each: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length === length && Array.from(value).every(test);
const isBits = (value: unknown, length: number): boolean => isListOf(value, length, (bit) => bit === 0 || bit === 1);

function judge(scheme: GraphSchemeName, stored: StoredSet, answer: unknown): true {
  const { graph, columns } = stored;
  if (answer === null) {
    if (GRAPH_SCHEMES[scheme].decide(stored).arrays) throw new Error("the answer is null, but the set can be stored");
    return true;
  }
  const names = LEMMAS[scheme].arrays;
  const arrays = Object(answer) as Record<string, unknown>;
  const shaped = (name: string): boolean => isListOf(arrays[name], graph.vertexCount, (row) => isBits(row, columns));
  if (!isBits(arrays.A, graph.edgeCount) || !names.every(shaped)) {
    const rows = `${names.join(" and ")} a list of ${counted(columns, "bit")} for each of the ${counted(graph.vertexCount, "vertex", "vertices")}`;
    throw new Error(
      `the answer ${quoted(answer)} has the wrong shape: expected null or {A, ${names.join(", ")}}, where A has a 0 or 1 for each of the ${counted(graph.edgeCount, "edge")}, and ${rows}`,
    );
  }
  const { valid, reason } = verifyCertificate(certificateOnSet(stored, `${scheme}-stored`, { arrays }));
  if (!valid) throw new Error(`with the answer ${quoted(answer)}, ${reason}`);
  return true;
}

function replay(saved: Certificate): StoredSet {
  const { graph } = graphFromJson(saved.graph);
  const { columns, set } = Object(saved.values) as Partial<ReturnType<typeof setToJson>>;
  const { valid, reason } = verifyCertificate({ ...saved, kind: "witness" });
  if (!valid || !Number.isInteger(columns) || !Array.isArray(set))
    throw new InputError(`a saved failure cannot be replayed: ${valid ? "it holds no set" : reason}`);
  const vertices = saved.graph?.vertices ?? [];
  const elements = set.map(([u, v, column]) => {
    const edge = graph.edgeBetween(vertices.indexOf(u), vertices.indexOf(v));
    if (edge === undefined || !range(columns as number).includes(column))
      throw new InputError(`a saved failure cannot be replayed: ${quoted([u, v, column])} is no element`);
    return { edge, column };
  });
  return { graph, columns: columns as number, set: elements };
}

export function storer(scheme: GraphSchemeName): Protocol<StoredSet> {
  const { label, graphs, maxSize, maxSampled } = LEMMAS[scheme];
  return {
    statement: `The code returns arrays that answer every query wherever the hypotheses of ${label} are met.`,
    exported: "store",
    small: (narrow) => storedSets({ ...narrow(graphs), columns: COLUMNS.small, maxSize }),
    samples: {
      described: LEMMA_SAMPLES.replace("green edges", "elements"),
      arbitrary: () =>
        arbitraryLemmaCase().map(({ graph, green }) => ({
          graph,
          columns: COLUMNS.sampled,
          set: green.slice(0, maxSampled(graph)).map((edge, i) => ({ edge, column: i % COLUMNS.sampled })),
        })),
    },
    question: setToJson,
    judge: (stored, answer) => judge(scheme, stored, answer),
    record(stored) {
      const { columns, set } = setToJson(stored);
      return certificateOn({ graph: stored.graph, green: greenEdges(stored) }, "witness", { values: { columns, set } });
    },
    replay,
  };
}
