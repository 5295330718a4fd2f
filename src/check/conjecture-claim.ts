import { InputError } from "../base/errors";
import { type Claim, claim, type Part } from "../claim/claim";
import { vocabularyWith } from "../claim/own/invariant";
import { graphs } from "../claim/scopes/graphs";
import { joinedByAnd } from "../formula/joined";
import type { SourcedClaim } from "../load/code";
import { readSentence } from "../sentence/sentence";
import { conjunctsIn, strictly } from "../sentence/variants";
import { type Asked, type Asking, type Graphs, graphsIn, sharedWords, wordsOf } from "./asked";

const DEFAULT_ANNEALED_VERTICES = 24;

interface Conjecture extends Graphs {
  readonly holds: string;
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
  const { given, holds, let: lets, invariants } = conjecture;
  // A claim would put its id before the message.
  readSentence(given, holds, { let: lets, vocabulary: vocabularyWith(invariants) });
  const variants = conjecture.tight ? variantsOf(conjecture) : undefined;
  return [{ claim: { ...claimOf(conjecture), variants }, file: "the command line", named: true }];
}

/** What the command and the library make of their options. */
export function askedBy(holds: string, options: Asking & Pick<Conjecture, "tight">): Asked {
  const { tight, engine } = options;
  const argument = { ...graphsIn(options, engine === "anneal" ? DEFAULT_ANNEALED_VERTICES : undefined), holds, tight };
  const { minVertices = 0, maxVertices } = argument;
  if (maxVertices < minVertices)
    throw new InputError(`--min-vertices ${minVertices} is more than --max-vertices ${maxVertices}`);
  if (tight && engine === "anneal")
    throw new InputError("--tight is for a statement that holds, which annealing cannot show");
  return {
    claim: () => claimsFor(argument)[0],
    selection: { module: __filename, argument },
    command: ["conjecture", holds.replace(/^-/, " -"), ...sharedWords(options), ...wordsOf({ "--tight": tight })],
    maxVertices,
  };
}
