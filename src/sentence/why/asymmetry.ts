// `for u, v in E` needs a term that stays as it is when u and v are exchanged. Where the reader cannot prove that, the search
// checks it on each graph. But a search may skip the term, or stop early, so it is first tried here on a few small graphs.
import { unlessUndecided } from "../../base/errors";
import { withinSeconds } from "../../base/time-limit";
import { excerpt, refuse } from "../../formula/mistake";
import type { Binder, Node, NodeOf } from "../../formula/tree";
import { childrenOf, nodesOf, sourcesOf } from "../../formula/walk";
import { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import { exactPassFor } from "../compile/exactly";
import { OVER_NOTHING } from "../exact/folds";
import type { OnGraph } from "../exact/pass";
import { type Bindings, isSame, type Value } from "../exact/values";

type OverTwo = NodeOf<"over"> & { readonly binder: Binder & { readonly kind: "ends" | "pairs" } };

/** The ends of the edges of three graphs on six vertices: two with no symmetry, and one in three pieces. */
const TRIALS = ["01 12 02 13 24 45", "03 04 05 14 15 23 25 34 35", "01 12 34"];
const MOST_BINDINGS = 40;
const MOST_STEPS = 2000;
const SECONDS = 2;

export const mayBeAsymmetric = (node: Node): node is OverTwo =>
  node.op === "over" && "checkSymmetry" in node.binder && node.binder.checkSymmetry;

export function asymmetryInWords({ binder }: OverTwo): { why: string; advice: string } {
  const [u, v] = binder.variables.map(({ name }) => name);
  const set = excerpt(binder.set);
  const within = (each: string): string => `for ${u} in ${each} for ${v} in ${each} - {${u}}`;
  const ofEdges = binder.set.op === "E" ? `for ${u} in V for ${v} in N(${u})` : `for e in ${set} ${within("e")}`;
  return {
    why: `its term changes when ${u} and ${v} are exchanged, so it would depend on the labelling`,
    advice: `To take both orders, write "${binder.kind === "ends" ? ofEdges : within(set)}"`,
  };
}

const bound = (outer: Bindings, { variables }: Binder, values: readonly Value[]): Bindings =>
  new Map([...outer, ...variables.map((each, i) => [each, values[i]] as const)]);

/** Takes every operand and branch that leads to a doubtful term, whether or not the result hangs on it. */
class Trial {
  #steps = 0;

  constructor(
    private readonly onGraph: OnGraph,
    private readonly leadsToOne: (node: Node) => boolean,
  ) {}

  visit(node: Node, bindings: Bindings): void {
    if (!this.leadsToOne(node) || ++this.#steps > MOST_STEPS) return;
    const of = (part: Node): Value | undefined => this.onGraph.value(part, bindings);
    if (node.op === "over") this.#over(node, bindings);
    else if (node.op === "let") {
      this.visit(node.value, bindings);
      this.visit(node.body, new Map(bindings).set(node.variable, of(node.value)));
    } else for (const child of childrenOf(node)) this.visit(child, bindings);
    if (node.op === "call") {
      const { parameters, body } = node.definition;
      this.visit(body, new Map(parameters.map((each, i) => [each, of(node.operands[i])])));
    }
  }

  #over(node: NodeOf<"over">, bindings: Bindings): void {
    const { fold, binder, where, body } = node;
    const isTaken = (inner: Bindings): Value | undefined => !where || this.onGraph.value(where, inner);
    const termAt = (values: readonly Value[]): Value | undefined => {
      const inner = bound(bindings, binder, values);
      const taken = isTaken(inner);
      return taken === false ? OVER_NOTHING[fold] : taken && this.onGraph.value(body, inner);
    };
    for (const source of sourcesOf(binder)) this.visit(source, bindings);
    let count = 0;
    for (const values of this.onGraph.bindingsOf(binder, bindings) ?? []) {
      if (++count > MOST_BINDINGS) return;
      const inner = bound(bindings, binder, values);
      if (where) this.visit(where, inner);
      if (isTaken(inner)) this.visit(body, inner);
      if (!mayBeAsymmetric(node)) continue;
      const [term, mirrored] = [values, values.toReversed()].map(termAt);
      if (term === undefined || mirrored === undefined || isSame(term, mirrored)) continue;
      const { why, advice } = asymmetryInWords(node);
      refuse(node, `${why.replace("its term", "this term")}. ${advice}`);
    }
  }
}

/** Throws an InputError if a term is seen to change when its two variables are exchanged. Pre: the formulas are closed. */
export function refuseAsymmetry(formulas: readonly Node[], vocabulary: Vocabulary): void {
  const known = new Map<Node, boolean>();
  const leadsToOne = (node: Node): boolean => {
    if (!known.has(node)) known.set(node, nodesOf(node).some(mayBeAsymmetric));
    return known.get(node) as boolean;
  };
  if (!formulas.some(leadsToOne)) return;
  withinSeconds(SECONDS, () => {
    for (const edges of TRIALS) {
      const graph = Graph.fromEnds(6, [...edges.replaceAll(" ", "")].map(Number));
      const trial = new Trial(exactPassFor(vocabulary).on(Subject.of(graph)), leadsToOne);
      for (const formula of formulas) unlessUndecided(() => trial.visit(formula, new Map()));
    }
  });
}
