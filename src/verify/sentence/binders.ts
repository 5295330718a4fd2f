import { compare, exact, operate } from "../../formula/numbers/exact";
import type { Binder } from "../../formula/tree";
import { exactly, point, type Span } from "./spans";
import { type Edge, endsOf, has, isSame, type Mapping, type Member, plainInteger, type Value } from "./values";
import type { World } from "./world";

/** The values of a binder's set and bounds. */
export type Sources = readonly [set?: readonly Member[], lo?: Span, hi?: Span];

/** No value if a bound is infinite. */
export function integersFrom(lo: Span, hi: Span, { plain }: World): Span[] | undefined {
  const [first, last] = [lo, hi].map(exactly);
  if (typeof first === "number" || typeof last === "number") return undefined;
  const integers: Span[] = [];
  for (let next = first; compare(next, last) <= 0; next = operate("+", next, exact(1)) as typeof first) {
    plain.spend(20);
    integers.push(point(next));
  }
  return integers;
}

/** Each way to take one option for each key, as an odometer counts. */
function* functions<Option>(
  keys: readonly Member[],
  optionsOf: (key: Member) => readonly Option[],
  { plain }: World,
): Generator<[Map<Member, Option>]> {
  const options = keys.map(optionsOf);
  if (options.some(({ length }) => length === 0)) return;
  for (const digits = keys.map(() => 0); ; ) {
    plain.spend(2 * keys.length);
    yield [new Map(keys.map((key, i) => [key, options[i][digits[i]]]))];
    const turning = digits.findIndex((digit, i) => digit + 1 < options[i].length);
    if (turning < 0) return;
    digits.fill(0, 0, turning)[turning]++;
  }
}

function* subsetsOf(set: readonly Member[], size: number, from = 0): Generator<Member[]> {
  if (size === 0) return yield [];
  for (let i = from; i + size <= set.length; i++)
    for (const rest of subsetsOf(set, size - 1, i + 1)) yield [set[i], ...rest];
}

function* subsetsWithin(set: readonly Member[], lo: number, hi: number, { plain }: World): Generator<[Member[]]> {
  for (let size = Math.max(lo, 0); size <= Math.min(hi, set.length); size++) {
    for (const subset of subsetsOf(set, size)) {
      plain.spend(size ** 2);
      yield [subset];
    }
  }
}

/** The values of the binder's variables, one binding after another; or nothing, if there is no value. */
export function bindingsOf(
  { kind }: Binder,
  [set = [], lo, hi]: Sources,
  world: World,
): Iterable<readonly Value[]> | undefined {
  switch (kind) {
    case "members":
      return set.map((member) => [member]);
    case "ends":
      return set.map((edge) => endsOf(edge as Edge));
    case "pairs":
      return subsetsOf(set, 2);
    case "subsets":
      return subsetsWithin(set, lo ? plainInteger(lo) : 0, hi ? plainInteger(hi) : Infinity, world);
    case "orientations":
      return functions(world.edges, (edge) => endsOf(edge as Edge), world);
    case "maps": {
      const values = integersFrom(lo as Span, hi as Span, world);
      return values && functions(set, () => values, world);
    }
  }
}

/** Whether `bindingsOf` would list these values, in either order. Pre: each is of its variable's type. */
export function isBinding(binder: Binder, sources: Sources, values: readonly Value[], world: World): boolean {
  const [set = [], lo, hi] = sources;
  const isWithin = (value: Span): boolean =>
    !lo || !hi || (compare(exactly(lo), exactly(value)) <= 0 && compare(exactly(value), exactly(hi)) <= 0);
  switch (binder.kind) {
    case "members":
      return has(set, values[0] as Member);
    case "ends":
      return set.some((edge) => isSame(endsOf(edge as Edge), values as number[]));
    case "pairs":
      return !isSame(values[0], values[1]) && values.every((value) => has(set, value as Member));
    case "subsets": {
      const subset = values[0] as Member[];
      return subset.every((member) => has(set, member)) && isWithin(point(exact(subset.length)));
    }
    case "orientations":
      return isSame([...(values[0] as Mapping).keys()], world.edges);
    case "maps": {
      const map = values[0] as Mapping;
      const isBounded = [lo, hi].every((bound) => typeof exactly(bound as Span) !== "number");
      return isBounded && isSame([...map.keys()], set) && [...map.values()].every(isWithin);
    }
  }
}
