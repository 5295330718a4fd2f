import { sizeOf } from "../../graph/generation/bits";
import type { Code } from "./code";

export type Combination = "union" | "intersection" | "difference";

/** Writes the operations on one representation of sets. A member is a vertex, an edge or an `Estimate`. */
export interface SetForm {
  /** Makes a register, unless a set is a plain value. */
  readonly make?: () => object;
  /** A new empty set, which `add` and `include` may change. */
  empty(): string;
  add(set: string, member: string): void;
  include(set: string, other: string): void;
  has(set: string, member: string): string;
  size(set: string): string;
  combine(operation: Combination, a: string, b: string): string;
  same(a: string, b: string): string;
  each(set: string, write: (member: string) => void): void;
}

/** Loops over the bits of a word, lowest first. `rest` names the bits that are left, with the present one. */
export function eachBit(code: Code, word: string, write: (bit: string, rest: string) => void): void {
  const rest = code.script.fresh();
  code.block(`for (let ${rest} = ${word}; ${rest} !== 0; ${rest} &= ${rest} - 1)`, () =>
    write(code.constant(`31 - Math.clz32(${rest} & -${rest})`), rest),
  );
}

/** Loops from `first` while below `end`. */
export function eachIndex(code: Code, first: string, end: string, write: (index: string) => void): void {
  const i = code.script.fresh();
  code.block(`for (let ${i} = ${first}; ${i} < ${end}; ${i}++)`, () => write(i));
}

const OPERATORS = { union: "|", intersection: "&", difference: "& ~" };

/** Vertices of a small graph. */
export function masks(code: Code): SetForm {
  return {
    empty: () => code.variable("0"),
    add: (set, member) => code.line(`${set} |= 1 << ${member};`),
    include: (set, other) => code.line(`${set} |= ${other};`),
    has: (set, member) => code.constant(`(${set} & (1 << ${member})) !== 0`),
    size: (set) => code.constant(`${code.script.share(sizeOf)}(${set})`),
    combine: (operation, a, b) => code.constant(`${a} ${OPERATORS[operation]} ${b}`),
    same: (a, b) => code.constant(`${a} === ${b}`),
    each: (set, write) => eachBit(code, set, write),
  };
}

/** The registers of runtime/sets.ts. If `mayDoubt`, their methods give undefined to fail. */
export function registers(code: Code, make: () => object, each: SetForm["each"], mayDoubt = false): SetForm {
  const invoke = (set: string, method: string, ...operands: string[]): string => {
    const result = code.constant(`${set}.${method}(${operands.join(", ")})`);
    if (mayDoubt) code.failIf(`${result} === undefined`);
    return result;
  };
  return {
    make,
    empty() {
      const set = code.script.share(make());
      code.line(`${set}.clear();`);
      return set;
    },
    add: (set, member) => invoke(set, "add", member),
    include: (set, other) => invoke(set, "union", set, other),
    has: (set, member) => invoke(set, "has", member),
    size: (set) => code.constant(`${set}.size`),
    combine(operation, a, b) {
      const set = code.script.share(make());
      invoke(set, operation, a, b);
      return set;
    },
    same: (a, b) => invoke(a, "equals", b),
    each,
  };
}
