// The refuted claims by root cause, in words for the paper's authors. These readings are model-labelled.
import type { ClaimResult } from "../../claim/result";

export interface Entry {
  readonly where: string;
  /** The claims that bear it out. With none, it was found by reading. */
  readonly claims: readonly string[];
}

/** Something that a careful reader cannot mend at sight. */
export interface Cause extends Entry {
  readonly kind: string;
  /** The fault and its repair, in a line each. */
  readonly brief: readonly [string, string];
  readonly fault: string;
  readonly repair: string;
  /** The claims that check the repair. */
  readonly repaired: readonly string[];
}

export interface Misprint extends Entry {
  readonly printed: string;
  readonly read: string;
}

export interface Remark extends Entry {
  readonly text: string;
}

/** The most serious first. */
export const CAUSES: readonly Cause[] = [
  {
    kind: "gap",
    where: "the proof of lm:main_quantum_adaptive",
    brief: [
      "It reads ≥ as >, so cl:nash-williams is false.",
      "ask for (4n + 1, 5/4)-sparsity, or store a matching apart.",
    ],
    fault:
      "Local sparsity gives (5/4)(2n + 2ℓ) ≥ 4n + ℓ, where the proof writes >. Equality can hold when the green edges " +
      "are a matching of n edges, as in K₄ less an edge with n = 1. Then D can grow past 4n vertices, and " +
      "cl:nash-williams is false: D need not split into two forests, and leaving out n = 1 does not help.",
    repair:
      "Ask for (4n + 1, 5/4)-sparsity. Or keep the lemma as it is, and store a matching apart: give the green edges " +
      "B₀, and the red ones B₁ = 0.",
    claims: ["closure-stops", "closure-two-forests"],
    repaired: ["closure-stops-repaired", "closure-two-forests-repaired", "quantum-adaptive-scheme"],
  },
  {
    kind: "gap",
    where: "the proof of lm:hascycle",
    brief: ["At girth 4 its cycles can have chords.", "at g = 4, orient the three green edges by a direct rule."],
    fault:
      "A chord of a cycle of 2n + 1 edges closes one of at most n + 1 edges, not n, and at girth 4 a six-cycle can " +
      "have a chord. So for g = 4 and n = 3 the three cycles of C ∪ P* need not be chordless.",
    repair:
      "Keep the argument for g ≥ 6. At g = 4 there is no triangle, so the three green edges can be given distinct " +
      "heads of which no two are joined by a red edge. Each red edge then points at an end that is no head.",
    claims: ["chordless-cycles", "chord-cycle-length", "short-cycle-chord"],
    repaired: ["chordless-cycles-repaired", "chord-cycle-length-repaired", "short-cycle-chord-repaired"],
  },
  {
    kind: "missing hypothesis",
    where: "lm:classical_adaptive_main",
    brief: ["Its scheme fails at girth 3.", "ask for even girth, as its proof and its uses do."],
    fault:
      "The lemma allows any girth, but its proof rests on lm:safe, which asks for even girth. On K₄ the scheme cannot " +
      "store some sets of ⌊3g/4⌋ = 2 elements. This defeats the scheme, and not the bound on s_A.",
    repair: "Ask for even girth, which is all that thm:result1 uses. In fact g ≥ 4 is enough.",
    claims: ["classical-scheme-odd-girth"],
    repaired: ["classical-scheme", "safe-orientation-sharp"],
  },
  {
    kind: "missing convention",
    where: "the model",
    brief: ["The phase oracle cannot read a bit.", "add one cell that is always 0, and take the XOR with it."],
    fault:
      "The abstract gives access to memory only by the phase oracle. A memory and its complement have the same oracle " +
      "up to a global sign, so no algorithm can read a single bit. But the schemes of thm:result2 and " +
      "appendix:non-adaptive read A[e].",
    repair: "Add one cell that is always 0, and read a bit as its XOR with that cell. This costs one bit and no probe.",
    claims: ["phase-oracle-read"],
    repaired: ["phase-oracle-read-repaired"],
  },
];

const misprint = (where: string, printed: string, read: string, ...claims: string[]): Misprint => ({
  where,
  printed,
  read,
  claims,
});

/** In the paper's order. */
export const MISPRINTS: readonly Misprint[] = [
  misprint("abstract, third case", "n = 6, 7", "n = 8, 9", "abstract-exponents"),
  misprint("above fig:comparison", "τ(12) = 1/5 by Wenger", "by Benson", "wenger-girth-twelve"),
  misprint(
    "proof of lm:classical_adaptive_main; Definition 4",
    "N + KM bits; K for A",
    "M + NK; M for A",
    "classical-space",
  ),
  misprint("lm:safe; proof of lm:hascycle", "G", "H"),
  misprint("alg:BFS, else branch", "marks w red", "also adds {v, w} to the forest", "bfs-listing"),
  misprint("proof of lm:hascycle, on P*", "followed by a red edge", "by a green edge", "path-colours"),
  misprint("proof of lm:hascycle, on chords", "P₃ has at most 2k₂ + 2 edges", "P₂", "path-length"),
  misprint("the end of that paragraph", "P₂ ∪ P₃", "P₁ ∪ P₃"),
  misprint("Definition 13, query", "e = {x₀, x₁}", "e = {v₀, v₁}"),
  misprint("after Definition 13", "no edge is on a cycle of its graph", "no green edge", "quantum-adaptive-outline"),
  misprint("proof of lm:main_quantum_adaptive", "B₂, twice; |D| ≥ 4", "B₁; |D′| ≥ 4"),
  misprint(
    "Section 4, first sentence",
    "the bound of eq:garg:radhakrishnan",
    "the quantum lower bound",
    "matching-lower-bound",
  ),
  misprint("case t = 2, ℓ = 1", "δ_a′(x₂); z₁, z₂", "δ_a′(x₁); x₁, x₂", "grid-expansion"),
  misprint("case t = 3, storage", "α, β", "α₁, α₂"),
  misprint("case t = 3, ℓ = 0", "Y₂, Z₁", "Y₃, Z₃", "cube-scheme"),
  misprint("sec:appendix_explicit", "2p^(k+1) edges; {0, …, p}", "p^(k+1); {0, …, p − 1}", "wenger-size"),
  misprint("sec:appendix_explicit", "p ≥ L^(1/(k+1)); 2L^(1+1/k) edges", "p ≥ L^(1/k); L^(1+1/k)", "wenger-prime"),
  misprint("Appendix B", "⌊4g/3⌋ + 1", "⌊3g/4⌋ + 1, for g ≥ 4", "tightness-count"),
  misprint("appendix:probabilistic", "sum from ℓ = 5; 1.24ℓ; n in p", "from ℓ = 4; 1.25ℓ; N", "union-bound-range"),
  misprint(
    "appendix:non-adaptive, display",
    "O(v^(1 + 4/(3n − 9))), O(v^(1 + 4/(3n − 7)))",
    "O(m^(1 − 4/(3n − 1))), O(m^(1 − 4/(3n + 1))), for n ≥ 5",
    "quantum-nonadaptive-bound",
  ),
  misprint("appendix:non-adaptive, Lemma 20", "s_A; “classical”", "s_QN; “quantum”", "quantum-nonadaptive-lemma"),
];

/** No reader would stumble on these. */
export const REMARKS: readonly Remark[] = [
  {
    where: "the introduction",
    text: "That space O(n log m) needs t = Ω(log m) is true. The display is for constant t; the cited bound has a further factor t.",
    claims: ["logarithmic-probes"],
  },
  {
    where: "the proof of lm:safe",
    text: "Deleting V′ can leave odd girth. The induction should fix an even g, and assume girth at least g.",
    claims: ["induction-hypothesis"],
  },
  {
    where: "fig:green-dominated",
    text: "The vertex v₄ is shaded, but the search never visits it.",
    claims: ["bfs-figure-shading"],
  },
  {
    where: "sec:appendix_explicit",
    text: "The count of Benson's vertices is that of one side.",
    claims: ["benson-graph"],
  },
  {
    where: "appendix:probabilistic",
    text: "pN²/2 edges is just above the mean; pN²/4 serves.",
    claims: ["random-edge-count"],
  },
];

/** The entries that a run bears out. Those found by reading belong only to a run of all the claims. */
export function borneOut<T extends Entry>(
  entries: readonly T[],
  claims: readonly ClaimResult[],
  isWhole: boolean,
): T[] {
  const confirmed = (id: string): boolean => claims.some((claim) => claim.id === id && claim.asExpected === true);
  return entries.filter((entry) => (entry.claims.length === 0 ? isWhole : entry.claims.some(confirmed)));
}

/** What a refuted claim comes to, where its root cause says more than the class of its finding. */
export function kindOf(id: string): string | undefined {
  if (REMARKS.some(({ claims }) => claims.includes(id))) return "remark";
  return CAUSES.find(({ claims }) => claims.includes(id))?.kind;
}

export function titleOf({ kind, where }: Cause): string {
  return `A ${kind} in ${where}`;
}
