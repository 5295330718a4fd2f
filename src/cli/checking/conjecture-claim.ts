import { claim } from "../../claim/claim";
import { graphs } from "../../claim/scopes/graphs";
import type { SourcedClaim } from "../../load/code";

export interface Conjecture {
  readonly holds: string;
  readonly given: readonly string[];
  readonly minVertices?: number;
  readonly maxVertices: number;
}

/** Runs in each worker. */
export function claimsFor({ holds, given, minVertices, maxVertices }: Conjecture): SourcedClaim[] {
  const statement = given.length > 0 ? `if ${given.join(" and ")}, then ${holds}` : holds;
  const forAll = graphs({ minVertices, maxVertices });
  return [
    { claim: claim({ id: "conjecture", statement, forAll, given, holds }), file: "the command line", named: true },
  ];
}
