// All that is known of the checkpoints of versions 1 and 2. They planned every stage at the start, and knew no attempts.
import type { Shard } from "../base/shard";
import { joinedByAnd } from "../formula/joined";
import type { Code } from "../load/code";
import type { Certificate } from "../verify/certificate";
import type { AttemptRecord, Halt, Ledger, PartRecord, Supplied } from "./ledger";
import type { Attempt, ClaimPlan, PartPlan, Settings } from "./plan";
import { DIFFERS, emptyTally, type Failure, MET, type Tally, UNBOUNDED } from "./tally";

interface OldStage {
  readonly units: number;
  readonly covers: string;
  readonly slicing?: "regular";
  readonly onlyRefutes?: boolean;
  /** SAT also tried the whole stage as one task. If that won, all the units were marked as done. */
  readonly race?: { readonly against: "slices" | "cubes"; readonly covers: string };
  readonly ofCase?: { readonly ordinal: number; readonly round: number };
}

interface OldPart extends Omit<PartPlan, "stages" | "code" | "offset" | "extent"> {
  readonly stages: readonly OldStage[];
  /** Absent in version 1. It is `plain` if that version's one digest would have covered all of it. */
  readonly code?: Code & { readonly plain?: boolean };
  readonly offset?: number;
  /** Some of its work came from version 1. */
  readonly inherited?: boolean;
}

type OldTally = Omit<Tally, "built"> & { met?: boolean; bySat?: number[]; finite?: boolean; built?: string[] };
type OldHalt = { readonly name: string; readonly message: string; readonly input?: Certificate };

export interface OldLedger {
  readonly tool: string;
  /** Version 1's digest of users' files. Version 2 has each form that it could take, with spaces between. */
  readonly code: string;
  readonly library?: string;
  readonly settings: Settings;
  readonly plan: { readonly claims: readonly ClaimPlan[]; readonly parts: readonly OldPart[] };
  readonly shard: Shard;
  readonly stages: { readonly done: number[]; readonly tally: OldTally }[][];
  readonly stream?: Supplied;
  readonly halts: ({ readonly unit: number; readonly halt: OldHalt } | null)[];
  readonly seen?: (Failure | null)[];
}

const OVER_GRAPHS = ["graphs", "colourings", "sets"];
const BY_VERSION_1 =
  "An earlier release did some of this work, with the code that it had, and tried no other labellings.";
const BY_SAT = {
  engine: "sat",
  version: "1",
  method: "by SAT, which counts no graphs",
  trusts: [
    "Assumed: the encoding for SAT keeps a least counterexample, and so do the clauses added during the search.",
    "Assumed: the symmetry break for SAT leaves each graph a numbering of its vertices.",
  ],
};

const withoutPruning = ({ covers }: OldStage): string =>
  covers.replace(/; (pruned, at \d+ vert|from \d+ on, graphs).*/s, "");

/** The number of vertices, if the part had a stage for each. */
function sizeOf({ kind }: OldPart, stage: OldStage, { ownGraphs }: Settings): number | undefined {
  if (ownGraphs || stage.onlyRefutes || !OVER_GRAPHS.includes(kind)) return undefined;
  return Number(/(\d+) vert(ex|ices)$/.exec(withoutPruning(stage))?.[1]);
}

/** A sentence could end with a stage that only sought a graph that meets the hypotheses. It repeated the last size. */
const isTrial = ({ sentence, stages }: OldPart, at: number): boolean =>
  sentence === true && at > 0 && withoutPruning(stages[at]) === withoutPruning(stages[at - 1]);

function nameOf(part: OldPart, at: number, settings: Settings): string {
  const { onlyRefutes, ofCase } = part.stages[at];
  const size = sizeOf(part, part.stages[at], settings);
  if (onlyRefutes) return `round ${at + 1}`;
  if (ofCase) return `case ${ofCase.ordinal + 1}, step ${ofCase.round + 1}`;
  if (size === undefined) return "all cases";
  return isTrial(part, at) ? "the hypotheses" : `${size} ${size === 1 ? "vertex" : "vertices"}`;
}

/** The attempt that the stage's units belong to. */
function attemptOf(part: OldPart, at: number, settings: Settings): Attempt {
  const stage = part.stages[at];
  const { units, covers, ofCase } = stage;
  const vertices = sizeOf(part, stage, settings);
  const plain = { version: "1", units, coverage: "cases", covers, vertices } as const;
  if (part.implication) return { ...plain, engine: "z3", coverage: "proof", covers: `${covers}, by z3` };
  if (stage.onlyRefutes) return { ...plain, engine: "anneal", coverage: "hunt" };
  if (ofCase) return { ...plain, engine: "pieces", sameCase: ofCase.ordinal };
  if (vertices === undefined) return { ...plain, engine: "cases" };
  if (!part.sentence) return { ...plain, engine: "cases", version: stage.slicing ?? "by-vertices" };
  if (settings.engine === "sat" || stage.race?.against === "cubes") return { ...plain, ...BY_SAT, uneven: true };
  return { ...plain, engine: "generate", version: "regular" };
}

/** These versions read it from the text of the bounds, unless z3 had found the formula finite. */
function isUnbounded({ implication }: OldPart, { cases, finite }: OldTally): boolean {
  if (!implication || finite || cases === 0) return false;
  const bounds = (name: string, sign: string): boolean =>
    implication.given.some((text) => text.startsWith(`${name} ${sign} `) && /^\S+ \S+ -?\d+$/.test(text));
  return implication.variables.some((name) => !bounds(name, ">=") || !bounds(name, "<="));
}

function tallyOf(part: OldPart, { ofCase }: OldStage, old: OldTally): Tally {
  const { met, bySat, finite: _, built, ...tally } = old;
  const isByVersion1 = tally.cases > 0 && (!part.code || part.inherited);
  return {
    ...tally,
    notes: isByVersion1 ? [...tally.notes, { unit: 0, text: BY_VERSION_1 }] : tally.notes,
    facts: [...(met ? [MET] : []), ...(isUnbounded(part, old) ? [UNBOUNDED] : []), ...(bySat ? ["uncounted"] : [])],
    built: built && ofCase && { [`case ${ofCase.ordinal + 1}`]: built.length > 1 ? DIFFERS : built[0] },
  };
}

function recordsOf({ plan, stages, settings, shard }: OldLedger, index: number, at: number): AttemptRecord[] {
  const part = plan.parts[index];
  const [stage, { done, tally: old }] = [part.stages[at], stages[index][at]];
  const [attempt, tally] = [attemptOf(part, at, settings), tallyOf(part, stage, old)];
  if (settings.ownGraphs)
    return [{ attempt: { ...attempt, units: shard.count }, deal: 0, done: done.map(() => shard.index), tally }];
  // Only shards have to agree on how the work that is still to come is cut.
  if (shard.count === 1 && done.length === 0 && !tally.failure) return [];
  const record = { attempt, deal: at + (part.offset ?? index), done, tally };
  if (isTrial(part, at)) return [{ ...record, attempt: { ...attempt, covers: undefined, method: undefined } }];
  if (!stage.race) return [record];
  const whole = { ...attempt, ...BY_SAT, units: 1, covers: stage.race.covers };
  const [won, idle] = [stage.race.against === "slices" && old.bySat !== undefined, { done: [], tally: emptyTally() }];
  return won
    ? [
        { ...record, ...idle },
        { attempt: whole, deal: null, done: [0], tally },
      ]
    : [record, { attempt: whole, deal: null, ...idle }];
}

function blameFor({ name }: OldHalt, { users, sentence }: OldPart): Halt["blame"] {
  if (name === "Undecided") return "nobody";
  return name === "BadGraphs" || (users && (sentence ? name === "InputError" : name !== "Fault")) ? "user" : "tool";
}

function partPlanOf({ plan, settings, code: digests }: OldLedger, index: number): PartPlan {
  const part = plan.parts[index];
  const { stages, code, inherited: _, ...rest } = part;
  const last = stages.at(-1);
  const isBySize = last !== undefined && sizeOf(part, last, settings) !== undefined;
  return {
    ...rest,
    supplied: settings.ownGraphs,
    extent: isBySize ? withoutPruning(last) : stages.map(({ units, covers }) => `${units} ${covers}`).join("; "),
    stages: stages.map((_, at) => nameOf(part, at, settings)),
    code: code ? { ...code, formerly: code.plain ? digests.split(" ") : [] } : { digest: digests },
    offset: part.offset ?? index,
  };
}

/** These versions put no brackets around one of several hypotheses, none of which could hold the word "and". */
function bracketed(text: string, { kind, description }: OldPart): string {
  const joined = OVER_GRAPHS.includes(kind) && /.*, given (.*?)(, from \d+ vertices)?$/s.exec(description)?.[1];
  return joined ? text.replace(joined, () => joinedByAnd(joined.split(" and "))) : text;
}

function withBrackets({ plan: { claims, parts }, settings }: OldLedger): OldLedger["plan"] {
  const reworded = (part: OldPart): OldPart => ({
    ...part,
    description: bracketed(part.description, part),
    stages: part.stages.map(({ covers, race, ...stage }) => ({
      ...stage,
      covers: bracketed(covers, part),
      race: race && { ...race, covers: bracketed(race.covers, part) },
    })),
  });
  // Only a conjecture's statement is in our words.
  const conjecture = settings.command && { ...claims[0], statement: bracketed(claims[0].statement, parts[0]) };
  return { claims: conjecture ? [conjecture] : claims, parts: parts.map(reworded) };
}

export function migrate(stored: OldLedger): Ledger {
  const old = { ...stored, plan: withBrackets(stored) };
  const { tool, library, settings, shard, plan, halts, seen, stream } = old;
  const parts = plan.parts.map((part, index): PartRecord => {
    const halted = halts[index];
    return {
      stages: part.stages.map((_, at) => recordsOf(old, index, at)),
      halted: halted ? { ...halted.halt, unit: halted.unit, blame: blameFor(halted.halt, part) } : undefined,
      seen: seen?.[index] ?? undefined,
    };
  });
  const plans = plan.parts.map((_, index) => partPlanOf(old, index));
  return { tool, library, settings, shard, plan: { claims: plan.claims, parts: plans }, parts, supplied: stream };
}
