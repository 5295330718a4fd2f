import { InputError, Undecided } from "../base/errors";
import { type Part, withNeeds } from "../claim/claim";
import { implicationOf } from "../claim/formulas";
import { suppliedCovered } from "../claim/scopes/graphs";
import type { Refusal } from "../engines/engine";
import type { ClaimPlan, PartPlan, Plan, Settings } from "../ledger/plan";
import type { Code, Origin, SourcedClaim } from "../load/code";
import { digestOfCommand } from "../program/digest";
import type { Work } from "../run/work";
import { workOn } from "./engines";

/** A plan, with the work on each of its parts and where that came from. */
export interface Suite {
  readonly plan: Plan;
  readonly works: readonly Work[];
  readonly origins: readonly (Origin | undefined)[];
}

const defaultDepth = (part: Part): number | undefined => part.statement.forAll.overGraphs?.maxVertices;

function partsToRun({ claim, named }: SourcedClaim, { ownGraphs, maxVertices }: Settings): readonly Part[] {
  const overGraphs = claim.parts.filter((part) => defaultDepth(part) !== undefined);
  if (ownGraphs && named && overGraphs.length === 0)
    throw new InputError(`--graphs does not apply to ${claim.id}, which does not range over graphs`);
  if (ownGraphs) return overGraphs;
  if (maxVertices === undefined || overGraphs.length === 0) return claim.parts;
  return claim.parts.filter((part) => part.statement.forAll.kind !== "sampled");
}

/**
 * The obligations to run, each after its needs. A bounded run proves nothing, but it must not pass a user's claim whose
 * proof is broken, so it still tries that.
 */
function obligationsToRun({ claim, file }: SourcedClaim, bounded: boolean, { ownGraphs }: Settings): Part[] {
  const all = withNeeds(claim.proof ?? []);
  const sample = all.find((part) => part.statement.forAll.kind === "sampled");
  if (sample)
    throw new InputError(`claim "${claim.id}": the sampled part "${sample.name}" cannot be an obligation of a proof`);
  return bounded && (file === undefined || ownGraphs) ? [] : all;
}

/** No flag that bounds a run bounds a proof in Coq. */
function byCoq(sourced: SourcedClaim, { coq }: Settings): SourcedClaim | undefined {
  const { claim } = sourced;
  if (!coq || !claim.coq) return undefined;
  return { ...sourced, claim: { ...claim, proof: claim.coq, trusted: [], seeAlso: undefined } };
}

function depthOf(part: Part, { maxVertices, inStep }: Settings, lead: number | undefined): number | undefined {
  const usual = defaultDepth(part);
  if (usual === undefined || maxVertices === undefined) return undefined;
  return inStep && lead !== undefined ? Math.min(maxVertices, usual + Math.max(0, maxVertices - lead)) : maxVertices;
}

/** Stands for a statement that the chosen engine cannot take, so that its verdict gives the reason. */
function declined({ refused }: Refusal): Work {
  const refuse = (): never => {
    throw new Undecided(refused);
  };
  return { extent: "", stages: ["all cases"], plan: refuse, canRun: () => false, run: refuse };
}

function planOf(
  { name, statement }: Part,
  work: Work,
  supplied: boolean,
  maxVertices: number | undefined,
): Omit<PartPlan, "needs" | "users" | "code" | "offset"> {
  const { forAll, holds, counts = [], question, table, mayBeEmpty } = statement;
  const { kind, order, overGraphs } = forAll;
  const predicate = typeof holds === "function" ? holds : undefined;
  return {
    ...{ name, kind, maxVertices, supplied, counts, mayBeEmpty },
    description: supplied ? suppliedCovered(forAll.description, overGraphs?.minVertices) : forAll.description,
    order: predicate?.divisible ? `${order}, then ${predicate.divisible.order}` : order,
    narrowed: supplied || (maxVertices ?? Infinity) < (overGraphs?.maxVertices ?? 0),
    extent: work.extent,
    stages: work.stages,
    implication: implicationOf(statement),
    underTest: predicate?.underTest === true,
    sentence: (question ?? table) !== undefined && !statement.invariants?.length,
    table: table?.tabulation.spec,
    command: predicate?.command,
  };
}

function codeOf(origin: Origin | undefined, command: string | undefined): Code {
  const code = { digest: "", ...origin?.code };
  return command === undefined ? code : { ...code, digest: code.digest + digestOfCommand(command), formerly: [] };
}

/**
 * A part that several claims share is run once. The engine that the settings name gets each part that it can take. A claim
 * with no such part is left undecided, and in any other the rest goes to the usual engines.
 */
export function suiteOf(sourced: readonly SourcedClaim[], settings: Settings): Suite {
  const { seed, keepGoing, rounds, engine, ownGraphs: supplied = false } = settings;
  const [plans, works, origins]: [PartPlan[], Work[], (Origin | undefined)[]] = [[], [], []];
  const [indexOf, refusals] = [new Map<Part, number>(), [] as string[]];
  const lead = sourced.flatMap(({ claim }) => claim.parts.map(defaultDepth)).find((depth) => depth !== undefined);
  const hasBound = settings.maxVertices !== undefined || supplied;

  const claims = sourced.flatMap((given): ClaimPlan[] => {
    const formal = byCoq(given, settings);
    const [each, bounded] = [formal ?? given, hasBound && !formal];
    const { claim, file, origin } = each;
    const users = file !== undefined;
    const [own, proof] = [partsToRun(each, settings), obligationsToRun(each, bounded, settings)];
    if (own.length === 0) return [];
    const sized = [...own, ...(claim.variants ?? []).map(({ part }) => part)];
    const depth = (part: Part): number | undefined =>
      sized.includes(part) ? depthOf(part, settings, lead) : undefined;
    const offer = (part: Part, name?: string): Work | Refusal =>
      workOn(part.statement, { maxVertices: depth(part), seed, keepGoing, rounds, users, supplied }, name);
    const push = (part: Part, answer: Work | Refusal, needs: number[]): number => {
      const work = "refused" in answer ? declined(answer) : answer;
      const planned = planOf(part, work, supplied, depth(part));
      plans.push({ ...planned, needs, users, code: codeOf(origin, planned.command), offset: plans.length });
      origins.push(origin);
      return works.push(work) - 1;
    };
    const answers = new Map(own.map((part) => [part, offer(part, engine)]));
    const add = (part: Part): number => {
      if (!indexOf.has(part)) {
        const [needs, answer] = [proof.includes(part) ? part.needs.map(add) : [], answers.get(part)];
        indexOf.set(part, push(part, answer && !("refused" in answer) ? answer : offer(part), needs));
      }
      return indexOf.get(part) as number;
    };
    const refused = [...answers.values()].filter((answer) => "refused" in answer);
    const isTaken = refused.length < answers.size;
    if (!isTaken) refusals.push(`${settings.command ? "" : `${claim.id}: `}${refused[0].refused}`);

    const { id, statement = id, source = file ?? "", expected = "holds", finding, seeAlso } = claim;
    const hasProof = (claim.proof ?? []).length > 0;
    const ownInvariants = own.flatMap((part) => part.statement.invariants ?? []);
    const assembly = users && hasProof ? ["That the obligations together imply the claim."] : [];
    return [
      {
        ...{ id, statement, source, file, expected, finding, seeAlso },
        trusted: [...(claim.trusted ?? []), ...assembly, ...new Set(ownInvariants.map((each) => each.trusted))],
        parts: isTaken ? own.map(add) : [...answers].map(([part, answer]) => push(part, answer, [])),
        obligations: isTaken ? proof.map(add) : [],
        variants: claim.variants?.map(({ part, hypothesis }) => ({
          part: push(part, offer(part, engine), []),
          hypothesis,
        })),
        leftOut: supplied || users ? claim.parts.length - own.length : undefined,
        bounded: (bounded && hasProof) || undefined,
      },
    ];
  });
  if (claims.length > 0 && refusals.length === claims.length) throw new InputError(refusals[0]);
  return { plan: { claims, parts: plans }, works, origins };
}
