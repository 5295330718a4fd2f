import { InputError } from "../base/errors";
import { claim } from "../claim/claim";
import { type Invariant, vocabularyWith } from "../claim/own/invariant";
import { graphs } from "../claim/scopes/graphs";
import { joinedByAnd } from "../formula/joined";
import type { SourcedClaim } from "../load/code";
import { type TableSpec, Tabulation } from "../sentence/table/tabulation";

export interface TableRequest {
  readonly spec: TableSpec;
  /** Only from the library, and never for a worker. */
  readonly invariants?: readonly Invariant[];
  readonly minVertices?: number;
  readonly maxVertices?: number;
}

export const DEFAULT_MAX_VERTICES = 8;

export function titleOf({ max, min, by, given, let: lets, all }: TableSpec): string {
  const what =
    max !== undefined
      ? `the greatest value of ${max}`
      : min !== undefined
        ? `the least value of ${min}`
        : "the number of graphs";
  return [
    `${what}, by ${by}`,
    given.length > 0 && `given ${joinedByAnd(given)}`,
    lets.length > 0 && `where ${lets.join("; ")}`,
    all && "with every such graph",
  ]
    .filter(Boolean)
    .join(", ");
}

/** A table as a claim. It runs in each worker, and refuses what cannot be read. */
export function claimsFor({ spec, invariants, minVertices = 1, ...request }: TableRequest): SourcedClaim[] {
  const { maxVertices = Math.max(DEFAULT_MAX_VERTICES, minVertices) } = request;
  if (maxVertices < minVertices)
    throw new InputError(`the least number of vertices, ${minVertices}, is more than the greatest, ${maxVertices}`);
  const tabulation = new Tabulation(spec, vocabularyWith(invariants));
  const forAll = graphs({ minVertices, maxVertices });
  const built = claim({
    id: "table",
    statement: titleOf(spec),
    forAll,
    let: spec.let,
    invariants,
    given: spec.given,
    holds: "true",
  });
  const parts = built.parts.map(({ statement: { question, ...statement }, ...part }) => {
    const { sentence: _, ...sizes } = question as NonNullable<typeof question>;
    return { ...part, statement: { ...statement, table: { ...sizes, tabulation }, mayBeEmpty: true } };
  });
  return [{ claim: { ...built, parts }, file: "the command line", named: true }];
}
