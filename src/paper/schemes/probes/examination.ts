import { createHash } from "node:crypto";
import { InputError } from "../../../base/errors";
import { certificateOfCase } from "../../../claim/scopes/witness";
import { SeededRandom } from "../../../engines/anneal/random";
import type { Certificate } from "../../../verify/certificate";
import { conflictOf } from "./conflict";
import { hunt } from "./hunt";
import { askQuery } from "./run-query";
import { type CheckedScheme, checkedScheme, type ProbeScheme } from "./scheme";
import { advance, setAt } from "./sets";
import type { SetRange } from "./steps";
import { type Flaw, GivenStorer, SolvingStorer, WholeSetStorer } from "./storers";
import { QueryTable } from "./table";
import { notDeterministic, traceQueries } from "./trace";
import { hasWord, hasXor } from "./tree";

const SPOT_CHECKS = 500;

const SIZES = ["universe", "maxSize", "bits", "probes"] as const;

/** What tracing a scheme found. It holds none of the spec's functions, so it can serve a later build. */
export class Traced {
  readonly sizes: string;
  readonly table: QueryTable;
  #digest: string | undefined;

  constructor(scheme: ProbeScheme, twin: ProbeScheme, beat: () => void) {
    this.sizes = SIZES.map((name) => scheme[name]).join();
    this.expect(twin);
    this.table = new QueryTable(traceQueries(scheme, twin, beat));
  }

  expect(scheme: ProbeScheme): void {
    if (SIZES.map((name) => scheme[name]).join() === this.sizes) return;
    throw new InputError("the scheme is not deterministic: two builds differ in size");
  }

  digest(): string {
    const { roots, nodes, words, addresses } = this.table;
    this.#digest ??= createHash("sha256")
      .update(`${this.sizes};${addresses};${words.length > 0 ? JSON.stringify(words) : ""}`)
      .update(roots)
      .update(nodes)
      .digest("hex");
    return this.#digest;
  }
}

/** One scheme with its decision trees, ready to be tried on any of its sets. */
export class Examination {
  readonly scheme: CheckedScheme;
  readonly traced: Traced;
  readonly #table: QueryTable;

  constructor(build: () => unknown, beat: () => void, traced?: Traced) {
    this.scheme = checkedScheme(build());
    traced?.expect(this.scheme);
    this.traced = traced ?? new Traced(this.scheme, checkedScheme(build()), beat);
    this.#table = this.traced.table;
  }

  /** The counter that it goes under. */
  get kind(): string {
    const { trees } = this.#table;
    if (trees.some(hasWord)) return "schemes with word probes";
    return trees.some(hasXor) ? "schemes with XOR probes" : "classical schemes";
  }

  /** Pre: no slice is empty. `onSet` is called before each set is tried. */
  firstFlaw(ranges: readonly SetRange[], onSet: () => void): Flaw | undefined {
    const { scheme } = this;
    const storer = scheme.store ? new GivenStorer(this.#table, scheme) : new SolvingStorer(this.#table);
    let set: number[] = [];
    for (const { size, from, to } of ranges) {
      set = setAt(scheme.universe, size, from);
      for (let place = from; place < to; place++) {
        onSet();
        const flaw = storer.store(set, place === from ? 0 : advance(set, scheme.universe));
        if (flaw) return this.#confirmed(flaw);
      }
    }
    this.#spotCheck(set, storer.memory);
    return undefined;
  }

  /** The first of these sets that fails. */
  flawAmong(sets: readonly (readonly number[])[], onSet: () => void): Flaw | undefined {
    const storer = this.#wholeSetStorer();
    for (const set of sets) {
      onSet();
      const flaw = storer.store(set);
      if (flaw) return this.#confirmed(flaw);
    }
    this.#spotCheck(sets[sets.length - 1], storer.memory);
    return undefined;
  }

  /** A set that fails, if a short local search meets one. */
  hunt(label: string, onSet: () => void): readonly number[] | undefined {
    const storer = this.#wholeSetStorer();
    const effortOf = (set: readonly number[]): number | undefined => {
      onSet();
      return storer.store(set) ? undefined : storer.effort;
    };
    return hunt(this.#table, this.scheme, effortOf, new SeededRandom(label))?.toSorted((x, y) => x - y);
  }

  #wholeSetStorer(): GivenStorer | WholeSetStorer {
    return this.scheme.store ? new GivenStorer(this.#table, this.scheme) : new WholeSetStorer(this.#table);
  }

  /** `value` is the case that the scheme was built from. */
  certify(value: unknown, { set, stored }: Flaw, beat: () => void): Certificate {
    const { universe, maxSize, bits, probes } = this.scheme;
    const { trees } = this.#table;
    const common = { ...certificateOfCase(value), universe, maxSize, bits, probes, set };
    if (!stored) return { ...common, kind: "scheme-unstorable", ...conflictOf(trees, set, beat) };
    const { ones, element } = stored;
    return { ...common, kind: "scheme-misstored", ones, queries: [{ element, tree: trees[element] }] };
  }

  /** A wrong answer is put to the query function itself, which may have been changed by `store`. */
  #confirmed(flaw: Flaw): Flaw {
    if (!flaw.stored) return flaw;
    const [{ element }, ones] = [flaw.stored, new Set(flaw.stored.ones)];
    if (askQuery(this.scheme, element, (address) => ones.has(address)) !== flaw.set.includes(element)) return flaw;
    throw notDeterministic(element);
  }

  /** Puts the memory to the query function itself, which so far was known only by its trees. */
  #spotCheck(set: readonly number[], memory: Uint8Array): void {
    const { universe } = this.scheme;
    const elements = [...set];
    for (let element = 0; element < universe; element += Math.ceil(universe / SPOT_CHECKS)) elements.push(element);
    for (const element of elements) {
      const answer = askQuery(this.scheme, element, (address) => memory[this.#table.cellAt.get(address) ?? 0] === 1);
      if (answer !== set.includes(element)) throw notDeterministic(element);
    }
  }
}
