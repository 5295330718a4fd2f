import type { Literal } from "../../graph/clauses/circuit";
import type { Watch } from "../../graph/clauses/clauses";
import type { PartialGraph } from "../../graph/clauses/partial";
import { againstNumbering } from "../../graph/clauses/renumbering";
import type { Matrix } from "../../graph/clauses/unknown";
import { WORD } from "../../graph/generation/bits";
import type { Observer, Solving } from "../../solvers/sat/solving";

/** A watch finds its clauses again in no time, so they are the first to be forgotten. */
const WATCHED_GLUE = 100;
const NUMBERING_GLUE = 3;
const LOOKS_PER_NUMBERING = 3;

/** The matrix that is to be the greatest of its graph, and the rows of the entries that are known to be 1. */
export interface Numbering {
  readonly matrix: Matrix;
  readonly ones: Int32Array;
}

/** Teaches the solver while the graph is still being chosen: what the watches find, and that another numbering is greater. */
export class Lookout implements Observer {
  readonly #possible = new Int32Array(WORD);
  #looks = 0;

  constructor(
    private readonly solver: Solving,
    private readonly partial: PartialGraph,
    private readonly watches: readonly Watch[],
    private readonly numbering: Numbering | undefined,
  ) {}

  set(literal: Literal): void {
    this.partial.set(literal);
  }

  unset(variable: number): void {
    this.partial.unset(variable);
  }

  inspect(): void {
    const { partial, solver, numbering } = this;
    if (partial.news.length === 0) return;
    let taught = 0;
    for (const watch of this.watches)
      for (const clause of watch.clauses()) {
        solver.add(clause, WATCHED_GLUE);
        taught++;
      }
    partial.news.length = 0;
    if (taught > 0 || !numbering || (++this.#looks % LOOKS_PER_NUMBERING !== 0 && partial.openPairs > 0)) return;
    const { matrix, ones } = numbering;
    for (let v = 0; v < matrix.length; v++) this.#possible[v] = ones[v] | partial.open[v];
    const clause = againstNumbering(matrix, ones, this.#possible);
    if (clause) solver.add(clause, NUMBERING_GLUE);
  }
}
