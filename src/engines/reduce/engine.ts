import { sizesOf } from "../../claim/scopes/graphs";
import type { Attempt } from "../../ledger/plan";
import { COUNTEREXAMPLES } from "../../sentence/limits";
import type { Engine } from "../engine";
import { CONCLUSION_PRUNES_FROM } from "../generate/engine";
import { Search } from "../generate/search";
import { Pieces, piecesOf } from "./pieces";
import { planReduced } from "./plan";
import { areSoonListed, type Method } from "./probe";
import { Reducer } from "./reducer";

/**
 * Gives an engine that goes size by size what may be assumed without loss of generality, as more hypotheses. `methods` may
 * settle the small questions that this takes.
 *
 * What shards deal out assumes nothing, so that they merge with those of a release. Beside SAT's attempts at that, each shard
 * tries the whole size under the assumptions. It knows only its share of the smaller sizes, so it settles those anew.
 */
export const reducing =
  (engine: Engine, methods: readonly Method[]): Engine =>
  (statement, options) => {
    const work = engine(statement, options);
    const { question } = statement;
    if ("refused" in work || !question || options.keepGoing) return work;
    const [sizes, pieces] = [sizesOf(question, options), new Pieces(engine, statement, options)];
    let reducer: Reducer | undefined;
    return {
      ...work,
      plan(stage, soFar, setting) {
        const plain = (): Attempt[] => work.plan(stage, soFar, setting);
        const isReduced = sizes[stage] >= CONCLUSION_PRUNES_FROM && (!setting.isShard || plain().length > 1);
        if (!isReduced) return plain();
        // Where all graphs that meet the hypotheses are counted, they still are.
        const { isCounting, classes } = new Search(question.sentence, sizes[stage], COUNTEREXAMPLES);
        if (isCounting || (methods.includes("generate") && areSoonListed(classes))) return plain();
        const unknownBelow = setting.isShard ? sizes[stage] : question.minVertices;
        if (!reducer || setting.isShard)
          reducer = new Reducer(question.sentence, unknownBelow, methods, setting.proofs);
        const reduced = planReduced(question, sizes[stage], reducer, pieces, setting);
        return reduced ? [...(setting.isShard ? plain().slice(0, 1) : []), ...reduced] : plain();
      },
      canRun: (stage, attempt) =>
        piecesOf(attempt)?.every((piece) => pieces.workOn(piece).canRun(0, piece.attempt)) ??
        work.canRun(stage, attempt),
      run: (unit, context) => (piecesOf(unit.attempt) ? pieces : work).run(unit, context),
    };
  };
