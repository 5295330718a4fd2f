import { range } from "../../../base/subsets";
import { grouped } from "../../../base/text";
import { folded, table } from "../../../report/html/pieces";
import { type Markup, markup } from "../../../report/markup";
import { type Comparison, compareAt } from "../../schemes/words/comparison";
import { NOVELTY } from "../theorems";
import { logPlot, power, type Series } from "./log-plot";

const CURVES = [
  { key: "paper", kind: "n2", label: "the paper" },
  { key: "explicit", kind: "n1", label: "explicit" },
  { key: "matching", kind: "n0", label: "matching" },
  { key: "lowerBound", kind: "vector", label: "bound" },
] as const;

function curves(rows: readonly Comparison[], along: "universe" | "maxSize"): Series[] {
  return CURVES.map(({ key, ...style }) => ({ ...style, points: rows.map((row) => ({ x: row[along], y: row[key] })) }));
}

/** The schemes whose probes read a word, between the paper's and the lower bound. */
export function wordPlots(): Markup {
  const bySize = [3, 7, 15, 26, 50, 100, 200, 500, 1000].map((n) => compareAt(10 ** 9, n));
  const byUniverse = range(10, 6).map((decade) => compareAt(10 ** decade, 500));
  const plots = [
    logPlot({
      title: `m = ${power(9)}`,
      description: `Bits against n for m = ${power(9)}: the paper's scheme, the two word schemes and the lower bound`,
      x: { label: "size of the set, n", from: 0, to: 3, ticks: [0, 1, 2, 3] },
      y: { label: "bits", from: 4, to: 9, ticks: [5, 6, 7, 8, 9] },
      series: curves(bySize, "maxSize"),
    }),
    logPlot({
      title: "n = 500",
      description: "Bits against m for n = 500: the paper's scheme, the two word schemes and the lower bound",
      x: { label: "size of the universe, m", from: 6, to: 15, ticks: [6, 9, 12, 15] },
      y: { label: "bits", from: 4, to: 14, ticks: [6, 8, 10, 12, 14] },
      series: curves(byUniverse, "universe"),
    }),
  ];
  const rows = [...bySize, ...byUniverse].map((row) => [
    power(Math.round(Math.log10(row.universe))),
    ...[row.maxSize, ...CURVES.map(({ key }) => row[key])].map(grouped),
  ]);
  return markup`<p class="lead">The paper asks whether two quantum probes can meet the lower bound of about √(mn) bits. It uses a probe
only for the XOR of two bits, but one probe can read a whole word, and that comes within a factor √log of the bound. The curves are what
<code>bitprobe store</code> plans for <code>quantum-adaptive</code> on its best graph, and for <code>quantum-words</code> without and with a seed.
The lower bound is the inequality of Radhakrishnan, Sen and Venkatesh, evaluated exactly. ${NOVELTY}</p>
<figure class="plots">${plots}</figure>
${folded("The numbers for word probes", table("numbers", ["m", "n", ...CURVES.map(({ label }) => label)], rows))}`;
}
