import { messageOf, SpecError } from "../base/errors";
import { counted, quoted } from "../base/text";
import { Child } from "./child";

/** A silent program takes all of its time on each trial, so the trials end after about this many such waits. */
const MOST_WAITS = 1.5;

let caseSeconds = 10;

/** Sets how long the programs of this thread have for each answer. */
export function limitPrograms(seconds: number): void {
  caseSeconds = seconds;
}

/** Other questions, which tell a program that fails on one case from one that does not work at all. */
export type Trials = () => Iterable<unknown>;

/** A user's program, asked one question at a time. It is started once, and again only after it broke the protocol. */
export class Program {
  readonly #command: string;
  #child: Child | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #answered = false;
  #closed = false;
  /** Set if it answers no question at all. That shows nothing of what it computes, so it is bad usage. */
  unusable: SpecError | undefined;

  constructor(command: string) {
    this.#command = command;
  }

  /** Rejects if the program breaks the protocol. */
  ask(question: unknown, trials: Trials): Promise<unknown> {
    const reply = this.#turn.then(() => this.#exchange(question).catch((error) => this.#blame(error, trials)));
    this.#turn = reply.catch(() => undefined);
    return reply;
  }

  async #exchange(question: unknown): Promise<unknown> {
    if (this.unusable || this.#closed) throw this.unusable ?? new Error("the run was cut short");
    this.#child ??= new Child(this.#command);
    const child = this.#child;
    try {
      const reply = parsed(await child.exchange(JSON.stringify(question), caseSeconds));
      this.#answered = true;
      return reply;
    } catch (error) {
      if (!this.#answered && child.notStarted)
        this.unusable = new SpecError(`cannot start ${quoted(this.#command)} (${child.notStarted})`);
      await child.kill();
      this.#child = undefined;
      throw error;
    }
  }

  /** Throws the error itself if the program answers any other question. */
  async #blame(error: unknown, trials: Trials): Promise<never> {
    const isOpen = (): boolean => !(this.#answered || this.unusable || this.#closed);
    const giveUpAt = Date.now() + 1000 * MOST_WAITS * caseSeconds;
    let tried = 1;
    for (const question of isOpen() ? trials() : []) {
      await this.#exchange(question).catch(() => tried++);
      if (!isOpen() || Date.now() > giveUpAt) break;
    }
    if (isOpen()) {
      const none = `answered no case, of ${counted(tried, "case")} tried, and so has shown nothing`;
      this.unusable = new SpecError(`${quoted(this.#command)} ${none}: ${messageOf(error)}`);
    }
    throw this.unusable ?? error;
  }

  /** Resolves once its process is gone. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#child?.close();
  }
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    throw new Error(`the program printed ${quoted(line)}, which is not JSON`);
  }
}
