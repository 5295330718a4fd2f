import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { range } from "../src/base/subsets";
import { BITPROBE, printTable, sideBySide } from "./measure";

/** Edge i of an edge list with this many edges. */
const SHAPES: Record<string, (i: number, edges: number) => string> = {
  "a path, every other edge green": (i) => `v${i} v${i + 1} ${i % 2 ? "G" : "R"}`,
  "three long green paths (unsafe)": (i, edges) => `${i < 3 ? "s" : `v${i - 3}`} ${i >= edges - 3 ? "t" : `v${i}`} G`,
};

const folder = mkdtempSync(join(tmpdir(), "bitprobe-"));

function command(line: (i: number, edges: number) => string, edges: number): string {
  const file = join(folder, `${edges}.txt`);
  writeFileSync(
    file,
    range(edges)
      .map((i) => line(i, edges))
      .join("\n"),
  );
  return `${BITPROBE} orient "${file}" --json > /dev/null`;
}

const [started, node] = sideBySide([command((i) => `${i} ${i + 1}`, 4), `"${process.execPath}" -e ""`], 11);
printTable("orient on four edges, beside Node doing nothing", [
  { "orient (s)": started.seconds, "Node (s)": node.seconds, ratio: started.seconds / node.seconds },
]);

printTable(
  "orient --json on a million edges, beside a tenth of that",
  Object.entries(SHAPES).map(([graph, line]) => {
    const [small, large] = sideBySide([command(line, 100_000), command(line, 1_000_000)]);
    return {
      graph,
      seconds: large.seconds,
      MB: Math.round(large.megabytes),
      "time ratio": large.seconds / small.seconds,
      "memory ratio": large.megabytes / small.megabytes,
    };
  }),
);
rmSync(folder, { recursive: true });
