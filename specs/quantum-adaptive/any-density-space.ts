// Our own form of thm:result2, which docs/density.md states. Throughout, α = a/b.
//
// Take each pair of N ≥ k vertices as an edge with probability p = N^(−1/α)·k^(1/α − 1)/16. For x ≤ k, some x vertices
// span more than αx edges with probability at most (eN/x)^x·(e·x·p/2)^(αx) ≤ (e·(e/32)^α)^x < 4^(−x). From x = 4 on,
// these add up to less than 1/100.
//
// For α ≥ 9/5, a set of 5 ≤ x ≤ 1/(2 − α) vertices may still span 2x − 1 edges. Such subgraphs number
// O(N^x·p^(2x − 1)) = O(N²p·(Np²)^(x − 2)·p²) on average. As Np² ≤ 1 and p tends to 0, deleting an edge of each leaves
// M = Θ(N²p) edges. With N a large multiple of m^(1 − 2γ)·n^(2γ), both M and N⌈m/M⌉ are O(m^(1 − γ)·n^γ).

import { claim, each, integers, type Part, part } from "../../src";
import { type Density, range } from "../../src/paper";
import { choose } from "./choose";

const α = "(a/b)";
// The space is m^(1 − γ)·n^γ, on N = m^u·n^v vertices. These exponents, and 1, are multiplied by 3a − 2b.
const ONE = "(3*a - 2*b)";
const γ = "(a - b)";
const u = "a";
const v = `(2 * ${γ})`;

function forEveryDensity(name: string, holds: string, needs: readonly Part[] = []): Part {
  return part({ name, needs, forAll: integers({ a: { min: 3 }, b: { min: 2 } }), given: "b < a < 2*b", holds });
}

// The random graph has p = N^(−1/α)·k^(1/α − 1)/16.
const ofN = `(-1/${α})`;
const ofK = `(1/${α} - 1)`;

const isSparse = forEveryDensity(
  "N·p^α·k^(α − 1) is constant, and the term of the union bound for x vertices is below 4^(−x)",
  `1 + ${α} * ${ofN} == 0 && ${α} * ${ofK} + ${α} - 1 == 0 && 2.719/32 < 1 && 2.719 * (2.719/32) < 1/4`,
);

const deletesFew = forEveryDensity(
  "Np² ≤ 1 and p tends to 0, so few edges lie in small sets with 2|X| − 1 edges",
  `1 + 2*${ofN} < 0 && ${ofN} < 0 && ${ofK} < 0`,
);

const balances = forEveryDensity(
  "M = N²p and Nm/M are both m^(1 − γ)·n^γ, and n ≤ N ≤ m",
  [
    `(2 + ${ofN}) * ${u} == ${ONE} - ${γ}`,
    `(2 + ${ofN}) * ${v} + ${ofK} * ${ONE} == ${γ}`,
    `${u} + ${ONE} - (${ONE} - ${γ}) == ${ONE} - ${γ}`,
    `${v} - ${γ} == ${γ}`,
    `${u} > 0 && ${v} > 0 && ${u} + ${v} == ${ONE}`,
  ].join(" && "),
  [isSparse, deletesFew],
);

const reachesQuarter = part({
  name: "each γ = c/d between 0 and 1/4 comes from α = (1 − 2γ)/(1 − 3γ), which is between 1 and 2",
  needs: [balances],
  forAll: integers({ c: { min: 1 }, d: {}, a: {}, b: {} }),
  given: ["4*c < d", "a == d - 2*c", "b == d - 3*c"],
  holds: `2 <= b < a < 2*b && ${γ} * d == c * ${ONE}`,
});

const AT_EIGHTH = `(${ONE} - ${γ} + ${γ}/8)`;

const beatsPaper = forEveryDensity(
  "at n = m^(1/8) the exponent is 7/8 for α = 5/4, less for every larger α, 33/40 for 3/2, and tends to 25/32",
  [
    `iff(a == 5/4 * b, ${AT_EIGHTH} == 7/8 * ${ONE})`,
    `iff(a > 5/4 * b, ${AT_EIGHTH} < 7/8 * ${ONE})`,
    `iff(a == 3/2 * b, ${AT_EIGHTH} == 33/40 * ${ONE})`,
    // So the exponent exceeds 25/32 by less than 2 − α.
    `0 < ${AT_EIGHTH} - 25/32 * ${ONE} < 2*b - a && ${ONE} > b`,
  ].join(" && "),
  [balances],
);

/** With N = y^a and k = 2^a, p is rational. */
const EXACT_CASES = (
  [
    [5, 4],
    [4, 3],
    [3, 2],
    [5, 3],
    [7, 4],
  ] as Density[]
).flatMap(([a, b]) => [2, 3, 10, 1000].map((y) => ({ a, b, y })));

export default claim({
  id: "any-density-space",
  source: "thm:result2, strengthened",
  statement:
    "For every γ < 1/4, two adaptive quantum probes need only O(m^(1 − γ)·n^γ) bits. At n = m^(1/8) the exponent 7/8 falls to anything above 25/32.",
  parts: [
    part({
      name: "with no floor ignored, the chance that some x ≤ k vertices span more than αx edges is below 4^(−x)",
      forAll: each("α = a/b from 5/4 to 7/4, k = 2^a and N = y^a for y = 2, 3, 10 and 1,000", EXACT_CASES),
      holds: (values) => {
        const [a, b, y] = [values.a, values.b, values.y].map(BigInt);
        const overP = 16n * y ** b * 2n ** (a - b);
        return range(2 ** values.a - 3, 4)
          .map(BigInt)
          .every((x) => {
            const edges = (a * x) / b + 1n;
            return 4n ** x * choose(y ** a, x) * choose(choose(x, 2n), edges) < overP ** edges;
          });
      },
    }),
  ],
  proof: [reachesQuarter, beatsPaper],
  trusted: [
    "Assumed: the lemma for any density, which `any-density-lemma` proves.",
    "By C(a, b) ≤ (ea/b)^b and e < 2.719, some x ≤ k vertices span more than αx edges with probability at most (e·(e/32)^α)^x.",
    "Subgraphs with x ≤ 1/(2 − α) vertices and 2x − 1 edges number O(N²p·(Np²)^(x − 2)·p²) on average, and each loses an edge.",
    "By the inequalities of Chebyshev and Markov, Θ(N²p) edges remain once N is a large enough multiple of m^(1 − 2γ)·n^(2γ).",
  ],
});
