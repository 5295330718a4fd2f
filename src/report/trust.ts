import { counted, listed } from "../base/text";
import type { ClaimResult } from "../claim/result";

/** How an entry of `trusted` starts, if it is not a step that is argued in prose. */
const OTHERS: readonly (readonly [RegExp, (count: number) => string])[] = [
  [/^Cited:/i, (count) => counted(count, "cited result")],
  [/^Assumed:/i, (count) => counted(count, "assumption")],
  [/^Floating[ -]point/i, () => "floating point"],
];

const COQ = /^Coq: its kernel/;

export const restsOnCoq = (trusted: readonly string[]): boolean => trusted.some((text) => COQ.test(text));

export interface TrustGroup {
  /** As in "5 steps in prose". */
  readonly title: string;
  readonly entries: readonly string[];
}

/** What is taken on trust, by kind. Coq's kernel is left out: a verdict that rests on it says so. */
export function trustGroups(trusted: readonly string[]): TrustGroup[] {
  const inProse = trusted.filter((text) => !COQ.test(text) && !OTHERS.some(([start]) => start.test(text)));
  const others = OTHERS.map(([start, words]) => {
    const entries = trusted.filter((text) => start.test(text));
    return { title: words(entries.length), entries };
  });
  return [{ title: `${counted(inProse.length, "step")} in prose`, entries: inProse }, ...others].filter(
    ({ entries }) => entries.length > 0,
  );
}

/** "with 5 steps in prose and 1 cited result", or "in Coq". Empty if nothing is taken on trust. */
export function onTrust(trusted: readonly string[]): string {
  const all = trustGroups(trusted).map(({ title }) => title);
  return [restsOnCoq(trusted) && "in Coq", all.length > 0 && `with ${listed(all)}`].filter(Boolean).join(" ");
}

/** What goes beside a verdict. A run that leaves out a claim's proof does not rest on what that proof trusts. */
export function caveatOf({ verdict, obligations, trusted }: ClaimResult): string {
  return verdict === "proved" || (verdict === "checked" && obligations.length > 0) ? onTrust(trusted) : "";
}
