import type { Group } from "../../claim/scope";
import type { Graph } from "../../graph/graph";
import { ranksBefore } from "../../ledger/tally";
import { INDEX, LAYER } from "../../run/heartbeat";
import { drawsFrom, MOST_DRAWS, relabelled } from "./labels";
import type { CaseLoop } from "./loop";
import { watched } from "./watch";

/** A scope holds one labelling of each graph, and code may be right on just that one. So some cases are run on another. */
export async function runRelabelled<T>(
  loop: CaseLoop<T>,
  group: Group<T>,
  labelling: number,
  [first, last]: readonly [number, number],
): Promise<void> {
  const { evaluator, tally } = loop;
  const { heartbeat, seed, below, pause } = loop.options;
  const log = loop.newLog();
  heartbeat[LAYER] = first;
  heartbeat[INDEX] = ~(labelling * MOST_DRAWS);
  const other = relabelled(loop.statement.forAll, group, labelling, seed);
  // The scope's own functions may go by the labelling too.
  const layers = evaluator.isWatching ? await watched(other.group.graph, other.group.layers) : other.group.layers();
  const top = Math.min(last, layers?.[1] ?? -1);
  for (let layer = first; layer <= top; layer++) {
    const bound = loop.found?.rank ?? below;
    if (bound && !ranksBefore([...group.rank, layer], bound)) return;
    heartbeat[LAYER] = layer;
    for (let draw = drawsFrom(group.graph as Graph, group.count(layer)) - 1; draw >= 0; draw--) {
      if (pause) await pause();
      heartbeat[INDEX] = ~(labelling * MOST_DRAWS + draw);
      const value = other.draw(layer, draw);
      const holds = await evaluator.closely(value, log);
      if (holds === undefined) continue;
      tally.relabelled = (tally.relabelled ?? 0) + 1;
      if (!holds) return loop.fail(group, { layer, index: heartbeat[INDEX] }, loop.sizeOf(value, layer));
    }
  }
}
