import type { NodeOf } from "../../../formula/tree";
import { constant, FALSE, not, TRUE } from "../circuit/gates";
import { combined, extremeOf, mapped, sumOf } from "../symbolic/arithmetic";
import { isAtMost, isEqual } from "../symbolic/ladder";
import { applyTo, toScalar } from "../symbolic/scalars";
import { areSame, pick } from "../symbolic/values";
import { Junction } from "./folds";
import type { Planner, Rules, Step } from "./scene";

function junction({ op, operands }: NodeOf<"and" | "or">, planner: Planner): Step {
  const { scene } = planner;
  const steps = operands.map((operand) => planner.truth(operand));
  return () => {
    const folder = new Junction(scene, op === "or" ? 1 : 0);
    const depth = scene.guards.length;
    for (const step of steps) {
      if (folder.add(TRUE, step)) break;
      scene.guards.push(folder.lastIsOpen);
    }
    scene.guards.length = depth;
    return folder.result();
  };
}

function comparison({ op, left, right }: NodeOf<"<" | "<=" | "==">, planner: Planner): Step {
  const { gates } = planner.scene;
  const [a, b] = [planner.amount(left), planner.amount(right)];
  if (op === "==") return () => isEqual(gates, a(), b());
  return op === "<=" ? () => isAtMost(gates, a(), b()) : () => not(isAtMost(gates, b(), a()));
}

export const LOGIC: Rules<"truth" | "not" | "and" | "or" | "iff" | "<" | "<=" | "==" | "same" | "if"> = {
  truth:
    ({ value }) =>
    () =>
      constant(value),
  not({ of }, planner) {
    const operand = planner.truth(of);
    return () => not(operand());
  },
  and: junction,
  or: junction,
  iff({ left, right }, planner) {
    const [a, b] = [planner.truth(left), planner.truth(right)];
    return () => planner.scene.gates.equal(a(), b());
  },
  "<": comparison,
  "<=": comparison,
  "==": comparison,
  same({ left, right }, planner) {
    const { gates } = planner.scene;
    const [a, b, { type }] = [planner.plan(left), planner.plan(right), left];
    return () => areSame(gates, type, a(), b());
  },
  if(node, planner) {
    const { scene } = planner;
    const [test, yes, no] = [planner.truth(node.test), planner.plan(node.yes), planner.plan(node.no)];
    return () => {
      const wire = test();
      if (wire === TRUE || wire === FALSE) return wire === TRUE ? yes() : no();
      return pick(scene.gates, node.type, wire, scene.under(wire, yes), scene.under(not(wire), no));
    };
  },
};

function many({ op, operands }: NodeOf<"sum" | "product" | "min" | "max">, planner: Planner): Step {
  const { gates, lack } = planner.scene;
  const steps = operands.map((operand) => planner.amount(operand));
  return () => {
    const terms = steps.map((step) => step());
    if (op === "product") return terms.reduce((a, b) => combined(gates, "*", a, b, lack));
    return op === "sum" ? sumOf(gates, terms, lack) : extremeOf(gates, op, terms);
  };
}

type Unary = "negate" | "abs" | "floor" | "ceil" | "sqrt" | "log" | "exp";

function unary({ op, of }: NodeOf<Unary>, planner: Planner): Step {
  const { gates, lack } = planner.scene;
  const operand = planner.amount(of);
  return () => mapped(gates, operand(), (value) => applyTo(op, value), lack, op);
}

function binary({ op, left, right }: NodeOf<"/" | "%" | "^">, planner: Planner): Step {
  const { gates, lack } = planner.scene;
  const [a, b] = [planner.amount(left), planner.amount(right)];
  return () => combined(gates, op, a(), b(), lack);
}

export const ARITHMETIC: Rules<"number" | "infinity" | "sum" | "product" | "min" | "max" | Unary | "/" | "%" | "^"> = {
  number({ value }) {
    const scalar = toScalar(value);
    return () => scalar;
  },
  infinity: () => () => Infinity,
  sum: many,
  product: many,
  min: many,
  max: many,
  negate: unary,
  abs: unary,
  floor: unary,
  ceil: unary,
  sqrt: unary,
  log: unary,
  exp: unary,
  "/": binary,
  "%": binary,
  "^": binary,
};
