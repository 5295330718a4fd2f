import type { Sentence } from "../sentence/sentence";
import type { Tabulation } from "../sentence/table/tabulation";

/** A statement about all graphs that is written wholly in formulas. The scope's options are among the hypotheses. */
export interface Question {
  readonly sentence: Sentence;
  /** The graphs in words, without their sizes. */
  readonly description: string;
  readonly minVertices: number;
  /** Unless the reach has another. */
  readonly maxVertices: number;
}

/** A table over all graphs. It is no `Question`, since every graph matters to it, and not just a counterexample. */
export interface TableQuestion extends Omit<Question, "sentence"> {
  readonly tabulation: Tabulation;
}
