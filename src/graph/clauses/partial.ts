import { firstVertices, WORD } from "../generation/bits";
import type { Literal } from "./circuit";
import type { UnknownGraph } from "./unknown";

/** What the solver has settled of an unknown graph, in the middle of its search. */
export class PartialGraph {
  /** Bit rows: the pairs that are edges, those that are not, and the rest. */
  readonly joined: Int32Array = new Int32Array(WORD);
  readonly apart: Int32Array = new Int32Array(WORD);
  readonly open: Int32Array = new Int32Array(WORD);
  /** By variable. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** The literals that have been set since this was last emptied. */
  readonly news: Literal[] = [];
  openPairs: number;

  /** Pre: the edges are the first variables. */
  constructor({ n, pairs }: UnknownGraph) {
    for (let v = 0; v < n; v++) this.open[v] = firstVertices(n) ^ (1 << v);
    this.first = Int32Array.from([0, ...pairs.map(([u]) => u)]);
    this.second = Int32Array.from([0, ...pairs.map(([, v]) => v)]);
    this.openPairs = pairs.length;
  }

  set(literal: Literal): void {
    const u = this.first[Math.abs(literal)];
    const v = this.second[Math.abs(literal)];
    const rows = literal > 0 ? this.joined : this.apart;
    rows[u] |= 1 << v;
    rows[v] |= 1 << u;
    this.open[u] ^= 1 << v;
    this.open[v] ^= 1 << u;
    this.openPairs--;
    this.news.push(literal);
  }

  unset(variable: number): void {
    const u = this.first[variable];
    const v = this.second[variable];
    const rows = (this.joined[u] >>> v) & 1 ? this.joined : this.apart;
    rows[u] ^= 1 << v;
    rows[v] ^= 1 << u;
    this.open[u] |= 1 << v;
    this.open[v] |= 1 << u;
    this.openPairs++;
  }
}
