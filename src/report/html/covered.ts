// What the pages of a conjecture and of a table say of their definitions and their scope.
import { capitalised } from "../../base/text";
import { joinedByAnd } from "../../formula/joined";
import type { Content } from "../markup";
import { formula, prose } from "./math";
import { folded } from "./pieces";

export const definitionsOf = (lets: readonly string[]): Content =>
  lets.map((text, i) => [i > 0 && "; ", formula(text)]);

/** How the clauses of a scope are said to somebody who has not read the manual. Any other is shown as it is. */
const IN_PLAIN_WORDS: readonly (readonly [RegExp, string])[] = [
  [/all graphs, up to/, "all graphs with up to"],
  [/all graphs, from (\d+) up to \1\b/, "all graphs with $1"],
  [/all graphs, from (\d+) up to/, "all graphs with $1 to"],
  [/all graphs, among /, ""],
  [/^no size completed of all graphs/, "no number of vertices was finished"],
  [/^pruned, .*/, "graphs that cannot be counterexamples were skipped"],
  [/^from (\d+) on, .* may go uncounted/, "from $1 vertices on, some are not counted"],
  [
    /^by SAT, which counts no graphs, at (.*? vert(?:ex|ices))/,
    "those with $1 went to a SAT solver, and are not counted",
  ],
  [/ >= /g, " ≥ "],
  [/ <= /g, " ≤ "],
];

/** The first says which graphs. The hypotheses are left out, since the page's heading has them. */
export function clausesOf(scope: string, given: readonly string[]): string[] {
  return scope
    .replace(`, given ${joinedByAnd(given)}`, "")
    .split("; ")
    .map((clause) => IN_PLAIN_WORDS.reduce((text, [ours, plain]) => text.replace(ours, plain), clause));
}

export function covered(scope: string, given: readonly string[]): Content {
  const sentences = clausesOf(scope, given).map((clause) => `${capitalised(clause)}.`);
  return [prose(sentences.join(" ")), folded("In the terminal's words", prose(scope))];
}
