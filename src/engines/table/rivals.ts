import type { Entry } from "../../ledger/entries";
import type { Rivalry, Tabulation } from "../../sentence/table/tabulation";
import { bestScores } from "./lines";

/** A formula with more rows in it costs more than it prunes. */
const MOST_ROWS = 48;

/** A formula that is true of the graphs on so many vertices that rival the best of their row, or that start a row. */
export function rivalsOf(
  tabulation: Tabulation,
  entries: readonly Entry[],
  vertices: number,
  rivalry?: Rivalry,
): string {
  const { by, isBySize, spec } = tabulation;
  const [best, how] = [bestScores(entries), rivalry ?? (spec.all ? "as good" : "better")];
  const own = best.get(String(vertices));
  if (isBySize) return own ? tabulation.rivals(own.score, how) : "true";
  const rows = [...best.values()].slice(0, MOST_ROWS);
  return (
    rows.map(({ at, score }) => `(not (${by.equals(at)}) or ${tabulation.rivals(score, how)})`).join(" and ") || "true"
  );
}
