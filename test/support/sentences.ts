import fc from "fast-check";

/** Read every random sentence with these. */
export const LETS = [
  "n = vertices",
  "m(v) = mean(degree(w) for w in N(v))",
  "closed(v) = N(v) | {v}",
  "gap(a, b) = abs(a - b)",
  "leaves = {v for v in V if degree(v) == 1}",
  "dominates(S) = all(len(closed(v) & S) > 0 for v in V)",
  "weight(u, v) = adjacent(u, v) ? 1/(degree(u) + degree(v)) : (u == v ? 1 : 0)",
];

export interface Options {
  /** Subsets, orientations and maps, at most two deep. Keep to graphs with about 4 vertices. */
  choices?: boolean;
  eigenvalues?: boolean;
  /** Roots, `log`, `exp` and `spectralRadius`. A tie between logarithms may be Undecided. */
  irrationals?: boolean;
  /** Terms that often have no value, or an infinite one: true unless it is set. */
  partial?: boolean;
  depth?: number;
}

type Kind = "vertex" | "edge" | "integer" | "vertices" | "edges" | "orientation" | "vertexMap" | "edgeMap";
type Form = false | undefined | (() => string);

const COUNTS = ["vertices", "edges", "n", "minDegree", "maxDegree", "triangles", "cliqueNumber", "independenceNumber"];
const HARDER = ["chromaticNumber", "matchingNumber", "dominationNumber", "vertexConnectivity", "degeneracy"];
const TRUTHS = ["connected", "bipartite", "forest", "regular", "planar", "hamiltonian", "tree", "chordal", "traceable"];
const PATTERNS = ["K3", "C4", "P3", "P4", "K1,3", "paw", "diamond", "B?", "CQ"];
const RELATIONS = ["<=", "<", "==", "!=", ">=", ">"];

/** Writes a formula from a list of numbers. The first form of each kind is the simplest, so that shrinking them shrinks it. */
class Writer {
  private variables: { name: string; kind: Kind }[] = [];
  private choicesLeft = 2;
  private next = 0;

  constructor(
    private readonly draws: readonly number[],
    private readonly options: Options,
  ) {}

  private pick<T>(items: readonly T[]): T {
    return items[(this.draws[this.next++] ?? 0) % items.length];
  }

  private oneOf(...forms: Form[]): string {
    return this.pick(forms.filter((form) => !!form))();
  }

  private has(kind: Kind): boolean {
    return this.variables.some((each) => each.kind === kind);
  }

  private variable(kind: Kind): string {
    return this.pick(this.variables.filter((each) => each.kind === kind).reverse()).name;
  }

  private within(variables: Writer["variables"], write: () => string): string {
    const [before, choicesLeft] = [this.variables, this.choicesLeft];
    this.variables = variables;
    const text = write();
    [this.variables, this.choicesLeft] = [before, choicesLeft];
    return text;
  }

  /** `body for x in source if test`. */
  private over(depth: number, body: () => string, only?: Kind): string {
    const d = depth - 1;
    const { choices, partial = true } = this.options;
    const size = () => this.pick(["", ", 2", ", 0..2", ", 1..minDegree"]);
    const sources: [Kind, number, () => string][] = [
      ["vertex", 1, () => this.vertices(d)],
      ["vertex", 1, () => "V"],
      ["edge", 1, () => this.edges(d)],
      ["vertex", 2, () => this.pick([() => this.edges(d), () => `pairs(${this.vertices(d)})`])()],
      ["integer", 1, () => this.pick(["1..3", "0..maxDegree", "{degree(x) for x in V}"])],
    ];
    const chosen: typeof sources = [
      ["vertices", 1, () => `subsets(${this.vertices(d)}${size()})`],
      ["edges", 1, () => `subsets(${this.edges(d)}${size()})`],
      ["orientation", 1, () => "orientations"],
      [
        "vertexMap",
        1,
        () => `maps(${partial ? this.pick(["V", "V", "V - leaves"]) : "V"}, ${this.pick(["0..1", "1..3"])})`,
      ],
      ["edgeMap", 1, () => "maps(E, 1..2)"],
    ];
    const offered = [...sources, ...(choices && this.choicesLeft > 0 ? [...chosen, ...chosen] : [])];
    const source = this.pick(offered.filter(([kind, count]) => !only || (kind === only && count === 1)));
    const [kind, count, write] = source;
    const set = write();
    const names = ["x", "y"].slice(0, count).map((letter) => `${letter}${this.variables.length}`);
    return this.within([...this.variables, ...names.map((name) => ({ name, kind }))], () => {
      if (chosen.includes(source)) this.choicesLeft--;
      const test = this.pick([false, false, true]) ? ` if ${this.truth(d)}` : "";
      const term = only ? names[0] : body();
      // A term in two ends seldom happens to be symmetric, and so is mostly made so.
      if (count === 1 || (partial && this.pick([false, false, true])))
        return `${term} for ${names.join(", ")} in ${set}${test}`;
      const ends = `for ${names[0]} in {p, q} for ${names[1]} in {p, q} - {${names[0]}}`;
      return `${term} for p, q in ${set} ${ends}${test}`;
    });
  }

  /** Only what may enter the other graph stays in scope. */
  private on(depth: number, body: () => string): string {
    const graph = this.oneOf(
      () => "complement",
      () => this.vertices(depth - 1),
      () => this.edges(depth - 1),
      !this.options.choices && (() => "lineGraph"),
    );
    const isSafe = graph === "complement" || (graph !== "lineGraph" && this.options.partial !== false);
    const kept = this.variables.filter(({ kind }) => kind === "integer" || (isSafe && !/orientation|Map/.test(kind)));
    return `on(${graph}, ${this.within(kept, body)})`;
  }

  private vertex(): string {
    const isHead =
      this.options.partial !== false && this.has("orientation") && this.has("edge") && this.pick([false, true]);
    return isHead ? `${this.variable("orientation")}(${this.variable("edge")})` : this.variable("vertex");
  }

  private vertices(depth: number): string {
    const v = this.has("vertex");
    return this.oneOf(
      this.has("vertices") && (() => this.variable("vertices")),
      () => "V",
      v && (() => `${this.pick(["N", "closed"])}(${this.vertex()})`),
      () => "leaves",
      this.has("edge") && (() => `(V & ${this.variable("edge")})`),
      v &&
        this.has("orientation") &&
        (() => `${this.pick(["outN", "inN"])}(${this.variable("orientation")}, ${this.vertex()})`),
      depth > 0 && (() => `(${this.vertices(depth - 1)} ${this.pick(["-", "|", "&"])} ${this.vertices(depth - 1)})`),
      depth > 0 && (() => `{${this.over(depth, () => "", "vertex")}}`),
    );
  }

  private edges(depth: number): string {
    return this.oneOf(
      this.has("edges") && (() => this.variable("edges")),
      () => "E",
      this.has("vertex") && (() => `incident(${this.vertex()})`),
      this.has("edge") && (() => `(E - {${this.variable("edge")}})`),
      depth > 0 && (() => `(pairs(${this.vertices(depth - 1)}) ${this.pick(["&", "-"])} E)`),
      depth > 0 && (() => `(${this.edges(depth - 1)} ${this.pick(["-", "|", "&"])} ${this.edges(depth - 1)})`),
      depth > 0 && (() => `{${this.over(depth, () => "", "edge")}}`),
    );
  }

  private simpleNumber(): string {
    const { eigenvalues, irrationals, partial = true } = this.options;
    const v = this.has("vertex");
    const matrices = ["adjacency", "laplacian", "signlessLaplacian", "weight", ...(partial ? ["distance"] : [])];
    return this.oneOf(
      () => this.pick(["1", "0", "2", "3", "(-1)", "0.5", "(4/3)"]),
      () => this.pick(COUNTS),
      () => this.pick([...HARDER, "averageDegree", ...(partial ? ["girth", "diameter", "radius", "Infinity"] : [])]),
      this.has("integer") && (() => this.variable("integer")),
      v && (() => `degree(${this.vertex()})`),
      v && (() => `${partial ? this.pick(["degree", "m"]) : "degree"}(${this.vertex()})`),
      v && partial && (() => `distance(${this.vertex()}, ${this.vertex()})`),
      this.has("vertices") && (() => `len(${this.variable("vertices")})`),
      this.has("edges") && (() => `len(${this.variable("edges")})`),
      v && this.has("vertexMap") && (() => `${this.variable("vertexMap")}(${this.vertex()})`),
      this.has("vertexMap") && (() => `sum(${this.variable("vertexMap")}(z) for z in V)`),
      partial &&
        this.has("edge") &&
        this.has("edgeMap") &&
        (() => `${this.variable("edgeMap")}(${this.variable("edge")})`),
      this.has("edgeMap") && (() => `sum(${this.variable("edgeMap")}(z) for z in E)`),
      this.has("orientation") && (() => `max(len(outN(${this.variable("orientation")}, z)) for z in V)`),
      eigenvalues && (() => `eigenvalue(${this.pick(matrices)}, ${this.pick(["1", "n", ...(partial ? ["2"] : [])])})`),
      irrationals && (() => "spectralRadius"),
    );
  }

  number(depth: number): string {
    if (depth <= 0) return this.simpleNumber();
    const { irrationals, partial = true } = this.options;
    const x = () => this.number(depth - 1);
    const positive = () => (partial && this.pick([false, true]) ? x() : `(abs(${x()}) + 1)`);
    return this.oneOf(
      () => this.simpleNumber(),
      () => `(${x()} ${this.pick(["+", "-", "*"])} ${x()})`,
      () => `(${x()} ${this.pick(["/", "/", "%"])} ${positive()})`,
      () => `${this.pick(["floor", "ceil", "abs", "-"])}(${x()})`,
      () => `${this.pick(["min", "max", "gap"])}(${x()}, ${x()})`,
      () => `(${x()})^${this.pick(["2", "0", "3", "minDegree", ...(partial ? ["(-1)"] : [])])}`,
      () => `(${this.truth(depth - 1)} ? ${x()} : ${x()})`,
      () => `len(${this.pick([true, false]) ? this.vertices(depth - 1) : this.edges(depth - 1)})`,
      () => `sum(${this.over(depth, x)})`,
      () =>
        partial
          ? `${this.pick(["max", "min", "mean"])}(${this.over(depth, x)})`
          : `max(0, max(${this.over(depth, x)}))`,
      () => `count(${this.over(depth, () => this.truth(depth - 1))})`,
      () => this.on(depth, x),
      irrationals && (() => `sqrt(${positive()})`),
      irrationals &&
        (() =>
          this.oneOf(
            () => `(${positive()})^(${this.pick(["1/3", "3/2"])})`,
            () => `log(${positive()})`,
            () => `exp(min(${x()}, 3))`,
          )),
    );
  }

  truth(depth: number): string {
    const d = depth - 1;
    const p = () => this.truth(d);
    const v = this.has("vertex");
    const compared = () => `(${this.number(d)} ${this.pick(RELATIONS)} ${this.number(d)})`;
    const quantified = () => `${this.pick(["all", "any"])}(${this.over(depth, p)})`;
    const deeper = [
      compared,
      quantified,
      quantified,
      quantified,
      () => `(${p()} ${this.pick(["and", "or", "=>", "<=>", "!="])} ${p()})`,
      () => `(not ${p()})`,
      () => `(${this.number(d - 1)} <= ${this.number(d)} < ${this.number(d - 1)})`,
      () => `(${p()} ? ${p()} : ${p()})`,
      () => this.on(depth, p),
    ];
    return this.oneOf(
      compared,
      compared,
      () =>
        this.oneOf(
          () => this.pick(TRUTHS),
          () => `${this.pick(["hasSubgraph", "hasInduced"])}("${this.pick(PATTERNS)}")`,
        ),
      v && (() => `(${this.vertex()} ${this.pick(["in", "not in"])} ${this.vertices(d)})`),
      v &&
        (() =>
          this.oneOf(
            () => `adjacent(${this.vertex()}, ${this.vertex()})`,
            () => `(${this.vertex()} == ${this.vertex()})`,
          )),
      this.has("edge") && (() => `(${this.variable("edge")} in ${this.edges(d)})`),
      this.has("vertices") &&
        (() =>
          this.oneOf(
            () => `dominates(${this.vertices(d)})`,
            () => `(${this.vertices(d)} ${this.pick(["==", "<="])} ${this.vertices(d)})`,
          )),
      this.has("orientation") && (() => `acyclic(${this.variable("orientation")}, ${this.vertices(d)})`),
      ...(depth > 0 ? deeper : []),
    );
  }
}

const written = (kind: "truth" | "number", options: Options): fc.Arbitrary<string> =>
  fc
    .array(fc.noBias(fc.nat(5039)), { minLength: 120, maxLength: 120 })
    .map((draws) => new Writer(draws, options)[kind](options.depth ?? 3));

/** Well-typed formulas as text, to be read with `LETS`. */
export const sentences = (options: Options = {}): fc.Arbitrary<string> => written("truth", options);
export const quantities = (options: Options = {}): fc.Arbitrary<string> => written("number", options);
