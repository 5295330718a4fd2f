import { createContext, Script } from "node:vm";
import { LONGEST_SECONDS } from "./clock";

let stage: { readonly script: Script; readonly context: { work?: () => unknown } } | undefined;

/**
 * Runs code that never yields, and gives nothing if it takes too long. It is stopped wherever it is, so it must leave no
 * state that a later call relies on. Each call starts a thread.
 */
export function withinSeconds<T>(seconds: number, work: () => T): T | undefined {
  if (seconds > LONGEST_SECONDS) return work();
  stage ??= { script: new Script("work()"), context: createContext({}) };
  stage.context.work = work;
  try {
    return stage.script.runInContext(stage.context, { timeout: Math.max(1, Math.ceil(1000 * seconds)) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  }
}
