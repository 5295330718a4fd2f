import { styleText } from "node:util";
import { counted, grouped, printable } from "../base/text";
import type { ClaimResult, PartResult, Verdict } from "../claim/result";
import { hasOwnCounts } from "./scope";
import { caveatOf } from "./trust";
import { wrap } from "./wrap";

export interface Terminal {
  readonly columns: number;
  readonly colour: boolean;
}

const COLOURS = { proved: "green", checked: "cyan", refuted: "magenta", unknown: "yellow", cited: "gray" } as const;
export const VERDICT_WIDTH = "refuted".length;

export function paint(verdict: Verdict, lines: string[], at: number, { colour }: Terminal): string[] {
  if (!colour) return lines;
  const painted = styleText(COLOURS[verdict], verdict, { validateStream: false });
  return [lines[0].slice(0, at) + painted + lines[0].slice(at + verdict.length), ...lines.slice(1)];
}

export function totals({ graphs, cases, evaluated, failures, scope }: ClaimResult | PartResult): string {
  if (cases === 0 || (cases === 1 && graphs === 0) || hasOwnCounts(scope)) return "";
  const counts = [
    graphs > 0 && counted(graphs, "graph"),
    counted(cases, "case"),
    evaluated < cases && `${grouped(evaluated)} evaluated`,
    failures > 1 && counted(failures, "failure"),
  ];
  return ` (${counts.filter(Boolean).join(", ")})`;
}

function summary(result: ClaimResult, isAlone: boolean): string {
  const { verdict, finding, asExpected, expected, parts, scope, reason } = result;
  // The mark is for finding a row among many.
  const surprise =
    asExpected === false && !(isAlone && verdict === "refuted") ? `NOT AS EXPECTED (expected: ${expected}); ` : "";
  if (verdict === "unknown") return `${reason}. Covered: ${scope}${totals(result)}`;
  if (verdict === "refuted")
    return `${surprise}${finding && asExpected ? `[${finding.class}] ` : ""}in ${scope}${totals(parts.find((part) => part.counterexample) ?? result)}`;
  const first = parts[0].scope;
  const unmet = expected === "refuted" && asExpected === null ? "Its counterexample lies outside this scope. " : "";
  const caveat = caveatOf(result);
  return `${surprise}${unmet}${caveat && `${caveat}; `}${scope.replace(first, () => first + totals(parts[0]))}`;
}

export function table(results: readonly ClaimResult[], terminal: Terminal): string[] {
  const width = Math.max("claim".length, ...results.map(({ id }) => printable(id).length));
  const row = (id: string, verdict: string, text: string): string[] =>
    wrap(text, `${printable(id).padEnd(width)}  ${verdict.padEnd(VERDICT_WIDTH)}  `, terminal.columns);
  return [
    ...row("claim", "verdict", "scope"),
    ...results.flatMap((result) =>
      paint(result.verdict, row(result.id, result.verdict, summary(result, results.length === 1)), width + 2, terminal),
    ),
  ];
}

export function closing(results: readonly ClaimResult[]): string {
  const verdicts = Object.keys(COLOURS).flatMap((verdict) => {
    const count = results.filter((result) => result.verdict === verdict).length;
    return count > 0 ? [`${count} ${verdict}`] : [];
  });
  const surprises = results.filter(({ asExpected }) => asExpected === false).length;
  const open = results.filter(({ asExpected }) => asExpected === null).length;
  const standing = [surprises > 0 && `${surprises} not as expected`, open > 0 && `${open} undecided`].filter(Boolean);
  return `${counted(results.length, "claim")}: ${verdicts.join(", ")}; ${standing.join(", ") || "all as expected"}.`;
}

export function isAmiss({ asExpected, error }: ClaimResult): boolean {
  return asExpected === false || error !== null;
}
