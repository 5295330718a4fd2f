import { range } from "../base/subsets";
import type { ImplicationCycle } from "../orientation/implication-cycle";
import { separateLabels } from "../orientation/two-sat";
import type { ClassicalArrays } from "./classical";
import type { Bit, StoredSet } from "./stored-set";

export type ClassicalAnswer =
  | { readonly storable: true; readonly arrays: ClassicalArrays }
  | { readonly storable: false; readonly cycle: ImplicationCycle };

/** Two edges get one label exactly when they carry elements in the same columns. */
function rowLabels({ graph, set }: StoredSet): number[] {
  const rows = new Map<number, number[]>();
  for (const { edge, column } of set) if (!rows.get(edge)?.push(column)) rows.set(edge, [column]);
  const labelOfRow = new Map<string, number>();
  const labels = new Array<number>(graph.edgeCount).fill(0);
  for (const [edge, row] of rows) {
    const key = row.sort((i, j) => i - j).join();
    labels[edge] = labelOfRow.get(key) ?? labelOfRow.size + 1;
    labelOfRow.set(key, labels[edge]);
  }
  return labels;
}

/**
 * A points each edge at a vertex, whose row of B must then equal the edge's row of the set. So the set can be stored
 * exactly when the edges can be oriented with only equal rows entering any vertex.
 */
export function storeClassicalByTwoSat(stored: StoredSet): ClassicalAnswer {
  const { graph, columns, set } = stored;
  const answer = separateLabels(graph, rowLabels(stored));
  if (!answer.safe) return { storable: false, cycle: answer.cycle };
  const A = answer.heads.map((head, e): Bit => (head > graph.otherEnd(e, head) ? 1 : 0));
  const B = range(graph.vertexCount).map(() => new Array<Bit>(columns).fill(0));
  for (const { edge, column } of set) B[answer.heads[edge]][column] = 1;
  return { storable: true, arrays: { A, B } };
}
