import type { MessagePort } from "node:worker_threads";
import { Piscina } from "piscina";
import { messageOf } from "../base/errors";
import { outOfMemory, roomForWorkers, workerLimits } from "../base/memory";
import { Z3_BYTES } from "../solvers/z3";
import type { Calls, NoRoom, WorkerData } from "./calls";
import { GROUP, IDLE } from "./heartbeat";

/** A call that gave no answer. */
export interface Stopped {
  /** In words, what became of it. */
  readonly stopped: string;
  readonly hung?: boolean;
  readonly starved?: boolean;
  /** The workers were replaced, so the same call may be made once more. */
  readonly again?: boolean;
}

type Answer<Name extends keyof Calls> = Exclude<Awaited<ReturnType<Calls[Name]>>, NoRoom>;

const POLL_MS = 100;

/** The worker threads of a run. Under `ulimit -v` there are as many as fit, and fewer still once one needs z3. */
export class Workers {
  count = 0;
  #piscina: Promise<Piscina>;
  #withoutZ3: boolean;

  /** `filename` is a module that has the `Calls`, and loads what the `request` says. */
  constructor(
    private readonly filename: string,
    private readonly request: unknown,
    jobs: number,
  ) {
    const count = Math.min(jobs, roomForWorkers());
    this.#withoutZ3 = count > roomForWorkers(Z3_BYTES);
    this.#piscina = Promise.resolve(this.#start(count));
  }

  #start(count: number): Piscina {
    this.count = count;
    const piscina = new Piscina({
      filename: this.filename,
      name: "run",
      workerData: { request: this.request, withoutZ3: this.#withoutZ3 } satisfies WorkerData<unknown>,
      minThreads: Math.min(count, 2),
      maxThreads: count,
      idleTimeout: 3_600_000,
      atomics: "disabled",
      recordTiming: false,
      resourceLimits: workerLimits(),
      // A worker inherits Node's flags, and this one, of a script that was given as text, would keep it from starting.
      ...(process.execArgv.some((flag) => flag.startsWith("--input-type")) && { execArgv: [] }),
    });
    // A worker that dies between tasks has lost no work, and is replaced.
    piscina.on("error", () => undefined);
    return piscina;
  }

  #makeRoomForZ3(): void {
    if (!this.#withoutZ3) return;
    this.#withoutZ3 = false;
    this.#piscina = this.close().then(() => this.#start(roomForWorkers(Z3_BYTES)));
  }

  /** Stops the call once `heartbeat` has stood still for `seconds`. Polls are counted, so a suspended run is not timed. */
  async call<Name extends keyof Calls>(
    name: Name,
    fields: Parameters<Calls[Name]>[0] & { readonly port?: MessagePort },
    seconds: number,
    signal: AbortSignal,
  ): Promise<{ readonly value: Answer<Name> } | Stopped> {
    const { heartbeat, port } = fields;
    const withoutZ3 = this.#withoutZ3;
    const stop = new AbortController();
    const relay = (): void => stop.abort();
    let [last, still] = ["", 0];
    const watch = setInterval(() => {
      const now = heartbeat.join();
      still = now === last && heartbeat[GROUP] !== IDLE ? still + POLL_MS / 1000 : 0;
      last = now;
      if (still >= seconds) stop.abort();
    }, POLL_MS);
    signal.addEventListener("abort", relay);
    try {
      signal.throwIfAborted();
      const options = { name, signal: stop.signal, transferList: port && [port as never] };
      const value = await (await this.#piscina).run(fields, options);
      if (!value?.noRoom) return { value };
      this.#makeRoomForZ3();
      return { stopped: value.noRoom, again: withoutZ3 };
    } catch (error) {
      const starved = outOfMemory(error);
      if (starved) return { stopped: starved, starved: true };
      return {
        stopped: still >= seconds ? `did not finish within ${seconds} s` : `ended its worker (${messageOf(error)})`,
        hung: still >= seconds,
        again: withoutZ3 !== this.#withoutZ3,
      };
    } finally {
      clearInterval(watch);
      signal.removeEventListener("abort", relay);
    }
  }

  async close(): Promise<void> {
    await (await this.#piscina).destroy();
  }
}
