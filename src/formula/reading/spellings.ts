import { distance } from "fastest-levenshtein";
import type { Vocabulary } from "../tree";

// What to say of a name that the language lacks. A wrong suggestion would be checked in earnest, so none is a guess at
// the meaning: it is a listed synonym, the same words in another style, or a slip of a letter or two.

export const FOR_ALL = "write all(… for v in V)";
export const THERE_IS = "write any(… for v in V)";
export const SET_BUILDER = "write a set as {v for v in V if …}";
export const SUM = "write sum(… for v in V)";

/** Each form, with what the literature, Sage, networkx and LaTeX call it. */
const SYNONYMS: Readonly<Record<string, string>> = {
  vertices: "n order nodes number_of_nodes number_of_vertices num_verts num_vertices",
  edges: "m size number_of_edges num_edges",
  minDegree: "δ delta minimum_degree",
  maxDegree: "Δ ∆ Delta maximum_degree",
  averageDegree: "avg_degree mean_degree",
  girth: "g",
  diameter: "diam",
  radius: "rad",
  triangles: "triangles_count number_of_triangles",
  cliqueNumber: "ω omega graph_clique_number",
  independenceNumber: "α alpha stability_number",
  chromaticNumber: "χ chi",
  chromaticIndex: "χ' χ′ chi' edge_chromatic_number",
  matchingNumber: "ν nu α' α′",
  dominationNumber: "γ gamma",
  components: "number_connected_components connected_components_number number_of_components num_components",
  vertexConnectivity: "κ kappa connectivity node_connectivity",
  edgeConnectivity: "κ' κ′",
  spectralRadius: "ρ rho",
  "vertices - independenceNumber": "vertex_cover_number",
  "chromaticNumber(complement)": "clique_cover_number",
  "vertexConnectivity >= 2": "biconnected",
  "triangles == 0": "triangle_free",
  'not hasInduced("K1,3")': "claw_free",
  "regular and maxDegree == 3": "cubic",
  "maxDegree <= 3": "subcubic",
  "minDegree == vertices - 1": "complete",
  "2*matchingNumber == vertices": "perfect_matching",
  "connected and all(degree(v) % 2 == 0 for v in V)": "eulerian",
  "sum(distance(u, v) for u, v in pairs(V))": "wiener_index",
  "sum(1/sqrt(degree(u)*degree(v)) for u, v in E)": "randic_index",
  "sum(2/(degree(u) + degree(v)) for u, v in E)": "harmonic_index",
  "sum(distance(v, w) for w in V)": "transmission",
  "min(sum(distance(v, w) for w in V) for v in V)/(vertices - 1)": "proximity",
  "max(sum(distance(v, w) for w in V) for v in V)/(vertices - 1)": "remoteness",
  "count(eigenvalue(adjacency, k) == 0 for k in 1..vertices)": "nullity",
  "sum(abs(eigenvalue(laplacian, k) - averageDegree) for k in 1..vertices)": "laplacian_energy",
  "sum(abs(eigenvalue(adjacency, k)) for k in 1..vertices)": "energy",
  "min(len(S) for S in subsets(V) if all(len(N(v) & S) > 0 for v in V))": "total_domination_number",
  "min(len(S)/components(V - S) for S in subsets(V) if components(V - S) > 1)": "toughness",
  "max(distance(v, w) for w in V)": "eccentricity ecc",
  "eigenvalue(adjacency, k)": "λ lambda λ1 λ2 λ₁ λ₂ lambda1 lambda2 spectrum adjacency_spectrum eigenvalues",
  "eigenvalue(laplacian, k)": "laplacian_spectrum",
  adjacency: "A adjacency_matrix",
  laplacian: "L laplacian_matrix kirchhoff_matrix",
  signlessLaplacian: "Q",
  "degree(v)": "d deg",
  "distance(u, v)": "dist shortest_path_length",
  "adjacent(u, v)": "adj has_edge",
  "N(v)": "neighbors neighbours neighborhood neighbourhood Γ",
  "incident(v)": "edges_incident",
  "len(outN(O, v))": "out_degree",
  "len(inN(O, v))": "in_degree",
  "len(S)": "card cardinality length",
  "subsets(S)": "powerset",
  "subsets(S, k)": "combinations",
  "a..b, which includes b": "range",
  "{… for v in V}": "set",
  "mean(… for v in V)": "avg average",
  "sum(… for v in V)": "Σ",
  "exp(sum(log(…) for v in V)) for a product of positive terms": "prod product",
  "all(… for v in V)": "forall every",
  "any(… for v in V)": "exists some",
  "n*(n - 1)/2 for n choose 2": "binomial binom comb choose",
  "log(x)": "ln",
  "log(x)/log(2)": "log2 lg",
  "log(x)/log(10)": "log10",
  "x^y": "pow power",
  "x^(1/3)": "cbrt",
  "a % m": "mod \\bmod \\pmod",
  "p != q": "xor",
  "floor(x + 1/2)": "round",
  "floor(x)": "\\lfloor",
  "ceil(x)": "ceiling \\lceil",
  "sqrt(x)": "\\sqrt",
  "max(…)": "maximum \\max",
  "min(…)": "minimum \\min",
  "(a)/(b)": "\\frac \\dfrac \\tfrac",
  Infinity: "inf oo infty",
  "<=": "\\le \\leq \\leqslant \\subseteq",
  ">=": "\\ge \\geq \\geqslant",
  "!=": "\\ne \\neq",
  "*": "\\cdot \\times",
  "=>": "\\implies \\Rightarrow \\to \\rightarrow",
  "<=>": "\\iff \\Leftrightarrow",
  and: "\\land \\wedge",
  or: "\\lor \\vee",
  not: "\\neg \\lnot NOT Not",
  in: "\\in",
  "not in": "\\notin",
  "|": "\\cup",
  "&": "\\cap",
  "-": "\\setminus",
};

export const FOREIGN: ReadonlyMap<string, string> = new Map([
  ...Object.entries(SYNONYMS).flatMap(([form, names]) =>
    names.split(" ").map((name) => [name, `write ${form}`] as const),
  ),
  ["\\sum", SUM],
  ...["cos", "sin", "tan", "pi", "π"].map((name) => [name, "formulas have no trigonometry, and no π"] as const),
  ["G", "the graph has no name: write girth for girth(G), V for V(G), and girth(V - {v}) for girth(G - v)"],
  ["e", "a variable needs a “for”, as in all(… for e in E); Euler's number is exp(1)"],
  ...["u", "v", "w"].map((name) => [name, `a variable needs a “for”, as in all(… for ${name} in V)`] as const),
]);

/** `G.is_planar`, `isPlanar` and `Planar` are all "planar". */
const plain = (name: string): string =>
  name
    .replace(/^.*\./, "")
    .replace(/^(is|has)(_|(?=[A-Z]))/, "")
    .replaceAll("_", "")
    .toLowerCase();

const sorted = (word: string): string => [...word].sort().join("");

/** A prefix or a digit makes another word, as in "achromatic" and "girth5". */
function isSlipFor(typed: string, name: string): boolean {
  if (typed.length < 4 || typed[0] !== name[0] || /\d/.test(typed)) return false;
  return distance(typed, name) <= (typed.length >= 12 || sorted(typed) === sorted(name) ? 2 : 1);
}

/** `known` are the names in scope that are not in the vocabulary. */
export function spellingOf(name: string, vocabulary: Vocabulary, known: readonly string[]): string | undefined {
  const [typed, names] = [plain(name), [...vocabulary.names, ...known]];
  const same = names.find((each) => plain(each) === typed && typed.length > 1);
  if (same) return `write ${same}`;
  if (vocabulary.overGraphs) {
    // Case tells δ from Δ, and delta from Delta.
    const foreign =
      FOREIGN.get(name.replace(/^.*\./, "")) ??
      [...FOREIGN].find(([each]) => each.length > 5 && plain(each) === typed)?.[1];
    if (foreign) return foreign;
    const denied = /^(?:non|not|dis|un|ir)(.+)/.exec(typed)?.[1];
    const truth = vocabulary.names.find((each) => plain(each) === denied && vocabulary.typeOf(each) === "truth");
    if (truth) return `write not ${truth}`;
  }
  const near = names.filter((each) => isSlipFor(typed, plain(each)));
  return near.length === 1 ? `did you mean ${near[0]}?` : undefined;
}
