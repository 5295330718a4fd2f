import { Fault, InputError } from "../../base/errors";
import { closest } from "../../base/suggest";
import type { Vocabulary as Names } from "../../formula/tree";
import type { Domain } from "./domain";
import type { Invariant } from "./invariant";

/** What the literature calls them. */
const SYMBOLS = new Map(
  Object.entries({
    vertices: "n order",
    edges: "m size",
    minDegree: "δ delta",
    maxDegree: "Δ Delta",
    cliqueNumber: "ω omega",
    independenceNumber: "α alpha",
    chromaticNumber: "χ chi",
    matchingNumber: "ν nu",
    dominationNumber: "γ gamma",
    vertexConnectivity: "κ kappa connectivity",
    spectralRadius: "ρ rho",
  }).flatMap(([name, symbols]) => symbols.split(" ").map((symbol) => [symbol, name])),
);

/** The invariants that a sentence may name. It never changes. */
export class Vocabulary implements Names {
  readonly overGraphs = true;
  readonly names: readonly string[];
  readonly #byName: ReadonlyMap<string, Invariant>;

  /** In the order in which they are shown. */
  constructor(readonly invariants: readonly Invariant[]) {
    this.names = invariants.map(({ name }) => name);
    this.#byName = new Map(invariants.map((each) => [each.name, each]));
    const repeated = this.names.find((name, i) => this.names.indexOf(name) < i);
    if (repeated !== undefined) throw new InputError(`there is already an invariant called ${repeated}`);
  }

  with(...more: readonly Invariant[]): Vocabulary {
    return new Vocabulary([...this.invariants, ...more]);
  }

  find(name: string): Invariant | undefined {
    return this.#byName.get(name);
  }

  /** Pre: the name is in the vocabulary. */
  named(name: string): Invariant {
    const invariant = this.find(name);
    if (!invariant) throw new Fault(`the vocabulary has no ${name}`);
    return invariant;
  }

  typeOf(name: string): Domain["kind"] | undefined {
    return this.find(name)?.domain.kind;
  }

  kindOf(name: string): "truth" | "number" | undefined {
    const type = this.typeOf(name);
    return type && (type === "truth" ? type : "number");
  }

  refusal(name: string): string {
    const { names } = this;
    const lowered = names.map((each) => each.toLowerCase());
    const near = SYMBOLS.get(name) ?? names[lowered.indexOf(closest(name.replace(/^is(?=[A-Z])/, ""), lowered) ?? "")];
    return `there is no invariant "${name}"; ${near ? `did you mean ${near}?` : `the names are ${names.join(", ")}`}`;
  }
}
