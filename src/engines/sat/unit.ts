import { type Literal, YES } from "../../graph/clauses/circuit";
import { areAdjacent, toggle } from "../../graph/clauses/unknown";
import { edgeCount } from "../../graph/invariants/degrees";
import { Subject } from "../../graph/invariants/subject";
import { Interrupted } from "../../run/work";
import type { Judge } from "../../sentence/judge";
import { FAILS } from "../../sentence/sentence";
import type { Refutation, Solving } from "../../solvers/sat/solving";
import { confine, type Share, split } from "./cubes";
import { type Goal, Search } from "./search";

/** A search that learns more literals is given up, and its share is split. That bounds the memory. */
export const MOST_LITERALS = 16_000_000;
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

export interface Means {
  readonly mostLiterals?: number;
  /** A search of the same goal that goes on from share to share, with all that it has learnt. */
  readonly used?: Search;
}

/** Deletes edges for as long as it stays a counterexample. */
export function thinned(judge: Judge, { rows, order }: Subject): Subject {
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

export function withSearch<T>(newSolver: () => Solving, goal: Goal, use: (search: Search) => T): T {
  const search = new Search(newSolver(), goal);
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
  newSolver: () => Solving,
  goal: Goal,
  whole: Share,
  fewerThan: number,
  listener: Listener,
  { mostLiterals = MOST_LITERALS, used }: Means = {},
): void {
  let fewest = fewerThan;

  const descend = (
    search: Search,
    share: Share,
    room: number,
    when: Literal = YES,
  ): "refuted" | "found" | "unknown" => {
    const full = search.solver.literals + room;
    const stop = (): boolean => listener.stop() || search.solver.literals > full;
    confine(search, share, when);
    for (let unpublished: Subject | undefined; ; ) {
      search.requireFewerEdgesThan(fewest, when);
      const due = unpublished ? search.effort + EFFORT_TO_PUBLISH : Infinity;
      let answer = search.next(() => search.effort > due || stop(), when);
      if (unpublished && typeof answer === "string") listener.found(unpublished);
      if (unpublished && answer === "unknown") answer = search.next(stop, when);
      if (answer === "unknown") return answer;
      if (answer === "none") {
        listener.refuted(search.solver.refutation(when === YES ? undefined : when), share, fewest);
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
      unpublished = thinned(goal.judge, answer);
      fewest = edgeCount(unpublished);
      if (!hasRoomBelow(goal, fewest)) {
        listener.found(unpublished);
        return "found";
      }
    }
  };

  /** What holds only of this share is written under an assumption, which is never made again. */
  const borrow = (search: Search, share: Share, room: number): ReturnType<typeof descend> => {
    const when = search.solver.variable();
    try {
      return descend(search, share, room, when);
    } finally {
      search.solver.add([-when]);
    }
  };

  /** Returns whether a graph has ended the search. */
  const settle = (share: Share, room: number): boolean => {
    const ended =
      used && share === whole
        ? borrow(used, share, room)
        : withSearch(newSolver, goal, (search) => descend(search, share, room));
    if (ended !== "unknown") return ended === "found";
    const pieces = listener.stop()
      ? undefined
      : withSearch(newSolver, goal, (search) => split(search, share, PIECES, listener.stop));
    if (!pieces) throw new Interrupted();
    return pieces.some((piece) => settle(piece, pieces.length > 1 ? room : 2 * room));
  };
  if (hasRoomBelow(goal, fewest)) settle(whole, mostLiterals);
}
