import { writeSync } from "node:fs";
import type { MessagePort } from "node:worker_threads";
import { type Halt, haltOf, type Outcome } from "../engines/tally";
import { digestOfUserCode } from "../load/load";
import { type Selection, select, warnings } from "../load/select";
import { limitPrograms } from "../program/program";
import { barZ3 } from "../solvers/z3";
import { type Settings, type Suite, suiteOf } from "./plan";
import { type Executor, locate, runTask, type Task } from "./task";

export interface Request {
  readonly selection: Selection;
  readonly settings: Settings;
}

export interface TaskRequest extends Request {
  readonly task: Task;
  readonly pulse: Int32Array;
  /** The digest of the part's code in the plan of the run. */
  readonly digest?: string;
  readonly caseSeconds: number;
  readonly withoutZ3: boolean;
  /** Takes failures as they are seen. */
  readonly port: MessagePort;
}

// What a spec prints must not end up in the JSON on standard output, nor be lost when its worker is stopped.
function writeToStandardError(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  const bytes = Buffer.from(chunk);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(2, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") break;
    }
  }
  rest.find((each) => typeof each === "function")?.();
  return true;
}
process.stdout.write = writeToStandardError;
process.stderr.write = writeToStandardError;

let loaded: Suite | undefined;

function suite({ selection, settings }: Request): Suite {
  loaded ??= suiteOf(select(selection), settings);
  return loaded;
}

/** Errors cross to the main thread as data, since they would lose their names on the way. */
export function plan(
  request: Request,
): (Pick<Executor, "plan" | "code" | "specs"> & { warnings: string[] }) | { halt: Halt } {
  try {
    const { plan, origins } = suite(request);
    return { plan, code: digestOfUserCode(), specs: origins.map((origin) => origin?.path), warnings };
  } catch (error) {
    return haltOf(error);
  }
}

export async function run(request: TaskRequest): Promise<Outcome> {
  const { settings, task, pulse, port, digest } = request;
  const own = suite(request);
  // Each worker loads the spec for itself, and one may start long after the others.
  if (own.plan.parts[task.part]?.code?.digest !== digest)
    return { halt: { name: "InputError", message: "the code of the claim was edited during the run" } };
  if (request.withoutZ3) barZ3();
  limitPrograms(request.caseSeconds);
  const outcome = await runTask(own, settings, task, pulse, (failure) => port.postMessage(failure));
  return "tally" in outcome ? { tally: { ...outcome.tally, late: own.origins[task.part]?.late() } } : outcome;
}

export function find(request: TaskRequest): ReturnType<typeof locate> {
  return locate(suite(request), request.settings, request.task, request.pulse);
}
