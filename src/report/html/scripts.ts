// Finds the powers and subscripts in a text, for MathML and for SVG to set.

/** A word, a number, a sign, a run of spaces, or something with a script. */
export type Token = string | Scripted;

export interface Scripted {
  readonly base: readonly Token[];
  readonly script: readonly Token[];
  readonly isPower: boolean;
}

/** A formula is read as the grammar reads it. In prose a power has no spaces, and only the paper's has subscripts. */
export type Register = "formula" | "prose" | "prose with subscripts";

const WORD = String.raw`[\p{L}_][\p{L}\p{M}0-9₀-₉_]*`;
const IN_PROSE = new RegExp(String.raw`\s+|\d+(?:\.\d+)?|${WORD}′*|.`, "gsu");
const IN_FORMULAS = new RegExp(
  [
    String.raw`\s+|"[^"]*"|'[^']*'|“[^”]*”|\.\.|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?|[⁰¹²³⁴-⁹]+|${WORD}['′]*`,
    String.raw`<=+>|<->|=+>|->|[<>:]=|[!=]==?|\*\*|&&|\|\||.`,
  ].join("|"),
  "gsu",
);
const [OPENING, CLOSING] = ["([{⌊⌈", ")]}⌋⌉"];
/** In tokens. MathML breaks no lines, so a longer base gives its power to its last bracket, and a longer exponent stays down. */
const [LONGEST_BASE, LONGEST_EXPONENT] = [12, 48];

const is = (pattern: RegExp) => (token: Token | undefined) => typeof token === "string" && pattern.test(token);
export const isSpace = is(/^\s/);
export const isWord = is(/^[\p{L}_]/u);
export const isNumber = is(/^\.?\d/);
export const isOpening = is(new RegExp(`^[${OPENING}]`));
export const isClosing = (token: Token | undefined): boolean => typeof token === "string" && CLOSING.includes(token);
const isSign = is(/^[-+−–√]$/);
const isSuperscript = is(/^[⁰¹²³⁴-⁹]/);

/** Where the bracket at `from` has its partner, no more than `most` tokens away in the direction of `step`. */
function partnerOf(tokens: readonly Token[], from: number, step: 1 | -1, most: number): number | undefined {
  let depth = 0;
  for (let at = from; at >= 0 && at < tokens.length && Math.abs(at - from) <= most; at += step) {
    depth += Number(isOpening(tokens[at])) - Number(isClosing(tokens[at]));
    if (depth === 0) return at;
  }
  return undefined;
}

/** Where the exponent that starts at `from` ends. */
function endOfExponent(tokens: readonly Token[], from: number, isFormula: boolean): number | undefined {
  const next = (at: number): number => (isFormula && isSpace(tokens[at]) ? at + 1 : at);
  for (let at = next(from); at - from < LONGEST_EXPONENT; at = next(next(at) + 1)) {
    while (isSign(tokens[at])) at = next(at + 1);
    if (isFormula && isWord(tokens[at]) && tokens[next(at + 1)] === "(") at = next(at + 1);
    const isAtom = isWord(tokens[at]) || isNumber(tokens[at]) || tokens[at] === "∞";
    const last = isAtom ? at : isOpening(tokens[at]) ? partnerOf(tokens, at, 1, LONGEST_EXPONENT) : undefined;
    if (last === undefined) return undefined;
    at = last + 1;
    if (isSuperscript(tokens[at])) return at + 1;
    if (tokens[next(at)] !== "^" && tokens[next(at)] !== "**") return at;
  }
  return undefined;
}

/** An exponent needs no brackets once it is raised. */
function unbracketed(tokens: readonly Token[]): readonly Token[] {
  const bare = isSpace(tokens[0]) ? tokens.slice(1) : tokens;
  return bare[0] === "(" && partnerOf(bare, 0, 1, bare.length) === bare.length - 1 ? bare.slice(1, -1) : bare;
}

function raised(tokens: readonly Token[], isFormula: boolean): Token[] {
  const done: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const last = done.length - (isFormula && isSpace(done.at(-1)) ? 2 : 1);
    const before = done[last];
    const hasBase = typeof before === "object" || isWord(before) || isNumber(before) || isClosing(before);
    const end = (tokens[at] === "^" || tokens[at] === "**") && hasBase && endOfExponent(tokens, at + 1, isFormula);
    if (!end) {
      done.push(tokens[at]);
      continue;
    }
    const first = partnerOf(done, last, -1, LONGEST_BASE) ?? last;
    const base = done.splice(first).slice(0, last + 1 - first);
    done.push({ base, script: raised(unbracketed(tokens.slice(at + 1, end)), isFormula), isPower: true });
    at = end - 1;
  }
  return done;
}

function lowered(token: string): Token {
  const [, base, script] = /^([A-Za-zδ])_([A-Za-z]+′?)$/.exec(token) ?? [];
  return base ? { base: [base], script: [script], isPower: false } : token;
}

/** A caret that is no power stays a token of its own. */
export function tokensOf(text: string, register: Register): Token[] {
  const tokens = text.match(register === "formula" ? IN_FORMULAS : IN_PROSE) ?? [];
  return raised(register === "prose with subscripts" ? tokens.map(lowered) : tokens, register === "formula");
}
