import { constant, FALSE, type Gates, not, TRUE, type Wire } from "../circuit/gates";
import { compareScalars, rankIn, type Scalar } from "./scalars";

/** How the wires of a number are made. Each takes the place of a value, and either follows from the other. */
interface Rules {
  readonly reaches?: (place: number) => Wire;
  readonly isAt?: (place: number) => Wire;
}

/** A number that depends on the inputs: the values that it may have, and wires that are made only when they are asked for. */
export class Ladder {
  readonly #gates: Gates;
  readonly #rules: Rules;
  readonly #reaches: Wire[] = [];
  readonly #isAt: Wire[] = [];

  /** Pre: the values rise, and there are at least two. */
  constructor(
    gates: Gates,
    readonly values: readonly Scalar[],
    rules: Rules,
  ) {
    gates.meter.hold(4 * values.length + 64);
    this.#gates = gates;
    this.#rules = rules;
  }

  /** Whether equality is simpler to say than order, as it is for a colour. */
  get isByCases(): boolean {
    return this.#rules.isAt !== undefined;
  }

  /** The number is at least the value at this place. */
  reaches(place: number): Wire {
    if (place <= 0) return TRUE;
    if (place >= this.values.length) return FALSE;
    this.#reaches[place] ??= this.#rules.reaches?.(place) ?? this.#gates.or(this.isAt(place), this.reaches(place + 1));
    return this.#reaches[place];
  }

  isAt(place: number): Wire {
    this.#isAt[place] ??=
      this.#rules.isAt?.(place) ?? this.#gates.and(this.reaches(place), not(this.reaches(place + 1)));
    return this.#isAt[place];
  }
}

export type Amount = Scalar | Ladder;

/** With no values the number has none, and anything may stand for it. */
export function ladder(gates: Gates, values: readonly Scalar[], rules: Rules): Amount {
  return values.length > 1 ? new Ladder(gates, values, rules) : (values[0] ?? 0);
}

const ZERO_AND_ONE = [0, 1];

/** 1 where the wire is true, and else 0. */
export function bit(gates: Gates, wire: Wire): Amount {
  return wire <= TRUE ? wire : new Ladder(gates, ZERO_AND_ONE, { reaches: () => wire });
}

export const valuesOf = (amount: Amount): readonly Scalar[] => (amount instanceof Ladder ? amount.values : [amount]);
export const leastOf = (amount: Amount): Scalar => valuesOf(amount)[0];
export const mostOf = (amount: Amount): Scalar => valuesOf(amount).at(-1) as Scalar;
export const isByCases = (amount: Amount): boolean => !(amount instanceof Ladder) || amount.isByCases;

export function atLeast(amount: Amount, bound: Scalar): Wire {
  if (amount instanceof Ladder) return amount.reaches(rankIn(amount.values, bound));
  return constant(compareScalars(amount, bound) >= 0);
}

export function above(amount: Amount, bound: Scalar): Wire {
  if (amount instanceof Ladder) return amount.reaches(rankIn(amount.values, bound, true));
  return constant(compareScalars(amount, bound) > 0);
}

export function equals(amount: Amount, value: Scalar): Wire {
  if (!(amount instanceof Ladder)) return constant(compareScalars(amount, value) === 0);
  const place = rankIn(amount.values, value);
  return place < amount.values.length && compareScalars(amount.values[place], value) === 0 ? amount.isAt(place) : FALSE;
}

export function isAtMost(gates: Gates, a: Amount, b: Amount): Wire {
  if (!(a instanceof Ladder)) return atLeast(b, a);
  if (!(b instanceof Ladder)) return not(above(a, b));
  return gates.all(a.values.map((value, place) => gates.or(not(a.reaches(place)), atLeast(b, value))));
}

export function isEqual(gates: Gates, a: Amount, b: Amount): Wire {
  if (!(a instanceof Ladder)) return equals(b, a);
  if (!(b instanceof Ladder)) return equals(a, b);
  if (!a.isByCases && !b.isByCases) return gates.and(isAtMost(gates, a, b), isAtMost(gates, b, a));
  return gates.any(a.values.map((value, place) => gates.and(a.isAt(place), equals(b, value))));
}
