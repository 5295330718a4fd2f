import { range } from "../../src/base/subsets";
import { Reader } from "../../src/formula/read";
import { generate } from "../../src/graph/generate";
import { Graph } from "../../src/graph/graph";
import { STANDARD } from "../../src/graph/invariants/table";
import { LETS } from "../support/sentences";

export const reader = new Reader(STANDARD, LETS);

export const graphsOn = (vertices: number) => [...generate({ vertices })];

export const lessAVertex = ({ vertexCount, edges }: Graph) =>
  range(vertexCount).map((v) =>
    Graph.of(
      vertexCount - 1,
      edges.filter((edge) => !edge.includes(v)).map((edge) => edge.map((end) => (end > v ? end - 1 : end))),
    ),
  );

export const lessAnEdge = ({ vertexCount, edges }: Graph) =>
  edges.map((_, e) => Graph.of(vertexCount, edges.toSpliced(e, 1)));

/** A random formula may have a tie between logarithms, which nothing can decide. */
export function unlessUndecided(check: () => void) {
  try {
    check();
  } catch (error) {
    if (error.name !== "Undecided") throw error;
  }
}
