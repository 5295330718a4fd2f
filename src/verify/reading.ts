/** Why a certificate is invalid. */
export class Rejection extends Error {}

/** A JSON object of which nothing is known yet. */
export type Fields = Readonly<Record<string, unknown>>;

export function reject(reason: string): never {
  throw new Rejection(reason);
}

export function objectOf(value: unknown, what: string): Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) reject(`${what} is not a JSON object`);
  return value as Fields;
}

export function listOf(value: unknown, what: string, length?: number): readonly unknown[] {
  if (!Array.isArray(value)) reject(`${what} is not a list`);
  if (length !== undefined && value.length !== length) reject(`${what} has length ${value.length}, not ${length}`);
  return value;
}

export function textOf(value: unknown, what: string): string {
  return typeof value === "string" ? value : reject(`${what} is not a string`);
}

export function wholeNumberOf(value: unknown, what: string, least: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  return reject(`${what} is not a whole number from ${least} up`);
}

/** A value as it appears in a reason: short, and never walked in depth. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return value === undefined ? "missing" : String(value);
}
