import { range } from "../../../../base/subsets";
import type { Graph } from "../../../graph";
import { type Method, randomFrom, TURN } from "../race";

/** Recolours one end of a bad edge after another, and does not soon undo a move (Hertz and de Werra's TabuCol). */
class Recolouring {
  readonly colour: number[];
  badEdges = 0;
  /** For each vertex and colour: its neighbours of that colour, and the move before which it may not take it. */
  readonly #near: Int32Array;
  readonly #barredUntil: Int32Array;
  #moves = 0;

  constructor(
    private readonly graph: Graph,
    private readonly colours: number,
    private readonly random: (bound: number) => number,
  ) {
    this.colour = range(graph.vertexCount).map(() => random(colours));
    [this.#near, this.#barredUntil] = range(2).map(() => new Int32Array(graph.vertexCount * colours));
    for (const [i, v] of graph.ends.entries()) this.#near[v * colours + this.colour[graph.ends[i ^ 1]]]++;
    for (const [v, c] of this.colour.entries()) this.badEdges += this.#near[v * colours + c] / 2;
  }

  /** Returns the steps that it took. */
  move(): number {
    const { colour, colours, random } = this;
    const near = this.#near;
    const moves = ++this.#moves;
    let pick = -1;
    let least = colour.length;
    let ties = 0;
    let troubled = 0;
    for (let v = 0; v < colour.length; v++) {
      const now = near[v * colours + colour[v]];
      if (now === 0) continue;
      troubled++;
      for (let at = v * colours; at < (v + 1) * colours; at++) {
        const change = near[at] - now;
        if (change > least || at === v * colours + colour[v]) continue;
        if (this.#barredUntil[at] > moves && this.badEdges + change > 0) continue;
        ties = change < least ? 1 : ties + 1;
        least = change;
        if (ties === 1 || random(ties) === 0) pick = at;
      }
    }
    const steps = 100 + 3 * (colour.length + troubled * colours);
    if (pick < 0) return steps;
    const { start, neighbour } = this.graph.incidence;
    const v = Math.floor(pick / colours);
    const c = pick % colours;
    for (let slot = start[v]; slot < start[v + 1]; slot++) {
      near[neighbour[slot] * colours + colour[v]]--;
      near[neighbour[slot] * colours + c]++;
    }
    this.#barredUntil[v * colours + colour[v]] = moves + 1 + random(10) + Math.floor(0.6 * troubled);
    colour[v] = c;
    this.badEdges += least;
    return steps + 4 * (start[v + 1] - start[v]);
  }
}

/** It never says that there is no colouring. It starts afresh at growing intervals. */
export function* colouringByTabu(graph: Graph, colours: number): Method<number[]> {
  const random = randomFrom(1);
  for (let turns = 20; ; turns = Math.min(1.5 * turns, 100_000)) {
    const search = new Recolouring(graph, colours, random);
    for (let turn = 0; turn < turns; turn++) {
      let steps = 0;
      while (steps < TURN && search.badEdges > 0) steps += search.move();
      if (search.badEdges === 0) return search.colour;
      yield steps;
    }
  }
}
