import { importOnDemand } from "../base/on-demand";

importOnDemand(module);

import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { InputError, messageOf } from "../base/errors";
import { watchOwnInvariants } from "../claim/own/calls";
import { certificateOfCase } from "../claim/scopes/witness";
import type { Settings } from "../ledger/plan";
import { type Selection, select, warnings } from "../load/select";
import { limitPrograms } from "../program/program";
import type { Calls, WorkerData } from "../run/calls";
import { graphIn, timingIn } from "../run/heartbeat";
import { attemptsAt, nameOfError, outcomeOf, runTask, unitOf } from "../run/task";
import { barZ3, NO_ROOM_HERE } from "../solvers/z3";
import { type Suite, suiteOf } from "./suite";

export interface Request {
  readonly selection: Selection;
  readonly settings: Settings;
  /** No code of a user's runs, so a worker may load the claims before it is asked to, and then holds up no stage. */
  readonly loadsAtOnce?: boolean;
}

const { request, withoutZ3 } = workerData as WorkerData<Request>;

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

function suite(): Suite {
  loaded ??= suiteOf(select(request.selection), request.settings);
  return loaded;
}

/** Each worker loads the spec for itself, and one may start long after the others. */
function unedited({ plan, works }: Suite, part: number, digest: string): Suite["works"][0] {
  if (plan.parts[part]?.code.digest === digest) return works[part];
  throw new InputError("the code of the claim was edited during the run");
}

export const load = (): ReturnType<Calls["load"]> => {
  try {
    const { plan, origins } = suite();
    return { plan, specs: origins.map((origin) => origin?.path), warnings };
  } catch (error) {
    return { error: { name: nameOfError(error) ?? "Error", message: messageOf(error) } };
  }
};

export const attempts: Calls["attempts"] = (call) => {
  const own = suite();
  try {
    return { value: attemptsAt(unedited(own, call.part, call.digest), call) };
  } catch (error) {
    return outcomeOf(error, own.plan.parts[call.part] ?? own.plan.parts[0]);
  }
};

export const run: Calls["run"] = async ({ task, heartbeat, port, digest, caseSeconds }) => {
  const own = suite();
  if (withoutZ3) barZ3();
  limitPrograms(caseSeconds);
  watchOwnInvariants(timingIn(heartbeat));
  try {
    const tally = await runTask(unedited(own, task.part, digest), task, heartbeat, (news) => port.postMessage(news));
    return { value: { ...tally, late: own.origins[task.part]?.late() } };
  } catch (error) {
    if (nameOfError(error) === NO_ROOM_HERE) return { noRoom: messageOf(error) };
    return outcomeOf(error, own.plan.parts[task.part] ?? own.plan.parts[0]);
  }
};

export const locate: Calls["locate"] = ({ task, heartbeat }) => {
  const graph = graphIn(heartbeat);
  if (graph) return { rank: [graph.vertexCount, graph.edgeCount], input: certificateOfCase(graph) };
  return suite().works[task.part].locate?.(unitOf(task), heartbeat);
};

if (request.loadsAtOnce) load();
