import { counted, grouped } from "../../base/text";
import type { ClaimResult, Verdict } from "../../claim/result";
import { isAmiss } from "../../report/terminal";
import { onTrust, restsOnCoq } from "../../report/trust";
import { compareAt } from "../schemes/words/comparison";
import { CAUSES } from "./errata";

/** A result that a reader asks about, and the claims that it rests on. */
interface Result {
  /** Its LaTeX label, or its name if it has none. */
  readonly name: string;
  readonly gist: string;
  /** The first is the one to read. */
  readonly claims: readonly string[];
  /** What a verdict of `checked` covers, where that is not the graphs of the first claim. */
  readonly reach?: string;
  /** Claims that imply it without its own proof. They count only if all are proved. */
  readonly otherwise?: { readonly claims: readonly string[]; readonly by: string };
  readonly lemmas?: readonly Result[];
}

/** The name of a result that the paper does not have. */
export const BEYOND = "Beyond";

const EXPLICIT = ["words-explicit-space", "words-explicit", "word-one-query"];

const RESULTS: readonly Result[] = [
  {
    name: "thm:result1",
    gist: "classical, n ≥ 4: O(m^(1−1/n)) bits",
    claims: ["space-exponents", "girth-formula", "wenger-girth", "benson-graph-repaired", "luw-graph"],
    reach: "given its cited graphs",
    lemmas: [
      { name: "lm:classical_adaptive_main", gist: "even girth g stores ⌊3g/4⌋ elements", claims: ["classical-scheme"] },
      { name: "lm:safe", gist: "⌊3g/4⌋ green edges orient safely", claims: ["safe-orientation"] },
      { name: "its proof", gist: "the construction, as repaired", claims: ["constructive-orientation"] },
    ],
  },
  {
    name: "thm:result2",
    gist: "quantum: O(m^(7/8)) at n = m^(1/8)",
    claims: ["quantum-adaptive-exponent", "xor-one-query", "phase-oracle-read-repaired"],
    reach: "given its lemmas",
    otherwise: { claims: EXPLICIT, by: "by word probes" },
    lemmas: [
      {
        name: "lm:main_quantum_adaptive",
        gist: "a locally sparse graph stores n",
        claims: ["quantum-adaptive-scheme"],
      },
      {
        name: "lm:locally_sparse_construction",
        gist: "such graphs can be dense",
        claims: ["locally-sparse-bound", "union-bound-range-repaired", "random-edge-count-repaired"],
        reach: "in its arithmetic",
      },
    ],
  },
  {
    name: "result:quantumbounds",
    gist: "quantum pairs: O(√m), O(∛m) bits",
    claims: ["grid-scheme", "cube-scheme-repaired", "grid-cube-space"],
    reach: "in its stated scope",
  },
  { name: "appendix:non-adaptive", gist: "non-adaptive: girth g stores g − 1", claims: ["quantum-nonadaptive-scheme"] },
  { name: BEYOND, gist: "odd g: the threshold is ⌊(3g + 5)/4⌋", claims: ["safe-orientation-sharp"] },
  {
    name: BEYOND,
    gist: "word probes, explicit: 3n⌈√m⌉ bits",
    claims: EXPLICIT,
    reach: "on small universes",
  },
  {
    name: BEYOND,
    gist: "by matching: O(√(mn·log(2m/n))) bits",
    claims: ["words-matching-space", "words-matching", "words-matching-bound"],
    reach: "in its arithmetic, and on small universes",
  },
];

/** What the last two results come to. */
export function inFigures(): string {
  const { matching, paper, lowerBound } = compareAt(10 ** 9, 100);
  const [ours, theirs, least] = [matching, paper, lowerBound].map(grouped);
  return `At m = 10⁹, n = 100: matching takes ${ours} bits, Theorem 2 ${theirs}; lower bound ${least}.`;
}

export const NOVELTY = "We found no earlier statement of the word schemes, but we lack the paper's published text.";

export const MEANING =
  "Proved covers the whole statement, given what it trusts. Checked covers a stated scope, no more.";

/** It goes under the results, whose verdicts are those of the run alone. */
export function aboutCoq(claims: readonly ClaimResult[]): string {
  return claims.some(({ trusted }) => restsOnCoq(trusted))
    ? "What is proved in Coq was replayed, and assumes no axiom. Its statements are in specs/coq."
    : "This run did not replay the proofs in Coq. check --coq proves Theorems 2 and 3, and Lemmas 5 and 8.";
}

export interface Standing<Claim> extends Pick<Result, "name" | "gist"> {
  readonly isLemma: boolean;
  readonly verdict: Verdict;
  /** What follows the verdict: how far it reaches, and what it trusts. */
  readonly reach: string;
  /** The reach is a number of vertices, read off the parts of `claim`. */
  readonly isBySize: boolean;
  /** The one to read first. */
  readonly claim: Claim | undefined;
  /** The claims that give it this verdict, and all that they trust. */
  readonly restsOn: readonly Claim[];
  readonly trusted: readonly string[];
}

const WEAKEST_FIRST: readonly Verdict[] = ["refuted", "unknown", "cited", "checked", "proved"];

const idsOf = ({ claims, lemmas = [] }: Result): string[] => [...claims, ...lemmas.flatMap(idsOf)];

/** One of these claims may assume another, which is then counted by what it trusts in turn. */
function trustedBy(claims: readonly ClaimResult[]): string[] {
  const isAmong = (text: string): boolean => text.startsWith("Assumed:") && claims.some(({ id }) => text.includes(id));
  return [...new Set(claims.flatMap(({ trusted }) => trusted))].filter((text) => !isAmong(text));
}

/** Only exhaustive parts count, and where they differ in size the reach is a span. */
function reachOf(result: Result, verdict: Verdict, claims: readonly ClaimResult[]): string {
  if (verdict === "proved") return onTrust(trustedBy(claims)) || "at every size";
  if (verdict !== "checked") return "";
  const sizes = claims[0].parts
    .flatMap(({ scope }) => /^all .*up to (\d+) vertices/.exec(scope)?.slice(1) ?? [])
    .map(Number);
  const span = [...new Set([Math.min(...sizes), Math.max(...sizes)])].join("–");
  return result.reach ?? (sizes.length > 0 ? `up to ${span} vertices` : "in its stated scope");
}

/** Each result has the weakest verdict of all that it rests on. A claim that was not run is unknown. */
export function standingsOf<Claim extends ClaimResult>(all: readonly Claim[]): Standing<Claim>[] {
  const standing = (result: Result, isLemma: boolean): Standing<Claim>[] => {
    const found = idsOf(result).map((id) => all.find((claim) => claim.id === id));
    const verdicts = found.map((claim) => claim?.verdict ?? "unknown");
    const weakest = WEAKEST_FIRST.find((each) => verdicts.includes(each)) ?? "unknown";
    const { name, gist, otherwise, lemmas = [] } = result;
    const others = all.filter(({ id, verdict }) => verdict === "proved" && otherwise?.claims.includes(id));
    const by = weakest === "checked" && others.length === otherwise?.claims.length && otherwise.by;
    const [verdict, restsOn] = by
      ? ["proved" as const, others]
      : [weakest, found.filter((claim) => claim !== undefined)];
    const reach = reachOf(result, verdict, restsOn) + (by ? `, ${by}` : "");
    const isBySize = verdict === "checked" && result.reach === undefined;
    return [
      { name, gist, isLemma, verdict, reach, isBySize, claim: found[0], restsOn, trusted: trustedBy(restsOn) },
      ...lemmas.flatMap((lemma) => standing(lemma, true)),
    ];
  };
  return RESULTS.flatMap((result) => standing(result, false));
}

/** The answer in one sentence. That the theorems stand is said only if every claim bears it out. */
export function headline(claims: readonly ClaimResult[]): string {
  const some = (count: number): string => counted(count, "claim is", "claims are");
  const amiss = claims.filter(isAmiss).length;
  if (amiss > 0) return `This run does not bear the paper out: ${some(amiss)} not as expected.`;
  const unrun = new Set(RESULTS.flatMap(idsOf).filter((id) => !claims.some((claim) => claim.id === id))).size;
  const open = unrun + claims.filter(({ asExpected }) => asExpected === null).length;
  if (open > 0) return `This run gives no verdict on the paper: ${some(open)} undecided.`;
  return `The paper's three theorems stand, as far as checked. Its text needs ${counted(CAUSES.length, "repair")}.`;
}
