import { claim, integers, type Part, part } from "../../src";
import { CUBE, choosePlan, GRID, type Product } from "../../src/paper";
import { provedInCoq, QUANTUM } from "../coq/proofs";
import { delta, everyCase, identity, membership, plus, polynomial, query, times } from "./product-formulas";

const { Y3, Z3, ...namedRightly } = CUBE.cases[""];
/** The query reads no Y2 and no Z1, and the arrays that it reads instead are left at zero. */
const PRINTED_CUBE: Product = { ...CUBE, cases: { ...CUBE.cases, "": { ...namedRightly, Y2: Y3, Z1: Z3 } } };

const gridExpansion = (secondAt: string): Part =>
  identity("ℓ = 1", 2, "b", query(GRID, GRID.cases.b), times(plus(delta("a"), delta("a'", secondAt)), delta("b")));

const TWO_TERMS = plus(polynomial("b", "c"), polynomial("b'", "c'"));
const CUBE_STEPS = [
  ["the query", query(CUBE, CUBE.cases.a)],
  ["eq:query1", polynomial("1+a+b+b'", "1+a+c+c'", "b+c'")],
  ["gh = (g + h + 1)h, twice", polynomial("c+b'", "1+a+c+c'", "b+c'")],
  ["the first and last factors combined", times(TWO_TERMS, polynomial("1+a+c+c'"))],
  ["expanded", times(TWO_TERMS, delta("a"))],
  ["which is membership", membership(3)],
];

/** With sides of k = ⌈m^(1/t)⌉ the 2t arrays take s = 2tk bits. Both sides of a bound are raised to the power t. */
const spaceAtMost = (t: number, bound: string): Part =>
  part({
    name: `t = ${t}`,
    forAll: integers({ m: { min: 1 }, k: { min: 1 } }),
    given: `(k - 1)**${t} < m <= k**${t}`,
    holds: `(${2 * t}*k)**${t} <= ${bound}`,
  });

const storerKeepsTo = (t: number, scheme: "quantum-grid" | "quantum-cube"): Part =>
  part({
    name: `the sides that store picks for t = ${t}`,
    forAll: integers({ m: { min: 1, max: 1000 } }),
    holds: ({ m }) => choosePlan({ scheme, universe: m, maxSize: 2 }).bits ** t <= (4 * t) ** t * m,
  });

export default [
  claim({
    id: "grid-scheme",
    source: "result:quantumbounds, case t = 2",
    statement: "On a grid of any size, the storage of each case answers every query rightly, for at most two elements.",
    parts: everyCase(GRID),
    ...provedInCoq("grid_scheme", QUANTUM),
  }),

  claim({
    id: "grid-expansion",
    source: "case t = 2, ℓ = 1",
    statement: "For {(a, b), (a′, b)} the query polynomial is (δ_a(x₁) + δ_a′(x₂)) δ_b(x₂).",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary:
        "δ_a′ is a function on A, but is applied to x₂. From there on, the query (x₁, x₂) is also called (z₁, z₂).",
      repair: "Read δ_a′(x₁), and x for z throughout.",
      survives: "The arrays and the final expression are right; that is `grid-scheme`.",
    },
    parts: [gridExpansion("y")],
  }),

  claim({
    id: "grid-expansion-repaired",
    source: "case t = 2, ℓ = 1",
    statement: "For {(a, b), (a′, b)} the query polynomial is (δ_a(x₁) + δ_a′(x₁)) δ_b(x₂).",
    parts: [gridExpansion("x")],
  }),

  claim({
    id: "cube-scheme",
    source: "result:quantumbounds, case t = 3",
    statement: "On a cube of any size, the storage of each case, as printed, answers every query rightly.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary: "Case ℓ = 0 assigns Y₂ and Z₁, which the scheme does not have, and leaves Y₃ and Z₃ without values.",
      repair: "Read Y₃ ≡ δ_b and Z₃ ≡ δ_c′.",
      survives: "result:quantumbounds stands: the polynomial displayed next is that of the repaired arrays.",
    },
    parts: everyCase(PRINTED_CUBE),
  }),

  claim({
    id: "cube-scheme-repaired",
    source: "result:quantumbounds, case t = 3",
    statement: "With Y₃ for Y₂ and Z₃ for Z₁, every query is right on a cube of any size, for at most two elements.",
    parts: everyCase(CUBE),
    ...provedInCoq("cube_scheme", QUANTUM),
  }),

  claim({
    id: "cube-algebra",
    source: "case t = 3, ℓ = 1, from eq:query1 on",
    statement: "Each step that simplifies the query polynomial for {(a, b, c), (a, b′, c′)} is an identity mod 2.",
    parts: CUBE_STEPS.slice(1).map(([name, after], i) => identity(name, 3, "a", CUBE_STEPS[i][1], after)),
  }),

  claim({
    id: "grid-cube-space",
    source: "result:quantumbounds",
    statement: "The grid takes at most 8√m bits, and the cube at most 12∛m.",
    parts: [storerKeepsTo(2, "quantum-grid"), storerKeepsTo(3, "quantum-cube")],
    proof: [spaceAtMost(2, "8**2 * m"), spaceAtMost(3, "12**3 * m")],
    ...provedInCoq("pairs_space", QUANTUM),
  }),

  claim({
    id: "matching-lower-bound",
    source: "first sentence of the section on n = 2 and t = 2, 3",
    statement:
      "At n = 2 the exponent 1 − 1/⌊n/4⌋ of eq:garg:radhakrishnan is the schemes' 1/t, so that bound is tight.",
    expected: "refuted",
    finding: {
      class: "misprint",
      summary: "The reference is to the classical two-probe bound, which says nothing at n = 2, where ⌊n/4⌋ = 0.",
      repair: "Refer to the quantum bound Ω(m^(1/t) n^(1 − 1/t)) of the introduction, whose display has no label.",
      survives: "The two schemes do match that bound.",
    },
    forAll: integers({ n: { min: 2, max: 2 }, t: { min: 2, max: 3 } }),
    holds: "floor(n/4) * (1 - 1/t) == 1",
  }),

  claim({
    id: "matching-lower-bound-repaired",
    source: "first sentence of the section on n = 2 and t = 2, 3",
    statement: "At n = 2 the space of both schemes is at most 8 times m^(1/t) n^(1 − 1/t), the quantum lower bound.",
    trusted: ["Cited: the lower bound itself, of Radhakrishnan, Sen and Venkatesh."],
    parts: [2, 3].map((t) => spaceAtMost(t, `8**${t} * m * 2**${t - 1}`)),
  }),
];
