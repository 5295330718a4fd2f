import { Fault } from "../base/errors";
import { range } from "../base/subsets";
import type { Graph } from "../graph/graph";
import { namedEdge } from "../graph/json";
import { type Clause, type Encoding, type Model, quoted } from "../smt/encoding";
import type { Z3 } from "../smt/z3";
import { type ClassicalArrays, storesClassically } from "./classical";
import { type Bit, membership, type StoredSet } from "./stored-set";

/** The first variable of each block: the array A, the array B row by row, and the set's characteristic vector S. */
function layout({ graph, columns }: StoredSet): Record<"A" | "B" | "S", number> {
  return { A: 1, B: 1 + graph.edgeCount, S: 1 + graph.edgeCount + graph.vertexCount * columns };
}

/** For each edge e = (v₀, v₁) with v₀ < v₁ and each column i, the equation B[v_A[e], i] = S[e, i]. */
function clausesOf(stored: StoredSet): Clause[] {
  const { graph, columns } = stored;
  const { A, B, S } = layout(stored);
  const clauses: Clause[] = [];
  graph.edges.forEach(([u, v], e) => {
    const [smaller, larger] = u < v ? [u, v] : [v, u];
    for (let i = 0; i < columns; i++) {
      const [a, b0, b1, s] = [A + e, B + smaller * columns + i, B + larger * columns + i, S + e * columns + i];
      clauses.push([a, -s, b0], [a, s, -b0], [-a, -s, b1], [-a, s, -b1]);
    }
  });
  return clauses;
}

function meaningOf(stored: StoredSet, variable: number): string {
  const { graph, columns } = stored;
  const { A, B, S } = layout(stored);
  const edge = (e: number): string => namedEdge(graph, e).map(quoted).join(" ");
  if (variable < B) return `A[${edge(variable - A)}] = 1`;
  const offset = variable - (variable < S ? B : S);
  const [row, column] = [Math.floor(offset / columns), offset % columns];
  return variable < S ? `B[${quoted(graph.name(row))}, ${column}] = 1` : `(${edge(row)}, ${column}) is in the set`;
}

/** The sets on one graph share its clauses, so that z3 reads them once. */
const lastClauses = new WeakMap<Graph, { columns: number; clauses: Clause[] }>();

/** The B-array equations, with A and B both free. */
export function encodeClassical(stored: StoredSet): Encoding {
  const { graph, columns } = stored;
  const last = lastClauses.get(graph);
  const clauses = last?.columns === columns ? last.clauses : clausesOf(stored);
  lastClauses.set(graph, { columns, clauses });
  const { S } = layout(stored);
  return {
    question: `the classical scheme with K = ${columns} can store the set`,
    variableCount: S - 1 + graph.edgeCount * columns,
    meaning: (variable) => meaningOf(stored, variable),
    clauses,
    units: Array.from(membership(stored), (bit, x) => (bit === 1 ? S + x : -(S + x))),
  };
}

/** Post: the arrays that the model describes, which answer every query rightly; else a Fault. */
export function decodeClassical(stored: StoredSet, model: Model): ClassicalArrays {
  const { graph, columns } = stored;
  const { A, B } = layout(stored);
  const bits = (first: number, count: number): Bit[] => range(count, first - 1).map((x) => (model[x] ? 1 : 0));
  const arrays = {
    A: bits(A, graph.edgeCount),
    B: range(graph.vertexCount).map((v) => bits(B + v * columns, columns)),
  };
  if (!storesClassically(stored, arrays)) throw new Fault("the solver's model answers a query wrongly");
  return arrays;
}

export function storeClassicalByZ3(z3: Z3, stored: StoredSet, seconds?: number): ClassicalArrays | null {
  const model = z3.solve(encodeClassical(stored), seconds);
  return model && decodeClassical(stored, model);
}
