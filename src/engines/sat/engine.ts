import { sizesCovered } from "../../claim/scopes/graphs";
import { type Attempt, isSameAttempt } from "../../ledger/plan";
import { emptyTally, isMet, MET } from "../../ledger/tally";
import { isPlain } from "../../sentence/names";
import type { Sentence } from "../../sentence/sentence";
import { loadCadical } from "../../solvers/sat/cadical";
import { Cdcl } from "../../solvers/sat/cdcl/cdcl";
import { Solver } from "../../solvers/sat/solver";
import type { Solving } from "../../solvers/sat/solving";
import type { Engine, Refusal } from "../engine";
import { questionOf, stagesBySize } from "../sizes";
import { canBeMet, runSize } from "./size";
import { lackingAt } from "./skeleton";
import { SAT_TRUSTS } from "./trusted";

/** Smaller sizes are one unit each. */
const SPLIT_FROM = 10;
const SHARES = 128;
/** Many sizes are settled whole sooner than they are cut. That is tried for so many seconds, and alone for half of them. */
const SPRINT = 1;
/** The shares depend on the encoding and on the solver, so a change to either needs a new version. */
const [BY_CADICAL, BY_CDCL] = ["1", "2"];
const OURS = { engine: "sat", version: BY_CDCL, coverage: "cases" } as const;

/** The parts of a sentence that the solver cannot be told of on so many vertices. Only conditions need the circuits loaded. */
export function withoutClauses(sentence: Sentence, vertices: number): string[] {
  if (isPlain(sentence.given) && isPlain(sentence.holds))
    return sentence.invariants.filter(({ clauses }) => !clauses).map(({ name }) => name);
  return lackingAt(sentence, vertices);
}

export function refusalOf(sentence: Sentence, sizes: readonly number[]): Refusal | undefined {
  const lacking = withoutClauses(sentence, sizes.find((size) => size >= SPLIT_FROM) ?? sizes.at(-1) ?? 1);
  if (lacking.length === 0) return undefined;
  return { refused: `has no clauses for ${lacking.join(" or ")}; --engine enumerate takes every sentence` };
}

async function solverFor({ version }: Attempt, keepsProof: boolean): Promise<() => Solving> {
  if (version === BY_CDCL) return () => new Cdcl(keepsProof);
  const cadical = await loadCadical();
  return () => new Solver(cadical);
}

/** Asks a SAT solver at each size. Shards deal out the shares of CaDiCaL, so that they still merge with those of a release. */
export const satisfying: Engine = (statement, options) => {
  const question = questionOf(statement, options);
  if ("refused" in question) return question;
  const { sentence, description, minVertices } = question;
  if (options.keepGoing) return { refused: "cannot count all failures, as --keep-going asks" };
  const { sizes, ...stages } = stagesBySize(question, options);
  const refusal = refusalOf(sentence, sizes);
  if (refusal) return refusal;

  const wholeAt = (vertices: number, version = BY_CDCL): Attempt => ({
    ...{ ...OURS, version, units: 1, vertices, trusts: SAT_TRUSTS },
    covers: sizesCovered(description, minVertices, vertices),
    method: "by SAT, which counts no graphs",
  });
  const sharesAt = (vertices: number, version = BY_CDCL): Attempt =>
    vertices < SPLIT_FROM ? wholeAt(vertices, version) : { ...wholeAt(vertices, version), units: SHARES, uneven: true };
  const attemptsAt = (vertices: number, isShard: boolean): Attempt[] => {
    const [shares, whole] = [sharesAt(vertices, isShard ? BY_CADICAL : BY_CDCL), wholeAt(vertices)];
    if (shares.units === 1) return [shares];
    if (isShard) return [shares, whole];
    return [
      { ...shares, delay: SPRINT / 2 },
      { ...whole, until: SPRINT },
    ];
  };
  return {
    ...stages,
    plan: (stage, soFar, { isShard }) =>
      stage < sizes.length ? attemptsAt(sizes[stage], isShard) : [{ ...OURS, units: Number(!isMet(soFar)) }],
    canRun: (stage, attempt) =>
      stage < sizes.length &&
      [BY_CADICAL, BY_CDCL]
        .flatMap((version) => [wholeAt(sizes[stage], version), sharesAt(sizes[stage], version)])
        .some((each) => isSameAttempt(each, attempt)),
    async run(unit, context) {
      const newSolver = await solverFor(unit.attempt, context.proofs !== undefined);
      if (unit.stage < sizes.length) return runSize(newSolver, sentence, sizes[unit.stage], unit, context);
      return { ...emptyTally(), facts: canBeMet(newSolver, sentence, sizes, context.shouldStop) ? [MET] : [] };
    },
  };
};
