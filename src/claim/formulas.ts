import { InputError, messageOf } from "../base/errors";
import { hasSubsets } from "../formula/walk";
import type { Graph } from "../graph/graph";
import { Subject } from "../graph/invariants/subject";
import { refutationOf, sizeOfChoices } from "../sentence/evidence";
import { Judge } from "../sentence/judge";
import { HOLDS, readSentence, Sentence, UNDEFINED, type Wording } from "../sentence/sentence";
import type { Implication } from "../solvers/validity";
import type { Certificate } from "../verify/certificate";
import type { Choice } from "../verify/sentence/evidence";
import type { Question } from "./question";
import type { Scope } from "./scope";

interface Case {
  readonly graph: Graph;
}

interface Evidence {
  certify(value: Case): Certificate;
  sizeOfFailure?(value: Case): number;
}

/** What a statement over graphs becomes once its formulas are read. */
export interface Reading {
  readonly forAll: Scope<unknown>;
  readonly given?: (value: Case) => boolean;
  readonly holds?: ((value: Case) => boolean) & Evidence;
  /** Only if none of the spec's own code takes part. */
  readonly question?: Question;
}

function isTrueOn(formulas: readonly string[], wording: Wording): (value: Case) => boolean {
  const sentence = new Sentence(formulas, "true", wording);
  const [judge, subject] = [new Judge(sentence), new Subject()];
  return ({ graph }) => {
    const outcome = judge.outcome(subject.setGraph(graph));
    if (outcome === UNDEFINED) throw sentence.noValue(graph);
    return outcome === HOLDS;
  };
}

function evidenceFor(sentence: Sentence): Evidence {
  // A failure is ranked, reported and confirmed, and its least choice can take long to find.
  let last: readonly [Graph, Certificate] | undefined;
  const certify = ({ graph }: Case): Certificate => {
    if (last?.[0] !== graph) last = [graph, refutationOf(sentence, graph)];
    return last[1];
  };
  if (!hasSubsets(sentence.holds)) return { certify };
  return { certify, sizeOfFailure: (value) => sizeOfChoices(certify(value).choices as Choice[] | undefined) };
}

/**
 * Gives each formula as a function, which serves for the user's own graphs and beside the spec's own functions, and narrows
 * the scope by the hypotheses. Pre: the scope is over graphs.
 */
export function readFormulas(
  where: string,
  scope: Scope<unknown>,
  given: unknown,
  holds: unknown,
  wording: Wording,
): Reading {
  const over = scope.overGraphs as NonNullable<typeof scope.overGraphs>;
  const hypotheses = given === undefined || typeof given === "function" ? [] : [given].flat();
  try {
    if (!hypotheses.every((each) => typeof each === "string"))
      throw new Error("given must be a function, a formula or a list of formulas");
    if (typeof holds === "string" && scope.kind !== "graphs")
      throw new Error("a formula speaks of the graph alone, so as holds it needs a scope of graphs()");
    const sentence = readSentence(
      [...over.formulas, ...hypotheses],
      typeof holds === "string" ? holds : "true",
      wording,
    );
    const forAll = over.given(hypotheses, wording);
    const met = hypotheses.length > 0 ? { given: isTrueOn(hypotheses, wording) } : {};
    if (typeof holds !== "string") return { forAll, ...met };
    const { minVertices, maxVertices } = forAll.overGraphs ?? over;
    const question =
      over.hasFunctions || typeof given === "function"
        ? undefined
        : { sentence, description: forAll.description, minVertices, maxVertices };
    return { forAll, ...met, holds: Object.assign(isTrueOn([holds], wording), evidenceFor(sentence)), question };
  } catch (error) {
    throw new InputError(`${where}: ${messageOf(error)}`);
  }
}

/** The statement as arithmetic, if it is written in formulas over integers. */
export function implicationOf({
  forAll,
  let: lets = [],
  given,
  holds,
}: {
  forAll: Scope<unknown>;
  let?: readonly string[];
  given?: unknown;
  holds: unknown;
}): Implication | undefined {
  if (typeof holds !== "string" || !forAll.overIntegers || typeof given === "function") return undefined;
  const { variables, bounds } = forAll.overIntegers;
  return {
    variables,
    ...(lets.length > 0 && { let: lets }),
    given: bounds.concat((given as string | string[] | undefined) ?? []),
    holds,
  };
}
