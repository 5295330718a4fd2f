import { refuse } from "../base/arguments";
import { InputError, messageOf } from "../base/errors";
import { loadZ3, type Z3 } from "../solvers/z3";
import { askZ3 } from "../solvers/z3-questions";
import type { Log } from "./claim";

/** A conclusion that calls z3, which is loaded only if the claim is checked. */
export function withZ3<T>(holds: (value: T, z3: Z3, log: Log) => boolean): (value: T, log: Log) => Promise<boolean> {
  return async (value, log) => holds(value, await loadZ3(), log);
}

function expectScript(name: string, script: unknown): void {
  if (typeof script !== "function")
    refuse(
      `the argument of ${name}()`,
      "a function from a case to SMT-LIB text",
      script,
      `write holds: ${name}(() => …)`,
    );
}

/** Counts scripts that assert nothing. A graph with no edge may well have one; if every case does, that is a slip. */
export const BLANK_SCRIPTS = "scripts that assert nothing";
export const ALL_BLANK =
  "Warning: no script asserted anything, and a blank script is always satisfiable. Is a return missing?";

async function ask(script: unknown, log?: Log): Promise<boolean> {
  if (typeof script !== "string") throw new InputError("a formula for z3 must be SMT-LIB text");
  if (/\(\s*(check-sat|exit)/.test(script)) throw new InputError("leave (check-sat) and (exit) out of the formula");
  if (!/\(\s*assert\b/.test(script.replace(/;.*/g, ""))) log?.count(BLANK_SCRIPTS);
  try {
    return await askZ3("isSatisfiable", script);
  } catch (error) {
    throw (error as Error).name === "Fault" ? new InputError(messageOf(error)) : error;
  }
}

/** Holds where the SMT-LIB declarations and assertions have a model. */
export function satisfiable<T>(script: (value: T) => string): (value: T, log: Log) => Promise<boolean> {
  expectScript("satisfiable", script);
  return async (value, log) => ask(script(value), log);
}

/** Holds where the SMT-LIB declarations and assertions have no model. */
export function unsatisfiable<T>(script: (value: T) => string): (value: T, log: Log) => Promise<boolean> {
  expectScript("unsatisfiable", script);
  return async (value, log) => !(await ask(script(value), log));
}
