// The rows of a table, from what its units found. Here the ties that bounds left open are settled exactly.
import { graphOfLine } from "../formats/rows";
import { compare, type Exact, exact } from "../formula/numbers/exact";
import { Subject } from "../graph/invariants/subject";
import { addEntries, type Entry, joined, uncounted } from "../ledger/entries";
import type { Ledger } from "../ledger/ledger";
import { progressOf } from "../ledger/progress";
import { exactIn, type Figure } from "../sentence/table/figure";
import type { Tabulation } from "../sentence/table/tabulation";

export interface Row {
  /** A truth is 0 or 1. */
  readonly at: Exact;
  /** Absent if the table counts, or if no graph belongs to the row. */
  readonly value?: Exact;
  /** Absent if the graphs were not counted. */
  readonly count?: number;
  readonly graphs: readonly string[];
  /** No graph in the scope does better, and none has gone uncounted. */
  readonly complete: boolean;
}

/** Attempts at one stage overlap, so only the one that speaks for it is counted. */
function entriesOf(ledger: Ledger, part: number): Entry[] {
  const { stages } = progressOf(ledger, part);
  const entries = ledger.parts[part].stages.flatMap((records, stage) =>
    records.flatMap(
      ({ attempt, tally }) => (attempt === stages[stage].attempt ? tally.entries : uncounted(tally.entries)) ?? [],
    ),
  );
  return addEntries(entries, undefined) as Entry[];
}

/** In rising order, with the entries of equal numbers together. */
function groupedBy(
  entries: readonly Entry[],
  figureOf: (entry: Entry) => Figure,
  find: (subject: Subject) => Exact,
): { readonly number: Exact; readonly entries: Entry[] }[] {
  const numbered = entries.map((entry) => {
    const figure = figureOf(entry);
    return { ...figure, number: exactIn(figure) ?? find(Subject.of(graphOfLine(entry.graph))), entries: [entry] };
  });
  type Numbered = (typeof numbered)[0];
  const order = (a: Numbered, b: Numbered): number =>
    a.hi < b.lo ? -1 : b.hi < a.lo ? 1 : compare(a.number, b.number);
  const groups: Numbered[] = [];
  for (const each of numbered.sort(order)) {
    const last = groups.at(-1);
    if (last && order(last, each) === 0) last.entries.push(...each.entries);
    else groups.push(each);
  }
  return groups;
}

function rowOf(tabulation: Tabulation, at: Exact, entries: readonly Entry[], complete: boolean): Row {
  const { goal, spec } = tabulation;
  const scoreOn = (subject: Subject): Exact => tabulation.scoreOn(subject);
  const best = goal && groupedBy(entries, ({ score }) => score as Figure, scoreOn).at(-1);
  const { graph, count, all = [graph] } = (best?.entries ?? entries).reduce(joined);
  const value = best && tabulation.signed(best.number);
  return { at, value, count: goal && !spec.all ? undefined : Math.max(1, count), graphs: all, complete };
}

/** Only those at which `isWanted`, which is given a number near to the row's place. */
export function rowsOf(ledger: Ledger, part: number, tabulation: Tabulation, isWanted = (_at: number) => true): Row[] {
  const { stages } = progressOf(ledger, part);
  const isUnsplit = ledger.shard.count === 1;
  const isWhole = isUnsplit && stages.every(({ isSettled }) => isSettled);
  const settled = stages.flatMap(({ isSettled, attempt }) => (isSettled ? (attempt?.vertices ?? []) : []));
  const sizes = isUnsplit && tabulation.isBySize ? settled.filter((size) => isWanted(size)) : [];
  const entries = entriesOf(ledger, part).filter(({ at }) => isWanted(at.lo));
  const rows = groupedBy(
    entries,
    ({ at }) => at,
    (subject) => tabulation.by.exactly(subject),
  ).map(({ number, entries: own }) => rowOf(tabulation, number, own, isWhole || sizes.includes(own[0].at.lo)));
  const empty = tabulation.goal ? sizes.filter((size) => !entries.some(({ at }) => at.lo === size)) : [];
  if (empty.length === 0) return rows;
  const blanks = empty.map((size): Row => ({ at: exact(size), count: 0, graphs: [], complete: true }));
  return [...rows, ...blanks].sort((a, b) => compare(a.at, b.at));
}
