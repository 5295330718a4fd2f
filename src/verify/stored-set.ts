import { counted } from "../base/text";
import { CheckedGraph } from "./graph";
import { type Fields, listOf, reject, wholeNumberOf } from "./reading";

export interface CheckedSet {
  readonly graph: CheckedGraph;
  readonly columns: number;
  /** For each edge, the columns in which it carries an element, ascending. */
  readonly rows: readonly (readonly number[])[];
  /** "a set of 4 elements with K = 2". */
  readonly description: string;
}

/** Reads `columns` and `set`. The green edges must be those that carry an element. */
export function readSet(certificate: Fields): CheckedSet {
  const graph = new CheckedGraph(certificate);
  const columns = wholeNumberOf(certificate.columns, "columns", 1);
  const elements = listOf(certificate.set, "set");
  const rows = graph.edges.map((): number[] => []);
  for (const element of elements) {
    const [u, v, i] = listOf(element, "an entry of set", 3);
    const column = wholeNumberOf(i, "the column of an element", 0);
    if (column >= columns) reject(`an element is in column ${column}, but the last is ${columns - 1}`);
    rows[graph.arc([u, v], "an entry of set").edge].push(column);
  }
  for (const arc of graph.edges) {
    const row = rows[arc.edge].sort((i, j) => i - j);
    if (row.some((column, i) => column === row[i + 1])) reject(`an element on ${graph.show(arc)} is listed twice`);
    if (row.length > 0 !== graph.green.has(arc.edge)) reject(`the colour of ${graph.show(arc)} does not match the set`);
  }
  return { graph, columns, rows, description: `the set of ${counted(elements.length, "element")} with K = ${columns}` };
}

export function bitsOf(value: unknown, what: string, length: number): readonly (0 | 1)[] {
  const bits = listOf(value, what, length);
  return bits.every((bit) => bit === 0 || bit === 1) ? bits : reject(`${what} holds something other than 0 and 1`);
}
