import { STANDARD } from "../graph/invariants/table";

/** The table of invariants, for a command's help. */
export function vocabularyHelp(): string {
  const width = Math.max(...STANDARD.invariants.map(({ name }) => name.length));
  return `\nInvariants:\n${STANDARD.invariants.map(({ name, meaning }) => `  ${name.padEnd(width)}  ${meaning}`).join("\n")}`;
}
