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

export const KNOWN_CLAIMS: ReadonlyMap<string, KnownClaim> = new Map([
  ["safe-orientation", { kind: "unsafe", hypotheses: [evenGirth, fewGreen] }],
  ["safe-orientation-any-girth", { kind: "unsafe", hypotheses: [fewGreen] }],
  ["classical-scheme-odd-girth", { kind: "classical-unstorable", hypotheses: [fewElements] }],
  ["storable-implies-safe", { kind: "stored-yet-unsafe", hypotheses: [] }],
]);
