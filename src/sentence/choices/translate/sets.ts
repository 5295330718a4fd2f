import { isNumber, type NodeOf } from "../../../formula/tree";
import { edgeOf, endsOf } from "../../exact/values";
import { not, TRUE } from "../circuit/gates";
import { between } from "../symbolic/arithmetic";
import { equals } from "../symbolic/ladder";
import { contains, Members, NOTHING, unionOf } from "../symbolic/members";
import { singleton } from "../symbolic/values";
import type { Planner, Rules, Step } from "./scene";

function operation({ op, left, right }: NodeOf<"union" | "intersection" | "difference">, planner: Planner): Step {
  const { gates } = planner.scene;
  const [a, b] = [planner.set(left), planner.set(right)];
  if (op === "union") return () => unionOf(gates, [a(), b()]);
  return () => {
    const other = b();
    return a().map((wire, key) => gates.and(wire, op === "difference" ? not(other.wireOf(key)) : other.wireOf(key)));
  };
}

export const SETS: Rules<"set" | "range" | "union" | "intersection" | "difference" | "len" | "in" | "edge" | "ends"> = {
  set({ operands }, planner) {
    const steps = operands.map((operand) => planner.plan(operand));
    const sets = (): Members[] => steps.map((step, i) => singleton(planner.scene.gates, operands[i].type, step()));
    return () => unionOf(planner.scene.gates, sets());
  },
  range({ left, right }, planner) {
    const { gates, lack } = planner.scene;
    const [lo, hi] = [planner.amount(left), planner.amount(right)];
    return () => {
      const { keys, wires } = between(gates, lo(), hi(), lack);
      return Members.of(keys, wires);
    };
  },
  union: operation,
  intersection: operation,
  difference: operation,
  len({ of }, planner) {
    const set = planner.set(of);
    return () => set().sizeIn(planner.scene.gates);
  },
  in({ left, right }, planner) {
    const { gates } = planner.scene;
    const set = planner.set(right);
    if (!isNumber(left.type)) {
      const point = planner.point(left);
      return () => contains(gates, set(), point());
    }
    const amount = planner.amount(left);
    return () => {
      const value = amount();
      return gates.any(set().map((wire, key) => gates.and(wire, equals(value, key))).wires);
    };
  },
  edge({ left, right }, planner) {
    const { scene } = planner;
    const [first, second] = [planner.point(left), planner.point(right)];
    const joining = (u: number, v: number): number | Members => {
      if (u !== v) return edgeOf(u, v);
      scene.lack(TRUE);
      return NOTHING;
    };
    return () => {
      const [a, b] = [first(), second()];
      return scene.casesOf("edge", a, (u) => scene.casesOf("edge", b, (v) => joining(u, v)));
    };
  },
  ends({ of }, planner) {
    const edge = planner.point(of);
    const ends = (e: number): Members => Members.certain(endsOf(e));
    return () => planner.scene.casesOf("set of vertex", edge(), ends);
  },
};
