import { Fault, Undecided } from "../base/errors";
import type { Graph } from "../graph/graph";
import type { Failure } from "../ledger/tally";
import { refutationOf } from "../sentence/evidence";
import { FAILS, type Sentence } from "../sentence/sentence";

const PLAIN_STEPS = 20_000_000;

/** A counterexample, once the plain definitions agree or have run out of steps. */
export function failureOn(sentence: Sentence, graph: Graph, unit: number): Failure {
  try {
    if (sentence.judgePlainly(graph, PLAIN_STEPS) !== FAILS)
      throw new Fault("the plain definitions do not confirm a counterexample");
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
  }
  return {
    rank: [graph.vertexCount, graph.edgeCount, 0, unit],
    certificate: refutationOf(sentence, graph),
    minimal: true,
  };
}
