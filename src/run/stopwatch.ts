import { now } from "../base/clock";

/** Adds up the seconds of jobs that may overlap. No verdict rests on it. */
export class Stopwatch {
  running = 0;
  #seconds = 0;
  #since = now();

  get seconds(): number {
    return this.#seconds + this.running * (now() - this.#since);
  }

  async time<T>(job: () => Promise<T>): Promise<T> {
    this.#change(1);
    try {
      return await job();
    } finally {
      this.#change(-1);
    }
  }

  #change(by: number): void {
    [this.#seconds, this.#since] = [this.seconds, now()];
    this.running += by;
  }
}
