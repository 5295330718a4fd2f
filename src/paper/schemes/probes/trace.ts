import { InputError } from "../../../base/errors";
import { range } from "../../../base/subsets";
import { grouped } from "../../../base/text";
import { codeBit } from "../words/codeword";
import { MOST_PATHS, runQuery, type Target } from "./run-query";
import type { ProbeScheme } from "./scheme";
import { fork, sameTree, type Tree } from "./tree";

/** A probe that was made, and what it gave. */
interface Reading {
  readonly target: Target;
  readonly value: number;
}

/** Stands for the second address of a classical probe: a bit that is always 0. */
const ZERO = -1;
const MOST_RUNS = { ofElement: MOST_PATHS, ofScheme: 8_000_000 };
/** Every path is run twice. In a small scheme it is run more often, since a coin could fall alike a few times. */
const FEWEST_REPLAYS = 64;

/** The XOR of a bit with each that these readings tie it to: they are the edges of a graph on the addresses. */
function paritiesFrom(readings: readonly Reading[], from: number): Map<number, number> {
  const parity = new Map([[from, 0]]);
  for (const [address, odd] of parity) {
    for (const { target, value } of readings) {
      if ("start" in target) {
        const z = address - target.start + 1;
        if (z >= 1 && z < target.values && !parity.has(ZERO)) parity.set(ZERO, odd ^ codeBit(value, z));
        continue;
      }
      const [first, second = ZERO] = target;
      const other = first === address ? second : second === address ? first : undefined;
      if (other !== undefined && !parity.has(other)) parity.set(other, odd ^ value);
    }
  }
  return parity;
}

/** What the XOR of two bits must be after these readings, if they settle it. */
function implied(readings: readonly Reading[], from: number, to = ZERO): number | undefined {
  const parity = paritiesFrom(readings, from);
  if (parity.has(to) || !parity.has(ZERO)) return parity.get(to);
  const other = paritiesFrom(readings, to).get(ZERO);
  return other === undefined ? undefined : other ^ (parity.get(ZERO) as number);
}

/** What a probe can still give after these readings, ascending. A word that can be no codeword is followed as 0. */
function resultsOf(readings: readonly Reading[], target: Target): number[] {
  if (!("start" in target)) {
    const value = implied(readings, target[0], target[1]);
    return value === undefined ? [0, 1] : [value];
  }
  let values = range(target.values);
  for (let z = 1; z < target.values; z++) {
    const bit = implied(readings, target.start + z - 1);
    if (bit !== undefined) values = values.filter((value) => codeBit(value, z) === bit);
  }
  return values.length > 0 ? values : [0];
}

function sameTarget(a: Target, b: Target): boolean {
  if ("start" in a) return "start" in b && a.start === b.start && a.values === b.values;
  return !("start" in b) && a[0] === b[0] && a[1] === b[1];
}

/** `branches` has a gap at each result that cannot come. */
function nodeOf(target: Target, branches: readonly (Tree | undefined)[]): Tree {
  if ("start" in target)
    return { word: target.start, next: range(target.values).map((value) => branches[value] ?? false) };
  const [zero, one] = branches;
  return zero === undefined || one === undefined ? ((zero ?? one) as Tree) : fork(target, zero, one);
}

export function notDeterministic(element: number): InputError {
  return new InputError(
    `the query for element ${element} is not deterministic: on the same bits it went two ways. ` +
      "Neither it nor the building of the scheme may use chance, or anything that an earlier call left behind",
  );
}

/** Runs the query along every path that some memory leads it, giving each probe its results in rising or falling order. */
function trace(scheme: ProbeScheme, element: number, falling: boolean): { tree: Tree; runs: number } {
  let runs = 0;
  const after = (start: readonly Reading[]): Tree => {
    if (++runs > MOST_RUNS.ofElement) {
      throw new InputError(`the query for element ${element} can go more than ${grouped(MOST_RUNS.ofElement)} ways`);
    }
    const path: Reading[] = [];
    const untried: number[][] = [];
    const answer = runQuery(scheme, element, (target) => {
      const before = start[path.length];
      if (before && !sameTarget(target, before.target)) throw notDeterministic(element);
      const results = before ? [before.value] : resultsOf(path, target);
      const value = (falling ? results.pop() : results.shift()) as number;
      untried.push(results);
      path.push({ target, value });
      return value;
    });
    if (path.length < start.length) throw notDeterministic(element);
    let tree: Tree = answer;
    for (let index = path.length - 1; index >= start.length; index--) {
      const { target, value } = path[index];
      const branches: Tree[] = [];
      branches[value] = tree;
      for (const other of untried[index]) branches[other] = after([...path.slice(0, index), { target, value: other }]);
      tree = nodeOf(target, branches);
    }
    return tree;
  };
  return { tree: after([]), runs };
}

/**
 * Each element's decision tree, from the query function alone. `twin` is a second build of the scheme, which is traced
 * in the opposite order and must give the same trees. `beat` is called as the work goes on.
 */
export function traceQueries(scheme: ProbeScheme, twin: ProbeScheme, beat: () => void): Tree[] {
  let allRuns = 0;
  const trees = range(scheme.universe).map((element) => {
    beat();
    const { tree, runs } = trace(scheme, element, false);
    allRuns += runs;
    if (allRuns <= MOST_RUNS.ofScheme) return tree;
    throw new InputError(`the queries can go more than ${grouped(MOST_RUNS.ofScheme)} ways in all`);
  });
  for (let replays = 0; allRuns > 0 && replays < FEWEST_REPLAYS; replays += allRuns) {
    for (let element = scheme.universe - 1; element >= 0; element--) {
      beat();
      if (!sameTree(trace(twin, element, true).tree, trees[element])) throw notDeterministic(element);
    }
  }
  return trees;
}
