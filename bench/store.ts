// Stores n elements of a universe of 10⁹ with the command, and then queries the file through the library.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readStructure } from "../src";
import { range } from "../src/base/subsets";
import { isProduct, PAPER_SCHEMES, type SchemeName } from "../src/paper/schemes/structure/plan";
import { BITPROBE, printTable, secondsOf, sideBySide } from "./measure";

const UNIVERSE = 10 ** 9;
const QUERIES = 1_000_000;
/** Prime to the universe, so that the queries are all different and jump about the memory. */
const STRIDE = 618_033_989;

const spread = (count: number): number[] => range(count).map((i) => (i * STRIDE) % UNIVERSE);
const queries = spread(QUERIES);
const folder = mkdtempSync(join(tmpdir(), "bitprobe-bench-"));
const file = join(folder, "set.bits");

function row(scheme: SchemeName, n: number, seed?: number): Record<string, string | number> {
  const random = seed === undefined ? "" : ` --random-graph ${seed}`;
  const [stored, idle] = sideBySide([
    `${BITPROBE} store --scheme ${scheme} --universe ${UNIVERSE} --max-size ${n} --set ${spread(n)} -o "${file}"${random}`,
    `${BITPROBE} store --help`,
  ]);
  const { bits, has } = readStructure(file);
  // A word of 2,048 values takes the simulator a thousand times as long as an XOR.
  const asked = queries.slice(0, scheme === "quantum-words" ? QUERIES / 50 : QUERIES);
  const seconds = secondsOf(() => {
    if (asked.filter(has).length !== n) throw new Error(`${scheme} answers wrongly for n = ${n}`);
  });
  const megabytes = bits / 2 ** 23;
  return {
    scheme: seed === undefined ? scheme : `${scheme}, random graph`,
    n,
    bits,
    "structure MB": megabytes,
    "store s": stored.seconds,
    "time / start-up": stored.seconds / idle.seconds,
    "peak MB": stored.megabytes,
    "peak / (3 × structure + 200 MB)": stored.megabytes / (3 * megabytes + 200),
    "million queries / s": asked.length / seconds / 1e6,
  };
}

try {
  const sizesFor = (scheme: SchemeName): number[] =>
    isProduct(scheme) ? [2] : scheme === "classical" ? range(8, 2) : scheme === "quantum-adaptive" ? [3, 26] : [3, 9];
  printTable("store and query, m = 10⁹", [
    ...PAPER_SCHEMES.flatMap((scheme) => sizesFor(scheme).map((n) => row(scheme, n))),
    ...[100, 2000].map((n) => row("quantum-adaptive", n, 1)),
    ...[undefined, 1].flatMap((seed) => [26, 100, 2000].map((n) => row("quantum-words", n, seed))),
  ]);
} finally {
  rmSync(folder, { recursive: true });
}
