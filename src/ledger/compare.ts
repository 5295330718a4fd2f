import type { Code } from "../load/code";
import type { Ledger } from "./ledger";
import { type ClaimPlan, type PartPlan, partsOf } from "./plan";

/** Why work that was done for a claim does not stand for it now. */
export type Change = "list of claims" | "spec" | "scope";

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

const shapeOf = ({ kind, extent, implication }: PartPlan): string => JSON.stringify([kind, extent, implication]);
const isKnownAs = ({ digest, formerly = [] }: Code, other: Code): boolean =>
  [digest, ...formerly].includes(other.digest);

function changeIn(old: PartPlan, part: PartPlan, isUpgrade: boolean): Change | undefined {
  if (shapeOf(old) !== shapeOf(part)) return "scope";
  // An upgrade rewrites the files of the built-in claims, which are then known by their words alone.
  if (isUpgrade && !part.users) return undefined;
  return isKnownAs(part.code, old.code) || isKnownAs(old.code, part.code) ? undefined : "spec";
}

export interface Counterpart {
  /** The index in the other ledger of each of the claim's parts that it has, by the index in this one. */
  readonly parts: ReadonlyMap<number, number>;
  readonly change?: Change;
}

/** Finds a claim of `now` in `then` by its id, and its parts by their names. */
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
    change ??= changeIn(then.plan.parts[match], part, then.library !== now.library);
  }
  return { parts, change: change ?? (parts.size === 0 ? "spec" : undefined) };
}

/** What a ledger has of each of the named stages of a part. Two engines need not have the same stages. */
export function stagesNamed(
  names: readonly string[],
  { plan, parts }: Ledger,
  part: number,
): Ledger["parts"][0]["stages"] {
  const byName = new Map(plan.parts[part].stages.map((name, stage) => [name, parts[part].stages[stage]]));
  return names.map((name) => byName.get(name) ?? []);
}
