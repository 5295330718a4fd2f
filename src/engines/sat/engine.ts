import { sizesCovered } from "../../claim/scopes/graphs";
import { type Attempt, isSameAttempt } from "../../ledger/plan";
import { emptyTally, isMet, MET } from "../../ledger/tally";
import { isPlain } from "../../sentence/names";
import type { Sentence } from "../../sentence/sentence";
import type { Solving } from "../../solvers/sat/solving";
import type { Engine, Refusal } from "../engine";
import { questionOf, stagesBySize } from "../sizes";
import { SAT_TRUSTS } from "./trusted";

/** Smaller sizes are one unit each. */
const SPLIT_FROM = 10;
const SHARES = 128;
/** The shares depend on the encoding and on the solver, so a change to either needs a new version. */
const [BY_CADICAL, BY_CDCL] = ["1", "2"];
const OURS = { engine: "sat", version: BY_CDCL, coverage: "cases" } as const;

/** The parts of a sentence that the solver cannot be told of on so many vertices. Only conditions need the circuits loaded. */
export function withoutClauses(sentence: Sentence, vertices: number): string[] {
  if (isPlain(sentence.given) && isPlain(sentence.holds))
    return sentence.invariants.filter(({ clauses }) => !clauses).map(({ name }) => name);
  return (require("./skeleton") as typeof import("./skeleton")).lackingAt(sentence, vertices);
}

export function refusalOf(sentence: Sentence, sizes: readonly number[]): Refusal | undefined {
  const lacking = withoutClauses(sentence, sizes.find((size) => size >= SPLIT_FROM) ?? sizes.at(-1) ?? 1);
  if (lacking.length === 0) return undefined;
  return { refused: `has no clauses for ${lacking.join(" or ")}; --engine enumerate takes every sentence` };
}

/** Most runs that could use a solver never do, so it is loaded late. */
async function solverFor({ version }: Attempt, keepsProof: boolean): Promise<() => Solving> {
  const { Cdcl } = require("../../solvers/sat/cdcl/cdcl") as typeof import("../../solvers/sat/cdcl/cdcl");
  if (version === BY_CDCL) return () => new Cdcl(keepsProof);
  const { loadCadical } = require("../../solvers/sat/cadical") as typeof import("../../solvers/sat/cadical");
  const { Solver } = require("../../solvers/sat/solver") as typeof import("../../solvers/sat/solver");
  const cadical = await loadCadical();
  return () => new Solver(cadical);
}

/** Asks a SAT solver at each size. Shards ask CaDiCaL, so that they still merge with those of a release. */
export const satisfying: Engine = (statement, options) => {
  const question = questionOf(statement, options);
  if ("refused" in question) return question;
  const { sentence, description, minVertices } = question;
  if (options.keepGoing) return { refused: "cannot count all failures, as --keep-going asks" };
  const { sizes, ...stages } = stagesBySize(question, options);
  const refusal = refusalOf(sentence, sizes);
  if (refusal) return refusal;

  const attemptsAt = (vertices: number, version: string, startsAfresh = true): Attempt[] => {
    const covers = sizesCovered(description, minVertices, vertices);
    const whole = {
      ...OURS,
      version,
      units: 1,
      covers,
      vertices,
      method: "by SAT, which counts no graphs",
      trusts: SAT_TRUSTS,
    };
    if (vertices < SPLIT_FROM) return [whole];
    // Where each share needs a solver of its own, most sizes are easier whole, so both are tried.
    return [{ ...whole, units: SHARES, uneven: true }, ...(startsAfresh ? [whole] : [])];
  };
  return {
    ...stages,
    plan: (stage, soFar, { isShard, proofs }) =>
      stage < sizes.length
        ? attemptsAt(sizes[stage], isShard ? BY_CADICAL : BY_CDCL, isShard || proofs !== undefined)
        : [{ ...OURS, units: Number(!isMet(soFar)) }],
    canRun: (stage, attempt) =>
      stage < sizes.length &&
      [BY_CADICAL, BY_CDCL]
        .flatMap((version) => attemptsAt(sizes[stage], version))
        .some((each) => isSameAttempt(each, attempt)),
    async run(unit, context) {
      const { canBeMet, runSize } = require("./size") as typeof import("./size");
      const newSolver = await solverFor(unit.attempt, context.proofs !== undefined);
      if (unit.stage < sizes.length) return runSize(newSolver, sentence, sizes[unit.stage], unit, context);
      return { ...emptyTally(), facts: canBeMet(newSolver, sentence, sizes, context.shouldStop) ? [MET] : [] };
    },
  };
};
