import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { Fault, Undecided } from "../../base/errors";
import { addressLimit, addressSpace, MB, workerLimits } from "../../base/memory";
import type { Clause, Literal } from "../encoding";
import { ClauseList } from "./clause-list";

// CaDiCaL for callers that cannot await. It loads only asynchronously, so it runs in a thread, and the caller sleeps.

export interface Request {
  /** A new number makes the thread drop the solver that it has. */
  readonly solver: number;
  /** The clauses that it has not been sent yet. */
  readonly literals: Int32Array;
  readonly variables: number;
  readonly conflicts: number;
}

export interface Progress {
  /** A model has 1 at each true variable. "none" comes with a proof that the checker has accepted. */
  readonly answer: Uint8Array | "none" | "unknown";
  /** The clauses learnt so far, and the literals that are held. */
  readonly lemmas: number;
  readonly literals: number;
}

export type Reply = Progress | { readonly failure: string; readonly isFault: boolean };

export interface Line {
  readonly port: MessagePort;
  /** Its one cell becomes 1 when the thread has started, and when it has replied. */
  readonly bell: Int32Array;
}

/** A sleeping caller hears no event, so a thread that fails to start is known only by its silence. */
const MS_TO_START = 30_000;
/** With fewer addresses than these, a new thread could bring the process down. */
const ADDRESSES = 4000 * MB;

let thread: (Line & { readonly worker: Worker; isBusy: boolean }) | undefined;
let solvers = 0;

function started(): NonNullable<typeof thread> {
  if (addressSpace() < ADDRESSES) throw new Undecided(`there is no room for CaDiCaL: ${addressLimit()}`);
  const { port1, port2 } = new MessageChannel();
  const bell = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Line = { port: port2, bell };
  const options = { workerData, transferList: [port2], execArgv: [], resourceLimits: workerLimits() };
  const worker = new Worker(require.resolve("./waited-worker"), options).on("error", () => {});
  worker.unref();
  thread = { worker, port: port1, bell, isBusy: true };
  if (Atomics.wait(bell, 0, 0, MS_TO_START) === "timed-out") throw new Undecided("CaDiCaL's thread did not start");
  return thread;
}

function ask(request: Request): Reply {
  // A time limit may have stopped the last caller in its sleep.
  if (thread?.isBusy) void thread.worker.terminate();
  const line = thread && !thread.isBusy ? thread : started();
  line.isBusy = true;
  Atomics.store(line.bell, 0, 0);
  line.port.postMessage(request);
  let received = receiveMessageOnPort(line.port);
  // The bell of the last reply may ring late, so only a message counts.
  for (; !received; received = receiveMessageOnPort(line.port)) {
    Atomics.wait(line.bell, 0, 0);
    Atomics.store(line.bell, 0, 0);
  }
  line.isBusy = false;
  return received.message;
}

/** Resolves once the thread is gone. A solver that is used again sends all its clauses to a new one. */
export async function endWaitedThread(): Promise<void> {
  const worker = thread?.worker;
  thread = undefined;
  solvers++;
  await worker?.terminate();
}

/** An incremental solver. The thread holds only the last that was used, so one that is abandoned needs no release. */
export class WaitedSolver {
  #number = -1;
  readonly #formula = new ClauseList();
  #sent = 0;
  #variables = 0;

  variable(): Literal {
    return ++this.#variables;
  }

  add(clause: Clause): void {
    for (const literal of clause) this.#formula.push(literal);
    this.#formula.push(0);
  }

  /** Throws `Undecided` if the solver cannot be had, or runs out of memory. */
  solve(conflicts: number): Progress {
    if (this.#number !== solvers) [this.#number, this.#sent] = [++solvers, 0];
    const literals = this.#formula.literals.slice(this.#sent);
    this.#sent += literals.length;
    const reply = ask({ solver: this.#number, literals, variables: this.#variables, conflicts });
    if ("failure" in reply) throw new (reply.isFault ? Fault : Undecided)(reply.failure);
    if (typeof reply.answer !== "string") this.#check(reply.answer);
    return reply;
  }

  #check(model: Uint8Array): void {
    let isMet = false;
    for (const literal of this.#formula.literals) {
      if (literal === 0 && !isMet) throw new Fault("the SAT solver's model fails a clause");
      isMet = literal !== 0 && (isMet || model[Math.abs(literal)] === Number(literal > 0));
    }
  }
}
