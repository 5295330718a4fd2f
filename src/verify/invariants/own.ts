// A user's own invariants. Their code is not in the certificate, so all that is known of one is its type.
import { exact } from "../../formula/numbers/exact";
import { type Fields, objectOf, reject, shown } from "../reading";
import { point, type Span } from "../sentence/spans";
import { kindOf } from "./definitions";

type OwnType = "truth" | "integer" | "rational";
export type OwnTypes = ReadonlyMap<string, OwnType>;

export function ownTypesIn(certificate: Fields): OwnTypes {
  const entries = Object.entries(objectOf(certificate.own ?? {}, "own"));
  for (const [name, type] of entries) {
    if (kindOf(name)) reject(`${name} is listed as the spec's own, but has a definition here`);
    if (type !== "truth" && type !== "integer" && type !== "rational")
      reject(`the type of ${shown(name)} is not known`);
  }
  return new Map(entries as [string, OwnType][]);
}

export const anyValueOf = (type: OwnType): Span =>
  type === "truth" ? { lo: exact(0), hi: exact(1) } : { lo: -Infinity, hi: Infinity };

/** A decimal stands for the very double that it spells. */
export function statedValueOf(name: string, type: OwnType, value: unknown): Span {
  const isNumber = value === null || (type === "integer" ? Number.isInteger(value) : Number.isFinite(value));
  if (type === "truth" ? typeof value !== "boolean" : !isNumber)
    reject(`the value of ${shown(name)} is not of its type`);
  return point(exact(Number(value ?? Infinity)));
}
