import { InputError } from "../base/errors";
import { type Claim, claim, type Part } from "../claim/claim";
import { type Invariant, vocabularyWith } from "../claim/own/invariant";
import { graphs } from "../claim/scopes/graphs";
import { joinedByAnd } from "../formula/joined";
import type { SourcedClaim } from "../load/code";
import type { Selection } from "../load/select";
import { readSentence } from "../sentence/sentence";
import { conjunctsIn, strictly } from "../sentence/variants";

const DEFAULT_MAX_VERTICES = 8;
const DEFAULT_ANNEALED_VERTICES = 24;

export interface Conjecture {
  readonly holds: string;
  readonly given: readonly string[];
  readonly let: readonly string[];
  /** Only from the library, and never for a worker. */
  readonly invariants?: readonly Invariant[];
  readonly minVertices?: number;
  readonly maxVertices: number;
  readonly tight?: boolean;
}

function claimOf({ holds, given, let: lets, invariants, minVertices, maxVertices }: Conjecture): Claim {
  const implication = given.length > 0 ? `if ${joinedByAnd(given)}, then ${holds}` : holds;
  const statement = lets.length > 0 ? `${implication}, where ${lets.join("; ")}` : implication;
  const forAll = graphs({ minVertices, maxVertices });
  return claim({ id: "conjecture", statement, forAll, let: lets, invariants, given, holds });
}

function variantsOf(conjecture: Conjecture): Claim["variants"] {
  const { names } = vocabularyWith(conjecture.invariants);
  const partFor = (name: string, change: Partial<Conjecture>): Part => {
    const [{ statement, ...part }] = claimOf({ ...conjecture, ...change }).parts;
    return { ...part, name, statement: { ...statement, mayBeEmpty: true } };
  };
  const [holds, hypotheses] = [
    strictly(conjecture.holds, names),
    conjecture.given.flatMap((text) => conjunctsIn(text, names)),
  ];
  return [
    ...(holds === undefined ? [] : [{ part: partFor("equality", { holds }) }]),
    ...hypotheses.map((hypothesis, i) => ({
      part: partFor(`without ${hypothesis}`, { given: hypotheses.toSpliced(i, 1) }),
      hypothesis,
    })),
  ];
}

/** Runs in each worker. */
export function claimsFor(conjecture: Conjecture): SourcedClaim[] {
  const variants = conjecture.tight ? variantsOf(conjecture) : undefined;
  return [{ claim: { ...claimOf(conjecture), variants }, file: "the command line", named: true }];
}

interface Asked {
  readonly argument: Conjecture;
  readonly selection: Selection;
  /** The words that name it on the command line. */
  readonly command: readonly string[];
}

/** What the command and the library make of their options. Bad ones are refused here, before any worker starts. */
export function askedBy(holds: string, options: Partial<Conjecture> & { engine?: string; rounds?: number }): Asked {
  const { given = [], let: lets = [], invariants, minVertices, tight, engine = "auto", rounds } = options;
  const usual = engine === "anneal" ? DEFAULT_ANNEALED_VERTICES : DEFAULT_MAX_VERTICES;
  const { maxVertices = Math.max(usual, minVertices ?? 0) } = options;
  readSentence(given, holds, { let: lets, vocabulary: vocabularyWith(invariants) });
  if (maxVertices < (minVertices ?? 0))
    throw new InputError(`--min-vertices ${minVertices} is more than --max-vertices ${maxVertices}`);
  if (tight && engine === "anneal")
    throw new InputError("--tight is for a statement that holds, which annealing cannot show");
  const command = [
    "conjecture",
    holds.replace(/^-/, " -"),
    ...lets.flatMap((definition) => ["--let", definition]),
    ...given.flatMap((formula) => ["--given", formula]),
    ...(minVertices === undefined ? [] : ["--min-vertices", String(minVertices)]),
    ...(engine === "auto" ? [] : ["--engine", engine]),
    ...(rounds === undefined ? [] : ["--rounds", String(rounds)]),
    ...(tight ? ["--tight"] : []),
  ];
  const argument = { holds, given, let: lets, invariants, minVertices, maxVertices, tight };
  return { argument, selection: { module: require.resolve("./conjecture-claim"), argument }, command };
}
