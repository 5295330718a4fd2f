import { range } from "../../base/subsets";
import type { Box } from "../../sentence/box";
import { limitsOf } from "../../sentence/limits";
import { criticalDegree } from "../../sentence/reductions/critical";
import { whenMaximal } from "../../sentence/reductions/maximal";
import { type Sentence, UNDEFINED } from "../../sentence/sentence";
import { CONCLUSION_PRUNES_FROM } from "../generate/engine";
import { Lemmas } from "./lemmas";
import { type Method, Prober } from "./probe";

/** In conflicts: for a lemma, and for a smaller size, which can be left to the workers. */
const [LEMMA_EFFORT, SIZE_EFFORT] = [4000, 100];

/** Formulas that may be assumed of a counterexample with so many vertices. */
export interface Reduction {
  readonly vertices: number;
  /** True of every one. */
  readonly lemmas: readonly string[];
  /** True of every one, if no smaller graph is a counterexample. */
  readonly critical: readonly string[];
  /** True of one that has the most edges. */
  readonly maximal: readonly string[];
}

export const allOf = ({ lemmas, critical, maximal }: Reduction): string[] => [...critical, ...lemmas, ...maximal];

/** Works out what may be assumed at each size of one sentence. */
export class Reducer {
  readonly #prober: Prober;
  /** Of the smaller sizes, those that the generator cannot soon settle are better shared among the workers. */
  readonly #sizeProber: Prober;
  readonly #lemmas: Lemmas;
  #unsettled: readonly Reduction[] | "failing" | undefined;

  /** The run itself settles no size below `minVertices`. Proofs are kept in the folder. */
  constructor(
    private readonly sentence: Sentence,
    private readonly minVertices: number,
    methods: readonly Method[],
    private readonly folder: string | undefined,
  ) {
    this.#prober = new Prober(methods);
    this.#sizeProber = methods.includes("generate") ? new Prober(["generate"]) : this.#prober;
    this.#lemmas = new Lemmas(sentence.vocabulary, (lemma, vertices) =>
      this.#prober.fails(lemma, vertices, LEMMA_EFFORT, folder),
    );
  }

  get restsOnSat(): boolean {
    return this.#prober.restsOnSat;
  }

  /** What may be assumed at a size, and the sizes outside the scope on which that still rests. */
  at(vertices: number): { readonly reduction: Reduction; readonly unsettled: readonly Reduction[] } {
    const reduction = this.#reductionAt(vertices, limitsOf(this.sentence, vertices));
    const isNeeded = reduction.critical.length > 0 && limitsOf(this.sentence.assuming(reduction.lemmas), vertices);
    if (isNeeded) this.#unsettled ??= this.#settleSmaller();
    if (isNeeded && typeof this.#unsettled === "object") return { reduction, unsettled: this.#unsettled };
    return { reduction: { ...reduction, critical: [] }, unsettled: [] };
  }

  #reductionAt(vertices: number, limits: Box | undefined): Reduction {
    const { sentence } = this;
    // A graph on which the sentence has no value is an error, which no reduction may hide.
    if (!limits || sentence.outcomes(limits) & UNDEFINED) return { vertices, lemmas: [], critical: [], maximal: [] };
    const degree = criticalDegree(sentence, limits);
    const isLarge = vertices >= CONCLUSION_PRUNES_FROM;
    return {
      vertices,
      lemmas: isLarge ? this.#lemmas.within(limits, sentence) : [],
      critical: degree > limits.minDegree[0] ? ["connected", `minDegree >= ${degree}`] : [],
      maximal: isLarge ? whenMaximal(sentence, limits) : [],
    };
  }

  /** Those that a short search does not settle. Pre: the sentence has a value on all of them. */
  #settleSmaller(): readonly Reduction[] | "failing" {
    const unsettled: Reduction[] = [];
    for (const vertices of range(this.minVertices - 1, 1)) {
      const limits = limitsOf(this.sentence, vertices);
      if (!limits) continue;
      const reduction = this.#reductionAt(vertices, limits);
      const fails =
        unsettled.length === 0
          ? this.#sizeProber.fails(this.sentence.assuming(allOf(reduction)), vertices, SIZE_EFFORT, this.folder)
          : undefined;
      if (fails) return "failing";
      if (fails === undefined) unsettled.push(reduction);
    }
    return unsettled;
  }
}
