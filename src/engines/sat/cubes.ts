import { range } from "../../base/subsets";
import { type Literal, YES } from "../../graph/clauses/circuit";
import type { Search } from "./search";

/**
 * Read a graph's edge variables in order as the binary digits of a fraction. A share is the graphs from one fraction up to
 * another: a run of neighbouring cubes. Whatever the cuts are, the shares between them leave no graph out.
 */
export interface Share {
  readonly from: string;
  /** Not included. Without it, the share runs to the end. */
  readonly to?: string;
}

export const EVERYTHING: Share = { from: "" };

/** A cube that so many conflicts refute is not worth a cut. */
const CONFLICTS_PER_PROBE = 10;
/** The effort before the first probe, in which the sentence's clauses are learnt. */
const WARM_UP = 500;

/** The edge variables are the first ones. */
const cubeOf = (digits: string): Literal[] => [...digits].map((digit, i) => (digit === "1" ? i + 1 : -i - 1));

export function confine({ graph }: Search, { from, to }: Share, when: Literal = YES): void {
  // A fraction is less than `from` if it first differs at a 1 of that, and more than `to` if it first differs at a 0.
  const forbid = (digits: string): void => graph.circuit.add(-when, ...cubeOf(digits).map((literal) => -literal));
  for (const i of range(from.length)) if (from[i] === "1") forbid(`${from.slice(0, i)}0`);
  if (to === undefined) return;
  for (const i of range(to.length)) if (to[i] === "0") forbid(`${to.slice(0, i)}1`);
  forbid(to);
}

/** The cube with the next digits that it forces, or nothing if it is refuted. */
function withForced({ solver, graph }: Search, digits: string): string | undefined {
  if (solver.solve({ assume: cubeOf(digits), decides: false }) === "none") return undefined;
  let longer = digits;
  for (
    let next = digits.length + 1;
    next <= graph.pairs.length && (solver.isTrue(next) || solver.isTrue(-next));
    next++
  )
    longer += solver.isTrue(next) ? "1" : "0";
  return longer;
}

/**
 * Cuts a share into at most so many, with about as many live cubes in each. The cuts are the same in every process.
 * It gives nothing if it is stopped. Pre: the search is new.
 */
export function split(search: Search, share: Share, pieces: number, stop: () => boolean): Share[] | undefined {
  confine(search, share);
  search.next(() => search.effort > WARM_UP || stop());
  // An observer has refuted most dead cubes by the first conflict.
  const conflicts = search.solver.observe ? 0 : CONFLICTS_PER_PROBE;
  const isLive = (digits: string): boolean =>
    !stop() && search.solver.solve({ assume: cubeOf(digits), conflicts }) !== "none";
  const halves = (digits: string): string[] => [`${digits}0`, `${digits}1`].filter(isLive);
  const { length } = search.graph.pairs;
  // Most digits are forced, and a solver that shows which saves a probe for each.
  const grow = (digits: string): string[] => {
    const longer = search.solver.observe ? withForced(search, digits) : digits;
    return longer === undefined ? [] : longer.length === length ? [longer] : halves(longer);
  };
  let live = [""];
  while (live.length < pieces && live.some((digits) => digits.length < length)) live = live.flatMap(grow);
  if (stop()) return undefined;
  const count = Math.min(pieces, live.length);
  const cuts = range(count - 1, 1).map((i) => live[Math.floor((i * live.length) / count)]);
  return [share.from, ...cuts].map((from, i) => ({ from, to: cuts[i] ?? share.to }));
}
