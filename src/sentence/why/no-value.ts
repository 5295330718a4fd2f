import { InputError, Undecided } from "../../base/errors";
import { counted } from "../../base/text";
import { withinSeconds } from "../../base/time-limit";
import { toGraph6 } from "../../formats/graph6";
import { excerpt } from "../../formula/mistake";
import { approximately, type Exact, sign } from "../../formula/numbers/exact";
import { written } from "../../formula/numbers/written";
import { isNumber, type Node, type NodeOf, type Variable } from "../../formula/tree";
import { childrenOf, freeVariablesOf, sourcesOf } from "../../formula/walk";
import type { Graph } from "../../graph/graph";
import { Subject } from "../../graph/invariants/subject";
import { exactPassFor } from "../compile/exactly";
import type { ExactPass, OnGraph } from "../exact/pass";
import { type Bindings, endsOf, type Value } from "../exact/values";
import type { Implication } from "../outcomes";
import { asymmetryInWords, mayBeAsymmetric } from "./asymmetry";
import { decidingBindings } from "./deciding";

const SECONDS = 5;
/** The graph6 of a larger graph would bury the message. */
const MOST_VERTICES_WRITTEN = 32;

/** A node that has no value, though all that it needs has one. */
interface Cause {
  readonly node: Node;
  readonly bindings: Bindings;
}

/** Pre: the node has no value. */
function causeIn(node: Node, bindings: Bindings, onGraph: OnGraph): Cause {
  const of = (child: Node): Value | undefined => onGraph.value(child, bindings);
  const lacking = (parts: readonly Node[], inner = bindings): Cause | undefined => {
    const part = parts.find((each) => onGraph.value(each, inner) === undefined);
    return part && causeIn(part, inner, onGraph);
  };
  const within = (): Cause | undefined => {
    switch (node.op) {
      case "if":
        return lacking([node.test, of(node.test) ? node.yes : node.no]);
      case "let":
        return lacking([node.value]) ?? lacking([node.body], new Map(bindings).set(node.variable, of(node.value)));
      case "call": {
        const { parameters, body } = node.definition;
        return (
          lacking(node.operands) ?? lacking([body], new Map(parameters.map((each, i) => [each, of(node.operands[i])])))
        );
      }
      case "on":
        return typeof node.graph === "string" ? undefined : lacking([node.graph]);
      case "over": {
        const [inner] = decidingBindings(node, bindings, undefined, onGraph);
        return inner
          ? lacking(node.where ? [node.where, node.body] : [node.body], inner)
          : lacking(sourcesOf(node.binder));
      }
      default:
        return lacking(childrenOf(node));
    }
  };
  return within() ?? { node, bindings };
}

interface Diagnosis {
  readonly why: string;
  readonly advice: string;
  /** No choice of graphs helps. */
  readonly isInText?: boolean;
}

function ofInfinity(why: string): Diagnosis {
  return {
    why,
    advice: "A forest's girth and the distance between components are infinite: rule such graphs out with --given",
  };
}

/** Where `operand relation` would have prevented it. */
function guarded(why: string, operand: Node, relation: string): Diagnosis {
  if (operand.op === "number") return { why, advice: "No graph gives it one", isInText: true };
  const guard = `"${excerpt(operand)} ${relation}"`;
  const isInner = freeVariablesOf(operand).size > 0;
  return {
    why,
    advice: isInner ? `Take it only if ${guard}, or rule such graphs out with --given` : `Add --given ${guard}`,
  };
}

function ofComprehension(node: NodeOf<"over">): Diagnosis {
  const { kind } = node.binder;
  if (mayBeAsymmetric(node)) return { ...asymmetryInWords(node), isInText: true };
  return ofInfinity(kind === "maps" ? "a bound is infinite" : "it is ∞ − ∞");
}

function diagnosisOf({ node, bindings }: Cause, graph: Graph, pass: ExactPass, onGraph: OnGraph): Diagnosis {
  const number = (child: Node): Exact => onGraph.value(child, bindings) as Exact;
  const said = (child: Node): string => written(number(child));
  switch (node.op) {
    case "/":
    case "%":
      if (sign(number(node.right)) !== 0) return ofInfinity(`it is ${said(node.left)} ${node.op} ${said(node.right)}`);
      // The reader makes both sides of a mean from one text.
      if (node.right.at !== node.left.at) return guarded("it divides by 0", node.right, "!= 0");
      return { why: "it is a mean over nothing", advice: 'Rule such graphs out, as with --given "minDegree >= 1"' };
    case "sqrt":
      return guarded(`it is the root of ${said(node.of)}`, node.of, ">= 0");
    case "log":
      return guarded(`it is the logarithm of ${said(node.of)}`, node.of, "> 0");
    case "^":
      if (typeof number(node.right) === "number") return ofInfinity(`its exponent is ${said(node.right)}`);
      return guarded(`it is ${said(node.left)} to the power ${said(node.right)}`, node.left, "> 0");
    case "sum":
    case "product":
    case "range":
      return ofInfinity({ sum: "it is ∞ − ∞", product: "it is 0 · ∞", range: "a bound is infinite" }[node.op]);
    case "over":
      return ofComprehension(node);
    case "eigenvalue": {
      const [index, why] = [approximately(number(node.index)), `its index is ${said(node.index)}`];
      if (index < 1) return guarded(why, node.index, ">= 1");
      if (index > graph.vertexCount) return { why, advice: "Keep the index within the number of vertices" };
      if (node.matrix === "distance") return { why: "some distances are infinite", advice: "Add --given connected" };
      return {
        why: "the matrix is not symmetric, or an entry is missing or infinite",
        advice: "Define it alike in both orders, and for a vertex with itself",
      };
    }
    case "edge":
      return guarded("its two vertices are one", node.left, `!= ${excerpt(node.right)}`);
    case "head":
      return { why: "that is not an edge of the graph", advice: "Take it only if the two are adjacent" };
    case "apply":
      return { why: "the map is not defined there", advice: "Widen the set in maps(…)" };
    default: {
      onGraph.value(node, bindings);
      const inner = pass.cause === node ? undefined : pass.cause;
      return {
        why: inner
          ? `${excerpt(inner)} has none on the other graph`
          : "it speaks of a vertex that the other graph lacks",
        advice: "Put a condition before it, as in p => q",
      };
    }
  }
}

function graphInWords(graph: Graph): string {
  if (graph.vertexCount === 1) return "the graph with one vertex";
  const size = `${counted(graph.vertexCount, "vertex", "vertices")} and ${counted(graph.edgeCount, "edge")}`;
  return graph.vertexCount <= MOST_VERTICES_WRITTEN
    ? `the graph with ${size} (graph6: ${toGraph6(graph)})`
    : `a graph with ${size}`;
}

/** A set or a choice is too long to give here. */
function bindingInWords({ name, type }: Variable, value: Value | undefined, graph: Graph): string[] {
  if (value === undefined) return [];
  if (isNumber(type)) return [`${name} = ${written(value as Exact)}`];
  const ends = type === "edge" ? endsOf(value as number) : type === "vertex" ? [value as number] : [];
  return ends.length > 0 ? [`${name} = ${ends.map((v) => graph.name(v)).join("–")}`] : [];
}

function messageFor({ given, holds, vocabulary }: Implication, graph: Graph): string {
  const pass = exactPassFor(vocabulary);
  const onGraph = pass.on(Subject.of(graph));
  const cause = causeIn(onGraph.value(given) === undefined ? given : holds, new Map(), onGraph);
  const at = [...freeVariablesOf(cause.node)].flatMap((each) => bindingInWords(each, cause.bindings.get(each), graph));
  const where = `${graphInWords(graph)}${at.length > 0 ? `, at ${at.join(", ")}` : ""}`;
  const { why, advice, isInText } = diagnosisOf(cause, graph, pass, onGraph);
  const isTiny = graph.vertexCount <= 2 && graph.edgeCount === graph.vertexCount - 1;
  const start = isTiny && !isInText ? `, or start at --min-vertices ${graph.vertexCount + 1}` : "";
  return `${excerpt(cause.node)} has no value on ${where}: ${why}. ${advice}${start}`;
}

/** Names the term at fault, the graph, and a way out. Pre: the hypothesis has no value, or else the conclusion has none. */
export function noValueOn(implication: Implication, graph: Graph): InputError {
  let message: string | undefined;
  try {
    message = withinSeconds(SECONDS, () => messageFor(implication, graph));
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
  }
  return new InputError(
    message ?? `a formula has no value on ${graphInWords(graph)}; rule such graphs out with --given`,
  );
}
