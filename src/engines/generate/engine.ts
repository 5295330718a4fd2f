import { prunedBy, sizesCovered } from "../../claim/scopes/graphs";
import { SLICINGS, type SlicingName } from "../../graph/generate";
import type { Attempt } from "../../ledger/plan";
import { emptyTally, isMet, MET, type Tally } from "../../ledger/tally";
import { CASES, COUNTEREXAMPLES } from "../../sentence/limits";
import { type Engine, slicingFor } from "../engine";
import { questionOf, stagesBySize, UNCOUNTED } from "../sizes";
import { Search } from "./search";
import { canBeMet, runSlice } from "./slice";

/** Below this size the graphs are few, so all that meet the hypotheses are evaluated and counted. */
export const CONCLUSION_PRUNES_FROM = 10;
const OURS = { engine: "generate", version: "regular", coverage: "cases" } as const;

/** Generates the graphs of each size that the sentence leaves room for, and judges each. */
export const generatingFrom =
  (conclusionPrunesFrom: number): Engine =>
  (statement, options) => {
    const question = questionOf(statement, options);
    if ("refused" in question) return question;
    const { sentence, description, minVertices } = question;
    const { sizes, ...stages } = stagesBySize(question, options);
    const searches: Search[] = [];
    const searchAt = (stage: number): Search => {
      searches[stage] ??= new Search(
        sentence,
        sizes[stage],
        sizes[stage] < conclusionPrunesFrom ? CASES : COUNTEREXAMPLES,
      );
      return searches[stage];
    };
    const firstUncounted = (upTo: number): number | undefined =>
      sizes.find((_, stage) => stage <= upTo && !searchAt(stage).isCounting);

    const attemptAt = (stage: number, slicing?: SlicingName): Attempt => {
      const [search, vertices, from] = [searchAt(stage), sizes[stage], firstUncounted(stage)];
      const { slices, version } = search.slicesBy(slicing);
      const counted = from ? `; from ${from} on, graphs that cannot refute it may go uncounted` : "";
      const covers = sizesCovered(description, minVertices, vertices) + prunedBy(vertices, search.words) + counted;
      return { ...OURS, version, units: slices.units, covers, vertices };
    };
    const isInDoubt = (soFar: Tally): boolean =>
      !isMet(soFar) && (soFar.facts?.includes(UNCOUNTED) === true || firstUncounted(sizes.length) !== undefined);

    return {
      ...stages,
      plan: (stage, soFar, setting) => [
        stage < sizes.length
          ? attemptAt(stage, slicingFor(sizes[stage], setting))
          : { ...OURS, units: Number(isInDoubt(soFar)) },
      ],
      canRun(stage, { engine, version, units, covers }) {
        const slicing = SLICINGS.find((name) => name === version);
        if (engine !== OURS.engine || !slicing || stage === sizes.length) return false;
        const today = attemptAt(stage, slicing);
        return today.units === units && today.covers === covers;
      },
      run({ stage, attempt, index }, context) {
        if (stage === sizes.length) return { ...emptyTally(), facts: canBeMet(sentence, sizes, context) ? [MET] : [] };
        const search = searchAt(stage);
        if (context.below && !search.canBeat(context.below)) return emptyTally();
        const slice = search.slicesBy(attempt.version as SlicingName).slices.at(index);
        return slice ? runSlice(search.judge, slice, index, context) : emptyTally();
      },
    };
  };

export const generating: Engine = generatingFrom(CONCLUSION_PRUNES_FROM);
