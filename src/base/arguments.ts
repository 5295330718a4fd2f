// A spec runs even if its types are wrong, or it has none, so what users pass in is checked here.
import { InputError } from "./errors";
import { closest } from "./suggest";
import { quoted } from "./text";

/** What a wrong value is, in a few words. */
export function kindOf(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "a list";
  if (value instanceof Promise) return "a promise";
  if ("edgeBetween" in value) return "a graph";
  const keys = Object.keys(value);
  return keys.length > 0 && keys.length <= 4 ? `{ ${keys.join(", ")} }` : "an object";
}

/** `slip` is the likely cause, or its remedy. */
export function refuse(what: string, wanted: string, value: unknown, slip?: string): never {
  throw new InputError(`${what} must be ${wanted}, not ${kindOf(value)}${slip ? `; ${slip}` : ""}`);
}

/** A misspelt field, or a number in place of the fields, would silently change the claim. */
export function refuseOtherKeys(where: string, spec: unknown, known: readonly string[]): void {
  if (typeof spec !== "object" || spec === null || Array.isArray(spec) || spec instanceof Promise)
    throw new InputError(`${where} takes named fields, such as { ${known[0]}: … }, not ${kindOf(spec)}`);
  const other = Object.keys(spec).find((key) => !known.includes(key));
  if (other === undefined) return;
  const near = closest(other, known);
  throw new InputError(
    `${where} has no field "${other}"; ${near ? `did you mean ${near}? The` : "the"} fields are ${known.join(", ")}`,
  );
}

export function wholeNumber(what: string, value: unknown, least: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  return refuse(what, `a whole number${Number.isFinite(least) ? `, ${least} or more` : ""}`, value);
}

/** For a field that may be left out. */
export function optional(what: string, value: unknown, type: "boolean" | "string" | "function"): void {
  if (value !== undefined && typeof value !== type)
    refuse(what, type === "boolean" ? "true or false" : `a ${type}`, value);
}

/** A predicate that returns nothing must not pass for one that returns false. */
export function truthValue(what: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  const slip = value === undefined ? "; is a return missing?" : "";
  throw new InputError(`${what} returned ${kindOf(value)}, not true or false${slip}`);
}

/** Fields in a second object would be dropped. An index is let through, since `map` passes one. */
export function refuseSecond(name: string, second: unknown): void {
  if (typeof second === "object" || typeof second === "function")
    throw new InputError(`${name}() takes one object with all its fields, and was also given ${kindOf(second)}`);
}

/**
 * Guards a generator function against two slips that JavaScript passes in silence. A second loop over its result starts
 * again, where it would find nothing left; and `.length`, which would be undefined, is an error. `call` is how the user
 * got the result.
 */
export function forUsers<Given extends unknown[], T>(
  generate: (...given: Given) => Generator<T>,
  call: string,
): (...given: Given) => Generator<T> {
  type Guarded = Generator<T> & { given?: Given; looped?: boolean };
  Object.defineProperty(generate.prototype, "length", {
    get() {
      throw new InputError(`${call} gives them one at a time, and has no length; write [...${call}]`);
    },
  });
  generate.prototype[Symbol.iterator] = function (this: Guarded): Generator<T> {
    if (this.looped && this.given) return generate(...this.given);
    this.looped = true;
    return this;
  };
  return (...given) => {
    const generator: Guarded = generate(...given);
    generator.given = given;
    return generator;
  };
}

/** Makes a comparison such as `components(graph) > 1`, which JavaScript would call false, an error. */
export function noNumber<T extends object>(value: T, remedy: string): T {
  const convert = (hint: string): string => {
    if (hint === "number") throw new InputError(remedy);
    return value.toString();
  };
  return Object.defineProperty(value, Symbol.toPrimitive, { value: convert });
}
