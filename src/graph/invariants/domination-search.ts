import { range } from "../../base/subsets";
import type { Graph } from "../graph";
import type { Spend } from "./hard/race";

/** One side of a covering problem: for each chooser the vertices that it would newly dominate, or the reverse. */
type Side = Map<number, Set<number>>;

const NOTHING: ReadonlySet<number> = new Set();
const copyOf = (side: Side): Side => new Map([...side].map(([key, set]) => [key, new Set(set)]));

/** Branch and reduce, as a problem of covering. The reductions alone solve a forest. */
class Cover {
  readonly #changedChoosers: Set<number>;
  readonly #changedTargets: Set<number>;

  constructor(
    private readonly choosers: Side,
    private readonly targets: Side,
    private readonly spend: Spend,
  ) {
    this.#changedChoosers = new Set(choosers.keys());
    this.#changedTargets = new Set(targets.keys());
  }

  /** A smallest cover, if it is smaller than `limit`; with `anyWillDo`, any such. It uses up the problem. */
  solve(limit: number, anyWillDo: boolean): number[] | undefined {
    let chosen = this.#reduce();
    if (!chosen) return undefined;
    const parts = this.#parts().sort((a, b) => a.targets.size - b.targets.size);
    const bounds = parts.map((part) => part.#lowerBound());
    let spare = bounds.reduce((rest, bound) => rest - bound, limit - chosen.length);
    for (const [i, part] of parts.entries()) {
      const found = spare > 0 && part.#branch(spare + bounds[i], anyWillDo && i === parts.length - 1);
      if (!found) return undefined;
      spare -= found.length - bounds[i];
      chosen = chosen.concat(found);
    }
    return spare > 0 ? chosen : undefined;
  }

  #branch(limit: number, anyWillDo: boolean): number[] | undefined {
    const [, options] = [...this.targets].reduce((a, b) => (b[1].size < a[1].size ? b : a));
    const steps = [...this.targets.values()].reduce((sum, { size }) => sum + 2000 + 500 * size, 0);
    let best: number[] | undefined;
    for (const chooser of [...options].sort((a, b) => this.#reach(b) - this.#reach(a))) {
      this.spend(steps);
      const taking = new Cover(copyOf(this.choosers), copyOf(this.targets), this.spend);
      taking.#take(chooser);
      const found = taking.solve((best?.length ?? limit) - 1, anyWillDo);
      if (found) best = [chooser, ...found];
      if (found && anyWillDo) break;
      this.#dropChooser(chooser);
    }
    return best;
  }

  #reach(chooser: number): number {
    return this.choosers.get(chooser)?.size ?? 0;
  }

  /** Weights on the targets such that no chooser gets more than 1 in all: first even shares, then what room is left. */
  #lowerBound(): number {
    const room = new Map([...this.choosers.keys()].map((chooser) => [chooser, 1]));
    const lists = [...this.targets.values()].map((options) => [...options]).sort((a, b) => a.length - b.length);
    let total = 0;
    for (const share of [(c: number): number => 1 / this.#reach(c), (c: number): number => room.get(c) as number]) {
      for (const options of lists) {
        const weight = options.reduce((least, c) => Math.min(least, share(c)), 1);
        for (const c of options) room.set(c, (room.get(c) as number) - weight);
        total += weight;
      }
    }
    // The margin is far above the rounding, so the bound errs only downwards.
    return Math.ceil(total - 1e-6 * (1 + total));
  }

  #parts(): Cover[] {
    const seen = new Set<number>();
    return [...this.targets].flatMap(([root, first]) => {
      if (seen.has(root)) return [];
      const [choosers, targets]: Side[] = [new Map(), new Map([[root, first]])];
      for (const [target, options] of targets) {
        seen.add(target);
        for (const c of options) {
          if (choosers.has(c)) continue;
          choosers.set(c, this.choosers.get(c) as Set<number>);
          for (const t of choosers.get(c) ?? NOTHING) targets.set(t, this.targets.get(t) as Set<number>);
        }
      }
      return [new Cover(choosers, targets, this.spend)];
    });
  }

  /** Returns the choosers that are forced, or nothing if some target has none. */
  #reduce(): number[] | undefined {
    const chosen: number[] = [];
    while (this.#changedChoosers.size + this.#changedTargets.size > 0) {
      for (const c of this.#changedChoosers) {
        this.#changedChoosers.delete(c);
        if (this.#reach(c) === 0 || Cover.#supersets(c, this.choosers, this.targets).length > 0) this.#dropChooser(c);
      }
      for (const t of this.#changedTargets) {
        this.#changedTargets.delete(t);
        const options = this.targets.get(t);
        if (!options) continue;
        if (options.size === 0) return undefined;
        if (options.size === 1) chosen.push(this.#take([...options][0]));
        else for (const easier of Cover.#supersets(t, this.targets, this.choosers)) this.#dropTarget(easier);
      }
    }
    return chosen;
  }

  /** The other keys of a side whose sets hold that of this key. Pre: it is not empty. */
  static #supersets(key: number, side: Side, across: Side): number[] {
    const members = [...(side.get(key) ?? NOTHING)];
    const fewest = members.map((member) => across.get(member) ?? NOTHING).reduce((a, b) => (b.size < a.size ? b : a));
    return [...fewest].filter((other) => other !== key && members.every((member) => side.get(other)?.has(member)));
  }

  #take(chooser: number): number {
    for (const target of this.choosers.get(chooser) ?? NOTHING) this.#dropTarget(target);
    return chooser;
  }

  #dropChooser(chooser: number): void {
    Cover.#drop(chooser, this.choosers, this.targets, this.#changedTargets);
  }

  #dropTarget(target: number): void {
    Cover.#drop(target, this.targets, this.choosers, this.#changedChoosers);
  }

  static #drop(key: number, side: Side, across: Side, changed: Set<number>): void {
    for (const member of side.get(key) ?? NOTHING) {
      across.get(member)?.delete(key);
      changed.add(member);
    }
    side.delete(key);
  }
}

/** A smallest dominating set, if it has at most `most` vertices; with `anyWillDo`, any such. */
export function byReducing(graph: Graph, most: number, anyWillDo: boolean, spend: Spend): number[] | undefined {
  const side: Side = new Map(range(graph.vertexCount).map((v) => [v, new Set([v, ...graph.neighbours(v)])]));
  return new Cover(side, copyOf(side), spend).solve(most + 1, anyWillDo);
}
