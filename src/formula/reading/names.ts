import { counted, listed } from "../../base/text";
import { excerpt, refuse } from "../mistake";
import { isNumber, type Node, type Place, type Vocabulary } from "../tree";
import { type Builtin, OF_GRAPHS, OF_NUMBERS } from "./functions";
import { GRAPHS, graphOf, MATRICES, on } from "./graphs";
import { as, described, edgeBetween, isLeaf, make, use } from "./nodes";
import type { Scope, Template } from "./scope";
import { spellingOf } from "./spellings";
import type { Syntax, SyntaxOf } from "./syntax";

/** The words that are not values, with the one place in which each may stand. */
const PLACES: ReadonlyMap<string, string> = new Map([
  ...GRAPHS.map((name) => [name, `on(${name}, …) or girth(${name})`] as const),
  ...MATRICES.map((name) => [name, `eigenvalue(${name}, 1)`] as const),
  ["subsets", "all(… for S in subsets(V))"],
  ["maps", "any(… for f in maps(V, 1..3))"],
  ["orientations", "any(… for O in orientations)"],
]);

const ALL = { ...OF_NUMBERS, ...OF_GRAPHS };
const builtinsOf = ({ overGraphs }: Vocabulary): Readonly<Record<string, Builtin>> => (overGraphs ? ALL : OF_NUMBERS);

function builtinNamed(name: string, { vocabulary }: Scope): Builtin | undefined {
  const builtins = builtinsOf(vocabulary);
  return Object.hasOwn(builtins, name) ? builtins[name] : undefined;
}

function refuseName(syntax: SyntaxOf<"name">, what: "name" | "function", scope: Scope): never {
  const { name } = syntax;
  const { vocabulary, variables, templates } = scope;
  const usage = builtinNamed(name, scope)?.usage ?? (vocabulary.overGraphs ? PLACES.get(name) : undefined);
  if (usage) refuse(syntax, `${name} cannot stand like this: write ${usage}`);
  const words = [
    ...Object.keys(builtinsOf(vocabulary)),
    "true",
    "false",
    ...(vocabulary.overGraphs ? ["Infinity", ...PLACES.keys()] : []),
  ];
  const spelling = spellingOf(name, vocabulary, [...variables.keys(), ...templates.keys(), ...words]);
  const text = excerpt(syntax);
  if (vocabulary.overGraphs) {
    const kind = what === "name" ? "invariant" : "function";
    refuse(
      syntax,
      `there is no ${kind} "${text}"; ${spelling ?? `define it with --let, or use ${vocabulary.names.join(", ")}`}`,
    );
  }
  if (what === "function")
    refuse(syntax, "over integers, the functions are floor, ceil, abs, min, max, implies and iff");
  const known = vocabulary.names.length > 0 ? `the variables are ${listed(vocabulary.names)}` : "there are none";
  return refuse(syntax, `the formula has an unknown variable, ${text}; ${spelling ?? known}`);
}

function called(at: Place, name: string, template: Template, operands: readonly Node[]): Node {
  const { parameters } = template;
  if (operands.length !== parameters.length)
    refuse({ at }, `${name} takes ${counted(parameters.length, "operand")}: write ${name}(${parameters.join(", ")})`);
  const definition = template.definitionFor(
    operands.map(({ type }) => type),
    at,
  );
  const { body } = definition;
  return operands.length === 0 && isLeaf(body)
    ? { ...body, at }
    : make(at, body.type, { op: "call", definition, operands });
}

function valueNamed({ name, at }: SyntaxOf<"name">, { variables, templates, vocabulary }: Scope): Node | undefined {
  if (name === "true" || name === "false") return make(at, "truth", { op: "truth", value: name === "true" });
  const [variable, template, type] = [variables.get(name), templates.get(name), vocabulary.typeOf(name)];
  if (variable) return use(at, variable);
  if (template) return called(at, name, template, []);
  if (type) return make(at, type, { op: "name", name });
  if (!vocabulary.overGraphs) return undefined;
  if (name === "V" || name === "E") return make(at, name === "V" ? "set of vertex" : "set of edge", { op: name });
  return name === "Infinity" ? make(at, "integer", { op: "infinity" }) : undefined;
}

export const named = (syntax: SyntaxOf<"name">, scope: Scope): Node =>
  valueNamed(syntax, scope) ?? refuseName(syntax, "name", scope);

/** `O(e)`, `O(u, v)`, `f(v)` and `f(e)`. */
function applied(at: Place, left: Node, operands: readonly Node[]): Node {
  const member = left.type === "map of vertex" ? "vertex" : "edge";
  const isPair = member === "edge" && operands.length === 2;
  if (!isPair && operands.length !== 1) refuse({ at }, `write ${excerpt(left)}(${member[0]})`);
  const right = isPair
    ? edgeBetween(
        at,
        operands.map((each) => as("vertex", each)),
      )
    : as(member, operands[0]);
  return left.type === "orientation"
    ? make(at, "vertex", { op: "head", left, right })
    : make(at, "integer", { op: "apply", left, right });
}

/** `girth(H)` is short for `on(H, girth)`. */
function valueOn({ operands, at }: SyntaxOf<"call">, value: Node, scope: Scope): Node {
  const text = excerpt(value);
  const isUnknown = (syntax: Syntax): boolean =>
    syntax.kind === "name" && /^[GgH]$/.test(syntax.name) && !valueNamed(syntax, scope);
  if (operands.length !== 1 || isUnknown(operands[0])) refuse({ at }, `write ${text} with no brackets after it`);
  const graph = graphOf(operands[0], scope);
  if (typeof graph !== "string" && isNumber(graph.type) && isNumber(value.type))
    refuse({ at }, `${text} is not a function; for a product write ${text}*(${excerpt(operands[0])})`);
  if (value.op === "variable" || value.op === "V" || value.op === "E")
    refuse({ at }, `${described(value)}, and not a function`);
  return on(at, graph, value);
}

export function call(syntax: SyntaxOf<"call">, scope: Scope): Node {
  const { callee, operands, at, isSign } = syntax;
  const { name } = callee;
  const isHidden = !isSign && (scope.variables.has(name) || scope.templates.has(name));
  const builtin = isHidden ? undefined : builtinNamed(name, scope);
  if (builtin) return builtin.read(at, operands, scope) ?? refuse(syntax, `write ${builtin.usage}`);
  const template = scope.variables.has(name) ? undefined : scope.templates.get(name);
  if (template && (template.parameters.length > 0 || operands.length === 0))
    return called(at, name, template, operands.map(scope.read));
  const value = valueNamed(callee, scope) ?? refuseName(callee, "function", scope);
  const isChoice = value.type === "orientation" || value.type.startsWith("map");
  return isChoice ? applied(at, value, operands.map(scope.read)) : valueOn(syntax, value, scope);
}
