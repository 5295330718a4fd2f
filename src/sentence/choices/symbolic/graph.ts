import { range } from "../../../base/subsets";
import { Graph } from "../../../graph/graph";
import { Subject } from "../../../graph/invariants/subject";
import { edgeOf, endsOf } from "../../exact/values";
import { FALSE, type Gates, not, TRUE, type Wire } from "../circuit/gates";
import { countOf } from "./arithmetic";
import { type Amount, ladder } from "./ladder";
import { Members } from "./members";

/** All pairs of so many vertices, in rising order. */
export function allPairs(order: number): number[] {
  return range(order)
    .flatMap((v) => range(v).map((u) => edgeOf(u, v)))
    .sort((a, b) => a - b);
}

/** A tree with a node for each list of values. */
export type Keys = Map<unknown, Keys>;

/** A graph whose vertices and edges may depend on the inputs. Vertices keep their numbers in its subgraphs. */
export class SymbolicGraph {
  readonly V: Members;
  readonly E: Members;
  /** What has been worked out on this graph, and holds whatever the variables are. */
  readonly known = new Map<unknown, unknown>();
  readonly keys: Keys = new Map();
  readonly #gates: Gates;
  #subject: Subject | undefined;
  #incident: Members[] | undefined;
  readonly #neighbours: Members[] = [];
  readonly #degrees: Amount[] = [];
  readonly #balls: Wire[][][] = [];

  /** A pair is an edge where it is `joined`, and both of its ends are `present`. */
  constructor(
    gates: Gates,
    readonly present: readonly Wire[],
    readonly joined: Members,
  ) {
    this.#gates = gates;
    this.V = Members.of(range(present.length), present);
    const isWhole = present.every((wire) => wire === TRUE);
    this.E = isWhole ? joined : joined.map((wire, e) => gates.all([wire, ...endsOf(e).map((v) => present[v])]));
  }

  /** Borrows the subject. */
  static of(gates: Gates, subject: Subject): SymbolicGraph {
    const { order, graph } = subject;
    const edges = range(graph.edgeCount).map((e) => edgeOf(graph.ends[2 * e], graph.ends[2 * e + 1]));
    const made = new SymbolicGraph(gates, new Array(order).fill(TRUE), Members.certain(edges.sort((a, b) => a - b)));
    made.#subject = subject;
    return made;
  }

  /** The wires that `subjectAt` takes the values of. */
  get wires(): Wire[] {
    return [...this.present, ...this.joined.wires];
  }

  /** The graph itself, if it depends on no input. */
  get subject(): Subject | undefined {
    if (!this.#subject && this.wires.every((wire) => wire <= TRUE))
      this.#subject = this.subjectAt(this.wires.map((wire) => wire === TRUE));
    return this.#subject;
  }

  subjectAt(values: readonly boolean[]): Subject {
    let order = 0;
    const numbers = this.present.map((_, v) => (values[v] ? order++ : -1));
    const ends: number[] = [];
    this.joined.keys.forEach((e, i) => {
      if (!values[numbers.length + i]) return;
      const [u, v] = endsOf(e);
      if (values[u] && values[v]) ends.push(numbers[u], numbers[v]);
    });
    return Subject.of(Graph.fromEnds(order, ends));
  }

  adjacent(u: number, v: number): Wire {
    return u === v ? FALSE : this.E.wireOf(edgeOf(u, v));
  }

  incident(v: number): Members {
    if (!this.#incident) {
      const lists = this.present.map((): number[] => []);
      for (const e of this.E.keys) for (const end of endsOf(e)) lists[end].push(e);
      this.#incident = lists.map(
        (list) =>
          new Members(
            list,
            list.map((e) => this.E.wireOf(e)),
          ),
      );
    }
    return this.#incident[v];
  }

  neighbours(v: number): Members {
    const { keys, wires } = this.incident(v);
    this.#neighbours[v] ??= new Members(
      keys.map((e) => endsOf(e)[0] + endsOf(e)[1] - v),
      wires,
    );
    return this.#neighbours[v];
  }

  degree(v: number): Amount {
    this.#degrees[v] ??= countOf(this.#gates, this.incident(v).wires);
    return this.#degrees[v];
  }

  distance(u: number, v: number): Amount {
    const farthest = this.present.length - 1;
    let least = 0;
    while (least <= farthest && this.#ball(u, least)[v] === FALSE) least++;
    if (least > farthest) return Infinity;
    if (this.#ball(u, least)[v] === TRUE) return least;
    return ladder(this.#gates, [...range(farthest - least + 1, least), Infinity], {
      reaches: (place) => not(this.#ball(u, least + place - 1)[v]),
    });
  }

  /** For each vertex, whether it is within a distance of the centre. */
  #ball(centre: number, radius: number): readonly Wire[] {
    const gates = this.#gates;
    this.#balls[centre] ??= [this.present.map((_, v) => (v === centre ? TRUE : FALSE))];
    const balls = this.#balls[centre];
    while (balls.length <= radius) {
      const inner = balls[balls.length - 1];
      const isReached = (before: Wire, v: number): Wire => {
        const { keys, wires } = this.neighbours(v);
        return gates.any([before, ...keys.map((w, i) => gates.and(inner[w], wires[i]))]);
      };
      gates.meter.hold(2 * inner.length);
      balls.push(inner.map(isReached));
    }
    return balls[radius];
  }

  induced(vertices: Members): SymbolicGraph {
    const present = this.present.map((wire, v) => this.#gates.and(wire, vertices.wireOf(v)));
    return new SymbolicGraph(this.#gates, present, this.joined);
  }

  spanning(edges: Members): SymbolicGraph {
    return new SymbolicGraph(this.#gates, this.present, edges);
  }

  complement(): SymbolicGraph {
    this.#gates.meter.hold(4 * this.present.length ** 2);
    return this.spanning(Members.certain(allPairs(this.present.length)).map((_, e) => not(this.joined.wireOf(e))));
  }

  lineGraph(): SymbolicGraph {
    const meetings = this.V.keys.flatMap((v) => {
      const places = this.incident(v).keys.map((e) => this.E.placeOf(e));
      this.#gates.meter.hold(4 * places.length ** 2);
      return places.flatMap((e, i) => places.slice(0, i).map((f) => edgeOf(f, e)));
    });
    return new SymbolicGraph(this.#gates, this.E.wires, Members.certain(meetings.sort((a, b) => a - b)));
  }
}
