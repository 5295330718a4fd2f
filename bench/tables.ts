import type { Table } from "../src/claim/result";
import { BITPROBE, type Measured, printTable, sideBySide } from "./measure";

/** Each with its published values, or its counts. */
const TABLES = [
  ['--max edges --given "girth >= 5" --min-vertices 10 --max-vertices 20 --all', "15 16 18 21 23 26 28 31 34 38 41"],
  [`--max edges --given 'not hasSubgraph("C4")' --min-vertices 14 --max-vertices 18`, "27 30 33 36 39"],
  ['--given "cliqueNumber < 3 and independenceNumber < 5" --min-vertices 10 --max-vertices 14', "313 105 12 1"],
];
const ALL_GRAPHS = 12_005_168;

const table = (words: string): string => `${BITPROBE} table ${words} --json`;
const rowsOf = ({ output }: Measured): Table["rows"] => JSON.parse(output).rows;

const [geng, ...runs] = sideBySide(["nauty-geng -u 10", ...TABLES.map(([words]) => table(words))], 1);
printTable(
  `Published tables, beside nauty-geng -u 10 (${geng.seconds.toPrecision(3)} s)`,
  TABLES.map(([words, published], i) => {
    const answer = rowsOf(runs[i]).map(({ value, count }) => value ?? count);
    if (answer.join(" ") !== published) throw new Error(`table ${words}: ${answer}, not ${published}`);
    const { seconds, megabytes } = runs[i];
    return {
      "bitprobe table …": `\`${words}\``,
      seconds,
      "ours / geng": seconds / geng.seconds,
      MB: Math.round(megabytes),
    };
  }),
);

const total = (run: Measured): number => rowsOf(run).reduce((sum, { count }) => sum + Number(count), 0);
const FILTER = '--given "cliqueNumber == 5"';
const [countg, pickg, generated, piped, listed, filtered] = sideBySide(
  [
    "nauty-geng -q 10 | nauty-countg -q --k",
    "nauty-geng -q 10 | nauty-pickg -q -k5 | wc -l",
    table("--by cliqueNumber --min-vertices 10"),
    `nauty-geng -q 10 | ${table("--by cliqueNumber --graphs -")}`,
    `${BITPROBE} graphs --vertices 10 ${FILTER} | wc -l`,
    `nauty-geng -q 10 | ${BITPROBE} graphs --graphs - ${FILTER} | wc -l`,
  ],
  1,
);
if ([generated, piped].some((run) => total(run) !== ALL_GRAPHS)) throw new Error("a table has not counted every graph");
if ([listed, filtered].some(({ output }) => output !== pickg.output)) throw new Error("a filter differs from pickg");

const beside = (work: string, ours: Measured, theirs: Measured): Record<string, string | number> => ({
  ...{ work, "ours (s)": ours.seconds, "nauty (s)": theirs.seconds },
  ...{ "ours / nauty": ours.seconds / theirs.seconds, MB: Math.round(ours.megabytes) },
});
printTable("All graphs of 10 vertices by their clique number, beside geng piped into countg or pickg", [
  beside("table", generated, countg),
  beside("geng piped into table", piped, countg),
  beside("graphs --given", listed, pickg),
  beside("geng piped into graphs --given", filtered, pickg),
]);
