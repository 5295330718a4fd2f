import { existsSync } from "node:fs";
import { messageOf } from "../../base/errors";
import { version } from "../../base/package";
import { counted } from "../../base/text";
import { checkpointIn, readCheckpoint, saveCheckpoint, setAside } from "../../ledger/checkpoint";
import { type Ledger, newLedger, WHOLE } from "../../ledger/ledger";
import type { Settings } from "../../ledger/plan";
import { isFinished } from "../../ledger/progress";
import { resume } from "../../ledger/resume";
import { digestOfLibrary } from "../../load/code";
import type { Executor } from "../../run/executor";
import { tell } from "../output";
import type { RunFlags } from "./options";

const MOST_NAMED = 30;

function named(ids: readonly string[]): string {
  return ids.length <= MOST_NAMED
    ? ids.join(", ")
    : `${ids.slice(0, MOST_NAMED).join(", ")} and ${ids.length - MOST_NAMED} more`;
}

/** Keeps what a fresh run is about to replace, unless that is the finished run of the same shard. */
function makeWay(out: string, { index, count }: Ledger["shard"]): void {
  let saved: Ledger;
  try {
    saved = readCheckpoint(out);
  } catch (error) {
    tell(`${messageOf(error)}; starting afresh, and keeping it in ${setAside(out, undefined)}`);
    return;
  }
  if (!isFinished(saved) || saved.shard.index !== index || saved.shard.count !== count)
    tell(`${out} held an unfinished run or another shard; --out ${setAside(out, saved)} --resume goes on with it`);
}

/** The ledger that a run starts from. No work that its folder held is lost, and the user hears what became of it. */
export function startingLedger({ plan, specs }: Executor, settings: Settings, flags: RunFlags): Ledger {
  const { out, shard = WHOLE } = flags;
  const library = out === undefined ? undefined : digestOfLibrary();
  const fresh = newLedger({ tool: version, library, settings, plan, shard });
  if (out === undefined || !existsSync(checkpointIn(out))) return fresh;
  if (!flags.resume) {
    makeWay(out, shard);
    return fresh;
  }
  const saved = readCheckpoint(out);
  const { ledger, kept, afresh, dropsWork } = resume(saved, fresh, specs, checkpointIn(out));
  if (kept.length > 0) {
    const which = kept.length > MOST_NAMED ? counted(kept.length, "claim") : named(kept);
    tell(
      `keeping the checkpoint's work on ${which}${saved.library === library ? "" : "; another version of bitprobe did it"}`,
    );
  }
  for (const [reason, ids] of afresh) tell(`starting afresh (${reason}): ${named(ids)}`);
  if (dropsWork) {
    tell(`the checkpoint as it was is kept in ${setAside(out, saved)}`);
    // If this run died before its first checkpoint, merge would take the old one for it.
    saveCheckpoint(out, ledger);
  }
  return ledger;
}
