// Short searches, for the small questions that planning asks. Their budgets are in steps, so they end alike in every run.
import { createHash } from "node:crypto";
import { Undecided, unlessUndecided } from "../../base/errors";
import { type Cursor, cursorFromRoot, type GraphClass, type RowTest } from "../../graph/generate";
import { Subject } from "../../graph/invariants/subject";
import { Judge } from "../../sentence/judge";
import { COUNTEREXAMPLES } from "../../sentence/limits";
import { FAILS, type Sentence } from "../../sentence/sentence";
import { steer } from "../../sentence/steer";
import { Cdcl } from "../../solvers/sat/cdcl/cdcl";
import { withoutClauses } from "../sat/engine";
import { keepRefutation } from "../sat/files";
import { commentsFor, goalOf } from "../sat/goal";
import { Search } from "../sat/search";

export type Method = "generate" | "sat";

/** A class on more vertices seldom has so few graphs. */
const [SMALL, FEW_GRAPHS] = [14, 1500];
/** The generator makes about so many graphs in the time of one conflict. */
const GRAPHS_PER_CONFLICT = 30;

export class Prober {
  /** Some "no" has come from the SAT solver. */
  restsOnSat = false;

  constructor(private readonly methods: readonly Method[]) {}

  /**
   * Whether the sentence has a counterexample with so many vertices; nothing if the effort, in conflicts, does not tell. A proof
   * is kept in the folder. Pre: the sentence has a value on every such graph.
   */
  fails(sentence: Sentence, vertices: number, effort: number, folder?: string): boolean | undefined {
    const { methods } = this;
    return unlessUndecided(() => {
      if (methods.includes("sat") && withoutClauses(sentence, vertices).length === 0)
        return this.#bySat(sentence, vertices, effort, folder);
      return methods.includes("generate") ? byGenerator(sentence, vertices, GRAPHS_PER_CONFLICT * effort) : undefined;
    });
  }

  #bySat(sentence: Sentence, vertices: number, effort: number, folder: string | undefined): boolean | undefined {
    const goal = goalOf(sentence, vertices, FAILS);
    if (!goal) return false;
    const search = new Search(new Cdcl(folder !== undefined), goal);
    const answer = search.next(() => search.effort > effort);
    if (answer !== "none") return answer === "unknown" ? undefined : true;
    const refutation = search.solver.refutation();
    if (folder !== undefined) {
      const comments = commentsFor(goal);
      const digest = createHash("sha256").update(comments.join()).digest("hex").slice(0, 8);
      keepRefutation(folder, `lemma-on-${vertices}-vertices-${digest}`, comments, refutation);
    }
    this.restsOnSat = true;
    return false;
  }
}

/** Whether a graph of the classes passes a test. It throws Undecided once it has made so many, the smaller ones included. */
function someAmong(classes: readonly GraphClass[], mostGraphs: number, passes: (cursor: Cursor) => boolean): boolean {
  let graphs = 0;
  return classes.some((graphClass) => {
    const hereditary: RowTest = (rows, order) => {
      if (++graphs > mostGraphs) throw new Undecided("there are too many graphs");
      return graphClass.hereditary?.(rows, order) ?? true;
    };
    const cursor = cursorFromRoot({ ...graphClass, hereditary });
    while (cursor.next()) if (passes(cursor)) return true;
    return false;
  });
}

function byGenerator(sentence: Sentence, vertices: number, mostGraphs: number): boolean {
  const [judge, subject] = [new Judge(sentence, false), new Subject()];
  const { classes } = steer(sentence, vertices, COUNTEREXAMPLES);
  return someAmong(classes, mostGraphs, (cursor) => judge.outcome(subject.follow(cursor, vertices)) === FAILS);
}

/** Whether the classes are listed sooner than anything could be derived about them. */
export const areSoonListed = (classes: readonly GraphClass[]): boolean =>
  classes.every(({ vertices }) => vertices <= SMALL) &&
  unlessUndecided(() => someAmong(classes, FEW_GRAPHS, () => false)) === false;
