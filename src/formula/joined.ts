/** The words and signs that bind less tightly than `and`. With no operand before them, `iff` and `implies` are functions. */
const LOOSE = /\b(?:or|if)\b|[\w#]\s*\b(?:iff|implies)\b|\|\||[=-]>|[?∨⇒⇔⟹⟺→↔]/;

/** What stands outside all brackets. A `#` takes the place of each pair. */
function outermost(text: string): string {
  const shorter = text.replace(/[([{][^()[\]{}]*[)\]}]/g, "#");
  return shorter === text ? text : outermost(shorter);
}

/** Several hypotheses as one text for a reader. */
export function joinedByAnd(formulas: readonly string[]): string {
  const isLoose = (text: string): boolean => formulas.length > 1 && LOOSE.test(outermost(text));
  return formulas.map((text) => (isLoose(text) ? `(${text})` : text)).join(" and ");
}
