import type { Verdict } from "../claim/result";
import type { Ledger } from "../ledger/ledger";
import { type ClaimPlan, partsOf } from "../ledger/plan";
import { ranksBefore, UNBOUNDED } from "../ledger/tally";
import type { Certificate } from "../verify/certificate";
import { verifyCertificate } from "../verify/verify";
import { type PartVerdict, partVerdict } from "./part";

export interface ClaimVerdict {
  readonly plan: ClaimPlan;
  readonly verdict: Verdict;
  /** Whether the verdict bears out what was expected; null where the run cannot tell. */
  readonly asExpected: boolean | null;
  readonly parts: readonly PartVerdict[];
  readonly obligations: readonly PartVerdict[];
  /** The part or obligation that makes the verdict `refuted` or `unknown`. */
  readonly decisive?: PartVerdict;
  readonly counterexample?: Certificate;
  /** Another part, which fails too or is unfinished, may have a smaller counterexample. */
  readonly mayBeUndercut: boolean;
  readonly witnesses: readonly { readonly name: string; readonly certificate: Certificate }[];
  /** A counterexample or a witness that `verify` rejects. */
  readonly rejected?: { readonly certificate: Certificate; readonly reason?: string };
}

export const holds = ({ verdict }: PartVerdict): boolean => verdict === "checked" || verdict === "proved";

function decide(
  claim: ClaimPlan,
  parts: readonly PartVerdict[],
  obligations: readonly PartVerdict[],
  inShard: boolean,
): Pick<ClaimVerdict, "verdict" | "decisive"> {
  const refuted = parts.find(({ failure }) => failure);
  if (refuted) return { verdict: "refuted", decisive: refuted };
  // A shard may have no share in some parts, and it never proves anything.
  const hasShare = inShard && parts.some(({ total }) => total.cases > 0);
  const decisive =
    obligations.find(({ failure }) => failure) ??
    [...parts, ...obligations].find((part) => !holds(part) && !(hasShare && part.doubt?.kind === "no case"));
  if (decisive) return { verdict: "unknown", decisive };
  if (claim.expected === "cited") return { verdict: "cited" };
  const proved =
    obligations.length > 0
      ? obligations.some(({ total }) => total.facts?.includes(UNBOUNDED))
      : parts.every(({ verdict }) => verdict === "proved");
  return { verdict: proved && !inShard && !claim.bounded ? "proved" : "checked" };
}

function mayUndercut(other: PartVerdict, failed: PartVerdict): boolean {
  const sizeOf = ({ total }: PartVerdict): readonly number[] => total.failure?.rank.slice(0, -1) ?? [];
  const isComparable = other.total.graphs > 0 && other.least === failed.least && other.plan.order === failed.plan.order;
  return other !== failed && !holds(other) && (!isComparable || ranksBefore(sizeOf(other), sizeOf(failed)));
}

function firstRejected(certificates: readonly Certificate[]): ClaimVerdict["rejected"] {
  for (const certificate of certificates) {
    const { valid, reason } = verifyCertificate(certificate);
    if (!valid) return { certificate, reason };
  }
  return undefined;
}

/** `derived` are witnesses that were made from the ledger, and are not in it. */
export function claimVerdict(ledger: Ledger, plan: ClaimPlan, derived: ClaimVerdict["witnesses"] = []): ClaimVerdict {
  const { id, file, expected } = plan;
  const [parts, obligations] = [plan.parts, plan.obligations].map((some) =>
    some.map((part) => partVerdict(ledger, part)),
  );
  const inShard = ledger.shard.count > 1;
  const decided = decide(plan, parts, obligations, inShard);
  const failed = parts.find(({ failure }) => failure);
  // A user's claim may reuse a built-in id, and `verify` must not hold it to the built-in hypotheses.
  const found = failed?.failure && {
    ...failed.failure.certificate,
    refutes: file === undefined ? id : `${id} in ${file}`,
  };
  const witnesses = partsOf(plan)
    .flatMap((part) => ledger.parts[part].stages.flat())
    .flatMap(({ tally }) => tally.exhibits.map(({ name, certificate }) => ({ name, certificate })))
    .concat(derived);
  const rejected = firstRejected([...(found ? [found] : []), ...witnesses.map(({ certificate }) => certificate)]);
  const verdict = rejected ? "unknown" : decided.verdict;

  // That a false claim has no counterexample in part of its scope contradicts nothing.
  const isPartial = inShard || parts.some(({ plan: { narrowed } }) => narrowed);
  const isUndecided = verdict === "unknown" || (expected === "refuted" && verdict !== "refuted" && isPartial);
  return {
    ...{ plan, verdict, parts, obligations, witnesses, rejected },
    asExpected: isUndecided ? null : (verdict === "refuted") === (expected === "refuted"),
    decisive: decided.decisive,
    counterexample: rejected ? undefined : found,
    mayBeUndercut: failed !== undefined && parts.some((other) => mayUndercut(other, failed)),
  };
}
