import { grouped } from "../../base/text";
import { mistake } from "../mistake";
import { MOST_CHARACTERS, TOO_DEEP } from "./limits";
import { parser } from "./parser.generated";
import { slipAt } from "./slips";
import type { DefinitionSyntax, Syntax } from "./syntax";

function parse(text: string, startRule: "Formula" | "Definition", names: readonly string[]): unknown {
  const whole = { text, start: 0, end: text.length };
  if (text.length > MOST_CHARACTERS)
    throw mistake(whole, `the formula is too long: the limit is ${grouped(MOST_CHARACTERS)} characters`);
  try {
    return parser.parse(text, { startRule, names });
  } catch (error) {
    if (error instanceof RangeError) throw mistake(whole, TOO_DEEP);
    const offset = (error as { location?: { start: { offset: number } } }).location?.start.offset;
    if (offset === undefined) throw error;
    if (startRule === "Definition" && !/^[^=<>!]*=(?!=)/.test(text.slice(0, offset)))
      throw mistake(
        { text, start: offset, end: offset + 1 },
        'write a definition as "n = vertices" or "f(v) = degree(v)"',
      );
    throw slipAt(text, offset);
  }
}

/** Any of the `names` is read as a name, even if it is a word of the language. */
export const parseFormula = (text: string, names: readonly string[]): Syntax => parse(text, "Formula", names) as Syntax;

export const parseDefinition = (text: string, names: readonly string[]): DefinitionSyntax =>
  parse(text, "Definition", names) as DefinitionSyntax;
