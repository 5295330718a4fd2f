import type { Place } from "../tree";

// What grammar.peggy builds: the text's shape, before names are looked up and types are checked.

export interface Operator {
  readonly sign: string;
  readonly at: Place;
}

/** `for names in source if test if test`. */
export interface Clause {
  readonly names: readonly SyntaxOf<"name">[];
  readonly source: Syntax;
  readonly tests: readonly Syntax[];
  readonly at: Place;
}

/** Operands with operators of one strength between them. */
export interface Chain {
  readonly kind: "arrow" | "or" | "and" | "comparison" | "union" | "intersection" | "sum" | "product";
  readonly operands: readonly Syntax[];
  readonly operators: readonly Operator[];
  readonly at: Place;
}

export type Syntax = { readonly at: Place } & (
  | Chain
  | { readonly kind: "number"; readonly digits: string }
  | { readonly kind: "infinity" }
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "name"; readonly name: string }
  | {
      readonly kind: "call";
      readonly callee: SyntaxOf<"name">;
      readonly operands: readonly Syntax[];
      /** Written as ⌊x⌋, ⌈x⌉ or √x, which no definition hides. */
      readonly isSign?: true;
    }
  | { readonly kind: "brackets" | "not" | "+" | "-"; readonly of: Syntax }
  | { readonly kind: "set" | "list"; readonly operands: readonly Syntax[] }
  | { readonly kind: "power"; readonly base: Syntax; readonly exponent: Syntax }
  | { readonly kind: "range"; readonly lo: Syntax; readonly hi: Syntax }
  | { readonly kind: "if"; readonly test: Syntax; readonly yes: Syntax; readonly no: Syntax | null }
  | { readonly kind: "for"; readonly body: Syntax; readonly clauses: readonly Clause[] }
);

export type SyntaxOf<Kind extends Syntax["kind"]> = Syntax & { readonly kind: Kind };

export interface DefinitionSyntax {
  readonly name: SyntaxOf<"name">;
  readonly parameters: readonly SyntaxOf<"name">[];
  readonly body: Syntax;
}

export const unbracketed = (syntax: Syntax): Syntax => (syntax.kind === "brackets" ? unbracketed(syntax.of) : syntax);

/** From the start of one part to the end of another. */
export const spanning = (first: { readonly at: Place }, last: { readonly at: Place }): Place => ({
  ...first.at,
  end: last.at.end,
});
