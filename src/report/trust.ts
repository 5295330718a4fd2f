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

/** "with 5 steps in prose and 1 cited result", or "in Coq". Empty if nothing is taken on trust. */
export function onTrust(trusted: readonly string[]): string {
  if (restsOnCoq(trusted)) return `in Coq ${onTrust(trusted.filter((text) => !COQ.test(text)))}`.trim();
  const inProse = trusted.filter((text) => !OTHERS.some(([start]) => start.test(text))).length;
  const others = OTHERS.flatMap(([start, words]) => {
    const count = trusted.filter((text) => start.test(text)).length;
    return count > 0 ? [words(count)] : [];
  });
  const all = inProse > 0 ? [`${counted(inProse, "step")} in prose`, ...others] : others;
  return all.length > 0 ? `with ${listed(all)}` : "";
}

/** What goes beside a verdict. A run that leaves out a claim's proof does not rest on what that proof trusts. */
export function caveatOf({ verdict, obligations, trusted }: ClaimResult): string {
  return verdict === "proved" || (verdict === "checked" && obligations.length > 0) ? onTrust(trusted) : "";
}
