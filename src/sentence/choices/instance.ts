import type { Fold, Variable } from "../../formula/tree";
import { endsOf, type Value as Plain } from "../exact/values";
import { FALSE, not, TRUE, type Wire } from "./circuit/gates";
import { monotoneAmong, Search, type Workshop } from "./circuit/search";
import { Sieve } from "./circuit/sieve";
import { OUT_OF_TIME } from "./meter";
import { countOf } from "./symbolic/arithmetic";
import { type Amount, above, atLeast, equals, valuesOf } from "./symbolic/ladder";
import { Members } from "./symbolic/members";
import { combine, type Scalar, toExact } from "./symbolic/scalars";
import { Mapping, Orientation, type Value } from "./symbolic/values";
import type { Chain } from "./translate/choices";
import { NEUTRAL } from "./translate/folds";

/** The graph's symmetry is used only after so much work. It is slow to find, and only hinders the search for an easy witness. */
const PATIENCE = 8000;

/** A sum that is under way. What is left are the choices with a term that agree with a model up to the last fixed input. */
interface Adding {
  readonly assumed: string;
  total: Scalar | undefined;
  readonly left: { readonly term: Scalar; readonly model: readonly Wire[]; readonly fixed: number }[];
}

/** A question on one graph: the searches in its circuit, and what they find. */
export class Instance {
  /** The wires that give the free variables their values. */
  assumed: readonly Wire[] = [];
  readonly #workshop: Workshop;
  readonly #fold: Fold;
  readonly #chain: Chain;
  /** True of the choices that count; for `all` and `any`, only those that settle it. */
  #goal: Wire;
  readonly #settles: Wire;
  readonly #sieve: Sieve | undefined;
  #searching: Search | undefined;
  /** Where the body is monotone in a choice, the way that is likeliest to settle it. */
  #wished: readonly Wire[] | undefined;
  #leads: (() => Wire) | undefined;
  #patience: number;
  #spoiling: Search | undefined;
  #adding: Adding | undefined;

  /** `leads` may be required of a choice at any time, since it is true of one in each orbit. */
  constructor(workshop: Workshop, fold: Fold, chain: Chain, leads?: () => Wire) {
    const { gates } = workshop;
    [this.#workshop, this.#fold, this.#chain, this.#leads] = [workshop, fold, chain, leads];
    this.#settles = fold === "any" ? (chain.body as Wire) : fold === "all" ? not(chain.body as Wire) : TRUE;
    this.#goal = gates.and(chain.counts, this.#settles);
    if (fold === "all" || fold === "any") this.#sieve = Sieve.of(workshop, chain.inputs, chain.mostTrue, this.#goal);
    // A sieve is for showing that no choice is left, where symmetry always pays.
    this.#patience = this.#sieve ? -1 : PATIENCE;
  }

  /** Gives nothing if there is no value. */
  value(): boolean | Scalar | undefined {
    const { meter } = this.#workshop;
    if (this.#leads && this.#patience >= 0) {
      meter.allowance = this.#patience;
      try {
        return this.#value();
      } catch (error) {
        if (error !== OUT_OF_TIME || meter.allowance >= 0) throw error;
      } finally {
        [this.#patience, meter.allowance] = [meter.allowance, Infinity];
      }
    }
    this.#breakSymmetry();
    return this.#value();
  }

  #breakSymmetry(): void {
    if (!this.#leads) return;
    const [leads, { gates }] = [this.#leads(), this.#workshop];
    this.#goal = gates.and(this.#goal, leads);
    // It has quantifiers if they pick the set to choose from. A sieve cannot read those, and does without.
    if (!gates.isDeep[leads >> 1]) this.#sieve?.require(leads);
    this.#searching?.require(leads);
    this.#leads = undefined;
  }

  #value(): boolean | Scalar | undefined {
    const fold = this.#fold;
    if (fold === "all" || fold === "any") {
      if (this.#sieve ? this.#sieve.solve() : this.#allows([])) return fold === "any";
      return this.#isSpoilt() ? undefined : fold === "all";
    }
    if (this.#isSpoilt()) return undefined;
    if (fold === "sum") return this.#sum();
    return this.#best(this.#chain.body as Amount, fold === "min", []) ?? (NEUTRAL[fold] as number);
  }

  /** Of the choices that settle an `all` or `any`, or attain a `min` or `max`, one whose sets have the fewest members in all. */
  leastChoices(): Map<Variable, Plain> | undefined {
    const { chosen, body } = this.#chain;
    this.#breakSymmetry();
    const required: Wire[] = [];
    if (this.#fold === "min" || this.#fold === "max") {
      const best = this.#best(body as Amount, this.#fold === "min", []);
      required.push(best === undefined ? FALSE : equals(body as Amount, best));
    }
    const members = [...chosen.values()].flatMap((choice) => (choice instanceof Members ? choice.wires : []));
    const size = countOf(this.#workshop.gates, members);
    const least = this.#best(size, true, required);
    if (least === undefined || !this.#allows([...required, not(above(size, least))])) return undefined;
    const found = this.#model();
    return new Map([...chosen].map(([variable, choice]) => [variable, this.#plain(choice, found)]));
  }

  get #search(): Search {
    this.#searching ??= new Search(this.#workshop, this.#workshop.gates.and(this.#goal, this.#chain.cap()));
    return this.#searching;
  }

  #allows(wires: readonly Wire[]): boolean {
    if (!this.#wished) {
      const own = new Set(this.#chain.inputs);
      this.#wished = monotoneAmong(this.#workshop.gates.inputsOf(this.#settles)).filter((input) => own.has(input & ~1));
    }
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

  /** Each choice but the one that is found differs from it first at some input, and so lies in one of the cubes that are left. */
  #sum(): Scalar | undefined {
    const { body, inputs } = this.#chain;
    const terms = valuesOf(body as Amount).filter((value) => value !== 0);
    if (this.#adding?.assumed !== this.assumed.join())
      this.#adding = {
        assumed: this.assumed.join(),
        total: 0,
        left: terms.map((term) => ({ term, model: [], fixed: 0 })),
      };
    const adding = this.#adding;
    while (adding.left.length > 0 && adding.total !== undefined) {
      const { term, model, fixed } = adding.left[adding.left.length - 1];
      const cube = model.slice(0, fixed).map((wire, i) => (i === fixed - 1 ? not(wire) : wire));
      const isFound = this.#allows([equals(body as Amount, term), ...cube]);
      // Only now, since the search may have run out of time.
      adding.left.pop();
      if (!isFound) continue;
      adding.total = combine("+", adding.total, term);
      const found = this.#model();
      for (let i = fixed + 1; i <= inputs.length; i++) adding.left.push({ term, model: found, fixed: i });
    }
    return adding.total;
  }

  #model(): Wire[] {
    return this.#chain.inputs.map((input) => (this.#search.isTrue(input) ? input : not(input)));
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
