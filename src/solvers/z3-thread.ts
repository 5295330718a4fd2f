import { Worker } from "node:worker_threads";
import { clearTimeout, setTimeout } from "../base/clock";
import { errorNamed, messageOf } from "../base/errors";
import { outOfMemory, workerLimits } from "../base/memory";
import { compiledZ3 } from "./z3-wasm";

export type Reply = { readonly answer: unknown } | { readonly name: string; readonly message: string };

const STOPPED = { name: "Undecided", message: "z3 was stopped" };
/** To start z3 takes ten times as long as a small question, so a thread waits this long for the next run. */
const SPARE_MS = 1000;

/** z3 in a thread of its own, which answers in the order asked. Closing it stops z3 wherever it is. */
class Z3Thread {
  readonly #waiting: ((reply: Reply) => void)[] = [];
  /** The reply to everything, once the thread has ended. */
  #last: Reply | undefined;
  readonly #worker = compiledZ3().then((workerData) =>
    new Worker(require.resolve("./z3-worker"), { workerData, execArgv: [], resourceLimits: workerLimits() })
      .on("message", (reply: Reply) => this.#waiting.shift()?.(reply))
      .on("error", (error) => {
        const starved = outOfMemory(error);
        this.#end(starved ? "Undecided" : "Fault", starved ?? `z3 crashed: ${messageOf(error)}`);
      })
      .on("exit", () => this.#end("Fault", "z3's thread ended")),
  );

  #end(name: string, message: string): void {
    this.#last ??= { name, message };
    for (const settle of this.#waiting.splice(0)) settle(this.#last);
  }

  get hasEnded(): boolean {
    return this.#last !== undefined;
  }

  async ask(question: string, about: unknown): Promise<Reply> {
    const worker = await this.#worker;
    worker.ref();
    worker.postMessage([question, about]);
    return this.#last ?? new Promise<Reply>((settle) => this.#waiting.push(settle));
  }

  /** Until the next question, it does not keep the process alive. */
  async rest(): Promise<void> {
    (await this.#worker).unref();
  }

  async close(): Promise<void> {
    this.#end(STOPPED.name, STOPPED.message);
    // A failure to start has reached whoever asked.
    await (await this.#worker.catch(() => undefined))?.terminate();
  }
}

let spare: { readonly thread: Z3Thread; readonly timer: NodeJS.Timeout } | undefined;

function takeSpare(): Z3Thread | undefined {
  const { thread, timer } = spare ?? {};
  clearTimeout(timer);
  spare = undefined;
  return thread?.hasEnded ? undefined : thread;
}

/** One run's use of a thread. */
export class Z3Lease {
  #thread: Z3Thread | undefined = takeSpare() ?? new Z3Thread();
  /** The questions that are open, or that failed, after which z3's heap may be spoilt. */
  #unanswered = 0;

  async ask(question: string, about: unknown): Promise<unknown> {
    this.#unanswered++;
    const reply = (await this.#thread?.ask(question, about)) ?? STOPPED;
    if (!("answer" in reply)) throw errorNamed(reply);
    this.#unanswered--;
    return reply.answer;
  }

  async close(leavesNothing: boolean): Promise<void> {
    const thread = this.#thread;
    this.#thread = undefined;
    if (!thread || spare || leavesNothing || this.#unanswered > 0) return thread?.close();
    spare = { thread, timer: setTimeout(() => takeSpare()?.close(), SPARE_MS).unref() };
    await thread.rest();
  }
}
