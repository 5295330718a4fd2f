import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BITPROBE, printTable, sideBySide } from "./measure";

const VERTICES = Number(process.env.BENCH_TREES ?? 24);
const OUT = mkdtempSync(join(tmpdir(), "bitprobe-trees-"));
const VISIT = `"${process.execPath}" "${join(__dirname, "support/visit-trees.js")}" ${VERTICES}`;
const GRAPHS = `${BITPROBE} graphs --vertices ${VERTICES} --tree --jobs 1`;
const SIZES = `--min-vertices ${VERTICES} --max-vertices ${VERTICES}`;
const BOUND = `"sum(degree(v)^2 for v in V) <= edges*(edges + 1)" --given tree ${SIZES} --jobs 1 --out "${OUT}"`;
const counting = (flags = ""): string => `nauty-gentreeg -u ${flags} ${VERTICES} 2>&1`;

// `graphs --count` adds up ranges of ranks, so only the other rows build each tree, as gentreeg does.
const ROWS = [
  ["each built as bit rows", VISIT, counting()],
  ["each built, degrees ≤ 4", `${VISIT} 4`, counting("-D4")],
  ["graphs --count", `${GRAPHS} --count`, counting()],
  ["graphs, a line each", `${GRAPHS} | wc -l`, `nauty-gentreeg -q ${VERTICES} | wc -l`],
  ["conjecture, with a sum over each tree's vertices", `${BITPROBE} conjecture ${BOUND}`, counting()],
];

printTable(
  `Trees on ${VERTICES} vertices, on one core, beside gentreeg`,
  ROWS.map(([name, ...commands]) => {
    const [ours, theirs] = sideBySide(commands);
    const count = (ours.output.match(/([\d,]+) graphs/)?.[1] ?? ours.output).trim().replaceAll(",", "");
    if (!theirs.output.split(/\s+/).includes(count)) throw new Error(`${name}: gentreeg does not count ${count}`);
    return {
      how: name,
      trees: Number(count),
      "ours (s)": ours.seconds,
      "gentreeg (s)": theirs.seconds,
      "ours / gentreeg": ours.seconds / theirs.seconds,
      MB: Math.round(ours.megabytes),
    };
  }),
);
rmSync(OUT, { recursive: true });
