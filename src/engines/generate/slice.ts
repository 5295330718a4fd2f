import { range } from "../../base/subsets";
import { certificateOfCase } from "../../claim/scopes/witness";
import { hasSubsets } from "../../formula/walk";
import { cursorOver, type GraphClass, sliceCount } from "../../graph/generate";
import { WORD } from "../../graph/generation/bits";
import type { Graph } from "../../graph/graph";
import { edgeCount } from "../../graph/invariants/degrees";
import { Subject } from "../../graph/invariants/subject";
import { emptyTally, type Tally } from "../../ledger/tally";
import { CaseError, type Context, Interrupted } from "../../run/work";
import { sizeOfFailingChoice } from "../../sentence/evidence";
import { Judge } from "../../sentence/judge";
import { CASES } from "../../sentence/limits";
import { FAILS, HOLDS, OUTSIDE, type Sentence } from "../../sentence/sentence";
import { steer } from "../../sentence/steer";
import { failureOn } from "../counterexample";

const GRAPHS_BETWEEN_LOOKS = 4096;

/** Judges each graph of a slice. */
export async function runSlice(
  judge: Judge,
  [graphClass, slice]: readonly [GraphClass, number],
  unit: number,
  { seen, pause }: Context,
): Promise<Tally> {
  const { sentence } = judge;
  const subject = new Subject();
  const tally = emptyTally();
  let [cases, fewestEdges, leastChoice] = [0, Infinity, 0];
  const sizeOn = hasSubsets(sentence.holds) ? (graph: Graph) => sizeOfFailingChoice(sentence, graph) : () => 0;
  let least: Graph | undefined;
  const cursor = cursorOver(graphClass, slice);
  const { vertices } = graphClass;
  const judgeUntilPause = (): Promise<void> | undefined => {
    for (;;) {
      const paused = pause?.();
      if (paused || !cursor.next()) return paused;
      const outcome = judge.outcome(subject.follow(cursor, vertices));
      if ((outcome & OUTSIDE) !== 0) continue;
      cases++;
      if (outcome === HOLDS) continue;
      if (outcome !== FAILS) throw sentence.noValue(subject.graph);
      if (tally.failures++ === 0) seen(failureOn(sentence, subject.graph, unit));
      const edges = edgeCount(subject);
      if (edges > fewestEdges || (edges === fewestEdges && leastChoice === 0)) continue;
      const size = sizeOn(subject.graph);
      if (edges < fewestEdges || size < leastChoice) [least, fewestEdges, leastChoice] = [subject.graph, edges, size];
    }
  };
  try {
    for (let paused = judgeUntilPause(); paused; paused = judgeUntilPause()) await paused;
  } catch (error) {
    throw new CaseError(error, certificateOfCase(subject.graph));
  }
  const failure = least && failureOn(sentence, least, unit);
  return { ...tally, graphs: cases, cases, evaluated: cases, failure };
}

/** Whether some graph of one of these sizes meets the hypotheses. */
export function canBeMet(sentence: Sentence, sizes: readonly number[], { shouldStop }: Context): boolean {
  if (sentence.givenTexts.length === 0) return true;
  const [subject, judge] = [new Subject(), new Judge(sentence)];
  const isMetIn = (graphClass: GraphClass, slice: number): boolean => {
    for (let [cursor, tried] = [cursorOver(graphClass, slice), 0]; ; tried++) {
      if (tried % GRAPHS_BETWEEN_LOOKS === 0 && shouldStop()) throw new Interrupted();
      if (!cursor.next()) return false;
      if (judge.outcome(subject.setRows(cursor.rows, graphClass.vertices)) !== OUTSIDE) return true;
    }
  };
  // Hypotheses that survive the deletion of edges are met by the graph with none, and large classes take long to cut.
  if (sizes.some((vertices) => judge.outcome(subject.setRows(new Int32Array(WORD), vertices)) !== OUTSIDE)) return true;
  return sizes.some((vertices) =>
    steer(sentence, vertices, CASES).classes.some((graphClass) =>
      range(sliceCount(graphClass)).some((slice) => isMetIn(graphClass, slice)),
    ),
  );
}
