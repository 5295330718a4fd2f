// Bounds on a counterexample that come from smaller questions, which this run settles by counting or by a search.
import { binomial } from "../../base/subsets";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { type Box, wholeRange } from "../../sentence/box";
import { limitsOf } from "../../sentence/limits";
import { whenMaximal } from "../../sentence/reductions/maximal";
import { Sentence } from "../../sentence/sentence";

/** The graphs within some bounds. All but `colours` hold of their induced subgraphs too. */
interface Family {
  readonly clique: number;
  readonly independent: number;
  /** The least chromatic number. */
  readonly colours: number;
  /** Any other bounds, as formulas. */
  readonly others: readonly string[];
}

interface Bounds {
  readonly minDegree: number;
  readonly maxDegree: number;
  readonly independent: number;
}

/** The bounds of the named invariants that survive the deletion of a vertex. */
function hereditaryIn(limits: Box, { invariants }: Sentence): string[] {
  return invariants.flatMap((invariant) => {
    const { name, onDeletion, domain } = invariant;
    const [[lo, hi], [least, most]] = [limits[name], wholeRange(invariant, limits.vertices[0])];
    if (!domain.isWhole || name === "cliqueNumber" || name === "independenceNumber") return [];
    if (onDeletion?.falls === 0 && lo > least) return domain.kind === "truth" ? name : `${name} >= ${lo}`;
    if (onDeletion?.rises === 0 && hi < most) return domain.kind === "truth" ? `!${name}` : `${name} <= ${hi}`;
    return [];
  });
}

/** A bound on independent sets that allows half of the vertices costs more than it prunes. */
const isTight = (independent: number, vertices: number): boolean => 2 * independent < vertices;

/** By the bound of Erdős and Szekeres, no graph with so many vertices has only such cliques and independent sets. */
const isTooMany = (vertices: number, clique: number, independent: number): boolean =>
  vertices >= binomial(clique + independent, clique);

export class Lemmas {
  readonly #known = new Map<string, boolean>();

  /** `fails` says whether a sentence has a counterexample of a size, if it can soon tell. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly fails: (sentence: Sentence, vertices: number) => boolean | undefined,
  ) {}

  /** Formulas that are true of every graph within the limits, and that these do not already say. */
  within(limits: Box, sentence: Sentence): string[] {
    const [vertices] = limits.vertices;
    const family = {
      clique: limits.cliqueNumber[1],
      independent: limits.independenceNumber[1],
      colours: limits.chromaticNumber[0],
      others: hereditaryIn(limits, sentence),
    };
    if (family.clique === vertices) return [];
    const { minDegree, maxDegree, independent } = this.#bounds(family, vertices, limits.minDegree[0]);
    return [
      independent < family.independent && isTight(independent, vertices) && `independenceNumber <= ${independent}`,
      minDegree > limits.minDegree[0] && `minDegree >= ${minDegree}`,
      maxDegree < limits.maxDegree[1] && isTight(independent, vertices) && `maxDegree <= ${maxDegree}`,
    ].filter((formula) => formula !== false);
  }

  #bounds(family: Family, vertices: number, leastDegree: number): Bounds {
    const { clique, colours } = family;
    let [minDegree, maxDegree, independent] = [leastDegree, vertices - 1, Math.min(vertices, family.independent)];
    if (colours > Math.max(2, clique)) {
      // What an independent set leaves needs all colours but one. Without triangles, a vertex's neighbours are such a set.
      const rest = { ...family, colours: colours - 1, independent: Infinity };
      let fewest = 1;
      while (!isTooMany(vertices, clique, vertices - fewest) && this.#lacks(rest, fewest)) fewest++;
      independent = Math.min(independent, vertices - fewest);
      if (clique <= 2) maxDegree = vertices - 1 - fewest;
    }
    if (!isTight(independent, vertices)) return { minDegree, maxDegree, independent };
    // A vertex's neighbours have smaller cliques than the graph, and its other vertices smaller independent sets.
    const neighbours = { ...family, colours: 0, clique: clique - 1, independent };
    const strangers = { ...family, colours: 0, independent: independent - 1 };
    while (minDegree <= maxDegree && this.#lacks(neighbours, maxDegree)) maxDegree--;
    while (minDegree <= maxDegree && this.#lacks(strangers, vertices - 1 - minDegree)) minDegree++;
    return { minDegree, maxDegree, independent };
  }

  /** True only if the family has been shown to have no graph with so many vertices. */
  #lacks(family: Family, vertices: number): boolean {
    const { clique, independent, colours } = family;
    if (vertices < colours) return true;
    if (vertices === 0) return false;
    if (clique <= 0 || independent <= 0 || isTooMany(vertices, clique, Math.min(vertices, independent))) return true;
    if (colours === 0 && vertices <= clique * independent) return false;
    if (colours > 0 && colours <= clique) return false;
    const key = JSON.stringify([family, vertices]);
    if (!this.#known.has(key)) this.#known.set(key, this.#refutes(family, vertices));
    return this.#known.get(key) as boolean;
  }

  #refutes(family: Family, vertices: number): boolean {
    const { clique, colours, others } = family;
    // A vertex with fewer neighbours could be deleted, and would leave a smaller graph of the family.
    const leastDegree = colours > 0 && this.#lacks(family, vertices - 1) ? colours - 1 : 0;
    const { minDegree, maxDegree, independent } = this.#bounds(family, vertices, leastDegree);
    if (minDegree > maxDegree || independent <= 0) return true;
    const given = [...others, `cliqueNumber <= ${clique}`];
    if (family.independent < vertices) given.push(`independenceNumber <= ${family.independent}`);
    const sentence = new Sentence(given, `chromaticNumber < ${colours}`, { vocabulary: this.vocabulary });
    const limits = limitsOf(sentence, vertices);
    if (!limits) return true;
    const assumed = [`${minDegree} <= minDegree && maxDegree <= ${maxDegree}`, ...whenMaximal(sentence, limits)];
    return this.fails(sentence.assuming(assumed), vertices) === false;
  }
}
