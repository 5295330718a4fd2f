import type { Fold, Variable } from "../../formula/tree";
import { endsOf, type Value as Plain } from "../exact/values";
import { FALSE, not, TRUE, type Wire } from "./circuit/gates";
import { monotoneAmong, Search, type Workshop } from "./circuit/search";
import { countOf } from "./symbolic/arithmetic";
import { type Amount, above, atLeast, equals, valuesOf } from "./symbolic/ladder";
import { Members } from "./symbolic/members";
import { combine, type Scalar, toExact } from "./symbolic/scalars";
import { Mapping, Orientation, type Value } from "./symbolic/values";
import type { Chain } from "./translate/choices";
import { NEUTRAL } from "./translate/folds";

/** A question on one graph: the searches in its circuit, and what they find. */
export class Instance {
  /** The wires that give the free variables their values. */
  assumed: readonly Wire[] = [];
  readonly #workshop: Workshop;
  readonly #fold: Fold;
  readonly #chain: Chain;
  /** Finds choices that count; for `all` and `any`, only those that settle it. */
  readonly #search: Search;
  /** Where the body is monotone in a choice, the way that is likeliest to settle it. */
  readonly #wished: readonly Wire[] = [];
  #spoiling: Search | undefined;

  constructor(workshop: Workshop, fold: Fold, chain: Chain) {
    const { gates } = workshop;
    [this.#workshop, this.#fold, this.#chain] = [workshop, fold, chain];
    const settles = fold === "any" ? (chain.body as Wire) : fold === "all" ? not(chain.body as Wire) : TRUE;
    this.#search = new Search(workshop, gates.and(chain.counts, settles));
    const own = new Set(chain.inputs);
    this.#wished = monotoneAmong(gates.inputsOf(settles)).filter((input) => own.has(input & ~1));
  }

  /** Gives nothing if there is no value. */
  value(): boolean | Scalar | undefined {
    const fold = this.#fold;
    if (fold === "all" || fold === "any") {
      if (this.#allows([])) return fold === "any";
      return this.#isSpoilt() ? undefined : fold === "all";
    }
    if (this.#isSpoilt()) return undefined;
    if (fold === "sum") return this.#sum();
    return this.#best(this.#chain.body as Amount, fold === "min", []) ?? (NEUTRAL[fold] as number);
  }

  /** Of the choices that settle an `all` or `any`, or attain a `min` or `max`, one whose sets have the fewest members in all. */
  leastChoices(): Map<Variable, Plain> | undefined {
    const { chosen, inputs, body } = this.#chain;
    const required: Wire[] = [];
    if (this.#fold === "min" || this.#fold === "max") {
      const best = this.#best(body as Amount, this.#fold === "min", []);
      required.push(best === undefined ? FALSE : equals(body as Amount, best));
    }
    const members = [...chosen.values()].flatMap((choice) => (choice instanceof Members ? choice.wires : []));
    const size = countOf(this.#workshop.gates, members);
    const least = this.#best(size, true, required);
    if (least === undefined || !this.#allows([...required, not(above(size, least))])) return undefined;
    const found = inputs.map((input) => (this.#search.isTrue(input) ? input : not(input)));
    return new Map([...chosen].map(([variable, choice]) => [variable, this.#plain(choice, found)]));
  }

  #allows(wires: readonly Wire[]): boolean {
    return this.#search.solve(wires.length === 0 ? this.assumed : [...this.assumed, ...wires], this.#wished);
  }

  #isSpoilt(): boolean {
    if (this.#chain.spoils === FALSE) return false;
    this.#spoiling ??= new Search(this.#workshop, this.#chain.spoils);
    return this.#spoiling.solve(this.assumed);
  }

  /** The least or greatest value over the choices that make some wires true, by bisection. */
  #best(amount: Amount, isLeast: boolean, required: readonly Wire[]): Scalar | undefined {
    if (!this.#allows(required)) return undefined;
    const worsening = isLeast ? valuesOf(amount) : valuesOf(amount).toReversed();
    let [beyond, reached] = [-1, worsening.length - 1];
    while (reached - beyond > 1) {
      const middle = (beyond + reached + 1) >> 1;
      const wire = isLeast ? not(above(amount, worsening[middle])) : atLeast(amount, worsening[middle]);
      if (this.#allows([...required, wire])) reached = middle;
      else beyond = middle;
    }
    return worsening[reached];
  }

  #sum(): Scalar | undefined {
    const body = this.#chain.body as Amount;
    let total: Scalar | undefined = 0;
    for (const value of valuesOf(body)) {
      const count = value === 0 ? 0 : this.#count([equals(body, value)], 0);
      if (count > 0 && total !== undefined) total = combine("+", total, combine("*", count, value) as Scalar);
    }
    return total;
  }

  /** The choices that make some wires true, which fix the inputs before a place. Each other one first differs from a model. */
  #count(fixed: readonly Wire[], from: number): number {
    if (!this.#allows(fixed)) return 0;
    const model = this.#chain.inputs.slice(from).map((input) => (this.#search.isTrue(input) ? input : not(input)));
    return model.reduce(
      (count, wire, i) => count + this.#count([...fixed, ...model.slice(0, i), not(wire)], from + i + 1),
      1,
    );
  }

  #plain(choice: Value, inputs: readonly Wire[]): Plain {
    const isTrue = (wire: Wire): boolean => this.#allows([...inputs, wire]);
    if (choice instanceof Orientation)
      return new Map(choice.edges.keys.map((e, i) => [e, endsOf(e)[isTrue(choice.forward[i]) ? 1 : 0]]));
    const { keys, wires } = choice instanceof Mapping ? choice.domain : (choice as Members);
    const members = keys.filter((_, i) => isTrue(wires[i]));
    if (!(choice instanceof Mapping)) return members;
    const valueAt = (amount: Amount): Scalar =>
      valuesOf(amount).find((value) => isTrue(equals(amount, value))) as Scalar;
    return new Map(members.map((key) => [key, toExact(valueAt(choice.values[choice.domain.placeOf(key)]))]));
  }
}
