import { type Content, type Markup, markup } from "../markup";
import { isClosing, isNumber, isOpening, isSpace, isWord, type Register, type Token, tokensOf } from "./scripts";

/** Each sign, and the ways in which it is typed. */
const SPELLINGS = { "≤": "<=", "≥": ">=", "=": "== ===", "≠": "!= !==", "⇒": "=> ==> ->", "⇔": "<=> <==> <->" };
const SIGNS = new Map(
  Object.entries({ ...SPELLINGS, "−": "-", "·": "*", "∧": "&&", "∨": "||", "¬": "!" }).flatMap(([sign, typed]) =>
    typed.split(" ").map((each) => [each, sign]),
  ),
);
const KEYWORDS = /^(?:[Ii]f|then|else|and|or|not|for|in|implies|iff|where)$/;
/** A browser breaks lines between two `math` elements and never within one, so each must fit a phone. */
const LONGEST_RUN = 22;

const isQuoted = (token: string): boolean => token.length > 1 && /^["'“]/.test(token);
const isOperand = (token: Token | undefined): boolean =>
  typeof token === "object" ||
  (token !== undefined && (isWord(token) || isNumber(token) || isQuoted(token) || /^[∞∅⁰¹²³⁴-⁹]/.test(token)));
const lengthOf = (token: Token): number =>
  typeof token === "string" ? token.length : [...token.base, ...token.script].reduce((sum, t) => sum + lengthOf(t), 0);

function element(token: Token, before: Token | undefined): Markup {
  if (typeof token === "object") {
    const parts = [token.base, token.script].map((some) => markup`<mrow>${elements(some)}</mrow>`);
    return token.isPower ? markup`<msup>${parts}</msup>` : markup`<msub>${parts}</msub>`;
  }
  if (KEYWORDS.test(token)) return markup`<mtext>&#160;${token}&#160;</mtext>`;
  if (isQuoted(token)) return markup`<mtext>${token}</mtext>`;
  if (isNumber(token)) return markup`<mn>${token}</mn>`;
  // Letters stay upright, as they are in the text around them.
  if (isOperand(token)) return markup`<mi${token.length === 1 && markup` mathvariant="normal"`}>${token}</mi>`;
  if (isOpening(token) || isClosing(token)) return markup`<mo stretchy="false">${token}</mo>`;
  if (token === "/" || token === "..") return markup`<mo lspace="0" rspace="0">${token}</mo>`;
  if (token === ",") return markup`<mo rspace="0.3em">,</mo>`;
  const isPrefix = !isOperand(before) && !isClosing(before);
  return markup`<mo${isPrefix && markup` form="prefix"`}>${SIGNS.get(token) ?? token}</mo>`;
}

/** Operators bring their own spacing. */
function elements(tokens: readonly Token[], before?: Token): Markup[] {
  return tokens.filter((token) => !isSpace(token)).map((token, i, all) => element(token, all[i - 1] ?? before));
}

/** Running text, in which only what has a power or a subscript becomes MathML. */
export function prose(text: string, register: Register = "prose"): Content {
  const words: Token[][] = [[]];
  for (const token of tokensOf(text, register)) {
    if (isSpace(token)) words.push([token], []);
    else words[words.length - 1].push(token);
  }
  return words.map((word) => {
    const set = word.map((token) => (typeof token === "string" ? token : markup`<math>${elements([token])}</math>`));
    // A browser would end a line on either side of the MathML, as after the "O(" of a bound.
    const isMixed = word.length > 1 && word.some((token) => typeof token === "object");
    const isShort = word.reduce((sum, token) => sum + lengthOf(token), 0) <= LONGEST_RUN;
    return isMixed && isShort ? markup`<span class="unbroken">${set}</span>` : set;
  });
}

/** Our own words about a graph, in which a name such as K2,3 gets its subscript. */
export function withGraphNames(text: string): Content {
  return text.split(/\b([KCPWQ]\d+(?:,\d+)*)\b/).map((piece, i) => {
    const token = { base: [piece[0]], script: [piece.slice(1)], isPower: false };
    return i % 2 === 0 ? piece : markup`<math>${elements([token])}</math>`;
  });
}

/** A formula of the sentence language, in its author's names and order. Its words stay text, between runs of MathML. */
export function formula(text: string): Content {
  const pieces: Content[] = [];
  let [run, before]: [Token[], Token?] = [[]];
  const flush = (): void => {
    if (run.length > 0) pieces.push(markup`<math>${elements(run, before)}</math>`);
    [run, before] = [[], run.at(-1) ?? before];
  };
  const tokens = tokensOf(text, "formula");
  const isText = (token?: Token): boolean =>
    typeof token === "string" && (KEYWORDS.test(token) || (token.length > LONGEST_RUN && !isSpace(token)));
  for (const [i, token] of tokens.entries()) {
    if (isSpace(token) && !isText(tokens[i - 1]) && !isText(tokens[i + 1])) continue;
    if (isSpace(token) || isText(token)) {
      flush();
      pieces.push(isSpace(token) ? " " : (token as string));
      if (isText(token)) before = KEYWORDS.test(token as string) ? undefined : token;
      continue;
    }
    const isFull = [...run, token].reduce((sum, each) => sum + lengthOf(each), 0) > LONGEST_RUN;
    if (isFull && (isOperand(token) || isOpening(token) || run.length > LONGEST_RUN)) flush();
    run.push(token);
    if (typeof token === "string" && /^[<>=!≤≥≠⇒⇔,;]/.test(token)) flush();
  }
  flush();
  return markup`<span class="formula">${pieces}</span>`;
}

/** The inside of an SVG text element, where MathML has no place. */
export function withScripts(text: string, register: Register): Content {
  const flat = (tokens: readonly Token[]): Content => tokens.map(spans);
  const spans = (token: Token): Content => {
    if (typeof token === "string") return token;
    const rise = token.isPower ? 5 : -3;
    // A shift of the baseline lasts until another letter takes it back.
    return markup`${flat(token.base)}<tspan class="script" dy="${-rise}">${flat(token.script)}</tspan><tspan dy="${rise}">&#8202;</tspan>`;
  };
  return flat(tokensOf(text, register));
}
