// Verdicts in words, as the library and the JSON give them.

import { ALL_BLANK, BLANK_SCRIPTS } from "../claim/conclusions";
import type { ClaimError, ClaimResult, PartResult } from "../claim/result";
import type { Vocabulary } from "../graph/invariants/vocabulary";
import { knownGraphIn } from "../graph/named/names";
import type { Ledger } from "../ledger/ledger";
import { type ClaimVerdict, claimVerdict, holds } from "../verdict/claim";
import type { Doubt, PartVerdict } from "../verdict/part";
import { attemptsBehind, scopeOfClaim, scopeOfPart } from "./scope";
import { tableDocument, tableOf } from "./table/rows";
import { tightnessOf } from "./tight";

function doubtInWords(doubt: Doubt): string {
  switch (doubt.kind) {
    case "cut short":
      return `the run was cut short${doubt.warning ? `; ${doubt.warning}` : ""}`;
    case "halted":
      return doubt.message;
    case "unsteady":
      return doubt.blame === "user"
        ? "the spec is not deterministic: two threads or runs built different things from one case; give any chance a fixed seed"
        : `two threads or runs built different things for ${doubt.name}`;
    case "edited":
      return `${doubt.file} was edited during the run`;
    case "only hunted":
      return "local search found no counterexample, and cannot show that there is none";
    case "no case":
      return "no case met the hypotheses";
  }
}

function reasonOf({ plan, failure, doubt }: PartVerdict): string | null {
  if (plan.table && doubt?.kind === "only hunted") return "local search cannot show that no graph does better";
  return (failure ? failure.reason : doubt && doubtInWords(doubt)) ?? null;
}

function minimalInOf({ plan, least }: PartVerdict): string | null {
  if (least === "in order") return plan.order + (plan.supplied ? ", among the graphs supplied" : "");
  return least ? "vertices" : null;
}

function partResult(ledger: Ledger, part: PartVerdict): PartResult {
  const { plan, verdict, total, failure, progress } = part;
  const { graphs, cases, evaluated, counts, relabelled = 0 } = total;
  const allBlank = counts.some(([label, count]) => label === BLANK_SCRIPTS && count >= evaluated);
  return {
    name: plan.name,
    verdict,
    scope: scopeOfPart(ledger, part),
    ...{ graphs, cases, evaluated },
    failures: Math.max(failure ? 1 : 0, ledger.settings.keepGoing ? total.failures : 0),
    relabelled,
    counterexample: failure?.certificate ?? null,
    minimalIn: minimalInOf(part),
    reason: reasonOf(part),
    needs: plan.needs.map((need) => ledger.plan.parts[need].name),
    counts: Object.fromEntries([
      ...plan.counts.map((label) => [label, 0]),
      ...counts.filter(([label]) => label !== BLANK_SCRIPTS),
    ]),
    notes: [
      ...(allBlank ? [ALL_BLANK] : []),
      ...new Set(progress.stages.flatMap(({ tally }) => tally.notes.map(({ text }) => text))),
    ],
  };
}

function errorOf({ plan, parts, obligations, rejected }: ClaimVerdict): ClaimError | null {
  if (rejected) {
    const message = `a certificate is not valid: ${rejected.reason}`;
    return { blame: plan.file === undefined ? "tool" : "spec", message, input: rejected.certificate };
  }
  for (const { doubt } of [...parts, ...obligations]) {
    if (!doubt || !("blame" in doubt) || doubt.blame === "nobody") continue;
    const input = ("input" in doubt && doubt.input) || null;
    return { blame: doubt.blame === "user" ? "spec" : "tool", message: doubtInWords(doubt), input };
  }
  return null;
}

function reasonOfClaim({ plan, verdict, decisive }: ClaimVerdict): string | null {
  if (!decisive) return null;
  const { name } = decisive.plan;
  if (verdict === "unknown" && decisive.failure) return `the proof fails at "${name}"`;
  return verdict === "refuted" || name === plan.id ? reasonOf(decisive) : `${name}: ${reasonOf(decisive)}`;
}

function claimResult(ledger: Ledger, claim: ClaimVerdict): ClaimResult {
  const { plan, verdict, asExpected, decisive, counterexample = null, witnesses } = claim;
  const { id, statement, source, expected } = plan;
  const [parts, obligations] = [claim.parts, claim.obligations].map((some) =>
    some.map((part) => partResult(ledger, part)),
  );
  const trusts = [...claim.parts, ...claim.obligations]
    .flatMap(attemptsBehind)
    .flatMap((attempt) => attempt.trusts ?? []);
  const minimalIn = counterexample && decisive ? minimalInOf(decisive) : null;
  const error = errorOf(claim);
  const { graphs, cases, evaluated } = parts[0];
  return {
    ...{ id, verdict, expected },
    scope: scopeOfClaim(ledger, claim),
    ...{ graphs, cases, evaluated },
    failures: parts.reduce((sum, part) => sum + part.failures, 0),
    counterexample,
    graphName: (counterexample && knownGraphIn(counterexample)?.name) ?? null,
    minimalIn: minimalIn && minimalIn + (claim.mayBeUndercut ? `, for the part "${decisive?.plan.name}"` : ""),
    reason: claim.rejected && error ? error.message : reasonOfClaim(claim),
    ...{ asExpected, statement, source },
    finding: plan.finding ?? null,
    trusted: [...plan.trusted, ...new Set(trusts)],
    seeAlso: plan.seeAlso ?? null,
    parts,
    obligations: plan.bounded && claim.obligations.every(holds) ? [] : obligations,
    witnesses,
    error,
  };
}

/** A table is read again to word its rows, so one that names a user's own invariants needs their `vocabulary`. */
export function resultsOf(ledger: Ledger, vocabulary?: Vocabulary): ClaimResult[] {
  return ledger.plan.claims.map((claim) => {
    // What a table or the variants show comes with witnesses, which are verified as any others are.
    const resultWith = ({ witnesses, ...more }: Partial<ClaimResult>): ClaimResult => ({
      ...claimResult(ledger, claimVerdict(ledger, claim, witnesses)),
      ...more,
    });
    const spec = ledger.plan.parts[claim.parts[0]].table;
    if (spec) return resultWith(tableOf(ledger, claim.parts[0], spec, vocabulary));
    const result = resultWith({});
    if (!claim.variants || result.verdict !== "checked") return result;
    return resultWith(tightnessOf(ledger, claim));
  });
}

/** What `--json` writes. A good spec gets no `typeErrors`, so that its document is the same as that of its merged shards. */
export function documentOf(claims: readonly ClaimResult[], typeErrors: readonly string[] = []): object {
  const [first] = claims;
  if (typeErrors.length > 0) return { claims, typeErrors };
  return first?.table ? tableDocument(first.scope, first.table) : { claims };
}
