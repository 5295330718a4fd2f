import { InputError } from "../base/errors";
import { claim } from "../claim/claim";
import { vocabularyWith } from "../claim/own/invariant";
import { graphs } from "../claim/scopes/graphs";
import { joinedByAnd } from "../formula/joined";
import type { SourcedClaim } from "../load/code";
import { type TableSpec, Tabulation } from "../sentence/table/tabulation";
import { type Asked, type Asking, type Graphs, graphsIn, sharedWords, wordsOf } from "./asked";

export type TableAsking = Asking & Partial<Omit<TableSpec, "given" | "let">>;

interface TableRequest extends Omit<Graphs, "given" | "let"> {
  readonly spec: TableSpec;
}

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
export function claimsFor({ spec, invariants, minVertices = 1, maxVertices }: TableRequest): SourcedClaim[] {
  if (maxVertices < minVertices)
    throw new InputError(`the least number of vertices, ${minVertices}, is more than the greatest, ${maxVertices}`);
  const tabulation = new Tabulation(spec, vocabularyWith(invariants));
  const forAll = graphs({ minVertices, maxVertices });
  const [{ let: lets, given }, holds] = [spec, "true"];
  const built = claim({ id: "table", statement: titleOf(spec), forAll, let: lets, invariants, given, holds });
  // With no question and no function to call, it is refused by every engine but those for tables.
  const parts = built.parts.map(({ statement: { question, ...statement }, ...part }) => {
    const { sentence: _, ...sizes } = question as NonNullable<typeof question>;
    return { ...part, statement: { ...statement, holds, table: { ...sizes, tabulation }, mayBeEmpty: true } };
  });
  return [{ claim: { ...built, parts }, file: "the command line", named: true }];
}

/** What the command and the library make of their options. */
export function askedBy(options: TableAsking): Asked {
  const { max, min, by = "vertices", all = false } = options;
  const { given, let: lets, ...sizes } = graphsIn(options);
  const argument = { ...sizes, spec: { max, min, by, given, let: lets, all } };
  const what = wordsOf({ "--max": max, "--min": min, "--by": by !== "vertices" && by });
  return {
    claim: () => claimsFor(argument)[0],
    selection: { module: __filename, argument },
    command: ["table", ...what, ...sharedWords(options), ...wordsOf({ "--all": all })],
    maxVertices: sizes.maxVertices,
  };
}
