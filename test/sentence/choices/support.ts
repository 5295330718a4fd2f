import { range } from "../../../src/base/subsets";
import { written } from "../../../src/formula/numbers/written";
import { Reader } from "../../../src/formula/read";
import type { Node, NodeOf } from "../../../src/formula/tree";
import { generate } from "../../../src/graph/generate";
import type { Graph } from "../../../src/graph/graph";
import { Subject } from "../../../src/graph/invariants/subject";
import { STANDARD } from "../../../src/graph/invariants/table";
import { Question } from "../../../src/sentence/choices/question";
import { toExact } from "../../../src/sentence/choices/symbolic/scalars";

export const SAFE = "safe(G, O) = all(O(e) != O(f) for e in G for f in E if e != f)";
export const lemma = (bound: string) =>
  `all(any(safe(G, O) for O in orientations) for G in subsets(E) if len(G) <= ${bound})`;

export const read = (text: string, lets: readonly string[] = []) => new Reader(STANDARD, lets).term(text);
export const graphsUpTo = (most: number) => range(most, 1).flatMap((vertices) => [...generate({ vertices })]);

/** A result of any pass, in a form that can be compared. */
export const shown = (value) => (value === undefined || typeof value === "boolean" ? value : written(toExact(value)));

/** A comprehension over choices, by clauses alone. */
export function byClauses(node: Node) {
  const question = new Question(node as NodeOf<"over">, STANDARD);
  return (graph: Graph, ...values) => question.value(Subject.of(graph), values);
}
