import { Undecided } from "../../base/errors";
import { range } from "../../base/subsets";
import { estimatedWork, type GraphClass, sliceCount } from "../../graph/generate";
import { isSameAttempt } from "../../ledger/plan";
import { addTallies, emptyTally, type Tally } from "../../ledger/tally";
import { type Context, Interrupted } from "../../run/work";
import { COUNTEREXAMPLES } from "../../sentence/limits";
import { isPlain } from "../../sentence/names";
import type { Engine } from "../engine";
import { CONCLUSION_PRUNES_FROM } from "./engine";
import { Search } from "./search";
import { runSlice } from "./slice";

/** The share of a size's work that may go into its sparse graphs first. */
const SHARE = 1 / 32;
/** A size with fewer slices is soon done anyway. */
const MANY_SLICES = 500;
const OURS = { engine: "by-edges", version: "1", units: 1, coverage: "cases", uneven: true } as const;

const edgesOf = ({ vertices, minEdges = 0, maxEdges = Infinity }: GraphClass): [number, number] => [
  minEdges,
  Math.min(maxEdges, (vertices * (vertices - 1)) / 2),
];

const variesInEdges = (classes: readonly GraphClass[]): boolean =>
  classes.length > 1 || classes.map(edgesOf).some(([fewest, most]) => fewest < most);

const workOf = (classes: readonly GraphClass[]): number => classes.reduce((sum, each) => sum + estimatedWork(each), 0);

/**
 * Judges the graphs of one size by their number of edges, fewest first, and stops with the first number that has a
 * counterexample. Sparse graphs are few, so that one is known to be least long before all graphs could be listed. It
 * throws Undecided once it has had its share of the work, unless another attempt has a counterexample for it to better.
 */
async function runByEdges({ judge, classes }: Search, context: Context): Promise<Tally> {
  const ranges = classes.map(edgesOf);
  const last = Math.min(context.below?.[1] ?? Infinity, Math.max(...ranges.map(([, most]) => most)));
  let tally = emptyTally();
  let budget = context.below ? Infinity : SHARE * workOf(classes);
  for (let edges = 0; edges <= last && !tally.failure; edges++) {
    const layer = classes
      .filter((_, i) => ranges[i][0] <= edges && edges <= ranges[i][1])
      .map((each) => ({ ...each, minEdges: edges, maxEdges: edges }));
    budget -= workOf(layer);
    if (budget < 0) throw new Undecided("no graph with few edges is a counterexample");
    for (const graphClass of layer) {
      for (const slice of range(sliceCount(graphClass))) {
        if (context.shouldStop()) throw new Interrupted();
        tally = addTallies(tally, await runSlice(judge, [graphClass, slice], 0, context));
      }
    }
  }
  return tally;
}

/**
 * Adds `runByEdges` to an engine's race at each large size. A sentence in named invariants does without: their ranges
 * narrow the edges, and SAT finds its sparse counterexamples.
 */
export const sparseFirst =
  (engine: Engine): Engine =>
  (statement, options) => {
    const work = engine(statement, options);
    const sentence = statement.question?.sentence;
    if ("refused" in work || options.keepGoing || !sentence || [sentence.given, sentence.holds].every(isPlain))
      return work;
    const searchAt = (vertices: number): Search => new Search(sentence, vertices, COUNTEREXAMPLES);
    return {
      ...work,
      plan(stage, soFar, setting) {
        const [first, ...others] = work.plan(stage, soFar, setting);
        const { vertices = 0, units, covers, basis, role } = first;
        // It assumes nothing, so under assumptions its share could be more than all the work. There it waits with the fallback.
        if (basis && !role) return [first, ...others];
        const isLarge = vertices >= CONCLUSION_PRUNES_FROM && (units >= MANY_SLICES || others.length > 0);
        if (!isLarge || !variesInEdges(searchAt(vertices).classes)) return [first, ...others];
        return [first, { ...OURS, vertices, covers, role }, ...others];
      },
      canRun: (stage, attempt) => isSameAttempt(attempt, OURS) || work.canRun(stage, attempt),
      run: (unit, context) =>
        unit.attempt.engine === OURS.engine
          ? runByEdges(searchAt(unit.attempt.vertices as number), context)
          : work.run(unit, context),
    };
  };
