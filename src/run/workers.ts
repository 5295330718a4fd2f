import { join } from "node:path";
import { Piscina } from "piscina";
import { messageOf } from "../base/errors";
import { outOfMemory, roomForWorkers, workerLimits } from "../base/memory";
import { GROUP, IDLE } from "../engines/cases/pulse";
import { NO_ROOM_HERE, Z3_BYTES } from "../solvers/z3";
import type * as worker from "./worker";

type Calls = typeof worker;
type Fields = Partial<worker.TaskRequest> & { readonly pulse: Int32Array };
/** `again` asks for the same call once more, since the workers were replaced. */
type Watched<T> =
  { readonly value: T } | { readonly stopped: string; readonly starved?: boolean; readonly again?: boolean };

const POLL_MS = 100;

/** The worker threads of a run. Under `ulimit -v` there are as many as fit, and fewer still once one needs z3. */
export class Workers {
  readonly #request: worker.Request;
  #piscina: Promise<Piscina>;
  #withoutZ3: boolean;

  constructor(request: worker.Request, jobs: number) {
    const count = Math.min(jobs, roomForWorkers());
    this.#request = request;
    this.#withoutZ3 = count > roomForWorkers(Z3_BYTES);
    this.#piscina = Promise.resolve(this.#start(count));
  }

  #start(count: number): Piscina {
    const piscina = new Piscina({
      filename: join(__dirname, "worker.js"),
      name: "run",
      minThreads: Math.min(count, 2),
      maxThreads: count,
      idleTimeout: 3_600_000,
      atomics: "disabled",
      recordTiming: false,
      resourceLimits: workerLimits(),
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

  /** Stops the call once `pulse` has stood still for `seconds`. Polls are counted, so a suspended run is not timed. */
  async call<Name extends "plan" | "run" | "find">(
    name: Name,
    fields: Fields,
    seconds: number,
    signal: AbortSignal,
  ): Promise<Watched<Awaited<ReturnType<Calls[Name]>>>> {
    const { pulse, port } = fields;
    const withoutZ3 = this.#withoutZ3;
    const stop = new AbortController();
    const relay = (): void => stop.abort();
    let [last, still] = ["", 0];
    const watch = setInterval(() => {
      const now = pulse.join();
      still = now === last && pulse[GROUP] !== IDLE ? still + POLL_MS / 1000 : 0;
      last = now;
      if (still >= seconds) stop.abort();
    }, POLL_MS);
    signal.addEventListener("abort", relay);
    try {
      signal.throwIfAborted();
      const options = { name, signal: stop.signal, transferList: port && [port as never] };
      const value = await (await this.#piscina).run({ ...this.#request, ...fields, withoutZ3 }, options);
      if (value?.halt?.name !== NO_ROOM_HERE) return { value };
      this.#makeRoomForZ3();
      return { stopped: value.halt.message, again: withoutZ3 };
    } catch (error) {
      const starved = outOfMemory(error);
      if (starved) return { stopped: starved, starved: true };
      return {
        stopped: still >= seconds ? `did not finish within ${seconds} s` : `ended its worker (${messageOf(error)})`,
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
