import type { Finding } from "./graph";
import { checkCycle, checkUnsafe } from "./orientation";
import { type Fields, listOf, objectOf, reject } from "./reading";
import { bitsOf, readSet } from "./stored-set";

/** The query for (e, i) reads B[v, i], where v is the end of e listed earlier if A[e] = 0 and later if A[e] = 1. */
export function checkStored(certificate: Fields): Finding {
  const { graph, columns, rows, description } = readSet(certificate);
  const arrays = objectOf(certificate.arrays, "arrays");
  const A = bitsOf(arrays.A, "arrays.A", graph.edges.length);
  const onesOfB = listOf(arrays.B, "arrays.B", graph.names.length).map((row) =>
    bitsOf(row, "a row of arrays.B", columns)
      .flatMap((bit, column) => (bit === 1 ? [column] : []))
      .join(),
  );
  for (const arc of graph.edges) {
    const probed = A[arc.edge] === 0 ? Math.min(arc.tail, arc.head) : Math.max(arc.tail, arc.head);
    if (onesOfB[probed] !== rows[arc.edge].join()) reject(`a query on edge ${graph.show(arc)} is answered wrongly`);
  }
  return { graph, established: `the arrays answer every classical query rightly for ${description}` };
}

/** Edges that point at one vertex read the same row of B, so they clash unless their rows of the set are equal. */
export function checkUnstorable(certificate: Fields): Finding {
  const { graph, rows, description } = readSet(certificate);
  const keys = rows.map((row) => row.join());
  checkCycle(graph, certificate.cycle, (e, f) => keys[e] !== keys[f]);
  return { graph, established: `the classical scheme cannot store ${description}` };
}

/** The arrays store the set, although the edges that carry it have no safe orientation. */
export function checkStoredYetUnsafe(certificate: Fields): Finding {
  const { graph, established } = checkStored(certificate);
  return { graph, established: `${established}, yet ${checkUnsafe(certificate).established}` };
}
