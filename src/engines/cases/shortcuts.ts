// Two ways to cover a layer without running each case: monotonicity, and a predicate's own fast path.
import type { Group } from "../../claim/scope";
import { INDEX, LAYER } from "../../run/heartbeat";
import type { CaseLoop } from "./loop";

/**
 * Shortcuts are spot-checked on the first graph of each unit and on all graphs with few edges. Where that is too many
 * cases, monotonicity is tried on the first few of each layer.
 */
const SPOT_CHECK = { edges: 6, cases: 20_000, ofEachLayer: 32 };

function casesIn<T>(group: Group<T>, first: number, last: number): number {
  let cases = 0;
  for (let layer = first; layer <= last; layer++) cases += group.count(layer);
  return cases;
}

function countGiven<T>({ evaluator, options: { heartbeat } }: CaseLoop<T>, group: Group<T>, layer: number): number {
  if (!evaluator.given) return group.count(layer);
  heartbeat[LAYER] = layer;
  let [index, met] = [0, 0];
  for (const value of group.cases(layer)) {
    heartbeat[INDEX] = index++;
    if (evaluator.meets(value)) met++;
  }
  return met;
}

/** True if the predicate's own fast path vouches for the whole layer. False says nothing. */
function holdsAtOnce<T>(loop: CaseLoop<T>, group: Group<T>, layer: number): boolean {
  const { given, holds } = loop.evaluator;
  if (!holds.onEveryColouring || loop.statement.forAll.kind !== "colourings" || !group.graph) return false;
  return (
    (!given || countGiven(loop, group, layer) === group.count(layer)) && holds.onEveryColouring(group.graph, layer)
  );
}

/** Whether every case of the layer meets the hypotheses and holds: only then does it cover the layers below. */
async function holdsOneByOne<T>(loop: CaseLoop<T>, group: Group<T>, layer: number): Promise<boolean> {
  const { evaluator, options } = loop;
  options.heartbeat[LAYER] = layer;
  // A layer that does not hold is run again in its turn, so what it logs now is kept only if it holds.
  const log = loop.newLog();
  let index = 0;
  for (const value of group.cases(layer)) {
    const paused = options.pause?.();
    if (paused) await paused;
    options.heartbeat[INDEX] = index++;
    if (!evaluator.meets(value)) return false;
    const answer = evaluator.concludes(value, log);
    if (typeof answer === "boolean" ? answer : await answer) continue;
    // The layers below may take long to get through.
    const rank = [...group.rank, layer, options.unit];
    loop.failures.sighted({ group, layer, index: index - 1, rank, reason: evaluator.reason });
    return false;
  }
  loop.singly += index;
  loop.log.take(log);
  return true;
}

/** Covers the layers of a group from `first` to `last`, by a shortcut where one applies. */
export async function coverLayers<T>(loop: CaseLoop<T>, group: Group<T>, first: number, last: number): Promise<void> {
  const { tally } = loop;
  const { failures } = tally;
  const monotone = loop.statement.monotone === true && last > first && !loop.skips(group, last);
  const picked =
    (monotone || loop.evaluator.holds.onEveryColouring !== undefined) &&
    (tally.graphs === 0 || (group.graph?.edgeCount ?? 0) <= SPOT_CHECK.edges);
  const spotCheck = picked && casesIn(group, first, last) <= SPOT_CHECK.cases;

  const topHolds =
    monotone && ((!spotCheck && holdsAtOnce(loop, group, last)) || (await holdsOneByOne(loop, group, last)));
  if (topHolds) {
    tally.cases += group.count(last);
    tally.evaluated += group.count(last);
  }
  for (let layer = first; layer <= (topHolds ? last - 1 : last) && !loop.skips(group, layer); layer++) {
    if (topHolds && !spotCheck) {
      const before = tally.cases;
      if (picked) await loop.runLayer(group, layer, true, SPOT_CHECK.ofEachLayer);
      tally.cases = before + countGiven(loop, group, layer);
    } else if (!monotone && !spotCheck && holdsAtOnce(loop, group, layer)) {
      tally.cases += group.count(layer);
      tally.evaluated += group.count(layer);
    } else await loop.runLayer(group, layer, topHolds);
    if (tally.failures > failures && !loop.options.keepGoing) break;
  }
}
