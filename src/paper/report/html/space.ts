import { range } from "../../../base/subsets";
import { grouped } from "../../../base/text";
import { folded, type ReportedClaim, type Section, table } from "../../../report/html/pieces";
import { type Markup, markup } from "../../../report/markup";
import { choosePlan } from "../../schemes/structure/choose";
import { MAX_FAILURE } from "../../schemes/structure/choose-random";
import { type AdaptiveBits, adaptiveBits, atEighthRoot } from "../../schemes/structure/growth";
import { isProduct, PAPER_SCHEMES, type SchemeName } from "../../schemes/structure/plan";
import { logPlot, power, type Series } from "./log-plot";
import { wordPlots } from "./words";

/** The built-in claim that each plot belongs to. */
const CLAIM_OF: Record<(typeof PAPER_SCHEMES)[number], string> = {
  classical: "classical-scheme",
  "quantum-adaptive": "quantum-adaptive-scheme",
  "quantum-nonadaptive": "quantum-nonadaptive-scheme",
  "quantum-grid": "grid-scheme",
  "quantum-cube": "cube-scheme",
};
const CLAIM_OF_LARGE_SETS = "quantum-adaptive-fit";
const CLAIMS_OF_WORDS = ["words-explicit-space", "words-matching-space"];

const UNIVERSES = range(12, 1).map((decade) => 10 ** decade);
const DECADES = { from: 0, to: 12, ticks: [3, 6, 9, 12] };
const SET_SIZES = [2, 4, 9];
const UNIVERSE = "size of the universe, m";

interface Curve {
  readonly maxSize: number;
  /** At each of UNIVERSES. */
  readonly bits: readonly number[];
}

function curvesOf(scheme: SchemeName): Curve[] {
  return (isProduct(scheme) ? [2] : SET_SIZES).map((maxSize) => ({
    maxSize,
    bits: UNIVERSES.map((universe) => choosePlan({ scheme, universe, maxSize }).bits),
  }));
}

function plot(scheme: SchemeName, curves: readonly Curve[]): Markup {
  const through = (bits: readonly number[]): Series["points"] => UNIVERSES.map((x, i) => ({ x, y: bits[i] }));
  return logPlot({
    title: scheme,
    description: `Bits against m for the ${scheme} scheme and the plain bit vector`,
    x: { label: UNIVERSE, ...DECADES },
    y: { label: "bits", ...DECADES },
    series: [
      { kind: "vector", label: "bit vector", points: through(UNIVERSES) },
      ...curves.map(({ maxSize, bits }, i) => ({ kind: `n${i}`, label: `n = ${maxSize}`, points: through(bits) })),
    ],
  });
}

function smallSets(schemes: readonly SchemeName[]): Markup {
  const all = schemes.map((scheme) => ({ scheme, curves: curvesOf(scheme) }));
  const rows = all.flatMap(({ scheme, curves }) =>
    curves.map(({ maxSize, bits }) => [scheme, maxSize, ...DECADES.ticks.map((t) => grouped(bits[t - 1]))]),
  );
  return markup`<p class="lead">The bits that each scheme needs for sets of at most n elements, beside the m
bits of the plain bit vector. They are computed at each power of ten, for the parameters that <code>bitprobe store</code> chooses. Both axes are logarithmic.</p>
<figure class="plots">${all.map(({ scheme, curves }) => plot(scheme, curves))}</figure>
${folded("The numbers", table("numbers", ["scheme", "n", ...DECADES.ticks.map((t) => `m = ${power(t)}`)], rows))}`;
}

function shares(rows: readonly AdaptiveBits[], along: "universe" | "maxSize"): Series[] {
  return (["guaranteed", "random"] as const).map((graph, i) => ({
    kind: `n${i}`,
    label: graph === "random" ? "random" : "by girth",
    points: rows.map((row) => ({ x: row[along], y: row[graph] / row.universe })),
  }));
}

/** Shares of m, since on a scale of bits these curves all lie close to the bit vector. */
function largeSets(): Markup {
  const byUniverse = atEighthRoot();
  const bySize = [3, 4, 5, 7, 8, 27, 28, 67, 68, 173, 174, 455, 456, 1000].map((n) => adaptiveBits(10 ** 9, n));
  const y = { label: "share", from: -3, to: 0.5, ticks: [-3, -2, -1, 0] };
  const sevenEighths = byUniverse.map(({ universe }) => ({ x: universe, y: universe ** (-1 / 8) }));
  const plots = [
    logPlot({
      title: "n = m^(1/8)",
      description: "Bits as a share of m, against m, for the quantum adaptive scheme with n the eighth root of m",
      x: { label: UNIVERSE, from: 8, to: 15, ticks: [9, 12, 15] },
      y,
      series: [{ kind: "vector", label: "m^(7/8)", points: sevenEighths }, ...shares(byUniverse, "universe")],
    }),
    logPlot({
      title: `m = ${power(9)}`,
      description: `Bits as a share of m, against n, for the quantum adaptive scheme with m = ${power(9)}`,
      x: { label: "size of the set, n", from: 0, to: 3, ticks: [0, 1, 2, 3] },
      y,
      series: shares(bySize, "maxSize"),
    }),
  ];
  const rows = [...byUniverse, ...bySize].map(({ universe, maxSize, guaranteed, random }) => [
    power(Math.round(Math.log10(universe))),
    ...[maxSize, guaranteed, random].map(grouped),
  ]);
  return markup`<p class="lead">The quantum adaptive scheme for larger sets, with its bits as a share of m. A graph of high girth is sure to
store every set. A random graph, from <code>--random-graph</code>, fails to store some set with probability at most ${power(Math.round(Math.log10(MAX_FAILURE)))}.
The dashed line is the bound of Theorem 2 with its constant left out.</p>
<figure class="plots">${plots}</figure>
${folded("The numbers for larger sets", table("numbers", ["m", "n", "bits by girth", "bits on a random graph"], rows))}`;
}

export function spaceSection(claims: readonly ReportedClaim[]): Section | undefined {
  const ran = (wanted: string): boolean => claims.some(({ id, builtIn }) => builtIn && id === wanted);
  const schemes = PAPER_SCHEMES.filter((scheme) => ran(CLAIM_OF[scheme]));
  const pieces = [
    ...(CLAIMS_OF_WORDS.some(ran) ? [wordPlots()] : []),
    ...(schemes.length > 0 ? [smallSets(schemes)] : []),
    ...(ran(CLAIM_OF_LARGE_SETS) ? [largeSets()] : []),
  ];
  return pieces.length === 0 ? undefined : { id: "space", title: "Space", content: markup`${pieces}` };
}
