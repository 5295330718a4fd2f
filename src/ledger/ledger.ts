import type { Shard } from "../base/shard";
import { range } from "../base/subsets";
import { addTallies, emptyTally, type Failure, type Halt, smaller, type Tally } from "../engines/tally";
import type { Plan, Settings } from "../run/plan";

export interface StageRecord {
  readonly done: number[];
  tally: Tally;
}

/** How much of the user's graphs has been tallied, and a digest of that much. */
export interface StreamRecord {
  readonly graphs: number;
  readonly batches: number;
  readonly digest: string;
}

/** The work done so far. Every verdict is derived from this alone, so a checkpoint or joined shards give the same. */
export interface Ledger {
  readonly tool: string;
  /** The digest of users' files that version 1 knew. Each part of the plan has a fuller one. */
  readonly code: string;
  /** A digest of bitprobe's own code. Absent in version 1, and where nothing is saved. */
  readonly library?: string;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly shard: Shard;
  /** By part, then by stage. */
  readonly stages: StageRecord[][];
  stream?: StreamRecord;
  /** By part. A halted unit is not done, so a resumed run tries it again. */
  halts: ({ readonly unit: number; readonly halt: Halt } | null)[];
  /** By part, the least failure that was seen, whether or not its unit came to an end. */
  seen?: (Failure | null)[];
}

export const WHOLE: Shard = { index: 0, count: 1 };

export function newLedger(fields: Omit<Ledger, "stages" | "halts">): Ledger {
  const { parts } = fields.plan;
  return {
    ...fields,
    stages: parts.map((part) => part.stages.map(() => ({ done: [], tally: emptyTally() }))),
    halts: parts.map(() => null),
  };
}

export const offsetOf = (plan: Plan, part: number): number => plan.parts[part].offset ?? part;

/** The units of a stage that fall to this ledger's shard. The offset spreads stages that have one unit. */
export function shareOf({ plan, shard, settings }: Ledger, part: number, stage: number): number[] {
  const units = range(plan.parts[part].stages[stage].units);
  const offset = offsetOf(plan, part);
  return settings.ownGraphs ? units : units.filter((unit) => (unit + stage + offset) % shard.count === shard.index);
}

export function record(ledger: Ledger, part: number, stage: number, tally: Tally): void {
  const entry = ledger.stages[part][stage];
  entry.tally = addTallies(entry.tally, tally);
}

/** Of two that rank the same, the later has been shrunk further. */
export function recordSeen(ledger: Ledger, part: number, failure: Failure | null): void {
  ledger.seen ??= ledger.plan.parts.map(() => null);
  ledger.seen[part] = failure && (smaller(failure, ledger.seen[part] ?? undefined) as Failure);
}

/** Keeps the halt of the lowest unit, which is the same for any number of jobs. */
export function recordHalt(ledger: Ledger, part: number, unit: number, halt: Halt): void {
  if (unit < (ledger.halts[part]?.unit ?? Infinity)) ledger.halts[part] = { unit, halt };
}

/** Runs of one claim on different parts, as one run: the first part of each, then the rest. The first gives the settings. */
export function asOneClaim(ledgers: readonly Ledger[]): Ledger {
  const [first] = ledgers;
  const places = ledgers
    .flatMap((ledger) => ledger.plan.parts.map((_, part) => ({ ledger, part })))
    .sort((a, b) => a.part - b.part);
  const parts = places.map(({ ledger: { plan }, part }) => ({ ...plan.parts[part], offset: offsetOf(plan, part) }));
  return {
    ...first,
    plan: { claims: [{ ...first.plan.claims[0], parts: range(parts.length) }], parts },
    stages: places.map(({ ledger, part }) => ledger.stages[part]),
    halts: places.map(({ ledger, part }) => ledger.halts[part]),
    seen: places.map(({ ledger, part }) => ledger.seen?.[part] ?? null),
  };
}
