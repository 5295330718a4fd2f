import { quantumLowerBound } from "../lower-bound";
import { chooseRandomPlan } from "../structure/choose-random";
import { explicitTrie, matchingTrie } from "./choose";
import { trieBits } from "./trie";

/** The bits that `store` plans for two adaptive quantum probes, and the fewest that any scheme could have. */
export interface Comparison {
  readonly universe: number;
  readonly maxSize: number;
  /** The paper's scheme, on a random graph. */
  readonly paper: number;
  readonly explicit: number;
  readonly matching: number;
  readonly lowerBound: number;
}

export function compareAt(universe: number, maxSize: number): Comparison {
  return {
    universe,
    maxSize,
    paper: chooseRandomPlan({ scheme: "quantum-adaptive", universe, maxSize }, 0).bits,
    explicit: trieBits(explicitTrie(universe, maxSize, 2)),
    matching: trieBits(matchingTrie(universe, maxSize, 2, 0)),
    lowerBound: quantumLowerBound(universe, maxSize, 2),
  };
}
