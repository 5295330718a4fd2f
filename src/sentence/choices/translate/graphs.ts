import type { Node, NodeOf, Type } from "../../../formula/tree";
import { freeVariablesOf } from "../../../formula/walk";
import { exactEigenvalue } from "../../../graph/spectra/exact";
import { edgeOf, endsOf } from "../../exact/values";
import { FALSE, not, TRUE, type Wire } from "../circuit/gates";
import { Declined } from "../meter";
import { mapped } from "../symbolic/arithmetic";
import type { SymbolicGraph } from "../symbolic/graph";
import { invariantOf, isTrueOf, patternTest } from "../symbolic/invariants";
import { asSet, type Members, NOTHING, type Point } from "../symbolic/members";
import { toScalar } from "../symbolic/scalars";
import type { Mapping, Orientation, Value } from "../symbolic/values";
import type { Planner, Rules, Scene, Step } from "./scene";

function atVertex(node: NodeOf<"N" | "incident" | "degree">, planner: Planner): Step {
  const { scene } = planner;
  const vertex = planner.point(node.of);
  const method = node.op === "N" ? "neighbours" : node.op;
  const at = (v: number): Value => scene.graph[method](v);
  return () => scene.casesOf(node.type, vertex(), at);
}

function atTwoVertices({ op, type, left, right }: NodeOf<"distance" | "adjacent">, planner: Planner): Step {
  const { scene } = planner;
  const [first, second] = [planner.point(left), planner.point(right)];
  return () => {
    const [a, b] = [first(), second()];
    return scene.casesOf(type, a, (u) => scene.casesOf(type, b, (v) => scene.graph[op](u, v)));
  };
}

/** Where a value has a vertex that is not in a graph. */
function strays({ gates }: Scene, type: Type, value: Value, { present }: SymbolicGraph): Wire {
  if (!["vertex", "edge", "set of vertex", "set of edge"].includes(type)) return FALSE;
  const isIn = (key: number): Wire =>
    type.endsWith("edge") ? gates.all(endsOf(key).map((v) => present[v])) : present[key];
  return gates.any(asSet(value as Point).map((wire, key) => gates.and(wire, not(isIn(key)))).wires);
}

function otherGraph(source: "complement" | "lineGraph" | Node, body: Node, planner: Planner): Step<SymbolicGraph> {
  const { scene } = planner;
  if (typeof source === "string") return () => scene.once(source, () => scene.graph[source]());
  const set = planner.set(source);
  if (source.type === "set of edge") return () => scene.graph.spanning(set());
  return () => {
    const graph = scene.graph.induced(set());
    for (const variable of freeVariablesOf(body))
      scene.lack(strays(scene, variable.type, planner.cellOf(variable).value, graph));
    return graph;
  };
}

export const GRAPHS: Rules<
  "name" | "V" | "E" | "N" | "incident" | "degree" | "distance" | "adjacent" | "on" | "pattern" | "eigenvalue"
> = {
  name({ name, type }, { scene, vocabulary }) {
    const invariant = vocabulary.named(name);
    const find = (): Value => (type === "truth" ? isTrueOf : invariantOf)(scene.gates, scene.graph, invariant);
    return () => scene.once(invariant, find);
  },
  V:
    (_, { scene }) =>
    () =>
      scene.graph.V,
  E:
    (_, { scene }) =>
    () =>
      scene.graph.E,
  N: atVertex,
  incident: atVertex,
  degree: atVertex,
  distance: atTwoVertices,
  adjacent: atTwoVertices,
  on(node, planner) {
    const { scene } = planner;
    const [other, body] = [otherGraph(node.graph, node.body, planner), planner.plan(node.body)];
    return () => {
      const { graph } = scene;
      scene.graph = other();
      const value = body();
      scene.graph = graph;
      return value;
    };
  },
  pattern({ pattern, induced }, { scene }) {
    const test = patternTest(pattern, induced);
    return () => test(scene.gates, scene.graph);
  },
  eigenvalue({ matrix, index }, planner) {
    const { scene } = planner;
    const place = planner.amount(index);
    return () => {
      const { subject } = scene.graph;
      if (!subject || typeof matrix !== "string") throw new Declined("it has eigenvalues");
      const at = (k: unknown): ReturnType<typeof exactEigenvalue> => {
        const value =
          typeof k === "number" && k >= 1 && k <= subject.order ? exactEigenvalue(matrix, subject, k) : undefined;
        return value === undefined ? undefined : toScalar(value);
      };
      return mapped(scene.gates, place(), at, scene.lack);
    };
  },
};

/** The neighbours that a vertex points at, or else those that point at it. */
function directed(scene: Scene, orientation: Orientation, v: number, isOut: boolean): Members {
  const [{ gates, graph }, { edges, forward }] = [scene, orientation];
  return scene.once(scene.keyOf(orientation, [isOut, v]), () =>
    graph.neighbours(v).map((wire, w) => {
      const place = edges.placeOf(edgeOf(v, w));
      if (place < 0) return FALSE;
      return gates.and(wire, v < w === isOut ? forward[place] : not(forward[place]));
    }),
  );
}

function neighboursBy({ op, left, right }: NodeOf<"outN" | "inN">, planner: Planner): Step {
  const { scene } = planner;
  const [choice, vertex] = [planner.plan(left) as Step<Orientation>, planner.point(right)];
  return () => {
    const orientation = choice();
    return scene.casesOf("set of vertex", vertex(), (v) => directed(scene, orientation, v, op === "outN"));
  };
}

export const OF_CHOICES: Rules<"head" | "outN" | "inN" | "acyclic" | "apply"> = {
  head({ left, right }, planner) {
    const { scene } = planner;
    const [choice, edge] = [planner.plan(left) as Step<Orientation>, planner.point(right)];
    const headOf = (orientation: Orientation, e: number): Members => {
      const place = orientation.edges.placeOf(e);
      scene.lack(place < 0 ? TRUE : not(orientation.edges.wires[place]));
      return place < 0 ? NOTHING : orientation.headAt(place);
    };
    return () => {
      const orientation = choice();
      const point = edge();
      return typeof point === "number"
        ? headOf(orientation, point)
        : scene.casesOf("vertex", point, (e) => headOf(orientation, e));
    };
  },
  outN: neighboursBy,
  inN: neighboursBy,
  // There is a directed cycle exactly if, in some set of vertices that is not empty, each points at another.
  acyclic({ left, right }, planner) {
    const { scene } = planner;
    const { gates } = scene;
    const [choice, set] = [planner.plan(left) as Step<Orientation>, planner.set(right)];
    return () => {
      const [orientation, within] = [choice(), set()];
      const inputs = within.map(() => gates.input());
      const goesOn = within.keys.map((v, i) => {
        const onward = directed(scene, orientation, v, true).map((wire, w) => gates.and(wire, inputs.wireOf(w)));
        return gates.or(not(inputs.wires[i]), gates.and(within.wires[i], gates.any(onward.wires)));
      });
      return not(gates.exists(inputs.wires, gates.all([gates.any(inputs.wires), ...goesOn])));
    };
  },
  apply({ left, right }, planner) {
    const { scene } = planner;
    const [choice, point] = [planner.plan(left) as Step<Mapping>, planner.point(right)];
    return () => {
      const { domain, values } = choice();
      return scene.casesOf("integer", point(), (key) => {
        scene.lack(not(domain.wireOf(key)));
        return values[domain.placeOf(key)] ?? 0;
      });
    };
  },
};
