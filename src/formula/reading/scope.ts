import type { Definition, Node, Place, Type, Variable, Vocabulary } from "../tree";
import type { Syntax } from "./syntax";

/** One of the user's definitions. Its parameters have no types until it is used. */
export interface Template {
  readonly parameters: readonly string[];
  definitionFor(types: readonly Type[], use: Place): Definition;
}

/** What the names mean at one place in a formula. A variable hides a definition, which hides a word of the language. */
export interface Scope {
  readonly vocabulary: Vocabulary;
  readonly templates: ReadonlyMap<string, Template>;
  readonly variables: ReadonlyMap<string, Variable>;
  read(syntax: Syntax): Node;
  with(variables: readonly Variable[]): Scope;
}

/** Whether the syntax is this word of the language, or a call of it, and nothing hides the word. */
export function isWord(syntax: Syntax, word: string, { variables, templates }: Scope): boolean {
  const name = syntax.kind === "call" ? syntax.callee : syntax;
  return name.kind === "name" && name.name === word && !variables.has(word) && !templates.has(word);
}
