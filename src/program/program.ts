import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import { SpecError } from "../base/errors";
import { quoted } from "../base/text";

/** An answer is about as long as its question, so this much more is a program that prints without end. */
const SLACK_CHARACTERS = 1_000_000;
const GRACE_MS = 1000;
/** The shell's codes for a command that it cannot run, or cannot find. */
const NOT_STARTED = [126, 127];

let caseSeconds = 10;

/** Sets how long the programs of this thread have for each answer. */
export function limitPrograms(seconds: number): void {
  caseSeconds = seconds;
}

export function killGroup(pid: number): void {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // The group is gone already.
  }
}

/** One run of a shell command. It is a process group, so that stopping it stops all that it started. */
class Child {
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #kill = (): void => this.kill();
  #unread = "";
  #wake = (): void => undefined;
  ended: { readonly code: number | null; readonly how: string } | undefined;

  constructor(command: string) {
    this.#process = spawn(command, { shell: true, detached: true, stdio: ["pipe", "pipe", "inherit"] });
    const end = (code: number | null, how: string): void => {
      this.ended ??= { code, how };
      this.#wake();
    };
    this.#process.on("error", (error) => end(NOT_STARTED[0], error.message));
    this.#process.on("close", (code, signal) => end(code, signal ?? `exit code ${code}`));
    this.#process.stdin.on("error", () => undefined);
    this.#process.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.#unread += text;
      this.#wake();
    });
    process.on("exit", this.#kill);
    parentPort?.postMessage({ started: this.#process.pid });
    // Only a question that waits for its answer keeps this thread alive.
    for (const handle of [this.#process, this.#process.stdin, this.#process.stdout])
      (handle as { unref?(): void }).unref?.();
  }

  /** Writes a line, and waits for exactly one. */
  exchange(question: string, seconds: number): Promise<string> {
    return new Promise((resolve, reject) => {
      const settle = (line: string | Error): void => {
        clearTimeout(timer);
        this.#wake = () => undefined;
        this.#unread = "";
        if (typeof line === "string") resolve(line);
        else reject(line);
      };
      const late = `the program gave no line within ${seconds} s (it must flush its output after each answer)`;
      const timer = setTimeout(() => settle(new Error(late)), Math.min(1000 * seconds, 2 ** 31 - 1));
      this.#wake = () => {
        const text = this.#unread;
        const lineEnd = text.indexOf("\n");
        if (lineEnd >= 0 && text.slice(lineEnd).trim() === "") settle(text.slice(0, lineEnd));
        else if (lineEnd >= 0) settle(new Error(`the program printed more than one line: ${quoted(text)}`));
        else if (text.length > SLACK_CHARACTERS + 10 * question.length)
          settle(new Error(`the program printed a line without end: ${quoted(text)}`));
        else if (this.ended) settle(new Error(`the program ended without an answer (${this.ended.how})`));
      };
      this.#process.stdin.write(`${question}\n`);
      this.#wake();
    });
  }

  /** Lets the program see the end of its input before it is stopped. */
  async close(): Promise<void> {
    this.#process.stdin.end();
    if (!this.ended) await Promise.race([once(this.#process, "close"), sleep(GRACE_MS)]);
    this.kill();
  }

  kill(): void {
    process.off("exit", this.#kill);
    if (this.#process.pid !== undefined) killGroup(this.#process.pid);
    parentPort?.postMessage({ stopped: this.#process.pid });
  }
}

/** A user's program, asked one question at a time. It is started once, and again only after it broke the protocol. */
export class Program {
  readonly #command: string;
  #child: Child | undefined;
  #answered = false;
  #closed = false;
  /** Set if the shell could not start it at all, which is bad usage and no failure of the program. */
  unstartable: SpecError | undefined;

  constructor(command: string) {
    this.#command = command;
  }

  async ask(question: unknown): Promise<unknown> {
    if (this.#closed) throw new Error("the run was cut short");
    this.#child ??= new Child(this.#command);
    const child = this.#child;
    try {
      const line = await child.exchange(JSON.stringify(question), caseSeconds);
      this.#answered = true;
      return parsed(line);
    } catch (error) {
      if (!this.#answered && NOT_STARTED.includes(child.ended?.code ?? 0))
        this.unstartable = new SpecError(`cannot start ${quoted(this.#command)} (${child.ended?.how})`);
      child.kill();
      this.#child = undefined;
      throw this.unstartable ?? error;
    }
  }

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
