import { Fault, Undecided } from "../../base/errors";
import type { Node } from "../../formula/tree";
import type { Clause, Literal } from "../../graph/clauses/circuit";
import type { Clauses, Side } from "../../graph/clauses/clauses";
import { areAdjacent, type UnknownGraph } from "../../graph/clauses/unknown";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { endsOf } from "../exact/values";
import { Encoder } from "./circuit/encoder";
import { not, TEST, TRUE, type Wire } from "./circuit/gates";
import { Search, Workshop } from "./circuit/search";
import { whyDeclined } from "./meter";
import { allPairs, SymbolicGraph } from "./symbolic/graph";
import type { InvariantTest } from "./symbolic/invariants";
import { Members } from "./symbolic/members";
import { Translator } from "./translate/translator";

/** A formula as a circuit whose free inputs are the edges. */
interface Translation {
  readonly workshop: Workshop;
  readonly graph: SymbolicGraph;
  /** It has a value, which is true. */
  readonly isTrue: Wire;
  readonly hasNoValue: Wire;
}

function translated(node: Node, vertices: number, vocabulary: Vocabulary): Translation {
  const workshop = new Workshop();
  const { gates } = workshop;
  const edges = Members.certain(allPairs(vertices)).map(() => gates.input());
  const graph = new SymbolicGraph(gates, new Array(vertices).fill(TRUE), edges);
  const translator = new Translator(workshop, vocabulary);
  translator.scene.begin(graph);
  const value = translator.truth(node)();
  const { missing } = translator.scene;
  return { workshop, graph, isTrue: gates.and(value, not(missing)), hasNoValue: missing };
}

/**
 * Tells one solver that a wire is true. Its "there is" become variables, and its "for all" are learnt: a small search of our
 * own refutes each candidate graph, and the solver is told all the instances that this took. They hold on every graph.
 */
class Telling {
  readonly #translation: Translation;
  readonly #unknown: UnknownGraph;
  readonly #encoder: Encoder;
  readonly #refuter: Search;
  #clauses: Clause[] = [];
  #claimsSeen = 0;

  constructor(translation: Translation, wire: Wire, unknown: UnknownGraph, when: Literal) {
    const { workshop, graph } = translation;
    [this.#translation, this.#unknown] = [translation, unknown];
    const sink = {
      variable: () => unknown.circuit.variable(),
      add: (clause: Clause) => void this.#clauses.push(clause),
    };
    const encoder = new Encoder(workshop.gates, sink);
    this.#encoder = encoder;
    graph.E.keys.forEach((e, i) => {
      encoder.identify(graph.E.wires[i], unknown.edge[endsOf(e)[0]][endsOf(e)[1]]);
    });
    encoder.require(wire);
    for (const clause of this.#written()) unknown.circuit.add(-when, ...clause);
    this.#refuter = new Search(workshop, wire);
    this.#refuter.listener = ({ claim, reason }) => encoder.require(not(reason), [-encoder.literal(claim)]);
  }

  against({ rows }: Subject): Clause[] {
    const { keys, wires } = this.#translation.graph.E;
    if (this.#refuter.solve(keys.map((e, i) => (areAdjacent(rows, ...endsOf(e)) ? wires[i] : not(wires[i])))))
      throw new Fault("a sentence's clauses hold on a graph on which it does not");
    return this.#written();
  }

  /** The clauses since the last call. A bound on an invariant of the graph itself also gets those that the invariant has. */
  #written(): Clause[] {
    const { workshop, graph } = this.#translation;
    for (const { wire, literal } of this.#encoder.claims.slice(this.#claimsSeen)) {
      const test = workshop.gates.kinds[wire >> 1] === TEST && (workshop.gates.testAt(wire >> 1) as InvariantTest);
      if (!test || test.graph !== graph || !test.bound) continue;
      const [{ clauses }, k] = test.bound;
      if (wire & 1) clauses?.atMost?.write?.(this.#unknown, k, literal);
      else clauses?.atLeast?.write?.(this.#unknown, k + 1, literal);
    }
    this.#claimsSeen = this.#encoder.claims.length;
    return this.#clauses.splice(0);
  }
}

function unlessTooLarge<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const why = whyDeclined(error);
    throw why ? new Undecided(`clauses do not help, since ${why}`) : error;
  }
}

/**
 * How a SAT solver is told that a formula without free variables is true of its unknown graph (or has no value on it), and
 * that this is not so; or else why it cannot be told.
 */
export function clausesOf(
  node: Node,
  vertices: number,
  vocabulary: Vocabulary,
  that: "isTrue" | "hasNoValue" = "isTrue",
): Clauses | string {
  try {
    translated(node, vertices, vocabulary);
  } catch (error) {
    const why = whyDeclined(error);
    if (why) return why;
    throw error;
  }
  const side = (sign: number): Side => {
    const tellings = new WeakMap<UnknownGraph, Telling>();
    return {
      write(unknown, _, when) {
        const translation = translated(node, vertices, vocabulary);
        tellings.set(
          unknown,
          unlessTooLarge(() => new Telling(translation, translation[that] ^ sign, unknown, when)),
        );
      },
      learn: (unknown, _, candidate) => unlessTooLarge(() => (tellings.get(unknown) as Telling).against(candidate)),
    };
  };
  return { atLeast: side(0), atMost: side(1) };
}
