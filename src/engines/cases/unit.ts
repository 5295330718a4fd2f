import type { Predicate, Statement } from "../../claim/claim";
import type { Group } from "../../claim/scope";
import type { Tally } from "../../ledger/tally";
import { GROUP, IDLE, LAYER, TICK, WHOLE_GROUP } from "../../run/heartbeat";
import { CaseError } from "../../run/work";
import type { Placed } from "./failure";
import { labellingsOf } from "./labels";
import { CaseLoop, type UnitOptions } from "./loop";
import { caseAt } from "./position";
import { runRelabelled } from "./relabel";
import { coverLayers } from "./shortcuts";

/** Runs one statement on the groups of one unit, and confirms the least failure. */
export async function runUnit<T>(
  statement: Statement<T>,
  holds: Predicate<T>,
  groups: Iterable<Group<T>>,
  options: UnitOptions,
): Promise<Tally> {
  const { heartbeat, keepGoing, unit, seed, pause } = options;
  const loop = new CaseLoop(statement, holds, options);
  const { tally, evaluator } = loop;
  let current: Group<T> | undefined;
  try {
    let [ordinal, admitted, foundAt] = [0, 0, 0];
    for (current of groups) {
      const paused = pause?.();
      if (paused) await paused;
      const { found, singly } = loop;
      const { cases, failures } = tally;
      heartbeat[LAYER] = WHOLE_GROUP;
      heartbeat[GROUP] = ordinal;
      const layers = loop.skips(current, 0) ? undefined : current.layers();
      if (layers) await coverLayers(loop, current, layers[0], layers[1]);
      if (current.graph && tally.cases > cases) tally.graphs++;
      // No formula depends on the labelling.
      if (layers && current.graph && tally.failures === failures && !statement.question) {
        const each = (loop.singly - singly) / (layers[1] - layers[0] + 1);
        const labellings = labellingsOf(current.graph, each, unit, admitted++, seed);
        for (let labelling = 0; labelling < labellings; labelling++)
          await runRelabelled(loop, current, labelling, layers);
      }
      if (loop.found !== found) foundAt = ordinal;
      heartbeat[GROUP] = IDLE;
      current = undefined;
      ordinal++;
      // A list is in order, and may be endless.
      if (loop.found && !keepGoing && statement.forAll.kind === "listed") break;
    }
    if (loop.found) {
      current = loop.found.group;
      heartbeat.set([foundAt, loop.found.layer, loop.found.index]);
      tally.failure = await loop.failures.confirm(
        loop.found,
        options.memory?.held as Placed<T> | undefined,
        async (value) => {
          await pause?.();
          heartbeat[TICK]++;
          return (await evaluator.closely(value, loop.newLog())) === false ? { reason: evaluator.reason } : undefined;
        },
      );
    }
    return { ...tally, ...loop.log.entries() };
  } catch (error) {
    throw new CaseError(error, current && caseAt(statement.forAll, current, heartbeat, seed).input);
  } finally {
    heartbeat[GROUP] = IDLE;
  }
}
