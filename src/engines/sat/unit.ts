import { areAdjacent, toggle } from "../../graph/clauses/unknown";
import { edgeCount } from "../../graph/invariants/degrees";
import { Subject } from "../../graph/invariants/subject";
import { Interrupted } from "../../run/work";
import { FAILS } from "../../sentence/sentence";
import type { Loaded } from "../../solvers/sat/cadical";
import type { Refutation } from "../../solvers/sat/solver";
import { confine, type Share, split } from "./cubes";
import { type Goal, Search } from "./search";

/** A search that learns more literals is given up, and its share is split. That bounds the memory. */
const MOST_LITERALS = 16_000_000;
const PIECES = 16;
/** A counterexample is published once it has stood for this much effort, since confirming each would cost more than the search. */
const EFFORT_TO_PUBLISH = 200;

export interface Listener {
  stop(): boolean;
  /** A graph with a wanted outcome. Each counterexample has fewer edges than the last. */
  found(graph: Subject): void;
  /** Asked of each graph with a wanted outcome. If it says yes, that graph is excluded and the search goes on. */
  wantsMore?(graph: Subject): boolean;
  /** The share holds no graph with a wanted outcome and fewer than so many edges. */
  refuted(refutation: Refutation, share: Share, fewerThan: number): void;
}

/** Deletes edges for as long as it stays a counterexample. */
function thinned({ judge }: Goal, { rows, order }: Subject): Subject {
  const subject = new Subject();
  for (let before = Infinity; edgeCount(subject.setRows(rows, order)) < before; ) {
    before = edgeCount(subject);
    for (let u = 0; u < order; u++)
      for (let v = 0; v < u; v++) {
        if (!areAdjacent(rows, u, v)) continue;
        toggle(rows, u, v);
        if (judge.outcome(subject.setRows(rows, order)) !== FAILS) toggle(rows, u, v);
      }
  }
  return subject;
}

/** Whether the limits allow a graph with fewer edges. To count them up is far harder for the solver. */
export const hasRoomBelow = ({ limits }: Goal, edges: number): boolean => limits.edges[0] < edges;

export function withSearch<T>(cadical: Loaded, goal: Goal, use: (search: Search) => T): T {
  const search = new Search(cadical, goal);
  try {
    return use(search);
  } finally {
    search.solver.release();
  }
}

/**
 * Searches a share to its end. If counterexamples are wanted, the last one found has no more edges than any in the share;
 * otherwise the first graph ends the search. Only graphs with fewer than `fewerThan` edges are sought.
 */
export function searchShare(
  cadical: Loaded,
  goal: Goal,
  whole: Share,
  fewerThan: number,
  listener: Listener,
  mostLiterals: number = MOST_LITERALS,
): void {
  let fewest = fewerThan;

  const descend = (search: Search, share: Share, room: number): "refuted" | "found" | "unknown" => {
    const full = search.solver.literals + room;
    const stop = (): boolean => listener.stop() || search.solver.literals > full;
    confine(search, share);
    for (let unpublished: Subject | undefined; ; ) {
      search.requireFewerEdgesThan(fewest);
      const due = unpublished ? search.effort + EFFORT_TO_PUBLISH : Infinity;
      let answer = search.next(() => search.effort > due || stop());
      if (unpublished && typeof answer === "string") listener.found(unpublished);
      if (unpublished && answer === "unknown") answer = search.next(stop);
      if (answer === "unknown") return answer;
      if (answer === "none") {
        listener.refuted(search.solver.refutation(), share, fewest);
        return "refuted";
      }
      if (listener.wantsMore?.(answer)) {
        search.exclude(answer);
        continue;
      }
      if (goal.wanted !== FAILS) {
        listener.found(answer);
        return "found";
      }
      unpublished = thinned(goal, answer);
      fewest = edgeCount(unpublished);
      if (!hasRoomBelow(goal, fewest)) {
        listener.found(unpublished);
        return "found";
      }
    }
  };

  /** Returns whether a graph has ended the search. */
  const settle = (share: Share, room: number): boolean => {
    const ended = withSearch(cadical, goal, (search) => descend(search, share, room));
    if (ended !== "unknown") return ended === "found";
    const pieces = listener.stop()
      ? undefined
      : withSearch(cadical, goal, (search) => split(search, share, PIECES, listener.stop));
    if (!pieces) throw new Interrupted();
    return pieces.some((piece) => settle(piece, pieces.length > 1 ? room : 2 * room));
  };
  if (hasRoomBelow(goal, fewest)) settle(whole, mostLiterals);
}
