import { refuse, refuseOtherKeys, refuseSecond, wholeNumber } from "../../base/arguments";
import { InputError } from "../../base/errors";
import { casesIn, type Group, type Scope, single } from "../scope";
import { certificateOfCase } from "./witness";

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

const VALUES_PER_UNIT = 20_000;
const MOST_UNITS = 4096;

function inWords(name: string, { min, max }: Bounds): string {
  if (max === undefined) return min === undefined ? name : `${name} ≥ ${min}`;
  return min === undefined ? `${name} ≤ ${max}` : `${min} ≤ ${name} ≤ ${max}`;
}

/** Named integers. A formula is decided for all of them by z3; a function needs both bounds and is run on each. */
export function integers<Name extends string>(
  bounds: Readonly<Record<Name, Bounds>>,
  second?: number,
): Scope<Record<Name, number>> {
  refuseSecond("integers", second);
  if (bounds !== undefined && (typeof bounds !== "object" || Array.isArray(bounds) || bounds instanceof Promise))
    refuse("the argument of integers()", "named bounds, such as { n: { min: 0 } }", bounds);
  const entries = Object.entries<Bounds>(bounds ?? {});
  for (const [name, each] of entries) {
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)) throw new InputError(`integers(): "${name}" is not a variable's name`);
    if (typeof each !== "object" || each === null) throw new InputError(`integers(): give ${name} as { min, max }`);
    refuseOtherKeys(`integers(): ${name}`, each, ["min", "max"]);
    for (const end of [each.min, each.max])
      if (end !== undefined) wholeNumber(`integers(): a bound of ${name}`, end, -Infinity);
  }
  const description =
    entries.length > 0
      ? `all integers ${entries.map(([name, each]) => inWords(name, each)).join(", ")}`
      : "exact arithmetic";
  const widths = entries.map(([, { min = -Infinity, max = Infinity }]) => Math.max(0, max - min + 1));
  const total = widths.reduce((product, width) => product * width, 1);
  const units = Math.min(MOST_UNITS, Math.max(1, Math.ceil(total / VALUES_PER_UNIT)));

  function* groups(unit: number): Iterable<Group<Record<Name, number>>> {
    for (let index = unit; index < total; index += units) {
      let rest = index;
      const values = entries.map(([, { min = 0 }], i) => {
        const offset = rest % widths[i];
        rest = (rest - offset) / widths[i];
        return min + offset;
      });
      const size = values.reduce((sum, value) => sum + Math.abs(value), 0);
      yield single(
        [size, ...values],
        () => Object.fromEntries(entries.map(([name], i) => [name, values[i]])) as Record<Name, number>,
      );
    }
  }

  return {
    kind: "integers",
    description,
    order: "the sum of the absolute values, then each variable in turn",
    witness: certificateOfCase,
    [Symbol.iterator]() {
      return casesIn(this.units({ seed: 0 }));
    },
    overIntegers: {
      has: (value) =>
        entries.every(([name, { min = -Infinity, max = Infinity }]) => min <= value[name] && value[name] <= max),
      variables: entries.map(([name]) => name),
      bounds: entries.flatMap(([name, { min, max }]) => [
        ...(min === undefined ? [] : [`${name} >= ${min}`]),
        ...(max === undefined ? [] : [`${name} <= ${max}`]),
      ]),
    },
    units() {
      if (Number.isSafeInteger(total)) return { count: units, covers: description, groups };
      const remedy = widths.includes(Infinity)
        ? "bound each with min and max"
        : `${total.toPrecision(2)} cases are too many; narrow the bounds`;
      throw new InputError(`a function cannot be run on ${description}: ${remedy}, or write a formula`);
    },
  };
}
