import type { ClaimResult } from "../src/claim/result";
import { BITPROBE, type Measured, printTable, sideBySide } from "./measure";

const RAMSEY = '"cliqueNumber >= 3 || independenceNumber >= 5"';
const CUBIC = '"regular && maxDegree == 3 && edgeConnectivity >= 2"';
const BROOKS = '"connected && cliqueNumber < vertices && !(regular && maxDegree == 2 && vertices % 2 == 1)"';

/** Each with its published answer. */
const STATEMENTS = [
  ['"chromaticNumber <= 3" --given "cliqueNumber <= 2" --max-vertices 11', "11 vertices, 20 edges"],
  [`"chromaticIndex <= 3" --given ${CUBIC} --max-vertices 12`, "10 vertices, 15 edges"],
  [`${RAMSEY} --min-vertices 13`, "13 vertices, 26 edges"],
  [`${RAMSEY} --min-vertices 14`, "checked"],
  ['"edges <= 41" --given "girth >= 5" --min-vertices 20', "checked"],
  ['"edges <= 40" --given "girth >= 5" --min-vertices 20', "20 vertices, 41 edges"],
  [`"chromaticNumber <= maxDegree" --given ${BROOKS} --max-vertices 9`, "checked"],
  ['"chromaticIndex <= maxDegree + 1" --max-vertices 9', "checked"],
];

/** The term of a sentence, and countg's letter for it. */
const INVARIANTS = [
  ["cliqueNumber", "k"],
  ["independenceNumber", "h"],
  ["min(diameter, 10)", "Z"],
];
const ALL_GRAPHS = 12_005_168;

const conjecture = (words: string): string => `${BITPROBE} conjecture ${words} --json`;
const claimOf = ({ output }: Measured): ClaimResult => JSON.parse(output).claims[0];

const [geng, ...runs] = sideBySide(["nauty-geng -u 10", ...STATEMENTS.map(([words]) => conjecture(words))]);
printTable(
  `Published statements, beside nauty-geng -u 10 (${geng.seconds.toPrecision(3)} s)`,
  STATEMENTS.map(([words, published], i) => {
    const { verdict, counterexample } = claimOf(runs[i]);
    const answer = counterexample?.facts
      ? `${counterexample.facts.vertices} vertices, ${counterexample.facts.edges} edges`
      : verdict;
    if (answer !== published) throw new Error(`conjecture ${words}: ${answer}, not ${published}`);
    return {
      "bitprobe conjecture …": `\`${words.replaceAll("|", "\\|")}\``,
      answer,
      seconds: runs[i].seconds,
      "ours / geng": runs[i].seconds / geng.seconds,
      MB: Math.round(runs[i].megabytes),
    };
  }),
);

printTable(
  "The exact value on every graph of 10 vertices, beside geng piped into countg",
  INVARIANTS.map(([term, letter]) => {
    // No bound on the term settles this sentence, so nothing is pruned and no search stops early.
    const sentence = conjecture(`"(${term} + edges) % 2 <= 1" --min-vertices 10 --engine enumerate`);
    const [ours, alone, theirs] = sideBySide(
      [sentence, `${sentence} --jobs 1`, `nauty-geng -q 10 | nauty-countg -q --${letter}`],
      1,
    );
    if (claimOf(ours).graphs !== ALL_GRAPHS) throw new Error(`${term}: not every graph was evaluated`);
    return {
      term,
      "ours (s)": ours.seconds,
      "with --jobs 1 (s)": alone.seconds,
      "nauty (s)": theirs.seconds,
      "ours / nauty": ours.seconds / theirs.seconds,
      MB: Math.round(ours.megabytes),
    };
  }),
);
