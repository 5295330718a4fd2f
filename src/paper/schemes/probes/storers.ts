import { Fault, InputError, messageOf } from "../../../base/errors";
import { range } from "../../../base/subsets";
import { Audit } from "./audit";
import { Repair } from "./repair";
import { checkedAddress, described, isIterable, type ProbeScheme } from "./scheme";
import type { QueryTable } from "./table";

/** Why a set fails. With a `store` function: the bits that it set, and an element that they answer wrongly. */
export type Flaw = { readonly set: readonly number[]; readonly stored?: { ones: readonly number[]; element: number } };

/** Takes the sets one after another. */
export interface Storer {
  /** Pre: the set is ascending, and shares its first `kept` elements with the last one, which was stored. */
  store(set: readonly number[], kept: number): Flaw | undefined;
  /** The bits for the last set, by the cells of the table. */
  readonly memory: Uint8Array;
}

/** Finds the memory for a set from that of the set without its last element. Its flaw may be a subset. */
export class SolvingStorer implements Storer {
  readonly #repair: Repair;
  readonly #audit: Audit;
  /** What was done for the empty set, and then for each element in turn. */
  readonly #steps: { cells: readonly number[]; elements: readonly number[] }[] = [];

  constructor(table: QueryTable) {
    this.#repair = new Repair(table);
    this.#audit = new Audit(table);
  }

  get memory(): Uint8Array {
    return this.#audit.memory;
  }

  store(set: readonly number[], kept: number): Flaw | undefined {
    const [repair, audit, steps] = [this.#repair, this.#audit, this.#steps];
    while (steps.length > kept + 1) {
      const { cells, elements } = steps.pop() as (typeof steps)[number];
      audit.toggle(cells, elements);
      for (const cell of cells) repair.memory[cell] ^= 1;
      for (const element of elements) repair.member[element] = 0;
    }
    for (let size = steps.length; size <= set.length; size++) {
      const elements = size === 0 ? [] : [set[size - 1]];
      const suspects = size === 0 ? audit.wrongAtFirst : elements;
      for (const element of elements) repair.member[element] = 1;
      const cells = repair.run(suspects);
      if (!Array.isArray(cells)) return { set: set.slice(0, size) };
      audit.toggle(cells, elements);
      const wrong = audit.wrong(cells, suspects);
      if (wrong !== undefined)
        throw new Fault(`the memory found for {${set.slice(0, size).join(", ")}} answers ${wrong} wrongly`);
      steps.push({ cells, elements });
    }
    return undefined;
  }
}

/** Finds the memory for a set from that of the empty set, or of a blank one, and judges none of its subsets. */
export class WholeSetStorer implements Storer {
  readonly #repair: Repair;
  readonly #audit: Audit;
  /** The elements that the memory to start from answers wrongly for the empty set. */
  readonly #wrong: readonly number[];
  #last: { cells: readonly number[]; set: readonly number[] } = { cells: [], set: [] };

  constructor(table: QueryTable) {
    this.#repair = new Repair(table);
    this.#audit = new Audit(table);
    const { wrongAtFirst } = this.#audit;
    const cells = this.#repair.run(wrongAtFirst);
    if (Array.isArray(cells)) this.#audit.toggle(cells, []);
    const isStored = Array.isArray(cells) && this.#audit.wrong(cells, wrongAtFirst) === undefined;
    this.#wrong = isStored ? [] : range(table.trees.length);
  }

  get memory(): Uint8Array {
    return this.#audit.memory;
  }

  /** How hard the last set was to store. */
  get effort(): number {
    return this.#repair.effort;
  }

  store(set: readonly number[]): Flaw | undefined {
    const [repair, audit] = [this.#repair, this.#audit];
    audit.toggle(this.#last.cells, this.#last.set);
    for (const cell of this.#last.cells) repair.memory[cell] ^= 1;
    for (const element of this.#last.set) repair.member[element] = 0;
    for (const element of set) repair.member[element] = 1;
    const suspects = this.#wrong.length > 0 ? this.#wrong : set;
    const cells = repair.run(suspects);
    this.#last = { cells: Array.isArray(cells) ? cells : [], set: set.slice() };
    audit.toggle(this.#last.cells, set);
    if (!Array.isArray(cells)) return { set: this.#last.set };
    const wrong = audit.wrong(cells, suspects);
    if (wrong !== undefined) throw new Fault(`the memory found for {${set.join(", ")}} answers ${wrong} wrongly`);
    return undefined;
  }
}

/** Takes the memory for each set from the scheme's own `store`. */
export class GivenStorer implements Storer {
  /** The spec's function does not tell how hard a set was. */
  readonly effort = 0;
  readonly #audit: Audit;
  #cells: number[] = [];
  #set: readonly number[] = [];

  constructor(
    private readonly table: QueryTable,
    private readonly scheme: ProbeScheme,
  ) {
    this.#audit = new Audit(table);
  }

  get memory(): Uint8Array {
    return this.#audit.memory;
  }

  store(members: readonly number[]): Flaw | undefined {
    const audit = this.#audit;
    const set = members.toSorted((x, y) => x - y);
    const ones = this.#ones(set);
    audit.toggle(this.#cells, this.#set);
    this.#set = set;
    this.#cells = [];
    for (const address of ones) {
      const cell = this.table.cellAt.get(address);
      if (cell !== undefined) this.#cells.push(cell);
    }
    audit.toggle(this.#cells, set);
    const element = audit.wrong(this.#cells, set) ?? audit.wrong([], audit.wrongAtFirst);
    return element === undefined
      ? undefined
      : { set: this.#set, stored: { ones: [...ones].sort((a, b) => a - b), element } };
  }

  #ones(set: readonly number[]): Set<number> {
    const ones = new Set<number>();
    try {
      const addresses: unknown = this.scheme.store?.(set.slice());
      if (!isIterable(addresses)) {
        throw new InputError(`returned ${described(addresses)}, not a list of the addresses whose bits are 1`);
      }
      for (const address of addresses) ones.add(checkedAddress("lists", address, this.scheme.bits));
    } catch (error) {
      throw new InputError(
        `store([${set.join(", ")}]) ${error instanceof InputError ? "" : "threw: "}${messageOf(error)}`,
      );
    }
    return ones;
  }
}
