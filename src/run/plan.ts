import { InputError } from "../base/errors";
import { type Claim, type Finding, type Part, withNeeds } from "../claim/claim";
import type { Reach, Scope, Stage } from "../claim/scope";
import { stagesInPieces } from "../engines/pieces";
import { type EngineName, engineNamed } from "../engines/sentence/engines";
import { implicationOf } from "../engines/z3/engine";
import type { Code, Origin } from "../load/code";
import { digestOfCommand } from "../program/digest";
import { type Implication, scriptsFor } from "../solvers/validity";

/** The options that decide what is checked. Runs that agree on these and on the claims can be joined. */
export interface Settings {
  readonly maxVertices?: number;
  /** `maxVertices` is meant for the first claim; scopes that are shallower by default stay that much shallower. */
  readonly inStep?: boolean;
  /** The graphs come from the user, not from the generator. */
  readonly ownGraphs?: boolean;
  readonly keepGoing: boolean;
  readonly seed: number;
  /** For statements in formulas about graphs. */
  readonly engine?: EngineName;
  /** The words that name the claim on the command line, if they are not those of `check`. */
  readonly command?: readonly string[];
  /** The run began as a checkpoint of version 1, and keeps its slicing. */
  readonly releasedSlicing?: boolean;
  /** How long to anneal. */
  readonly rounds?: number;
}

export const DEFAULT_SEED = 1;

export interface PartPlan {
  readonly name: string;
  readonly kind: Scope<unknown>["kind"];
  readonly description: string;
  readonly order: string;
  readonly maxVertices?: number;
  /** The scope is smaller than the spec's own, or is another one. */
  readonly narrowed: boolean;
  readonly stages: readonly Stage[];
  readonly counts: readonly string[];
  readonly needs: readonly number[];
  readonly implication?: Implication;
  /** Written by a user, so that an error in it is bad input and no fault of ours. */
  readonly users: boolean;
  readonly underTest: boolean;
  /** Wholly in formulas about graphs, so that no code of the user's runs. */
  readonly sentence?: true;
  readonly mayBeEmpty?: boolean;
  /** It asks a program, which keeps to the time limit by itself. */
  readonly command?: string;
  /** Absent in a checkpoint of version 1. */
  readonly code?: Code;
  /** Turns the deal of units to shards; the part's index unless it was resumed from a run in which it had another. */
  readonly offset?: number;
  /** Some of its work comes from a checkpoint of version 1. */
  readonly inherited?: boolean;
}

export interface ClaimPlan {
  readonly id: string;
  readonly statement: string;
  readonly source: string;
  /** The user's file that holds the claim; absent for a built-in one. */
  readonly file?: string;
  readonly expected: "holds" | "refuted" | "cited";
  readonly finding?: Finding;
  readonly trusted: readonly string[];
  readonly seeAlso?: string;
  /** Indices into the plan's parts, here and in `obligations`, where each follows all that it needs. */
  readonly parts: readonly number[];
  readonly obligations: readonly number[];
  /** How many parts a flag left out: with `--graphs` those that are not over graphs, and otherwise a user's samples. */
  readonly leftOut?: number;
  /** It has a proof, but the run is bounded: obligations can only count against it. */
  readonly bounded?: boolean;
}

/** All that is needed to schedule a run and to give its verdicts, as plain data: joining shards loads no code. */
export interface Plan {
  readonly claims: readonly ClaimPlan[];
  readonly parts: readonly PartPlan[];
}

export interface SourcedClaim {
  readonly claim: Claim;
  readonly file?: string;
  readonly origin?: Origin;
  /** The user asked for this claim by name. */
  readonly named: boolean;
}

/** A plan, with the code of each of its parts. */
export interface Suite {
  readonly plan: Plan;
  readonly parts: readonly Part[];
  /** By part. */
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

function depthOf(part: Part, { maxVertices, inStep }: Settings, lead: number | undefined): number | undefined {
  const usual = defaultDepth(part);
  if (usual === undefined || maxVertices === undefined) return undefined;
  return inStep && lead !== undefined ? Math.min(maxVertices, usual + Math.max(0, maxVertices - lead)) : maxVertices;
}

export function reachOf(
  { seed, keepGoing, releasedSlicing, rounds }: Settings,
  maxVertices: number | undefined,
): Reach {
  return { maxVertices, seed, keepGoing, releasedSlicing, rounds };
}

function planPart(part: Part, settings: Settings, maxVertices: number | undefined): Omit<PartPlan, "needs" | "users"> {
  const { forAll, holds, counts = [], question, mayBeEmpty } = part.statement;
  const { kind, order, overGraphs } = forAll;
  // Generated stages state their sizes. The user's graphs are one stage, so its description has to.
  const least = settings.ownGraphs ? (overGraphs?.minVertices ?? 0) : 0;
  const description = forAll.description + (least > 1 ? `, from ${least} vertices` : "");
  const implication = implicationOf(part.statement);
  // A formula that cannot be read is refused before any work starts.
  if (implication) scriptsFor(implication);
  const oneUnit = implication !== undefined || settings.ownGraphs === true;
  const reach = reachOf(settings, maxVertices);
  const stages = (): Stage[] =>
    question
      ? engineNamed(settings.engine).stages(question, reach)
      : (stagesInPieces(part.statement, reach) ?? forAll.stages(reach));
  return {
    name: part.name,
    kind,
    description,
    order: typeof holds === "function" && holds.divisible ? `${order}, then ${holds.divisible.order}` : order,
    maxVertices,
    narrowed: settings.ownGraphs === true || (maxVertices ?? Infinity) < (defaultDepth(part) ?? 0),
    stages: oneUnit ? [{ units: 1, covers: description }] : stages(),
    counts,
    implication,
    underTest: typeof holds === "function" && holds.underTest === true,
    sentence: question && true,
    mayBeEmpty,
    command: typeof holds === "function" ? holds.command : undefined,
  };
}

function codeOf(origin: Origin | undefined, command: string | undefined): Code {
  const code = origin?.code ?? { digest: "", plain: true };
  return command === undefined ? code : { ...code, digest: code.digest + digestOfCommand(command), plain: false };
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

/** A part that several claims share is run once. */
export function suiteOf(sourced: readonly SourcedClaim[], settings: Settings): Suite {
  const [parts, plans, origins]: [Part[], PartPlan[], (Origin | undefined)[]] = [[], [], []];
  const lead = sourced.flatMap(({ claim }) => claim.parts.map(defaultDepth)).find((depth) => depth !== undefined);
  const bounded = settings.maxVertices !== undefined || settings.ownGraphs === true;

  const claims = sourced.flatMap((each): ClaimPlan[] => {
    const { claim, file, origin } = each;
    const users = file !== undefined;
    const [ownParts, proof] = [partsToRun(each, settings), obligationsToRun(each, bounded, settings)];
    const add = (part: Part): number => {
      if (parts.includes(part)) return parts.indexOf(part);
      const needs = proof.includes(part) ? part.needs.map(add) : [];
      const planned = planPart(part, settings, ownParts.includes(part) ? depthOf(part, settings, lead) : undefined);
      plans.push({ ...planned, needs, users, code: codeOf(origin, planned.command) });
      origins.push(origin);
      return parts.push(part) - 1;
    };
    const own = ownParts.map(add);
    if (own.length === 0) return [];
    const { id, statement = id, source = file ?? "", expected = "holds", finding, seeAlso } = claim;
    const hasProof = (claim.proof ?? []).length > 0;
    const assembly = users && hasProof ? ["That the obligations together imply the claim."] : [];
    return [
      {
        ...{ id, statement, source, file, expected, finding, seeAlso },
        trusted: [...(claim.trusted ?? []), ...assembly],
        parts: own,
        obligations: proof.map(add),
        leftOut: settings.ownGraphs || users ? claim.parts.length - own.length : undefined,
        bounded: (bounded && hasProof) || undefined,
      },
    ];
  });
  return { plan: { claims, parts: plans }, parts, origins };
}
