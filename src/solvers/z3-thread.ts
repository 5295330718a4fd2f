import { Worker } from "node:worker_threads";
import { errorNamed, messageOf } from "../base/errors";
import { outOfMemory, workerLimits } from "../base/memory";
import { compiledZ3 } from "./z3-wasm";

export type Reply = { readonly answer: unknown } | { readonly name: string; readonly message: string };

/** z3 in a thread of its own, which answers in the order asked. Closing it stops z3 wherever it is. */
export class Z3Thread {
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

  async ask(question: string, about: unknown): Promise<unknown> {
    const worker = await this.#worker;
    worker.postMessage([question, about]);
    const reply = this.#last ?? (await new Promise<Reply>((settle) => this.#waiting.push(settle)));
    if ("answer" in reply) return reply.answer;
    throw errorNamed(reply);
  }

  async close(): Promise<void> {
    this.#end("Undecided", "z3 was stopped");
    // A failure to start has reached whoever asked.
    await (await this.#worker.catch(() => undefined))?.terminate();
  }
}
