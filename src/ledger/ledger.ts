import type { Shard } from "../base/shard";
import { range } from "../base/subsets";
import type { Certificate } from "../verify/certificate";
import { type Attempt, isSameAttempt, type Plan, type Settings } from "./plan";
import { addTallies, emptyTally, type Failure, smaller, type Tally } from "./tally";

export interface AttemptRecord {
  readonly attempt: Attempt;
  /** Unit u falls to shard (u + deal) mod the number of shards. With null, every shard runs every unit. */
  readonly deal: number | null;
  readonly done: number[];
  tally: Tally;
}

/** Why a unit gave no tally. Nobody is to blame if time or memory ran out, or a solver gave up. */
export interface Halt {
  readonly blame: "nobody" | "user" | "tool";
  readonly message: string;
  /** The case that it came from. */
  readonly input?: Certificate;
}

export interface PartRecord {
  /** By stage. One that has not been reached has no attempt yet. */
  readonly stages: AttemptRecord[][];
  /** A halted unit is not done, so a resumed run tries it again. */
  halted?: Halt & { readonly unit: number };
  /** The least failure that was seen, whether or not its unit came to an end. */
  seen?: Failure;
  /** What a unit last said was holding it up. */
  warning?: string;
}

/** How many of the user's graphs have been tallied, and a digest of those. */
export interface Supplied {
  readonly graphs: number;
  readonly digest: string;
}

/** The work done so far. Every verdict is derived from this alone, so a checkpoint or joined shards give the same. */
export interface Ledger {
  readonly tool: string;
  /** A digest of bitprobe's own code, which tells one release from another. Absent where nothing is saved. */
  readonly library?: string;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly shard: Shard;
  readonly parts: PartRecord[];
  supplied?: Supplied;
}

export const WHOLE: Shard = { index: 0, count: 1 };

export function newLedger(fields: Omit<Ledger, "parts">): Ledger {
  return { ...fields, parts: fields.plan.parts.map(({ stages }) => ({ stages: stages.map(() => []) })) };
}

/** The units of an attempt that fall to a shard. */
export function shareOf({ attempt, deal }: AttemptRecord, { index, count }: Shard): number[] {
  const units = range(attempt.units);
  return deal === null || count === 1 ? units : units.filter((unit) => (unit + deal) % count === index);
}

/** The stage's record of an attempt, which is added if it is new. Other pruning may give as many units, but other words. */
export function recordOf(stage: AttemptRecord[], attempt: Attempt, deal: number | null): AttemptRecord {
  const known = stage.find(
    (record) => isSameAttempt(record.attempt, attempt) && record.attempt.covers === attempt.covers,
  );
  if (!known) stage.push({ attempt, deal, done: [], tally: emptyTally() });
  return known ?? stage[stage.length - 1];
}

export function addTo(record: AttemptRecord, tally: Tally, units: readonly number[] = []): void {
  record.tally = addTallies(record.tally, tally);
  for (const unit of units) record.done.push(unit);
}

/** Of two that rank the same, the later has been shrunk further. Null withdraws what was seen. */
export function recordSeen(part: PartRecord, failure: Failure | null): void {
  part.seen = failure ? smaller({ ...failure, minimal: false }, part.seen) : undefined;
}

/** Keeps the halt of the lowest unit, which is the same for any number of jobs. */
export function recordHalt(part: PartRecord, unit: number, halt: Halt): void {
  if (unit < (part.halted?.unit ?? Infinity)) part.halted = { ...halt, unit };
}

/** Runs of one claim on different parts, as one run: the first part of each, then the rest. The first gives the settings. */
export function asOneClaim(ledgers: readonly Ledger[]): Ledger {
  const [first] = ledgers;
  const places = ledgers
    .flatMap((ledger) => ledger.parts.map((_, part) => ({ ledger, part })))
    .sort((a, b) => a.part - b.part);
  const parts = places.map(({ ledger, part }) => ledger.plan.parts[part]);
  return {
    ...first,
    plan: { claims: [{ ...first.plan.claims[0], parts: range(parts.length) }], parts },
    parts: places.map(({ ledger, part }) => ledger.parts[part]),
  };
}
