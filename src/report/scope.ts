// What a run covered, in words, and no more.
import { counted } from "../base/text";
import type { Ledger } from "../ledger/ledger";
import type { Attempt } from "../ledger/plan";
import type { ClaimVerdict } from "../verdict/claim";
import { type PartVerdict, totalOf } from "../verdict/part";

function sizesInWords(sizes: readonly number[]): string {
  const [first, last] = [sizes[0], sizes[sizes.length - 1]];
  if (sizes.length === 1) return counted(last, "vertex", "vertices");
  const isRun = sizes.length > 2 && last - first < sizes.length;
  return `${isRun ? `${first} to` : `${sizes.slice(0, -1).join(", ")} and`} ${last} vertices`;
}

/** The attempts whose work the verdict rests on. */
export function attemptsBehind({ progress }: PartVerdict): Attempt[] {
  return progress.stages.flatMap(({ attempt, isBegun }) => (attempt && isBegun ? [attempt] : []));
}

function methodsOf(part: PartVerdict): string {
  const attempts = attemptsBehind(part);
  return [...new Set(attempts.flatMap(({ method }) => method ?? []))]
    .map((method) => {
      const sizes = attempts.flatMap((attempt) => (attempt.method === method ? (attempt.vertices ?? []) : []));
      return `; ${method}${sizes.length > 0 ? `, at ${sizesInWords(sizes)}` : ""}`;
    })
    .join("");
}

function suppliedInWords(
  { supplied, settings: { maxVertices } }: Ledger,
  { plan, progress, failure }: PartVerdict,
): string {
  const first = progress.isFinished ? "" : "first ";
  const read = supplied ? `the ${first}${counted(supplied.graphs, "graph")}` : "only some of the graphs";
  const later = supplied && first && failure ? ", and some later ones" : "";
  return `${plan.description}, among ${read} supplied${maxVertices === undefined ? "" : ` with up to ${maxVertices} vertices`}${later}`;
}

function generatedInWords({ plan: { description }, progress, failure, total }: PartVerdict): string {
  const { stages, completed, isFinished } = progress;
  const covered = stages.slice(0, completed).findLast(({ attempt }) => attempt?.covers)?.attempt?.covers;
  if (isFinished) return covered ?? `${description}: none in range`;
  const { attempt, tally, isRace } = stages[completed];
  if (tally.failure && isRace && attempt?.covers && attempt.vertices !== undefined)
    return `${attempt.covers}, the last size only in part`;
  if (failure) return covered ? `${covered}, and some larger` : `some of ${description}`;
  if (!covered) return `no size completed of ${description}`;
  const before = totalOf(stages.slice(0, completed)).graphs;
  const rest = total.graphs - before;
  if (attempt?.vertices === undefined || rest === 0) return covered;
  // Shards may have gone on to larger sizes.
  const where = `${rest > tally.graphs ? "from" : "at"} ${sizesInWords([attempt.vertices])}`;
  return `${covered} (${counted(before, "graph")}); unfinished ${where} (${counted(rest, "graph")} so far)`;
}

/** Such a scope has given the counts of its sizes apart, so their sum would only mislead. */
export const hasOwnCounts = (scope: string): boolean => scope.includes(" so far)");

export function scopeOfPart(ledger: Ledger, part: PartVerdict): string {
  const { index, count } = ledger.shard;
  return [
    count > 1 ? `shard ${index}/${count} of ` : "",
    part.plan.supplied ? suppliedInWords(ledger, part) : generatedInWords(part),
    methodsOf(part),
    part.total.evaluated < part.total.cases ? ", taking the claim to be monotone" : "",
  ].join("");
}

export function scopeOfClaim(ledger: Ledger, { plan, verdict, parts, obligations }: ClaimVerdict): string {
  const failed = parts.find(({ failure }) => failure);
  if (failed) return scopeOfPart(ledger, failed);
  const scopes = [...new Set(parts.map((part) => scopeOfPart(ledger, part)))];
  const flag = ledger.settings.ownGraphs ? "--graphs" : "--max-vertices";
  const hasProof = obligations.length > 0 && ledger.shard.count === 1 && !plan.bounded;
  return [
    hasProof && verdict === "proved" ? `every size, from ${counted(obligations.length, "obligation")}; also ` : "",
    scopes.length <= 3 ? scopes.join("; ") : `${scopes[0]}; and ${counted(parts.length - 1, "more part")}`,
    plan.leftOut ? `; ${flag} leaves out ${counted(plan.leftOut, "other part")}` : "",
    hasProof && verdict === "checked" ? "; no obligation of its proof is unbounded" : "",
  ].join("");
}
