import { counted } from "../base/text";
import { CheckedGraph, type Finding } from "./graph";
import { type Fields, listOf, reject, shown, wholeNumberOf } from "./reading";

/** Local sparsity is checked by trying every set of vertices. */
export const MOST_CLOSURE_VERTICES = 20;

function size(mask: number): number {
  return mask === 0 ? 0 : 1 + size(mask & (mask - 1));
}

/** For each set of vertices, as a bit mask, the number of edges that it spans. */
function spans({ names, edges }: CheckedGraph): Uint8Array {
  if (names.length > MOST_CLOSURE_VERTICES) reject(`the graph has more than ${MOST_CLOSURE_VERTICES} vertices`);
  const spanned = new Uint8Array(2 ** names.length);
  for (const { tail, head } of edges) spanned[(1 << tail) | (1 << head)] = 1;
  for (let bit = 1; bit < spanned.length; bit *= 2) {
    for (let mask = bit; mask < spanned.length; mask = (mask + 1) | bit) spanned[mask] += spanned[mask ^ bit];
  }
  return spanned;
}

/**
 * The graph is (4n, 5/4)-locally sparse, with at most n green edges. From their ends, D grows by each vertex of `added`
 * in turn. The vertices in `dense`, if it is given, lie in D and span more edges than two forests can hold.
 */
export function checkClosure(certificate: Fields): Finding {
  const graph = new CheckedGraph(certificate);
  const n = wholeNumberOf(certificate.n, "n", 1);
  if (graph.green.size > n) reject(`more than ${n} edges are green`);
  const spanned = spans(graph);
  const sparsity = `(${4 * n}, 5/4)-locally sparse`;
  if (spanned.some((edges, X) => size(X) >= 4 && size(X) <= 4 * n && 4 * edges > 5 * size(X))) {
    reject(`the graph is not ${sparsity}`);
  }
  const bitOf = (name: unknown): number =>
    graph.names.includes(name as string)
      ? 1 << graph.names.indexOf(name as string)
      : reject(`${shown(name)} is not a vertex`);
  let D = 0;
  for (const { edge, tail, head } of graph.edges) if (graph.green.has(edge)) D |= (1 << tail) | (1 << head);
  const added = listOf(certificate.added, "added");
  for (const name of added) {
    const grown = D | bitOf(name);
    if (spanned[grown] - spanned[D] < 2) reject(`vertex ${shown(name)} does not bring two new edges into D`);
    D = grown;
  }
  const established = `the graph is ${sparsity}, and D grows by ${counted(added.length, "vertex", "vertices")} or more`;
  if (certificate.dense === undefined) return { graph, established };
  const X = listOf(certificate.dense, "dense").reduce((mask: number, name) => mask | bitOf(name), 0);
  if (X === 0 || (X & D) !== X) reject("dense is not a non-empty subset of D");
  if (spanned[X] <= 2 * (size(X) - 1)) reject("two forests have room for the edges that dense spans");
  return { graph, established: `${established}, and is not two forests` };
}
