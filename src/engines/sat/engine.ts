import { sizesCovered } from "../../claim/scopes/graphs";
import { type Attempt, isSameAttempt } from "../../ledger/plan";
import { emptyTally, isMet, MET } from "../../ledger/tally";
import { isPlain } from "../../sentence/names";
import type { Sentence } from "../../sentence/sentence";
import type { Engine, Refusal } from "../engine";
import { questionOf, stagesBySize } from "../sizes";
import { SAT_TRUSTS } from "./trusted";

/** Smaller sizes are one unit each. */
const SPLIT_FROM = 10;
const SHARES = 128;
/** The shares depend on the encoding and on the solver, so a change to either needs a new version. */
const OURS = { engine: "sat", version: "1", coverage: "cases" } as const;

/** The parts of a sentence that the solver cannot be told of on so many vertices. Only conditions need the circuits loaded. */
function withoutClauses(sentence: Sentence, vertices: number): string[] {
  if (isPlain(sentence.given) && isPlain(sentence.holds))
    return sentence.invariants.filter(({ clauses }) => !clauses).map(({ name }) => name);
  return (require("./skeleton") as typeof import("./skeleton")).lackingAt(sentence, vertices);
}

export function refusalOf(sentence: Sentence, sizes: readonly number[]): Refusal | undefined {
  const lacking = withoutClauses(sentence, sizes.find((size) => size >= SPLIT_FROM) ?? sizes.at(-1) ?? 1);
  if (lacking.length === 0) return undefined;
  return { refused: `has no clauses for ${lacking.join(" or ")}; --engine enumerate takes every sentence` };
}

/** Asks a SAT solver at each size. Most sizes are easier whole than in shares, so both are tried. */
export const satisfying: Engine = (statement, options) => {
  const question = questionOf(statement, options);
  if ("refused" in question) return question;
  const { sentence, description, minVertices } = question;
  if (options.keepGoing) return { refused: "cannot count all failures, as --keep-going asks" };
  const { sizes, ...stages } = stagesBySize(question, options);
  const refusal = refusalOf(sentence, sizes);
  if (refusal) return refusal;

  const attemptsAt = (vertices: number): Attempt[] => {
    const covers = sizesCovered(description, minVertices, vertices);
    const whole = { ...OURS, units: 1, covers, vertices, method: "by SAT, which counts no graphs", trusts: SAT_TRUSTS };
    return vertices < SPLIT_FROM ? [whole] : [{ ...whole, units: SHARES, uneven: true }, whole];
  };
  return {
    ...stages,
    plan: (stage, soFar) =>
      stage < sizes.length ? attemptsAt(sizes[stage]) : [{ ...OURS, units: Number(!isMet(soFar)) }],
    canRun: (stage, attempt) =>
      stage < sizes.length && attemptsAt(sizes[stage]).some((each) => isSameAttempt(each, attempt)),
    async run(unit, context) {
      // Most runs that could use the solver never do.
      const { canBeMet, runSize } = require("./size") as typeof import("./size");
      const cadical = await (
        require("../../solvers/sat/cadical") as typeof import("../../solvers/sat/cadical")
      ).loadCadical();
      if (unit.stage < sizes.length) return runSize(cadical, sentence, sizes[unit.stage], unit, context);
      return { ...emptyTally(), facts: canBeMet(cadical, sentence, sizes, context.shouldStop) ? [MET] : [] };
    },
  };
};
