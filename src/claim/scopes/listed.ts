import { refuse } from "../../base/arguments";
import { InputError } from "../../base/errors";
import type { Scope } from "../scope";
import { restoring } from "./snapshot";
import { certificateOfCase } from "./witness";

const MOST_UNITS = 32;

/** The given cases, smallest first. Pass a function if they are many, or costly to build. */
export function each<T>(description: string, cases: readonly T[] | (() => Iterable<T>)): Scope<T> {
  if (typeof description !== "string" || (typeof cases !== "function" && !Array.isArray(cases))) {
    throw new InputError("each() takes a description and a list of cases");
  }
  const units = typeof cases === "function" ? 1 : Math.max(1, Math.min(MOST_UNITS, cases.length));
  const listed = (): Iterable<T> => {
    const all = typeof cases === "function" ? cases() : cases;
    if (typeof all?.[Symbol.iterator] !== "function") refuse("what the function of each() returns", "a list", all);
    return all;
  };
  return {
    kind: "listed",
    description,
    order: "the order of the list",
    builtAsItGoes: typeof cases === "function",
    witness: certificateOfCase,
    [Symbol.iterator]: () => listed()[Symbol.iterator](),
    units: () => ({
      count: units,
      covers: description,
      *groups(unit) {
        let index = 0;
        for (const value of listed()) {
          if (index % units === unit) yield* restoring([index], value);
          index++;
        }
      },
    }),
  };
}
