// Annealing for a table: each hunt is for a graph that beats the best so far.
import { Undecided } from "../../base/errors";
import { certificateOfCase } from "../../claim/scopes/witness";
import { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import { uncounted } from "../../ledger/entries";
import { CaseError, type Context, Interrupted } from "../../run/work";
import { Judge } from "../../sentence/judge";
import { Annealer } from "../anneal/annealer";
import { SeededRandom } from "../anneal/random";
import { shapesOf } from "../anneal/shapes";
import type { Collector } from "./collector";
import { rivalsOf } from "./rivals";

/** To set up a hunt takes about as long as this many steps. */
const STEPS_TO_START = 200;
/** No run gets more of the steps than one in so many. */
const FEWEST_RUNS = 4;
/** The share of a step that a graph takes when it is only offered. */
const OFFER = 0.25;

/** With one edge added, or deleted, or turned about one of its ends. */
function* neighboursOf({ vertexCount, edges }: Graph): Generator<Graph> {
  const present = new Set(edges.flatMap(([u, v]) => [u * vertexCount + v, v * vertexCount + u]));
  const isFree = (u: number, v: number): boolean => u !== v && !present.has(u * vertexCount + v);
  const ends = edges.flat();
  for (let u = 0; u < vertexCount; u++)
    for (let v = 0; v < u; v++) if (isFree(u, v)) yield Graph.fromEnds(vertexCount, [...ends, v, u]);
  for (let at = 0; at < ends.length; at += 2) yield Graph.fromEnds(vertexCount, ends.toSpliced(at, 2));
  for (let at = 0; at < ends.length; at++)
    for (let v = 0; v < vertexCount; v++)
      if (isFree(ends[at ^ 1], v)) yield Graph.fromEnds(vertexCount, ends.with(at, v));
}

/** Offers better and better graphs on one number of vertices. Work is counted in steps, so a label gives the same everywhere. */
export class Climb {
  readonly #random: SeededRandom;
  readonly #judge: Judge;
  #left = 0;

  constructor(
    private readonly collector: Collector,
    private readonly vertices: number,
    label: string,
    private readonly context: Context,
  ) {
    this.#random = new SeededRandom(label);
    this.#judge = new Judge(collector.tabulation.sentence());
  }

  /** `from` may have fewer vertices. */
  run(steps: number, from?: Graph): void {
    const { collector, vertices } = this;
    const shortest = 4 * vertices ** 2;
    let start = from && Graph.fromEnds(vertices, [...from.ends]);
    let hunt: Annealer | undefined;
    for (this.#left = steps; this.#left > 0; ) {
      if (this.context.shouldStop()) throw new Interrupted();
      const rivals = (): string => rivalsOf(collector.tabulation, collector.entries, vertices, "surely better");
      hunt ??= new Annealer(collector.tabulation.sentence([], `not (${rivals()})`), this.#random);
      const shapes = shapesOf(hunt.sentence, vertices);
      if (shapes.length === 0) return;
      const length = shortest * (start ? 1 : Math.max(1, steps / FEWEST_RUNS / shortest) ** this.#random.fraction());
      const before = hunt.cases;
      let found: Graph | undefined;
      try {
        found = hunt.run(this.#random.among(shapes), length, start);
      } catch (error) {
        throw new CaseError(error, hunt.undefinedOn && certificateOfCase(hunt.undefinedOn));
      }
      this.#left -= found ? STEPS_TO_START + hunt.cases - before : length;
      start = found && this.#isBetter(found) ? this.#polished(found) : undefined;
      if (!start) continue;
      this.context.found(uncounted(collector.entries) ?? []);
      hunt = undefined;
    }
  }

  #isBetter(graph: Graph): boolean {
    try {
      return this.collector.offer(Subject.of(graph), this.#judge);
    } catch (error) {
      if ((error as CaseError).cause instanceof Undecided) return false;
      throw error;
    }
  }

  /** A hunt for each small gain would take long, so those are taken greedily. */
  #polished(graph: Graph): Graph {
    let best = graph;
    for (let next = this.#stepFrom(best); next; next = this.#stepFrom(best)) best = next;
    return best;
  }

  #stepFrom(graph: Graph): Graph | undefined {
    for (const near of neighboursOf(graph)) {
      this.#left -= OFFER;
      if (this.#left < 0) break;
      if (this.#isBetter(near)) return near;
    }
    return undefined;
  }
}
