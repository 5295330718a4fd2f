/** The words and signs that bind less tightly than `and`. */
const LOOSE = /\b(?:or|if)\b|\b(?:iff|implies)\b(?!\s*\()|[=-]>|[∨⇒⇔⟹⟺→↔]/;

/**
 * Several hypotheses as one text for a reader. One with `||` or `?` gets no brackets: the word "and" sets it off well
 * enough, and released checkpoints are matched by this text.
 */
export function joinedByAnd(formulas: readonly string[]): string {
  return formulas.map((text) => (formulas.length > 1 && LOOSE.test(text) ? `(${text})` : text)).join(" and ");
}
