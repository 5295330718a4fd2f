import type { InputError } from "../../base/errors";
import { mistake } from "../mistake";
import { FOR_ALL, FOREIGN, SET_BUILDER, SUM, THERE_IS } from "./spellings";

// What to say where the grammar cannot go on.

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^∀/, FOR_ALL],
  [/^[∃∄]/, THERE_IS],
  [/^∑/, SUM],
  [/^[≡≢]/, "for a congruence write a % m == b % m, and for an equivalence p <=> q"],
  [/^[⊕⊻]/, "write p != q for exactly one of two truths"],
  [/^[∣∤]/, "write b % a == 0 for “a divides b”"],
  [/^[⊂⊊⊃⊋]/, "write S <= T for a subset, and add S != T for a proper one"],
  [/^[≈≃]/, "comparisons are exact: write a == b, or abs(a - b) < 1e-9"],
  [/^(~=|\/=)/, "write != for “not equal”"],
  [/^[~∼]/, "write not p for a negation, and adjacent(u, v) for neighbours"],
  [/^[½⅓⅔¼¾]/, "write a fraction with a slash, as in (1/2)*x"],
  [/^∛/, "write x^(1/3)"],
  [/^#/, "write len(S) for the size of a set"],
  [/^\$/, "leave out the dollar signs: a formula is not LaTeX"],
  [/^\\\//, "write or"],
  [/^\\(?![a-zA-Z]{2})/, "write S - T for a difference of sets, and p and q for a conjunction"],
  [/^["'“]/, "this quotation mark is not closed"],
  [/^(mod|modulo)\b/, "write a % m for a remainder, and a % m == b % m for a congruence"],
  [/^xor\b/i, "write p != q for exactly one of two truths"],
  [/^(AND|OR|And|Or)\b/, "write and, or and not in small letters"],
  [/^is\b/, "write a property alone, as in planar or not planar, and compare numbers with =="],
  [/^choose\b/, FOREIGN.get("binomial") as string],
  [/^(where|with|such that)\b/, "write if for a condition within all(…) or sum(…), and p => q elsewhere"],
  [/^for\b/, `a “for” belongs within all(…), any(…), sum(…) or the like: ${FOR_ALL}`],
];

const TWO_DOTS = "write a range with two dots, as in 1..vertices";

/** By the text before the place, and the text from it on. */
const CONTEXTS: readonly (readonly [RegExp, RegExp, string])[] = [
  [/^\s*$/, /^$/, "the formula is empty"],
  [/=$/, /^</, "write <= for “at most”"],
  [/<$/, /^>/, "write != for “not equal”"],
  [/\/$/, /^=/, "write != for “not equal”"],
  [/\/$/, /^\//, "write floor(a/b) for a whole quotient"],
  [/\/$/, /^\\/, "write and"],
  [/[<>!=]\s+$/, /^[=>]/, "write the sign with no space in it"],
  [/<$/, /^</, "write a*2^k for a shift, and a < b for a comparison"],
  [/^/, /^\s*(\.\.\.|…)/, TWO_DOTS],
  [/\.\.$/, /^\./, TWO_DOTS],
  [/\bN$/, /^\[/, "write N(v) | {v} for the closed neighbourhood"],
  [/[\p{L}\p{N}_)]$/u, /^\[/, "write round brackets, as in f(v)"],
  [/[\p{L}\p{N}_)]$/u, /^!/, "there is no factorial; for “not equal” write !="],
  [/\)$/, /^\./, "there are no methods: write an invariant's name alone, as in chromaticNumber"],
  [/\d,$/, /^\d{3}/, "write a number with no comma in it"],
  [/Σ\s*$/, /^/, SUM],
  [/\b(for ?all|for (every|each))\b[^()]*$/, /^/, FOR_ALL],
  [/\b(exists|there is)\b[^()]*$/, /^/, THERE_IS],
  [/\b(NOT|Not)\s+$/, /^/, "write and, or and not in small letters"],
  [/\{[^{}?]*$/, /^:/, SET_BUILDER],
  [/\([^()]*,[^()]*$|(^|[^\p{L}\p{N}_])\([^()]*$/u, /^,/, "write the edge between two vertices as {u, v}"],
  [/[,;]\s*$/, /^[\p{L}\p{N}(]/u, "join statements with and"],
  [/\bfor\s+[^()\s]+\s*$/, /^(=|of\b|from\b)/, "write for k in 1..vertices"],
];

const PAIRS: Readonly<Record<string, string>> = { "(": ")", "{": "}", "[": "]", "⌊": "⌋", "⌈": "⌉" };
const TOKEN = /^(\\?[\p{L}\p{N}_]+|[\s\S])/u;
const ENDS_A_TERM = /([\p{L}\p{N}_]+|[)}\]⌋⌉])\s*$/u;
const KEYWORD = /^(and|or|not|if|then|else|for|in|iff|implies)$/;
/** The patterns look back no further, so that none is slow on a long text. */
const MOST_BEFORE = 200;

function unclosed(text: string): number | undefined {
  const open: number[] = [];
  for (let i = 0; i < text.length; i++) {
    if (Object.hasOwn(PAIRS, text[i])) open.push(i);
    else if (open.length > 0 && text[i] === PAIRS[text[open[open.length - 1]]]) open.pop();
  }
  return open.at(-1);
}

function advice(before: string, rest: string, token: string): string | undefined {
  if (/^\\[a-zA-Z]{2}/.test(token))
    return `a formula is not LaTeX: ${FOREIGN.get(token) ?? FOREIGN.get(token.slice(1).split("_")[0]) ?? "write it in plain text"}`;
  const known =
    CONTEXTS.find(([left, right]) => right.test(rest) && left.test(before))?.[2] ??
    SIGNS.find(([sign]) => sign.test(rest))?.[1];
  if (known) return known;
  const last = ENDS_A_TERM.exec(before)?.[1];
  const isAfterTerm = last !== undefined && !KEYWORD.test(last);
  if (!isAfterTerm && token === "|") return "write len(S) for the size of a set, and abs(x) for an absolute value";
  if (!isAfterTerm && token === "if") return "put brackets round this “if”";
  if (!isAfterTerm || KEYWORD.test(token) || !/^[\p{L}\p{N}(⌊⌈√]/u.test(token)) return undefined;
  if (/^(sqrt|log|exp|floor|ceil|abs|len|degree)$/.test(last)) return `write ${last}(${token}), with brackets`;
  return `an operator is missing: for a product write *, as in ${/^[\p{L}\p{N}]/u.test(last) && /^\p{L}/u.test(token) ? `${last}*${token}` : "2*x"}`;
}

/** What a conditional that has been begun still needs. */
function unfinished(before: string): string | undefined {
  const count = (pattern: RegExp): number => before.match(pattern)?.length ?? 0;
  if (count(/\?/g) > count(/:/g)) return "write a conditional as p ? a : b";
  if (/\bfor\b/.test(before) || count(/\bif\b/g) <= count(/\b(then|else)\b/g)) return undefined;
  return "write if p then q, or a if p else b";
}

/** The error for a text that the grammar cannot read past `offset`. */
export function slipAt(text: string, offset: number): InputError {
  const [before, rest] = [text.slice(Math.max(0, offset - MOST_BEFORE), offset), text.slice(offset)];
  const token = TOKEN.exec(rest)?.[0] ?? "";
  const here = { text, start: offset, end: offset + token.length };
  const why = advice(before, rest, token) ?? unfinished(before);
  if (why) return mistake(here, why);
  const open = unclosed(text.slice(0, offset));
  const isAfterTerm = !KEYWORD.test(ENDS_A_TERM.exec(before)?.[1] ?? "and");
  if (!isAfterTerm) return mistake(here, "a term is missing here");
  if (open !== undefined && /^[)}\]⌋⌉]?$/.test(token) && token !== PAIRS[text[open]])
    return mistake({ text, start: open, end: open + 1 }, `this bracket is not closed by ${PAIRS[text[open]]}`);
  if (open === undefined && /^[)}\]⌋⌉]$/.test(token)) return mistake(here, "this bracket was not opened");
  return mistake(here, token ? "this cannot stand here" : "the formula ends too soon");
}
