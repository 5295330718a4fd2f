import { sizesOf } from "../../claim/scopes/graphs";
import type { Engine } from "../engine";
import { CONCLUSION_PRUNES_FROM } from "../generate/engine";
import { Pieces, piecesOf } from "./pieces";
import type { Method } from "./probe";
import type { Reducer } from "./reducer";

/**
 * Gives an engine that goes size by size what may be assumed without loss of generality, as more hypotheses. `methods` may
 * settle the small questions that this takes. A shard assumes nothing, since it knows only its share of the smaller sizes.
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
        if (setting.isShard || !(sizes[stage] >= CONCLUSION_PRUNES_FROM)) return work.plan(stage, soFar, setting);
        // Most runs end at a smaller size, and need not load these.
        const { Reducer } = require("./reducer") as typeof import("./reducer");
        const { planReduced } = require("./plan") as typeof import("./plan");
        reducer ??= new Reducer(question.sentence, question.minVertices, methods, setting.proofs);
        return planReduced(question, sizes[stage], reducer, pieces, setting) ?? work.plan(stage, soFar, setting);
      },
      canRun: (stage, attempt) =>
        piecesOf(attempt)?.every((piece) => pieces.workOn(piece).canRun(0, piece.attempt)) ??
        work.canRun(stage, attempt),
      run: (unit, context) => (piecesOf(unit.attempt) ? pieces : work).run(unit, context),
    };
  };
