import type { Certificate } from "../verify/certificate";
import { addEntries, type Entry } from "./entries";

export interface Failure {
  /** Compared lexicographically. It ends with the unit, so ties fall the same way in every run. */
  readonly rank: readonly number[];
  readonly certificate: Certificate;
  /** False if a smaller failure may exist even where the search was complete. */
  readonly minimal: boolean;
  /** What went wrong, for code under test. */
  readonly reason?: string;
}

/** A fact: some case meets the hypotheses, though it may be in no count. */
export const MET = "met";
/** A fact: the statement speaks of infinitely many cases. */
export const UNBOUNDED = "unbounded";

/** By name, digests on which all units must agree. */
export type Digests = Readonly<Record<string, string>>;
/** In place of a digest on which two units did not agree. */
export const DIFFERS = "edited";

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
  relabelled?: number;
  /** For the rows of a table. */
  entries?: readonly Entry[];
  /** What any one unit established, for the verdict or for the planning of later stages. */
  facts?: readonly string[];
  /** Of the files that the spec first named while it ran. */
  late?: Digests;
  /** Of what each unit built for itself, such as the cuts between the units. */
  built?: Digests;
}

/** A conclusion may note something on each of millions of cases; the first ones are kept. */
export const MOST_NOTES = 100;

export function emptyTally(): Tally {
  return { graphs: 0, cases: 0, evaluated: 0, failures: 0, counts: [], notes: [], exhibits: [] };
}

/** Whether some case is known to meet the hypotheses. */
export const isMet = ({ cases, facts }: Tally): boolean => cases > 0 || facts?.includes(MET) === true;

/** Whether `a` comes strictly before `b`, on the entries that both have. */
export function ranksBefore(a: readonly number[], b: readonly number[]): boolean {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] < b[i];
  return false;
}

/** For sorting. */
export const byRank = (a: readonly number[], b: readonly number[]): number =>
  Number(ranksBefore(b, a)) - Number(ranksBefore(a, b));

export function smaller(a: Failure | undefined, b: Failure | undefined): Failure | undefined {
  return !a || (b && ranksBefore(b.rank, a.rank)) ? b : a;
}

function byUnit<T extends { unit: number }>(a: readonly T[], b: readonly T[]): T[] {
  return [...a, ...b].sort((x, y) => x.unit - y.unit).slice(0, MOST_NOTES);
}

function addDigests(a: Digests | undefined, b: Digests | undefined): Digests | undefined {
  if (!a || !b) return a ?? b;
  const differing = Object.keys(b).filter((name) => Object.hasOwn(a, name) && a[name] !== b[name]);
  return { ...a, ...b, ...Object.fromEntries(differing.map((name) => [name, DIFFERS])) };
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
    relabelled: (a.relabelled ?? 0) + (b.relabelled ?? 0),
    entries: addEntries(a.entries, b.entries),
    facts: a.facts && b.facts ? [...new Set([...a.facts, ...b.facts])].sort() : (a.facts ?? b.facts),
    late: addDigests(a.late, b.late),
    built: addDigests(a.built, b.built),
  };
}
