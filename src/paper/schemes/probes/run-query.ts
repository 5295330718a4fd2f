import { InputError, messageOf } from "../../../base/errors";
import { counted, grouped } from "../../../base/text";
import { codeBit, isPowerOfTwo } from "../words/codeword";
import { checkedAddress, described, type ProbeScheme } from "./scheme";

export interface Word {
  readonly start: number;
  readonly values: number;
}

/** What one probe reads: an address, the two of an XOR, or a word. */
export type Target = readonly number[] | Word;

/** The paths through one query, which bounds the values of a word too. */
export const MOST_PATHS = 4096;

function checkedWord(who: string, given: readonly unknown[], bits: number): Word {
  if (given.length !== 2)
    throw new InputError(`${who} gives probe.word ${counted(given.length, "argument")}, not (start, values)`);
  const [start, values] = given as number[];
  if (!Number.isInteger(values) || values > MOST_PATHS || !isPowerOfTwo(values)) {
    throw new InputError(
      `${who} reads a word of ${described(values)} values, not a power of two up to ${grouped(MOST_PATHS)}`,
    );
  }
  // A word of one value has no bits, so it may start where the memory ends.
  if (values === 1 && start === bits) return { start, values };
  const first = checkedAddress(`${who} reads a word at`, start, bits);
  if (values > 1) checkedAddress(`${who} reads a word of ${values - 1} bits that ends at`, first + values - 2, bits);
  return { start: first, values };
}

function checkedBits(who: string, given: readonly unknown[], bits: number): number[] {
  if (given.length === 1 || given.length === 2) return given.map((each) => checkedAddress(`${who} probes`, each, bits));
  const slip = Array.isArray(given[2]) ? "; in map() or every(), write (i) => probe(i)" : "";
  throw new InputError(`${who} gives probe ${given.length} arguments, not one address or two${slip}`);
}

/** Runs the query with probes answered by `read`. What a probe throws stands, even if the query catches it. */
export function runQuery(scheme: ProbeScheme, element: number, read: (target: Target) => number): boolean {
  const who = `the query for element ${element}`;
  let made = 0;
  let running = true;
  let refusal: unknown;
  const make = (checked: typeof checkedWord | typeof checkedBits, given: readonly unknown[]): number => {
    try {
      if (!running) throw new InputError(`the probe of element ${element} was used after its query had returned`);
      const target = checked(who, given, scheme.bits);
      if (++made > scheme.probes)
        throw new InputError(`${who} makes more than the ${counted(scheme.probes, "probe")} allowed`);
      return read(target);
    } catch (error) {
      refusal ??= error;
      throw error;
    }
  };
  const probe = (...given: unknown[]): boolean => make(checkedBits, given) === 1;
  probe.word = (...given: unknown[]): number => make(checkedWord, given);
  let answer: unknown;
  try {
    answer = scheme.query(element, probe);
  } catch (error) {
    refusal ??= new InputError(`${who} threw: ${messageOf(error)}`);
  }
  running = false;
  if (typeof answer !== "boolean") {
    const slip =
      answer instanceof Promise
        ? "; it must not be async"
        : typeof answer === "number"
          ? "; use &&, || and !==, not &, | and ^"
          : "";
    const returned = described(answer);
    refusal ??= new InputError(`${who} returned ${returned}, not true or false${slip}`);
  }
  if (refusal) throw refusal;
  return answer as boolean;
}

const NO_CODEWORD = Symbol("no codeword");

/** What the query function says on this memory; nothing, if it meets a word that is no codeword. */
export function askQuery(
  scheme: ProbeScheme,
  element: number,
  isOne: (address: number) => boolean,
): boolean | undefined {
  const read = (target: Target): number => {
    if (!("start" in target)) return target.filter(isOne).length % 2;
    const { start, values } = target;
    let value = 0;
    for (let z = 1; z < values; z *= 2) if (isOne(start + z - 1)) value += z;
    for (let z = 1; z < values; z++) if (Number(isOne(start + z - 1)) !== codeBit(value, z)) throw NO_CODEWORD;
    return value;
  };
  try {
    return runQuery(scheme, element, read);
  } catch (error) {
    if (error === NO_CODEWORD) return undefined;
    throw error;
  }
}
