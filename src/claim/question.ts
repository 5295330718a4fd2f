import type { Sentence } from "../sentence/sentence";

/** A statement about all graphs that is written wholly in formulas. The scope's options are among the hypotheses. */
export interface Question {
  readonly sentence: Sentence;
  /** The graphs in words, without their sizes. */
  readonly description: string;
  readonly minVertices: number;
  /** Unless the reach has another. */
  readonly maxVertices: number;
}
