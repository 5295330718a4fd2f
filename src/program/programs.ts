import { AsyncLocalStorage } from "node:async_hooks";
import { Program } from "./program";

/** The programs of one run, by who asks them. */
type Programs = Map<object, Program>;

const ofRun = new AsyncLocalStorage<Programs>();
/** A worker serves one run, and its programs end when it does. */
const ofThread: Programs = new Map();
let runs = 0;

/** The asker's program in the current run. */
export function programFor(asker: object, command: string): Program {
  const programs = ofRun.getStore() ?? ofThread;
  const program = programs.get(asker) ?? new Program(command);
  programs.set(asker, program);
  return program;
}

/** For a run that shares its thread with others: it starts programs of its own, and they are gone when it settles. */
export async function withPrograms<T>(run: () => Promise<T>): Promise<T> {
  const programs: Programs = new Map();
  runs++;
  try {
    return await ofRun.run(programs, run);
  } finally {
    // Following promises slows all of them, the caller's too.
    if (--runs === 0) ofRun.disable();
    await Promise.all([...programs.values()].map((program) => program.close()));
  }
}
