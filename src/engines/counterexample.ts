import { Fault, Undecided } from "../base/errors";
import type { Graph } from "../graph/graph";
import type { Failure } from "../ledger/tally";
import { refutationOf, sizeOfChoices } from "../sentence/evidence";
import { FAILS, type Sentence } from "../sentence/sentence";
import type { Choice } from "../verify/sentence/evidence";

const PLAIN_STEPS = 20_000_000;

/** A counterexample, once the plain definitions agree or have run out of steps. */
export function failureOn(sentence: Sentence, graph: Graph, unit: number): Failure {
  try {
    if (sentence.judgePlainly(graph, PLAIN_STEPS) !== FAILS)
      throw new Fault("the plain definitions do not confirm a counterexample");
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
  }
  const certificate = refutationOf(sentence, graph);
  const size = sizeOfChoices(certificate.choices as Choice[] | undefined);
  return { rank: [graph.vertexCount, graph.edgeCount, size, unit], certificate, minimal: true };
}
