// What units have found for the rows of a table.
import type { Figure } from "../sentence/table/figure";

/** Some graphs of one row that all have one score. */
export interface Entry {
  /** The row. */
  readonly at: Figure;
  /** Greater is better. A table that counts has none. */
  readonly score?: Figure;
  /** One of the graphs, as graph6. */
  readonly graph: string;
  /** 0 if they were not counted, so that other entries may hold the same graphs. */
  readonly count: number;
  /** Each of those that were counted, if they are to be listed. */
  readonly all?: readonly string[];
}

/** Fewer vertices first. */
export const inGraph6Order = (a: string, b: string): number => a.length - b.length || Number(a > b) - Number(a < b);

/** Pre: they are of one row, and their scores are equal. */
export function joined(a: Entry, b: Entry): Entry {
  const all = a.all && b.all ? [...a.all, ...b.all].sort(inGraph6Order) : (a.all ?? b.all);
  return { ...(inGraph6Order(a.graph, b.graph) <= 0 ? a : b), count: a.count + b.count, ...(all && { all }) };
}

/** For work that may overlap other work: its graphs are still examples, but they add to no count. */
export function uncounted(entries: readonly Entry[] | undefined): Entry[] | undefined {
  return entries?.map(({ at, score, graph }) => ({ at, score, graph, count: 0 }));
}

/**
 * Drops what is certainly beaten, and joins what is certainly equal. Irrationals that their bounds cannot tell apart are
 * all kept, and the verdict compares them exactly.
 */
export function addEntries(a: readonly Entry[] | undefined, b: readonly Entry[] | undefined): Entry[] | undefined {
  if (!a && !b) return undefined;
  const entries = [...(a ?? []), ...(b ?? [])];
  const floors = new Map<string | undefined, number>();
  for (const { at, score } of entries)
    if (at.exactly && score) floors.set(at.exactly, Math.max(score.lo, floors.get(at.exactly) ?? -Infinity));
  const kept = new Map<unknown, Entry>();
  for (const entry of entries) {
    const { at, score } = entry;
    if (score && score.hi < (floors.get(at.exactly) ?? -Infinity)) continue;
    const key =
      at.exactly && (!score || score.exactly)
        ? `${at.exactly} ${score?.exactly}`
        : entry.count > 0
          ? Symbol()
          : entry.graph;
    const equal = kept.get(key);
    kept.set(key, equal ? joined(equal, entry) : entry);
  }
  return [...kept.values()].sort((x, y) => x.at.lo - y.at.lo || inGraph6Order(x.graph, y.graph));
}

/** As much as a unit needs to know of what it has to beat. */
export function bestAmong(lists: readonly (readonly Entry[] | undefined)[]): Entry[] | undefined {
  const scored = lists.flatMap((entries) => entries?.filter(({ at, score }) => score && at.exactly) ?? []);
  return scored.length > 0 ? addEntries(uncounted(scored), undefined) : undefined;
}
