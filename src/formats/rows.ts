// Graphs as lines of nauty's formats, for streams in which most graphs are looked at once and dropped.

import { BIAS } from "../base/six-bit";
import { WORD } from "../graph/generation/bits";
import type { Graph } from "../graph/graph";
import { Subject } from "../graph/invariants/subject";
import { fromGraph6, toGraph6 } from "./graph6";
import type { ReadGraph } from "./read/intake";
import { fromSparse6 } from "./sparse6";
import { formatGraph } from "./write";

/** On more vertices graph6 takes over 300 kB, however few the edges. */
export const MOST_IN_GRAPH6 = 2000;

/** The two ends of the edge that each bit of graph6 stands for. */
const [LOW, HIGH] = [new Uint8Array(512), new Uint8Array(512)];
for (let [high, bit] = [1, 0]; high < WORD; high++)
  for (let low = 0; low < high; low++, bit++) [LOW[bit], HIGH[bit]] = [low, high];

/** Graph6, or sparse6 for a graph that is too large for it. */
export function nautyLineOf(graph: Graph): string {
  if (graph.vertexCount <= MOST_IN_GRAPH6) return toGraph6(graph);
  return [...formatGraph({ graph, green: [] }, "sparse6")].join("").trim();
}

export const graphOfLine = (line: string): Graph => (line[0] === ":" ? fromSparse6(line) : fromGraph6(line));

/** The graph's own line, if it has one. */
export const lineOf = (read: ReadGraph): string => read.text ?? nautyLineOf(read.graph);

/**
 * Reads line after line, and builds no `Graph` for a small one. A generator's graphs are much like the one before, so only
 * the bits that differ are changed, and a family is recognised.
 */
export class LineReader {
  readonly rows = new Int32Array(WORD);
  sameParent = false;
  /** The six bits of each character of the last small graph, and in front its order. */
  readonly #sixes = new Uint8Array(1 + Math.ceil(LOW.length / 6));
  readonly #small = new Subject();
  readonly #other = new Subject();

  /** It lasts until the next call. Pre: the line is valid graph6 or sparse6. */
  subjectOf(line: string): Subject {
    const { rows } = this;
    const sixes = this.#sixes;
    const order = line.charCodeAt(0) - BIAS;
    if (order < 1 || order > WORD) return this.#other.setGraph(graphOfLine(line));
    let sameParent = order === sixes[0];
    if (!sameParent) {
      rows.fill(0);
      sixes.fill(0)[0] = order;
    }
    for (let at = 1; at < line.length; at++) {
      const six = line.charCodeAt(at) - BIAS;
      for (let changed = six ^ sixes[at]; changed !== 0; changed &= changed - 1) {
        const bit = 6 * at - 32 + Math.clz32(changed & -changed);
        rows[LOW[bit]] ^= 1 << HIGH[bit];
        rows[HIGH[bit]] ^= 1 << LOW[bit];
        if (HIGH[bit] < order - 1) sameParent = false;
      }
      sixes[at] = six;
    }
    this.sameParent = sameParent;
    return this.#small.follow(this, order);
  }
}
