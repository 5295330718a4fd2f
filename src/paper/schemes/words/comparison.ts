import { quantumLowerBound } from "../lower-bound";
import { adaptiveBits } from "../structure/growth";
import { explicitTrie, matchingTrie } from "./choose";
import { trieBits } from "./trie";

/** The bits that `store` plans for two adaptive quantum probes, and the fewest that any scheme could have. */
export interface Comparison {
  readonly universe: number;
  readonly maxSize: number;
  /** The paper's scheme, on a graph of high girth or a random one, whichever takes fewer. */
  readonly paper: number;
  readonly explicit: number;
  readonly matching: number;
  readonly lowerBound: number;
}

export function compareAt(universe: number, maxSize: number): Comparison {
  const { guaranteed, random } = adaptiveBits(universe, maxSize);
  return {
    universe,
    maxSize,
    paper: Math.min(guaranteed, random),
    explicit: trieBits(explicitTrie(universe, maxSize, 2)),
    matching: trieBits(matchingTrie(universe, maxSize, 2, 0)),
    lowerBound: quantumLowerBound(universe, maxSize, 2),
  };
}
