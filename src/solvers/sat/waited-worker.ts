// The thread of a WaitedSolver.
import { workerData } from "node:worker_threads";
import { messageOf, Undecided } from "../../base/errors";
import { outOfMemory } from "../../base/memory";
import { loadCadical } from "./cadical";
import { Solver } from "./solver";
import type { Line, Progress, Reply, Request } from "./waited";

const { port, bell } = workerData as Line;
let current: { readonly number: number; readonly solver: Solver } | undefined;

async function progressOn({ solver: number, literals, variables, conflicts }: Request): Promise<Progress> {
  if (current?.number !== number) {
    current?.solver.release();
    // If the loading fails, the old solver must not be released twice.
    current = undefined;
    current = { number, solver: new Solver(await loadCadical()) };
  }
  const { solver } = current;
  for (let from = 0, to = 0; from < literals.length; from = to + 1) {
    to = literals.indexOf(0, from);
    solver.add([...literals.subarray(from, to)]);
  }
  const status = solver.solve({ conflicts });
  if (status === "none") solver.refutation();
  const model = (): Uint8Array => new Uint8Array(variables + 1).map((_, x) => Number(x > 0 && solver.isTrue(x)));
  return { answer: status === "model" ? model() : status, lemmas: solver.lemmas, literals: solver.literals };
}

function failureOf(error: unknown): Reply {
  return { failure: messageOf(error), isFault: !(error instanceof Undecided || outOfMemory(error)) };
}

function ring(): void {
  Atomics.store(bell, 0, 1);
  Atomics.notify(bell, 0);
}

port.on("message", async (request: Request) => {
  port.postMessage(await progressOn(request).catch(failureOf));
  ring();
});
ring();
