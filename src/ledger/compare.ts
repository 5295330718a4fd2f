import type { ClaimPlan, PartPlan } from "../run/plan";
import { versionOf } from "./checkpoint";
import type { Ledger } from "./ledger";

/** Why work that was done for a claim does not stand for it now. */
export type Change =
  "list of claims" | "spec" | "scope" | "version of bitprobe" | "spec, for all that version 1 can show";

/** What the command lines of two runs differ in, if their units of work do not mean the same. */
export function differenceInFlags(a: Ledger, b: Ledger): string | undefined {
  const aspects: Record<string, (ledger: Ledger) => unknown> = {
    seed: ({ settings }) => settings.seed,
    "choice of --keep-going": ({ settings }) => settings.keepGoing,
    scope: ({ settings }) => (settings.ownGraphs ? `supplied, up to ${settings.maxVertices}` : "generated"),
    "number of shards": ({ shard }) => shard.count,
  };
  return Object.keys(aspects).find((name) => aspects[name](a) !== aspects[name](b));
}

const partsOf = ({ parts, obligations }: ClaimPlan): number[] => [...new Set([...parts, ...obligations])];
const shapeOf = ({ kind, stages, implication }: PartPlan): string => JSON.stringify([kind, stages, implication]);

function changeIn(then: Ledger, old: PartPlan, now: Ledger, part: PartPlan): Change | undefined {
  if (shapeOf(old) !== shapeOf(part)) return "scope";
  if (versionOf(then) > 1) {
    if (old.code?.digest !== part.code?.digest) return "spec";
    return then.library === now.library ? undefined : "version of bitprobe";
  }
  // Version 1 knew the built-in claims by their words alone, and a user's by the files that were required at the start.
  if (!part.users) return undefined;
  if (versionOf(now) === 1) return then.code === now.code ? undefined : "spec";
  return now.code.split(" ").includes(then.code) && part.code?.plain
    ? undefined
    : "spec, for all that version 1 can show";
}

export interface Counterpart {
  /** The index in the earlier ledger of each of the claim's parts that it has, by the index in the later one. */
  readonly parts: ReadonlyMap<number, number>;
  readonly change?: Change;
}

/** Finds a claim of `now` in `then` by its id, and its parts by their names. Precondition: `then` is of no later version. */
export function counterpartOf(claim: ClaimPlan, now: Ledger, then: Ledger): Counterpart {
  const old = then.plan.claims.find(({ id, file }) => id === claim.id && !file === !claim.file);
  const parts = new Map<number, number>();
  if (!old) return { parts, change: "list of claims" };
  // A spec may read its parameters from elsewhere, and then only its words show the change.
  let change: Change | undefined = old.statement === claim.statement ? undefined : "spec";
  const unmatched = partsOf(old);
  for (const index of partsOf(claim)) {
    const part = now.plan.parts[index];
    const at = unmatched.findIndex((each) => then.plan.parts[each].name === part.name);
    if (at < 0) continue;
    const [match] = unmatched.splice(at, 1);
    parts.set(index, match);
    change ??= changeIn(then, then.plan.parts[match], now, part);
  }
  return { parts, change: change ?? (parts.size === 0 ? "spec" : undefined) };
}
