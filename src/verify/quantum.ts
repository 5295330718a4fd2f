import type { Arc, Finding } from "./graph";
import { type Fields, listOf, objectOf, reject, shown, wholeNumberOf } from "./reading";
import { bitsOf, type CheckedSet, readSet } from "./stored-set";

/** Reads a vertex array. Post: for an edge, the XOR of the rows at its ends, in which bit i is column i. */
function xorsIn({ graph, columns }: CheckedSet, array: unknown, what: string): (arc: Arc) => bigint {
  const rows = listOf(array, what, graph.names.length).map((row) =>
    BigInt(`0b${bitsOf(row, `a row of ${what}`, columns).toReversed().join("")}`),
  );
  return ({ tail, head }) => rows[tail] ^ rows[head];
}

/** The queries on an edge uv return B[u] ⊕ B[v], for the array B named by A[uv]; or zeros if it names none. */
function checkStored(certificate: Fields, scheme: string, arrayNamedBy: readonly (string | null)[]): Finding {
  const set = readSet(certificate);
  const { graph, rows, description } = set;
  const arrays = objectOf(certificate.arrays, "arrays");
  const A = bitsOf(arrays.A, "arrays.A", graph.edges.length);
  const answers = arrayNamedBy.map((name) => (name ? xorsIn(set, arrays[name], `arrays.${name}`) : () => 0n));
  for (const arc of graph.edges) {
    const members = rows[arc.edge].reduce((row, column) => row | (1n << BigInt(column)), 0n);
    if (answers[A[arc.edge]](arc) !== members) reject(`a query on edge ${graph.show(arc)} is answered wrongly`);
  }
  return { graph, established: `the arrays answer every ${scheme} query rightly for ${description}` };
}

export function checkAdaptiveStored(certificate: Fields): Finding {
  return checkStored(certificate, "adaptive quantum", ["B0", "B1"]);
}

export function checkNonadaptiveStored(certificate: Fields): Finding {
  return checkStored(certificate, "non-adaptive quantum", [null, "B"]);
}

/**
 * Reads a closed walk that passes an odd number of elements of one column. Post: its edges, whose queries cannot all be
 * XORs in one array, since those add up to 0 around the walk.
 */
function oddCycle({ graph, rows }: CheckedSet, cycle: unknown, what: string): Arc[] {
  const fields = objectOf(cycle, what);
  const column = wholeNumberOf(fields.column, `the column of ${what}`, 0);
  const vertices = listOf(fields.vertices, `the vertices of ${what}`);
  const arcs = vertices.map((v, i) => graph.arc([v, vertices[(i + 1) % vertices.length]], `a part of ${what}`));
  const members = arcs.filter(({ edge }) => rows[edge].includes(column));
  return members.length % 2 === 1 ? arcs : reject(`${what} has an even number of elements in column ${column}`);
}

/** A green edge needs A = 1, so its queries are XORs in B. */
export function checkNonadaptiveUnstorable(certificate: Fields): Finding {
  const set = readSet(certificate);
  const { graph, description } = set;
  for (const arc of oddCycle(set, certificate.cycle, "the cycle")) {
    if (!graph.green.has(arc.edge)) reject(`edge ${graph.show(arc)} of the cycle is not green`);
  }
  return { graph, established: `the non-adaptive quantum scheme cannot store ${description}` };
}

/** A list of numbers from 1 to `most`, each with either sign. */
function signedOf(list: unknown, what: string, most: number): number[] {
  return listOf(list, what).map((x) =>
    typeof x === "number" && Number.isInteger(x) && x !== 0 && Math.abs(x) <= most
      ? x
      : reject(`${what} holds ${shown(x)}, which is out of range`),
  );
}

/** Suppose the clause false. Then each premise in turn forces its one literal that is not false, and the last has none. */
function follows(clause: readonly number[], premises: readonly (readonly number[])[]): boolean {
  const falsified = new Set(clause);
  return (
    premises.length > 0 &&
    premises.every((premise, i) => {
      const open = premise.filter((literal) => !falsified.has(literal));
      for (const literal of open) falsified.add(-literal);
      return open.length === (i + 1 < premises.length ? 1 : 0);
    })
  );
}

/**
 * Each step of `proof` gives a clause that A satisfies if the arrays store the set; literal ±k says that A is 1 or 0 on
 * the k-th edge. Exchanging B0 and B1 flips all of A, so each clause also holds with its signs flipped, which a negative
 * entry of `from` asks for. A clause of one literal therefore contradicts itself.
 */
export function checkAdaptiveUnstorable(certificate: Fields): Finding {
  const set = readSet(certificate);
  const { graph, description } = set;
  const clauses: number[][] = [];
  for (const entry of listOf(certificate.proof, "proof")) {
    const what = `step ${clauses.length + 1}`;
    const step = objectOf(entry, what);
    if (step.clause === undefined) {
      clauses.push(oddCycle(set, step, what).map(({ edge }) => edge + 1));
      continue;
    }
    const clause = signedOf(step.clause, `the clause of ${what}`, graph.edges.length);
    const premises = signedOf(step.from, `"from" in ${what}`, clauses.length).map((k) =>
      clauses[Math.abs(k) - 1].map((literal) => Math.sign(k) * literal),
    );
    if (!follows(clause, premises)) reject(`${what} does not follow from the steps that it names`);
    clauses.push(clause);
  }
  if (clauses.at(-1)?.length !== 1) reject("the proof does not end in a clause of one literal");
  return { graph, established: `the adaptive quantum scheme cannot store ${description}` };
}
