import { Fault, InputError } from "../../base/errors";
import { spellingOf } from "../../formula/reading/spellings";
import type { Vocabulary as Names } from "../../formula/tree";
import type { Domain } from "./domain";
import type { Invariant } from "./invariant";

/** The invariants that a sentence may name. It never changes. */
export class Vocabulary implements Names {
  readonly overGraphs = true;
  readonly names: readonly string[];
  readonly #byName: ReadonlyMap<string, Invariant>;

  /** In the order in which they are shown. */
  constructor(readonly invariants: readonly Invariant[]) {
    this.names = invariants.map(({ name }) => name);
    this.#byName = new Map(invariants.map((each) => [each.name, each]));
    const repeated = this.names.find((name, i) => this.names.indexOf(name) < i);
    if (repeated !== undefined) throw new InputError(`there is already an invariant called ${repeated}`);
  }

  with(...more: readonly Invariant[]): Vocabulary {
    return new Vocabulary([...this.invariants, ...more]);
  }

  find(name: string): Invariant | undefined {
    return this.#byName.get(name);
  }

  /** Pre: the name is in the vocabulary. */
  named(name: string): Invariant {
    const invariant = this.find(name);
    if (!invariant) throw new Fault(`the vocabulary has no ${name}`);
    return invariant;
  }

  typeOf(name: string): Domain["kind"] | undefined {
    return this.find(name)?.domain.kind;
  }

  refusal(name: string): string {
    const spelling = spellingOf(name, this, []);
    const isName = this.names.some((each) => spelling === `write ${each}` || spelling === `did you mean ${each}?`);
    return `there is no invariant "${name}"; ${isName ? spelling : `the names are ${this.names.join(", ")}`}`;
  }
}
