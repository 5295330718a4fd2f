import { existsSync } from "node:fs";
import { InputError } from "../base/errors";
import { isFinished } from "../verdict/verdict";
import { checkpointIn, readCheckpoint, versionOf } from "./checkpoint";
import { counterpartOf, differenceInFlags } from "./compare";
import { type Ledger, newLedger, offsetOf, record, recordHalt, recordSeen, WHOLE } from "./ledger";

export interface Merged {
  readonly ledger: Ledger;
  /** The number of shards that the run was split into. */
  readonly count: number;
  /** The shards that were read, each with whether it had finished. */
  readonly found: ReadonlyMap<number, boolean>;
}

interface Saved {
  readonly folder: string;
  readonly shard: Ledger;
}

/** A shard that died before its first checkpoint leaves an empty folder or none: that is a missing shard. */
function readShards(folders: readonly string[]): Saved[] {
  const saved = folders.filter((folder) => existsSync(checkpointIn(folder)));
  const shards = (saved.length > 0 ? saved : folders).map((folder) => ({ folder, shard: readCheckpoint(folder) }));
  return shards.sort((a, b) => versionOf(b.shard) - versionOf(a.shard));
}

/**
 * The index in the shard of each part of the first shard's plan. One of an older version may lack some claims, and is
 * then unfinished; any other difference is refused.
 */
function partsIn({ folder, shard }: Saved, first: Saved): Map<number, number> {
  const refuse = (difference: string): never => {
    throw new InputError(`${folder}: was run with another ${difference} than ${first.folder}`);
  };
  const {
    plan,
    shard: { count },
    settings,
  } = first.shard;
  const older = versionOf(shard) < versionOf(first.shard);
  const difference = differenceInFlags(first.shard, shard);
  if (difference) refuse(difference);
  if (!older && shard.plan.claims.length !== plan.claims.length) refuse("list of claims");
  const parts = new Map<number, number>();
  for (const claim of plan.claims) {
    const { change, parts: found } = counterpartOf(claim, first.shard, shard);
    if (change && (!older || settings.maxVertices !== shard.settings.maxVertices)) refuse(change);
    for (const [part, own] of change ? [] : found) parts.set(part, own);
  }
  if (parts.size === 0 || (!older && parts.size !== shard.plan.parts.length)) refuse(older ? "spec" : "scope");
  if (!older && parts.size !== plan.parts.length) refuse("scope");
  for (const [part, own] of parts)
    if (!settings.ownGraphs && (offsetOf(plan, part) - offsetOf(shard.plan, own)) % count !== 0)
      refuse("order of claims");
  return parts;
}

/** The ledger of an unsplit run that has done what these shards have. */
export function merge(folders: readonly string[]): Merged {
  const shards = readShards(folders);
  const [first] = shards;
  const {
    tool,
    code,
    library,
    settings,
    plan,
    shard: { count },
  } = first.shard;
  const parts = [...plan.parts];
  const ledger = newLedger({ tool, code, library, settings, plan: { ...plan, parts }, shard: WHOLE });
  const input = shards.find(({ shard }) => isFinished(shard))?.shard.stream;
  const [found, folderOf] = [new Map<number, boolean>(), new Map<number, string>()];

  for (const saved of shards) {
    const { folder, shard } = saved;
    const { index } = shard.shard;
    const own = partsIn(saved, first);
    if (isFinished(shard) && shard.stream?.digest !== input?.digest)
      throw new InputError(`${folder}: was run with another list of graphs than ${first.folder}`);
    if (folderOf.has(index))
      throw new InputError(`${folder}: repeats shard ${index}/${count}, which ${folderOf.get(index)} holds`);
    folderOf.set(index, folder);
    found.set(index, isFinished(shard) && own.size === parts.length);

    for (const [part, at] of own) {
      shard.stages[at].forEach(({ done, tally }, stage) => {
        record(ledger, part, stage, tally);
        if (!settings.ownGraphs) for (const unit of done) ledger.stages[part][stage].done.push(unit);
      });
      const [halted, seen] = [shard.halts[at], shard.seen?.[at]];
      if (halted) recordHalt(ledger, part, halted.unit, halted.halt);
      if (seen) recordSeen(ledger, part, seen);
      if (shard.plan.parts[at].inherited || versionOf(shard) < versionOf(ledger))
        parts[part] = { ...parts[part], inherited: true };
    }
  }
  // Each shard of the user's graphs marks the one unit as done, and only all of them together have done it.
  if (settings.ownGraphs && found.size === count && [...found.values()].every(Boolean)) {
    for (const [{ done }] of ledger.stages) done[0] = 0;
    ledger.stream = input;
  }
  return { ledger, count, found };
}
