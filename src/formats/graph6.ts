import { checkGraph6, endsInGraph6 } from "../base/graph6";
import { Graph } from "../graph/graph";

export { checkFitsGraph6, checkGraph6, toGraph6 } from "../base/graph6";

/** Reads one line of graph6, without header or line break. */
export function fromGraph6(text: string): Graph {
  return decodeGraph6(text, checkGraph6(text));
}

/** Pre: `count` is what `checkGraph6` gave. */
export function decodeGraph6(text: string, count: number): Graph {
  return Graph.fromEnds(count, endsInGraph6(text, count));
}
