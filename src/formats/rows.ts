// Graphs as lines of nauty's formats, for streams in which most graphs are looked at once and dropped.

import { BIAS } from "../base/six-bit";
import { WORD } from "../graph/generation/bits";
import type { Graph } from "../graph/graph";
import type { Subject } from "../graph/invariants/subject";
import { fromGraph6, toGraph6 } from "./graph6";
import type { ReadGraph } from "./read/intake";
import { fromSparse6 } from "./sparse6";

/** On more vertices graph6 takes over 300 kB, however few the edges. */
export const MOST_IN_GRAPH6 = 2000;

/** The two ends of the edge that each bit of graph6 stands for. */
const [LOW, HIGH] = [new Uint8Array(512), new Uint8Array(512)];
for (let [high, bit] = [1, 0]; high < WORD; high++)
  for (let low = 0; low < high; low++, bit++) [LOW[bit], HIGH[bit]] = [low, high];

/** Graph6, or sparse6 for a graph that is too large for it. */
export function nautyLineOf(graph: Graph): string {
  if (graph.vertexCount <= MOST_IN_GRAPH6) return toGraph6(graph);
  const { formatGraph } = require("./write") as typeof import("./write");
  return [...formatGraph({ graph, green: [] }, "sparse6")].join("").trim();
}

export const graphOfLine = (line: string): Graph => (line[0] === ":" ? fromSparse6(line) : fromGraph6(line));

/** The graph's own line, if it has one. */
export const lineOf = (read: ReadGraph): string => read.text ?? nautyLineOf(read.graph);

/** Gives the subject the graph of a line, with no `Graph` built if it is small. Pre: the line is valid; no rows are borrowed. */
export function setLine(subject: Subject, line: string): Subject {
  const order = line.charCodeAt(0) - BIAS;
  if (order < 0 || order > WORD) return subject.setGraph(graphOfLine(line));
  const { rows } = subject;
  for (let v = Math.min(WORD, Math.max(order, subject.order)) - 1; v >= 0; v--) rows[v] = 0;
  for (let at = 1; at < line.length; at++) {
    for (let bits = line.charCodeAt(at) - BIAS; bits !== 0; bits &= bits - 1) {
      const bit = 6 * at - 32 + Math.clz32(bits & -bits);
      rows[LOW[bit]] |= 1 << HIGH[bit];
      rows[HIGH[bit]] |= 1 << LOW[bit];
    }
  }
  return subject.setRows(rows, order);
}
