import { join } from "node:path";
import { BITPROBE, printTable, sideBySide } from "./measure";

const VERTICES = Number(process.env.BENCH_TREES ?? 24);
const VISIT = `"${process.execPath}" "${join(__dirname, "support/visit-trees.js")}"`;

// `graphs --count` adds up ranges of ranks, so only the other rows build each tree, as gentreeg does.
const ROWS = [
  ["each built as bit rows", `${VISIT} ${VERTICES}`, ""],
  ["each built, degrees ≤ 4", `${VISIT} ${VERTICES} 4`, "-D4"],
  ["graphs --count", `${BITPROBE} graphs --vertices ${VERTICES} --connected --girth 99 --count --jobs 1`, ""],
];

printTable(
  `Trees on ${VERTICES} vertices, on one core, beside gentreeg`,
  ROWS.map(([name, command, flags]) => {
    const [ours, theirs] = sideBySide([command, `nauty-gentreeg -u ${flags} ${VERTICES} 2>&1`]);
    const count = ours.output.trim();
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
