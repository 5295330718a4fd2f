import { InputError } from "../base/errors";
import { excerpt, refuse } from "./mistake";
import { scopeOf } from "./reading/check";
import { asNumber, asTruth, inWords } from "./reading/nodes";
import { parseDefinition, parseFormula } from "./reading/parse";
import type { Scope, Template } from "./reading/scope";
import type { DefinitionSyntax } from "./reading/syntax";
import { type Definition, isNumber, type Node, type Vocabulary } from "./tree";
import { nodesOf } from "./walk";

/** The body is checked once for each list of types that it is used with. */
function templateOf({ name: { name }, parameters, body }: DefinitionSyntax, scope: Scope): Template {
  const names = parameters.map((each) => each.name);
  const again = parameters.find((each, i) => names.indexOf(each.name) < i);
  if (again) refuse(again, "two parameters have this name");
  const definitions = new Map<string, Definition>();
  return {
    parameters: names,
    definitionFor(types, use) {
      let definition = definitions.get(String(types));
      if (definition) return definition;
      const variables = names.map((each, i) => ({ name: each, type: types[i] }));
      try {
        definition = { name, parameters: variables, body: scope.with(variables).read(body) };
      } catch (error) {
        if (!(error instanceof InputError) || types.length === 0 || error.message.startsWith("in ")) throw error;
        const given = variables.map((each) => `${each.name} is ${inWords(each.type)}`).join(" and ");
        throw new InputError(`in ${excerpt({ at: use })}, where ${given}: ${error.message}`);
      }
      definitions.set(String(types), definition);
      return definition;
    },
  };
}

/** What z3 can decide for all integers. */
function refuseIrrational(node: Node): void {
  if (node.op === "sqrt") refuse(node, "sqrt(x) is for formulas over graphs; over integers, square both sides");
  if (node.op === "^" && (node.right.op !== "number" || node.right.type !== "integer"))
    refuse(node.right, "over integers, an exponent must be a whole number in digits");
  if (["log", "exp", "infinity", "over"].includes(node.op) || !(isNumber(node.type) || node.type === "truth"))
    refuse(node, "this is for formulas over graphs; over integers there is only arithmetic");
}

const TRUTHS = ["true", "false"];
/**
 * A scope's options become hypotheses in these names, so a definition may not hide them. It may hide any other invariant,
 * so that adding one breaks no sentence.
 */
const RESERVED = [...TRUTHS, ..."vertices edges connected bipartite girth minDegree maxDegree".split(" ")];

/** Reads formulas into typed trees. Whatever it refuses is an InputError that points at its place. */
export class Reader {
  readonly #scope: Scope;

  /** Each of the `lets` is a definition such as "m(v) = …", and may use the earlier ones. */
  constructor(vocabulary: Vocabulary, lets: readonly string[] = []) {
    let scope = scopeOf(vocabulary, new Map());
    for (const text of lets) {
      const syntax = parseDefinition(text, vocabulary.names);
      const { name, at } = syntax.name;
      if (scope.templates.has(name)) refuse({ at }, `${name} is defined twice`);
      if (vocabulary.overGraphs ? RESERVED.includes(name) : TRUTHS.includes(name) || vocabulary.typeOf(name))
        refuse({ at }, `${name} has a meaning already; choose another name`);
      const template = templateOf(syntax, scope);
      if (syntax.parameters.length === 0) template.definitionFor([], at);
      scope = scopeOf(vocabulary, new Map(scope.templates).set(name, template));
    }
    this.#scope = scope;
  }

  /** Of any type. */
  term(text: string): Node {
    const { vocabulary, read } = this.#scope;
    const node = read(parseFormula(text, vocabulary.names));
    if (!vocabulary.overGraphs) nodesOf(node).forEach(refuseIrrational);
    return node;
  }

  truth(text: string): Node {
    return asTruth(this.term(text));
  }

  number(text: string): Node {
    return asNumber(this.term(text));
  }
}

/** For a scope of integers with these variables. */
export function readerOverIntegers(names: readonly string[], lets: readonly string[] = []): Reader {
  return new Reader(
    { overGraphs: false, names, typeOf: (name) => (names.includes(name) ? "integer" : undefined) },
    lets,
  );
}
