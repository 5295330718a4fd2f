import type { ClaimResult } from "../../claim/result";

/** A result or a passage, under which the report lists its claims. */
export interface Place {
  /** Its LaTeX label, or its name if it has none. */
  readonly name: string;
  readonly topic?: string;
  /** Other words by which a claim's `source` points here. */
  readonly also?: readonly string[];
}

export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly lead?: string;
  readonly places: readonly Place[];
}

const FURTHER: Place = { name: "Further results" };
const PROBES: Place = { name: "Variants" };

/** The paper's sections. Each theorem stands where it is proved. */
export const CHAPTERS: readonly Chapter[] = [
  {
    id: "introduction",
    title: "1. Introduction",
    places: [
      { name: "The abstract", also: ["the abstract"] },
      { name: "The lower bounds", also: ["the introduction"] },
    ],
  },
  {
    id: "classical",
    title: "2. Classical schemes",
    places: [
      { name: "thm:result1", topic: "the exponents", also: ["cor:classical_adaptive", "g(n)", "fig:comparison"] },
      { name: "lm:classical_adaptive_main", topic: "the scheme" },
      { name: "defn:safe", topic: "safety" },
      { name: "lm:safe", topic: "safe orientations" },
      { name: "alg:BFS", topic: "the search", also: ["fig:BFStree"] },
      { name: "lm:hasnocycle", topic: "no dominated cycle" },
      { name: "lm:hascycle", topic: "a dominated cycle" },
    ],
  },
  {
    id: "quantum-adaptive",
    title: "3. Adaptive quantum scheme",
    places: [
      { name: "thm:result2", topic: "the exponent" },
      { name: "The oracle", also: ["the abstract's oracle", "Deutsch"] },
      { name: "lm:main_quantum_adaptive", topic: "the scheme" },
      { name: "cl:nash-williams", topic: "two forests" },
      { name: "thm:nash", topic: "Nash-Williams" },
    ],
  },
  {
    id: "quantum-nonadaptive",
    title: "4. Non-adaptive schemes",
    places: [{ name: "result:quantumbounds", topic: "grid and cube", also: ["case t =", "the section on n = 2"] }],
  },
  {
    id: "appendices",
    title: "Appendices",
    places: [
      { name: "sec:appendix_explicit", topic: "explicit graphs" },
      { name: "Appendix B", topic: "tightness", also: ["fig:tight"] },
      { name: "appendix:probabilistic", topic: "random graphs", also: ["lm:locally_sparse_construction"] },
      { name: "appendix:non-adaptive", topic: "larger sets" },
    ],
  },
  { id: "beyond", title: "Beyond the paper", lead: "The paper does not have these.", places: [FURTHER] },
  {
    id: "probes",
    title: "Probes",
    lead: "The paper asserts none of these variants, so they are no errors. They show where its hypotheses are needed.",
    places: [PROBES],
  },
];

const PLACES = CHAPTERS.flatMap(({ places }) => places);

/** The place that a claim's source names first. A sharpening, and what names no place, goes beyond the paper. */
export function placeOf({ source, finding }: Pick<ClaimResult, "source" | "finding">): Place {
  if (finding?.class === "probe") return PROBES;
  if (/sharpening|strengthen/.test(source)) return FURTHER;
  const mentions = PLACES.flatMap((place) =>
    [place.name, ...(place.also ?? [])].map((words) => ({ place, words, at: source.indexOf(words) })),
  ).filter(({ at }) => at >= 0);
  return mentions.sort((a, b) => a.at - b.at || b.words.length - a.words.length)[0]?.place ?? FURTHER;
}
