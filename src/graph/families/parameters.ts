import { InputError } from "../../base/errors";
import { grouped } from "../../base/text";

/** The most vertices, and the most edges: their numbers are computed in 32-bit arithmetic. */
export const MAX_FAMILY_SIZE = 2 ** 31 - 1;

/** Returns a valid parameter, or throws an InputError that starts with `needs`. */
export type Reader<T> = (value: unknown, needs: string) => T;

function refusal(value: unknown, needs: string, what: string): InputError {
  return new InputError(
    value === undefined ? `${needs}, ${what}` : `${needs} to be ${what}, not ${JSON.stringify(value)}`,
  );
}

export function whole(
  least: number,
  most: number,
  kind = "a whole number",
  isOfKind: (value: number) => boolean = Number.isInteger,
): Reader<number> {
  return (value, needs) => {
    if (typeof value === "number" && value >= least && value <= most && isOfKind(value)) return value;
    throw refusal(value, needs, `${kind} from ${grouped(least)} to ${grouped(most)}`);
  };
}

export function lengths(value: unknown, needs: string): number[] {
  if (!Array.isArray(value) || value.length < 2) throw refusal(value, needs, "a list of two or more path lengths");
  const read = Array.from(value, (length) => whole(1, MAX_FAMILY_SIZE)(length, `${needs} each`));
  if (read.indexOf(1) !== read.lastIndexOf(1)) throw refusal(value, needs, "1 at most once, as no edge is repeated");
  return read;
}
