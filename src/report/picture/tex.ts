/** Combining accents, with the command for each that needs no package. */
const ACCENTS = new Map(
  [..."\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"].map((accent, i) => [
    accent,
    "`'^~=u.\"rHvc"[i],
  ]),
);

const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau " +
  "υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const IN_MATHS = `${GREEK} →to ≤le ≥ge ℓell …ldots ×times ≈approx ∞infty ∪cup ·cdot ≠ne`;
const IN_TEXT = "ßss æae ÆAE œoe ŒOE øo ØO łl ŁL –textendash";

function commands(table: string, around: string): [string, string][] {
  return table.split(" ").map((entry) => [entry[0], `${around}{\\${entry.slice(1)}}${around}`]);
}

const SYMBOLS = new Map([
  ...commands(IN_MATHS, "$"),
  ...commands(IN_TEXT, ""),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((digit, value): [string, string] => [digit, `\${}_${value}$`]),
  ["−", "$-$"],
  ["′", "$'$"],
]);

function commandFor(character: string): string | undefined {
  const code = character.codePointAt(0) as number;
  // The typewriter font has all of ASCII in its place, and a code is never an active character or a ligature.
  if (code < 127) return `\\texttt{\\char${code}}`;
  const [letter, accent, ...more] = character.normalize("NFD");
  if (/[A-Za-z]/.test(letter) && ACCENTS.has(accent) && more.length === 0)
    return `\\${ACCENTS.get(accent)}{${letter === "i" ? "\\i" : letter}}`;
  return SYMBOLS.get(character);
}

/** With the code of each character that TeX's basic fonts lack. */
export function spellForTex(text: string): string {
  const code = (character: string): string =>
    `(U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`;
  return text.replace(/[^ -~]/gu, (character) => (commandFor(character) ? character : code(character)));
}

/** Pre: printable. Post: ASCII that pdflatex sets as that text. */
export function escapeTex(text: string): string {
  return spellForTex(text).replace(/[^A-Za-z0-9 .,()+=/*]/gu, (character) => commandFor(character) as string);
}
