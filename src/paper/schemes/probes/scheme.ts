import { kindOf, refuse, refuseOtherKeys, wholeNumber } from "../../../base/arguments";
import { InputError } from "../../../base/errors";
import { grouped } from "../../../base/text";

/** `probe(i)` reads bit i. `probe(i, j)` is one quantum probe, and gives the XOR of two bits. */
export type Probe = (address: number, other?: number) => boolean;

/** What a scheme's query is given: a `Probe` that also reads words. */
export interface WordProbe extends Probe {
  /**
   * One quantum probe. It gives the number c below `values`, a power of two, whose codeword is in the `values` − 1 bits
   * from `start` on: bit start + z − 1 is the parity of z & c. If they are no codeword, the query counts as wrong.
   */
  word(start: number, values: number): number;
}

/**
 * A query may use `word`, yet a test may call it with a plain `Probe`, as released programs do. The two differ in `Side`:
 * inside a function the compiler takes it to be its bound, `string`, and at a call its default.
 */
type ProbeOn<Side> = Side extends unknown ? (string extends Side ? WordProbe : Probe) : never;

/** A scheme for the sets of at most `maxSize` of the elements 0…universe−1, in the bits 0…bits−1. */
export interface ProbeScheme {
  readonly universe: number;
  readonly maxSize: number;
  readonly bits: number;
  /** The most probes that a query may make. */
  readonly probes: number;
  /** Whether the element is in the set. */
  readonly query: <Side extends string = "caller">(element: number, probe: ProbeOn<Side>) => boolean;
  /** The addresses of the bits that are 1. Without it, any memory that answers rightly will do. */
  readonly store?: (set: number[]) => Iterable<number>;
  /** The sets to try, in place of all. */
  readonly sets?: Iterable<Iterable<number>> | (() => Iterable<Iterable<number>>);
}

/** A scheme whose fields have been checked. Each of its sets is ascending. */
export interface CheckedScheme extends ProbeScheme {
  readonly sets?: readonly (readonly number[])[];
}

const FIELDS = ["universe", "maxSize", "bits", "probes", "query", "store", "sets"];
const MOST = { universe: 1_000_000, probes: 64, sets: 1_000_000 };

/** A value of the wrong kind, for an error. A promise is silenced, since its rejection would end the process first. */
export function described(value: unknown): string {
  if (value instanceof Promise) value.catch(() => undefined);
  return typeof value === "bigint" ? `${value}n` : kindOf(value);
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

function checkedSets({ sets: given, universe, maxSize }: ProbeScheme): number[][] {
  const listed: unknown = typeof given === "function" ? given() : given;
  if (!isIterable(listed)) refuse("the scheme's sets", "a list of sets, or left out", listed);
  const sets: number[][] = [];
  for (const elements of listed) {
    const which = `set ${sets.length + 1} of the scheme's sets`;
    if (!isIterable(elements)) refuse(which, "a list of elements", elements, "one set alone is written [[3, 17]]");
    const set = [...new Set(elements)] as number[];
    for (const x of set) {
      if (!Number.isInteger(x) || x < 0 || x >= universe)
        refuse(`an element of ${which}`, `a whole number below ${grouped(universe)}`, x);
    }
    if (set.length > maxSize) throw new InputError(`${which} has ${set.length} elements, but maxSize is ${maxSize}`);
    if (sets.push(set.sort((x, y) => x - y)) > MOST.sets)
      throw new InputError(`the scheme may list at most ${grouped(MOST.sets)} sets`);
  }
  if (sets.length > 0) return sets;
  throw new InputError(
    "the scheme's sets lists no set; if it is a generator that was used up, give a function that makes one",
  );
}

/** Post: a copy that the spec cannot change, in which `maxSize` is at most the universe. */
export function checkedScheme(value: unknown): CheckedScheme {
  if (typeof value !== "object" || value === null || Array.isArray(value) || value instanceof Promise) {
    const slip = value === undefined ? ": an arrow function returns an object only inside brackets, as ({ … })" : "";
    throw new InputError(`storesEverySet(): the function returned ${described(value)}, not a scheme${slip}`);
  }
  refuseOtherKeys("the scheme", value, FIELDS);
  const fields = value as ProbeScheme;
  const [universe, maxSize, bits, probes] = (["universe", "maxSize", "bits", "probes"] as const).map((name) =>
    wholeNumber(`the scheme's ${name}`, fields[name], 0),
  );
  for (const name of ["universe", "probes"] as const) {
    if (fields[name] > MOST[name]) {
      throw new InputError(`the scheme's ${name} may be at most ${grouped(MOST[name])}, not ${grouped(fields[name])}`);
    }
  }
  const { query, store } = fields;
  if (typeof query !== "function") refuse("the scheme's query", "a function (element, probe)", query);
  // `store: undefined` is a name that leads nowhere, and the function that was meant would go untested.
  if ("store" in fields && typeof store !== "function") refuse("the scheme's store", "a function, or left out", store);
  return {
    universe,
    maxSize: Math.min(maxSize, universe),
    bits,
    probes,
    query: query.bind(value) as typeof query,
    store: store?.bind(value),
    sets: fields.sets === undefined ? undefined : checkedSets(fields),
  };
}

export function checkedAddress(what: string, address: unknown, bits: number): number {
  if (Number.isInteger(address) && (address as number) >= 0 && (address as number) < bits)
    return (address as number) + 0;
  const addresses = bits === 0 ? "there are no bits" : `the addresses are the whole numbers from 0 to ${bits - 1}`;
  throw new InputError(
    `${what} ${described(address)}, which is ${Number.isInteger(address) ? "out of range" : "no address"}: ${addresses}`,
  );
}
