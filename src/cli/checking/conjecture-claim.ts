import { claim } from "../../claim/claim";
import { graphs } from "../../claim/scopes/graphs";
import type { SourcedClaim } from "../../load/code";

export interface Conjecture {
  readonly holds: string;
  readonly given: readonly string[];
  readonly let: readonly string[];
  readonly minVertices?: number;
  readonly maxVertices: number;
}

/** Runs in each worker. */
export function claimsFor({ holds, given, let: lets, minVertices, maxVertices }: Conjecture): SourcedClaim[] {
  const implication = given.length > 0 ? `if ${given.join(" and ")}, then ${holds}` : holds;
  const statement = lets.length > 0 ? `${implication}, where ${lets.join("; ")}` : implication;
  const forAll = graphs({ minVertices, maxVertices });
  return [
    {
      claim: claim({ id: "conjecture", statement, forAll, let: lets, given, holds }),
      file: "the command line",
      named: true,
    },
  ];
}
