import { Option } from "commander";
import { STANDARD } from "../graph/invariants/table";
import { repeated } from "./arguments";

/** The table of invariants, for a command's help. */
export function vocabularyHelp(): string {
  const width = Math.max(...STANDARD.invariants.map(({ name }) => name.length));
  return `\nInvariants:\n${STANDARD.invariants.map(({ name, meaning }) => `  ${name.padEnd(width)}  ${meaning}`).join("\n")}`;
}

/** For every command that takes a formula. */
export function letOption(): Option {
  const about = 'name a value or a function, as in "m(v) = mean(degree(w) for w in N(v))"; may be repeated';
  return new Option("--let <definition>", about).argParser(repeated);
}
