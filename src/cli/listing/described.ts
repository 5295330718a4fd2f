import { Slices } from "../../claim/scopes/slices";
import { type Cursor, cursorOver, estimatedWork, type GraphClass, sliceCount } from "../../graph/generate";
import type { Slicing } from "../../graph/generation/cursor";
import { Subject } from "../../graph/invariants/subject";
import type { Judge } from "../../sentence/judge";
import { Members, meets } from "../../sentence/members";
import { Sentence } from "../../sentence/sentence";

export interface Described {
  readonly vertices: number;
  readonly given: readonly string[];
  readonly let: readonly string[];
}

/** To judge a graph is taken to be this many times the work of generating it. */
const WORK_TO_JUDGE = 4;

/** What a class asks of a graph, as formulas. */
export function formulasFor(graphClass: Partial<GraphClass>): string[] {
  const { vertices, connected, bipartite, minGirth, minDegree, maxDegree, minEdges, maxEdges } = graphClass;
  const bounds = {
    ...{ "vertices ==": vertices, "girth >=": minGirth, "minDegree >=": minDegree, "maxDegree <=": maxDegree },
    ...{ "edges >=": minEdges, "edges <=": maxEdges, "cliqueNumber <=": graphClass.maxCliqueNumber },
    "independenceNumber <=": graphClass.maxIndependenceNumber,
  };
  return [
    ...Object.entries({ connected, bipartite }).flatMap(([name, isAsked]) => (isAsked ? name : [])),
    ...Object.entries(bounds).flatMap(([relation, bound]) => (bound === undefined ? [] : `${relation} ${bound}`)),
  ];
}

/** The graphs of a cursor that meet some hypotheses. */
class Sieve implements Cursor {
  readonly rows: Int32Array;
  readonly sameParent = false;
  readonly #subject = new Subject();

  constructor(
    private readonly cursor: Cursor,
    private readonly judge: Judge,
    private readonly vertices: number,
  ) {
    this.rows = cursor.rows;
  }

  next(): boolean {
    while (this.cursor.next()) if (meets(this.judge, this.#subject.follow(this.cursor, this.vertices))) return true;
    return false;
  }

  countRest(): number {
    let count = 0;
    while (this.next()) count++;
    return count;
  }
}

/** A class that formulas describe. They prune the generator, and sift what it gives. Pre: there is a vertex. */
export function slicingBy({ vertices, given, let: lets }: Described): Slicing {
  const { classes, judge } = new Members(new Sentence(given, "true", { let: lets }), vertices);
  const slices = new Slices(classes);
  const sum = (measure: (each: GraphClass) => number): number => slices.classes.reduce((a, b) => a + measure(b), 0);
  return {
    count: sum(sliceCount),
    work: sum(estimatedWork) * (judge ? WORK_TO_JUDGE : 1),
    cursor(slice) {
      const cursor = cursorOver(...(slices.at(slice) as [GraphClass, number]));
      return judge ? new Sieve(cursor, judge, vertices) : cursor;
    },
  };
}
