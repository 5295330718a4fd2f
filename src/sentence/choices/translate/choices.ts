import type { Binder, Node, NodeOf, Variable } from "../../../formula/tree";
import { isChoice } from "../../../formula/walk";
import { FALSE, type Gates, not, TRUE, type Wire } from "../circuit/gates";
import { atMostOne, between } from "../symbolic/arithmetic";
import { type Amount, atLeast, equals, isAtMost, ladder, mostOf } from "../symbolic/ladder";
import { Members } from "../symbolic/members";
import { rankIn } from "../symbolic/scalars";
import { wholeNumbers } from "../symbolic/tables";
import { Mapping, Orientation, type Value } from "../symbolic/values";
import { colourOrder, isColouring } from "../symmetry/colours";
import type { Planner, Step } from "./scene";

/** One choice, as new inputs. */
interface Opened {
  readonly value: Value;
  /** The inputs stand for a choice. */
  readonly isValid: Wire;
  /** Of the values of the inputs that stand for one choice, exactly one makes this true. */
  readonly isPlain: () => Wire;
  /** Each choice can be made with at most so many true inputs. */
  readonly mostTrue: number;
  /** A further condition for validity, which is met if at most `mostTrue` inputs are true. */
  readonly cap?: () => Wire;
}

/** Comprehensions over choices, one directly in another and all with one fold, which are searched as one. */
export interface Chain {
  readonly inputs: readonly Wire[];
  /** Each way to choose can be had with at most so many of them true. */
  readonly mostTrue: number;
  readonly chosen: ReadonlyMap<Variable, Value>;
  /** The inputs stand for choices that pass the filters, and the body has a value, provided that `cap` is true. */
  readonly counts: Wire;
  /** It is true if at most `mostTrue` inputs are, so a sieve need not have it written. */
  cap(): Wire;
  /** They stand for choices whose term has no value. */
  readonly spoils: Wire;
  readonly body: Value;
}

export function linksOf(node: NodeOf<"over">): NodeOf<"over">[] {
  const { body, fold } = node;
  return body.op === "over" && body.fold === fold && isChoice(body.binder) ? [node, ...linksOf(body)] : [node];
}

/** A number with one of these values. */
export function freeAmount(
  gates: Gates,
  values: readonly number[],
  input: () => Wire,
): { amount: Amount; isValid: Wire } {
  if (values.length <= 1) return { amount: values[0] ?? 0, isValid: values.length };
  if (values.length === 2) {
    const isHigh = input();
    return { amount: ladder(gates, values, { isAt: (place) => (place === 1 ? isHigh : not(isHigh)) }), isValid: TRUE };
  }
  const cases = values.map(input);
  return {
    amount: ladder(gates, values, { isAt: (place) => cases[place] }),
    isValid: gates.and(gates.any(cases), atMostOne(gates, cases)),
  };
}

function opener(binder: Binder, planner: Planner): (input: () => Wire) => Opened {
  const { scene } = planner;
  const { gates, lack } = scene;
  const onlyIn =
    ({ wires }: Members, inputs: readonly Wire[]) =>
    (): Wire =>
      gates.all(inputs.map((input, i) => gates.or(wires[i], not(input))));
  if (binder.kind === "orientations")
    return (input) => {
      const { E } = scene.graph;
      const forward = E.keys.map(input);
      return {
        value: new Orientation(E, forward),
        isValid: TRUE,
        isPlain: onlyIn(E, forward),
        mostTrue: forward.length,
      };
    };
  const set = planner.set(binder.set);
  const bounds = binder.kind === "maps" ? binder.values : binder.kind === "subsets" ? binder.size : undefined;
  const ends = bounds ? [planner.amount(bounds.lo), planner.amount(bounds.hi)] : [];
  if (binder.kind === "maps")
    return (input) => {
      const domain = set();
      const allowed = between(gates, ends[0](), ends[1](), lack);
      const free = domain.keys.map(() => freeAmount(gates, allowed.keys, input));
      const areValid = free.map(({ amount, isValid }, i) => {
        const within = allowed.keys.map((key, k) => gates.or(allowed.wires[k], not(equals(amount, key))));
        return gates.or(not(domain.wires[i]), gates.all([isValid, ...within]));
      });
      const values = free.map(({ amount }) => amount);
      const isIdle = ({ amount, isValid }: (typeof free)[number]): Wire =>
        allowed.keys.length === 0 ? TRUE : gates.and(isValid, equals(amount, allowed.keys[0]));
      const isPlain = (): Wire => gates.all(free.map((each, i) => gates.or(domain.wires[i], isIdle(each))));
      return { value: new Mapping(domain, values), isValid: gates.all(areValid), isPlain, mostTrue: values.length };
    };
  return (input) => {
    const whole = set();
    const inputs = whole.keys.map(input);
    const wires = inputs.map((each, i) => gates.and(each, whole.wires[i]));
    const [lo, hi] = bounds ? [ends[0](), ends[1]()] : [0, Infinity];
    const mostTrue = rankIn(wholeNumbers(1, inputs.length), mostOf(hi), true);
    const uncapped = new Members(whole.keys, wires);
    const reaches = (k: number): Wire => atLeast(uncapped.sizeIn(gates), k);
    const value = new Members(whole.keys, wires, () => ladder(gates, wholeNumbers(0, mostTrue), { reaches }));
    const size = value.sizeIn(gates);
    const isValid = gates.and(isAtMost(gates, lo, size), isAtMost(gates, size, hi));
    const cap = (): Wire => (mostTrue < inputs.length ? not(reaches(mostTrue + 1)) : TRUE);
    return { value, isValid, isPlain: onlyIn(whole, inputs), mostTrue, cap };
  };
}

/** Pre: the node ranges over choices. For a sum, each choice has one setting of the inputs. */
export function planChain(node: NodeOf<"over">, planner: Planner): Step<Chain> {
  const { scene } = planner;
  const { gates } = scene;
  const links = linksOf(node).map((link) => ({
    variable: link.binder.variables[0],
    open: opener(link.binder, planner),
    where: link.where && planner.truth(link.where),
    hasColours: node.fold !== "sum" && isColouring(link),
  }));
  const body = planner.plan((linksOf(node).at(-1) as NodeOf<"over">).body as Node);
  return () => {
    const inputs: Wire[] = [];
    const input = (): Wire => inputs[inputs.push(gates.input()) - 1];
    const chosen = new Map<Variable, Value>();
    let [counts, spoils, mostTrue] = [TRUE, FALSE, 0];
    let deferred = (): Wire => TRUE;
    const part = <T>(step: () => T): T => {
      const before = scene.enter(counts);
      const value = step();
      const { missing } = scene;
      spoils = gates.or(spoils, scene.leave(before));
      counts = gates.and(counts, not(missing));
      return value;
    };
    for (const { variable, open, where, hasColours } of links) {
      const { value, isValid, isPlain, mostTrue: own, cap } = part(() => open(input));
      if (cap && links.length === 1) deferred = cap;
      else if (cap) counts = gates.and(counts, cap());
      mostTrue += own;
      planner.cellOf(variable).value = value;
      chosen.set(variable, value);
      const isFirst = hasColours ? colourOrder(gates, value as Mapping) : TRUE;
      counts = gates.all([counts, isValid, isFirst, node.fold === "sum" ? isPlain() : TRUE]);
      const passes = where ? part(where) : TRUE;
      counts = gates.and(counts, passes);
    }
    const value = part(body);
    if (spoils !== FALSE) spoils = gates.and(spoils, deferred());
    return { inputs, mostTrue, chosen, counts, cap: deferred, spoils, body: value };
  };
}
