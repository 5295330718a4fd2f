import { sign } from "../../src/formula/numbers/exact";
import { written } from "../../src/formula/numbers/written";
import { Reader } from "../../src/formula/read";
import { Graph } from "../../src/graph/graph";
import { Subject } from "../../src/graph/invariants/subject";
import { STANDARD } from "../../src/graph/invariants/table";
import { exactValue } from "../../src/graph/invariants/values";
import { ExactPass } from "../../src/sentence/exact/pass";

export const invariant = (name: string, subject: Subject) => {
  const value = exactValue(STANDARD.named(name), subject);
  return STANDARD.typeOf(name) === "truth" ? sign(value) > 0 : value;
};

/** A formula's exact value, as a function of the graph. */
export function exactly(text: string, lets: string[] = []) {
  const node = new Reader(STANDARD, lets).term(text);
  return (graph = Graph.of(1, [])) => new ExactPass({ invariant }).value(node, Subject.of(graph));
}

/** The same, with a number written out. */
export function shown(text: string, graph?: Graph, lets: string[] = []) {
  const value = exactly(text, lets)(graph);
  return value === undefined || typeof value === "boolean" ? value : written(value);
}
