import { InputError } from "../base/errors";
import { claim } from "../claim/claim";
import { type Invariant, vocabularyWith } from "../claim/own/invariant";
import { graphs } from "../claim/scopes/graphs";
import type { SourcedClaim } from "../load/code";
import type { Selection } from "../load/select";
import { Sentence } from "../sentence/sentence";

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
}

/** Runs in each worker. */
export function claimsFor({
  holds,
  given,
  let: lets,
  invariants,
  minVertices,
  maxVertices,
}: Conjecture): SourcedClaim[] {
  const implication = given.length > 0 ? `if ${given.join(" and ")}, then ${holds}` : holds;
  const statement = lets.length > 0 ? `${implication}, where ${lets.join("; ")}` : implication;
  const forAll = graphs({ minVertices, maxVertices });
  return [
    {
      claim: claim({ id: "conjecture", statement, forAll, let: lets, invariants, given, holds }),
      file: "the command line",
      named: true,
    },
  ];
}

interface Asked {
  readonly argument: Conjecture;
  readonly selection: Selection;
  /** The words that name it on the command line. */
  readonly command: readonly string[];
}

/** What the command and the library make of their options. Bad ones are refused here, before any worker starts. */
export function askedBy(holds: string, options: Partial<Conjecture> & { engine?: string; rounds?: number }): Asked {
  const { given = [], let: lets = [], invariants, minVertices, engine = "auto", rounds } = options;
  const usual = engine === "anneal" ? DEFAULT_ANNEALED_VERTICES : DEFAULT_MAX_VERTICES;
  const { maxVertices = Math.max(usual, minVertices ?? 0) } = options;
  new Sentence(given, holds, { let: lets, vocabulary: vocabularyWith(invariants) });
  if (maxVertices < (minVertices ?? 0))
    throw new InputError(`--min-vertices ${minVertices} is more than --max-vertices ${maxVertices}`);
  const command = [
    "conjecture",
    holds.replace(/^-/, " -"),
    ...lets.flatMap((definition) => ["--let", definition]),
    ...given.flatMap((formula) => ["--given", formula]),
    ...(minVertices === undefined ? [] : ["--min-vertices", String(minVertices)]),
    ...(engine === "auto" ? [] : ["--engine", engine]),
    ...(rounds === undefined ? [] : ["--rounds", String(rounds)]),
  ];
  const argument = { holds, given, let: lets, invariants, minVertices, maxVertices };
  return { argument, selection: { module: require.resolve("./conjecture-claim"), argument }, command };
}
