import { InputError } from "../base/errors";
import { changedAmong } from "../load/code";
import { type Change, type Counterpart, counterpartOf, differenceInFlags, stagesNamed } from "./compare";
import type { Ledger } from "./ledger";

export interface Resumed {
  readonly ledger: Ledger;
  readonly kept: readonly string[];
  /** The ids of the claims that start afresh, by the reason. */
  readonly afresh: ReadonlyMap<string, readonly string[]>;
  /** The checkpoint holds work that the new ledger does not. */
  readonly dropsWork: boolean;
}

const REASONS: Record<Change, string> = {
  "list of claims": "not in the checkpoint",
  spec: "the code or the statement has changed",
  scope: "the scope has changed",
};

function reasonAgainst(
  { parts, change }: Counterpart,
  saved: Ledger,
  specs: readonly (string | undefined)[],
): string | undefined {
  if (change === "spec" && saved.library === undefined) return "the checkpoint cannot show that the code is unchanged";
  if (change) return REASONS[change];
  for (const [part, old] of parts) {
    if (saved.plan.parts[old].code.untraced) return "an ES module computes what it imports, which cannot be traced";
    for (const { tally } of saved.plan.parts[old].users ? saved.parts[old].stages.flat() : []) {
      const changed = tally.late && changedAmong(tally.late, specs[part] ?? "");
      if (changed) return `${changed} has changed`;
    }
  }
  return undefined;
}

/** The fresh ledger, with the saved work of each claim that is unchanged. `specs` are the paths of its parts' specs. */
export function resume(saved: Ledger, fresh: Ledger, specs: readonly (string | undefined)[], path: string): Resumed {
  const { claims } = fresh.plan;
  const counterparts = claims.map((claim) => counterpartOf(claim, fresh, saved));
  // These are slips on the command line, not new code.
  const difference =
    (counterparts.every(({ change }) => change === "list of claims") ? "list of claims" : undefined) ??
    differenceInFlags(saved, fresh) ??
    (saved.shard.index === fresh.shard.index ? undefined : "shard") ??
    (saved.settings.maxVertices !== fresh.settings.maxVertices && counterparts.some(({ change }) => change === "scope")
      ? "scope"
      : undefined);
  if (difference) throw new InputError(`${path}: cannot resume a run with another ${difference}`);

  let reasons = counterparts.map((each) => reasonAgainst(each, saved, specs));
  const matched = new Set(counterparts.flatMap(({ parts }, i) => (reasons[i] ? [] : [...parts.keys()])));
  const readAgain = fresh.settings.ownGraphs && matched.size < fresh.plan.parts.length;
  if (readAgain) reasons = reasons.map((reason) => reason ?? "the graphs are read once, for all claims together");

  const parts = [...fresh.plan.parts];
  const ledger: Ledger = { ...fresh, plan: { claims, parts }, supplied: readAgain ? undefined : saved.supplied };
  const carried = new Set<number>();
  const afresh = new Map<string, string[]>();
  counterparts.forEach((counterpart, i) => {
    const reason = reasons[i];
    if (reason) afresh.set(reason, [...(afresh.get(reason) ?? []), claims[i].id]);
    for (const [part, old] of reason ? [] : counterpart.parts) {
      parts[part] = { ...parts[part], offset: saved.plan.parts[old].offset };
      ledger.parts[part] = { stages: stagesNamed(parts[part].stages, saved, old), seen: saved.parts[old].seen };
      carried.add(old);
    }
  });
  return {
    ledger,
    kept: claims.filter((_, i) => !reasons[i]).map(({ id }) => id),
    afresh,
    dropsWork: carried.size < saved.parts.length,
  };
}
