import type { Facts } from "./certificate";
import type { Fields } from "./reading";

interface Hypothesis {
  readonly text: string;
  readonly isMet: (facts: Facts, certificate: Fields) => boolean;
}

/** A claim is refuted by a valid certificate of this kind whose graph meets all these hypotheses. */
interface KnownClaim {
  readonly kind: string;
  readonly hypotheses: readonly Hypothesis[];
}

const evenGirth: Hypothesis = {
  text: "even girth g ≥ 4",
  isMet: ({ girth }) => girth !== null && girth >= 4 && girth % 2 === 0,
};

const fewGreen: Hypothesis = {
  text: "at most ⌊3g/4⌋ green edges",
  isMet: ({ girth, green }) => girth === null || 4 * green <= 3 * girth,
};

const fewElements: Hypothesis = {
  text: "at most ⌊3g/4⌋ elements",
  isMet: ({ girth }, { set }) => girth === null || 4 * (set as unknown[]).length <= 3 * girth,
};

const fewerElementsThanGirth: Hypothesis = {
  text: "fewer than g elements",
  isMet: ({ girth }, { set }) => girth === null || (set as unknown[]).length < girth,
};

const longGrowth: Hypothesis = {
  text: "2n added vertices",
  isMet: (_, { n, added }) => (added as unknown[]).length >= 2 * (n as number),
};

const denseSubset: Hypothesis = {
  text: "a dense subset of D",
  isMet: (_, { dense }) => dense !== undefined,
};

const largerN: Hypothesis = { text: "n ≥ 2", isMet: (_, { n }) => (n as number) >= 2 };

export const KNOWN_CLAIMS: ReadonlyMap<string, KnownClaim> = new Map([
  ["safe-orientation", { kind: "unsafe", hypotheses: [evenGirth, fewGreen] }],
  ["safe-orientation-any-girth", { kind: "unsafe", hypotheses: [fewGreen] }],
  ["classical-scheme-odd-girth", { kind: "classical-unstorable", hypotheses: [fewElements] }],
  ["storable-implies-safe", { kind: "stored-yet-unsafe", hypotheses: [] }],
  ["closure-stops", { kind: "closure", hypotheses: [longGrowth] }],
  ["closure-two-forests", { kind: "closure", hypotheses: [denseSubset] }],
  ["closure-two-forests-larger-n", { kind: "closure", hypotheses: [largerN, denseSubset] }],
  ["quantum-nonadaptive-lemma", { kind: "classical-unstorable", hypotheses: [evenGirth, fewerElementsThanGirth] }],
]);
