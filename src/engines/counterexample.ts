import { Fault, Undecided } from "../base/errors";
import { hasChoices } from "../formula/walk";
import type { Graph } from "../graph/graph";
import type { Failure } from "../ledger/tally";
import { refutationOf, sizeOfChoices } from "../sentence/evidence";
import { FAILS, type Sentence } from "../sentence/sentence";
import type { Choice } from "../verify/sentence/evidence";

const PLAIN_STEPS = 20_000_000;
/** Plain loops over choices end soon or never. `verify` does better, since the certificate tells it the choice that fails. */
const PLAIN_STEPS_FOR_CHOICES = 500_000;

/** In place of a unit: it loses every tie. */
export const STOPGAP = 2 ** 30;

/** A counterexample from an attempt that does not seek the least. Which of those is found first hangs on the clock. */
export const asStopgap = (failure: Failure): Failure => ({ ...failure, rank: failure.rank.with(-1, STOPGAP) });

/** A counterexample, once the plain definitions agree or have run out of steps. */
export function failureOn({ stated: sentence }: Sentence, graph: Graph, unit: number): Failure {
  try {
    const steps = [sentence.given, sentence.holds].some(hasChoices) ? PLAIN_STEPS_FOR_CHOICES : PLAIN_STEPS;
    if (sentence.judgePlainly(graph, steps) !== FAILS)
      throw new Fault("the plain definitions do not confirm a counterexample");
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
  }
  const certificate = refutationOf(sentence, graph);
  const size = sizeOfChoices(certificate.choices as Choice[] | undefined);
  return { rank: [graph.vertexCount, graph.edgeCount, size, unit], certificate, minimal: true };
}
