import { messageOf } from "../base/errors";
import { outOfMemory } from "../base/memory";
import type { LateFiles } from "../load/code";
import type { Certificate } from "../verify/certificate";

export interface Failure {
  /** Compared lexicographically. It ends with the unit, so ties fall the same way in every run. */
  readonly rank: readonly number[];
  readonly certificate: Certificate;
  /** False if a smaller failure may exist even where the search was complete. */
  readonly minimal: boolean;
  /** What went wrong, for code under test. */
  readonly reason?: string;
}

/** Takes a failure as soon as it is seen, which then outlives a unit that is cut short. Null withdraws it. */
export type Seen = (failure: Failure | null) => void;

/** In `late`, for a file that was not the same for all the units. */
export const EDITED = "edited";

/** What some units of work found. Tallies add up to the same in any order. */
export interface Tally {
  graphs: number;
  cases: number;
  evaluated: number;
  failures: number;
  counts: [label: string, count: number][];
  notes: { unit: number; text: string }[];
  exhibits: { unit: number; name: string; certificate: Certificate }[];
  failure?: Failure;
  /** Some case meets the hypotheses, though it may be in no count. */
  met?: boolean;
  /** The numbers of vertices at which SAT did the work, in order. */
  bySat?: readonly number[];
  relabelled?: number;
  late?: LateFiles;
  /** For pieces of a case: the digests of what each built from it. */
  built?: string[];
  /** The hypotheses of a formula may leave only finitely many values, though its scope has more. */
  finite?: boolean;
}

/** The name of a halt that is due to the graphs that the user supplied. */
export const BAD_GRAPHS = "BadGraphs";

/** Why a unit gave no tally. `name` is that of the error, and `input` the case that it came from. */
export interface Halt {
  readonly name: string;
  readonly message: string;
  readonly input?: Certificate;
}

export function haltOf(error: unknown, input?: Certificate): { readonly halt: Halt } {
  const starved = outOfMemory(error);
  const name = starved ? "Undecided" : ((error as Error | undefined)?.name ?? "Error");
  return { halt: { name, message: starved ?? messageOf(error), input } };
}

export type Outcome = { readonly tally: Tally } | { readonly halt: Halt };

/** A conclusion may note something on each of millions of cases; the first ones are kept. */
export const MOST_NOTES = 100;

export function emptyTally(): Tally {
  return { graphs: 0, cases: 0, evaluated: 0, failures: 0, counts: [], notes: [], exhibits: [] };
}

/** Whether `a` comes strictly before `b`, on the entries that both have. */
export function ranksBefore(a: readonly number[], b: readonly number[]): boolean {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] < b[i];
  return false;
}

export function smaller(a: Failure | undefined, b: Failure | undefined): Failure | undefined {
  return !a || (b && ranksBefore(b.rank, a.rank)) ? b : a;
}

function byUnit<T extends { unit: number }>(a: readonly T[], b: readonly T[]): T[] {
  return [...a, ...b].sort((x, y) => x.unit - y.unit).slice(0, MOST_NOTES);
}

function addLateFiles(a: LateFiles | undefined, b: LateFiles | undefined): LateFiles | undefined {
  if (!a || !b) return a ?? b;
  const edited = Object.keys(a).filter((name) => Object.hasOwn(b, name) && a[name] !== b[name]);
  return { ...a, ...b, ...Object.fromEntries(edited.map((name) => [name, EDITED])) };
}

export function addTallies(a: Tally, b: Tally): Tally {
  const counts = new Map(a.counts);
  for (const [label, count] of b.counts) counts.set(label, (counts.get(label) ?? 0) + count);
  return {
    graphs: a.graphs + b.graphs,
    cases: a.cases + b.cases,
    evaluated: a.evaluated + b.evaluated,
    failures: a.failures + b.failures,
    counts: [...counts].sort(([x], [y]) => (x < y ? -1 : 1)),
    notes: byUnit(a.notes, b.notes),
    exhibits: byUnit(a.exhibits, b.exhibits),
    failure: smaller(a.failure, b.failure),
    met: a.met || b.met,
    bySat: a.bySat && b.bySat ? [...new Set([...a.bySat, ...b.bySat])].sort((x, y) => x - y) : (a.bySat ?? b.bySat),
    built: a.built && b.built ? [...new Set([...a.built, ...b.built])].sort() : (a.built ?? b.built),
    relabelled: (a.relabelled ?? 0) + (b.relabelled ?? 0),
    late: addLateFiles(a.late, b.late),
    finite: a.finite || b.finite,
  };
}
