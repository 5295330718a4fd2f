import { InvalidArgumentError, Option } from "commander";
import { grouped } from "../base/text";

/** A parser for an option that takes a whole number. */
export function integer(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${grouped(least)} to ${grouped(most)}.`);
  };
}

export function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Expected a positive number of seconds.");
}

/** The closing lines of a command's help. */
export function example(...lines: readonly string[]): string {
  return `\nExample:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

/** Collects the values of an option that may be given more than once. */
export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** For every command that takes a formula. */
export function letOption(): Option {
  const about = 'name a value or a function, as in "m(v) = mean(degree(w) for w in N(v))"; may be repeated';
  return new Option("--let <definition>", about).argParser(repeated);
}
