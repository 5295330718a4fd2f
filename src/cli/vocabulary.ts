import { STANDARD } from "../graph/invariants/table";

const FORMULAS = `
Formulas are exact, and are written much as in Python (docs/language.md has the rest):
  connected and not planar => edges >= vertices + 3
  max(degree(u) + degree(v) for u, v in E) <= 2*maxDegree
  eigenvalue(laplacian, 1) <= 5 or hasInduced("K1,3")
  any(forest(V - S) for S in subsets(V, 2))
`;

/** Some formulas and the table of invariants, for a command's help. */
export function vocabularyHelp(): string {
  const width = Math.max(...STANDARD.invariants.map(({ name }) => name.length));
  return `${FORMULAS}\nInvariants:\n${STANDARD.invariants.map(({ name, meaning }) => `  ${name.padEnd(width)}  ${meaning}`).join("\n")}`;
}
