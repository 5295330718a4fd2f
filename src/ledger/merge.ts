import { existsSync, statSync } from "node:fs";
import { InputError } from "../base/errors";
import { checkpointIn, readCheckpoint } from "./checkpoint";
import { counterpartOf, differenceInFlags, stagesNamed } from "./compare";
import { uncounted } from "./entries";
import { type AttemptRecord, addTo, type Ledger, newLedger, recordHalt, recordOf, recordSeen, WHOLE } from "./ledger";
import { isFinished } from "./progress";
import { emptyTally } from "./tally";

export interface Merged {
  readonly ledger: Ledger;
  /** The number of shards that the run was split into. */
  readonly count: number;
  /** The shards that were read, each with whether it had finished. */
  readonly found: ReadonlyMap<number, boolean>;
  /** What is wrong with each folder that has no checkpoint. A shard that died before its first one leaves an empty folder or none. */
  readonly empty: readonly string[];
}

interface Saved {
  readonly folder: string;
  readonly shard: Ledger;
}

function whyEmpty(folder: string): string {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found) return `${folder}: there is no such folder`;
  return `${folder}: ${found.isDirectory() ? "holds no checkpoint.json" : "is a file; name the --out folder of a shard"}`;
}

/** The first has the fullest plan, since a later release may have more claims and stages. */
function readShards(folders: readonly string[]): Saved[] {
  const stagesIn = ({ shard }: Saved): number => shard.plan.parts.reduce((sum, { stages }) => sum + stages.length, 0);
  return folders.map((folder) => ({ folder, shard: readCheckpoint(folder) })).sort((a, b) => stagesIn(b) - stagesIn(a));
}

/**
 * The index in the shard of each part of the first shard's plan. One of another release may lack some claims, and is
 * then unfinished; any other difference is refused.
 */
function partsIn({ folder, shard }: Saved, first: Saved): Map<number, number> {
  const refuse = (difference: string): never => {
    throw new InputError(`${folder}: was run with another ${difference} than ${first.folder}`);
  };
  const { plan, settings, library } = first.shard;
  const mayLack = shard.library !== library;
  const difference = differenceInFlags(first.shard, shard);
  if (difference) refuse(difference);
  if (!mayLack && shard.plan.claims.length !== plan.claims.length) refuse("list of claims");
  const parts = new Map<number, number>();
  for (const claim of plan.claims) {
    const { change, parts: found } = counterpartOf(claim, first.shard, shard);
    if (change && (!mayLack || settings.maxVertices !== shard.settings.maxVertices)) refuse(change);
    for (const [part, own] of change ? [] : found) parts.set(part, own);
  }
  if (parts.size === 0) refuse("spec");
  if (!mayLack && (parts.size !== shard.parts.length || parts.size !== plan.parts.length)) refuse("scope");
  for (const [part, own] of settings.ownGraphs ? [] : parts)
    if ((plan.parts[part].offset - shard.plan.parts[own].offset) % shard.shard.count !== 0) refuse("order of claims");
  return parts;
}

/**
 * No unit counts twice. An attempt that is not dealt out counts only when all the shards are in, so that the verdict does
 * not hang on which of them won a race.
 */
function join(stage: AttemptRecord[], { attempt, deal, done, tally }: AttemptRecord, isWhole: boolean): void {
  const record = recordOf(stage, attempt, deal);
  const units = new Set(done);
  if ((deal !== null || isWhole) && !record.done.some((unit) => units.has(unit))) addTo(record, tally, done);
  else
    addTo(record, { ...emptyTally(), failure: tally.failure, facts: tally.facts, entries: uncounted(tally.entries) });
}

/** The ledger of an unsplit run that has done what these shards have. */
export function merge(folders: readonly string[]): Merged {
  const empty = folders.filter((folder) => !existsSync(checkpointIn(folder)));
  if (empty.length === folders.length) throw new InputError(whyEmpty(empty[0]));
  const shards = readShards(folders.filter((each) => !empty.includes(each)));
  const [first] = shards;
  const { count } = first.shard.shard;
  const ledger = newLedger({ ...first.shard, shard: WHOLE, supplied: undefined });
  const input = shards.find(({ shard }) => isFinished(shard))?.shard.supplied;
  const isWhole = shards.length === count && shards.every(({ shard }) => isFinished(shard));
  const [found, folderOf] = [new Map<number, boolean>(), new Map<number, string>()];

  for (const saved of shards) {
    const { folder, shard } = saved;
    const { index } = shard.shard;
    const own = partsIn(saved, first);
    if (isFinished(shard) && shard.supplied?.digest !== input?.digest)
      throw new InputError(`${folder}: was run with another list of graphs than ${first.folder}`);
    if (folderOf.has(index))
      throw new InputError(`${folder}: repeats shard ${index}/${count}, which ${folderOf.get(index)} holds`);
    folderOf.set(index, folder);
    found.set(index, isFinished(shard) && own.size === ledger.parts.length);

    for (const [part, at] of own) {
      const [joined, { halted, seen }] = [ledger.parts[part], shard.parts[at]];
      stagesNamed(ledger.plan.parts[part].stages, shard, at).forEach((records, stage) => {
        for (const record of records) join(joined.stages[stage], record, isWhole);
      });
      if (halted) recordHalt(joined, halted.unit, halted);
      if (seen) recordSeen(joined, seen);
    }
  }
  if (isFinished(ledger)) ledger.supplied = input;
  return { ledger, count, found, empty: empty.map(whyEmpty) };
}
