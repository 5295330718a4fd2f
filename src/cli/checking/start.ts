import { version } from "../../base/package";
import { counted } from "../../base/text";
import { checkpointIn, checkpointOf, saveCheckpoint, setAside, versionOf } from "../../ledger/checkpoint";
import { type Ledger, newLedger, WHOLE } from "../../ledger/ledger";
import { resume } from "../../ledger/resume";
import { digestOfLibrary } from "../../load/code";
import type { Settings } from "../../run/plan";
import type { Executor } from "../../run/task";
import { isFinished } from "../../verdict/verdict";
import { tell } from "../output";
import type { RunFlags } from "./options";

const MOST_NAMED = 30;

function named(ids: readonly string[]): string {
  return ids.length <= MOST_NAMED
    ? ids.join(", ")
    : `${ids.slice(0, MOST_NAMED).join(", ")} and ${ids.length - MOST_NAMED} more`;
}

/** The ledger that a run starts from. No work that its folder held is lost, and the user hears what became of it. */
export function startingLedger({ plan, code, specs }: Executor, settings: Settings, flags: RunFlags): Ledger {
  const { out, shard = WHOLE } = flags;
  const library = out === undefined ? undefined : digestOfLibrary();
  const fresh = newLedger({ tool: version, code, library, settings, plan, shard });
  const saved = out === undefined ? undefined : checkpointOf(out);
  if (out === undefined || !saved) return fresh;

  if (!flags.resume) {
    if (!isFinished(saved) || saved.shard.index !== shard.index || saved.shard.count !== shard.count)
      tell(`${out} held an unfinished run or another shard; --out ${setAside(out, saved)} --resume goes on with it`);
    return fresh;
  }
  const { ledger, kept, afresh, dropsWork } = resume(saved, fresh, specs, checkpointIn(out));
  if (kept.length > 0) {
    const which = kept.length > MOST_NAMED ? counted(kept.length, "claim") : named(kept);
    const again = versionOf(saved) === 1 ? "; it is of version 1, so its small sizes are run again" : "";
    tell(`keeping the checkpoint's work on ${which}${again}`);
  }
  for (const [reason, ids] of afresh) tell(`starting afresh (${reason}): ${named(ids)}`);
  if (dropsWork) {
    tell(`the checkpoint as it was is kept in ${setAside(out, saved)}`);
    // If this run died before its first checkpoint, merge would take the old one for it.
    saveCheckpoint(out, ledger);
  }
  return ledger;
}
