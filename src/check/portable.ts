// A claim that is wholly in formulas about graphs is plain data, from which a worker can build it again.
import { type About, type Claim, part, type Written } from "../claim/claim";
import { type GraphOptions, graphs } from "../claim/scopes/graphs";
import type { SourcedClaim } from "../load/code";
import type { Selection } from "../load/select";

interface Portable {
  readonly about: About;
  readonly parts: readonly (Omit<Written<unknown>, "forAll"> & { name: string; options?: GraphOptions })[];
}

export const fromCode = (claim: Claim): SourcedClaim => ({ claim, file: "code", named: true });

/** Nothing, if the claim holds more than such formulas. */
export function selectionOf({ parts, ...about }: Claim): Selection | undefined {
  if (about.proof || about.coq || parts.some(({ statement }) => !statement.question)) return undefined;
  const plain = parts.map(({ name, written: { forAll, given, holds, counts, let: lets } }) => {
    const options = (forAll as Written<unknown>["forAll"]).overGraphs?.options;
    return { name, options, given, holds, counts, let: lets };
  });
  return { module: __filename, argument: { about, parts: plain } };
}

/** Runs in each worker. */
export function claimsFor({ about, parts }: Portable): SourcedClaim[] {
  return [
    fromCode({ ...about, parts: parts.map(({ options, ...rest }) => part({ ...rest, forAll: graphs(options) })) }),
  ];
}
