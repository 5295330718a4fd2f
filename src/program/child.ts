import type { ChildProcessByStdio } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { spawnTethered } from "../base/tether";
import { quoted } from "../base/text";

/** An answer is about as long as its question, so this much more is a program that prints without end. */
const SLACK_CHARACTERS = 1_000_000;
const GRACE_MS = 1000;
/** The shell's codes for a command that it cannot run, or cannot find. */
const NOT_STARTED = [126, 127];

/**
 * One run of a shell command. It is a process group, so that stopping it stops all that it started; and it cannot
 * outlive this thread.
 */
export class Child {
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #exited: Promise<unknown>;
  readonly #untie: () => Promise<void>;
  #unread = "";
  #wake = (): void => undefined;
  #killed: Promise<unknown> | undefined;
  #ended: { readonly code: number | null; readonly how: string } | undefined;

  constructor(command: string) {
    const tethered = spawnTethered(command, { detached: true, stdio: ["pipe", "pipe", "inherit"] });
    const child = tethered.child as ChildProcessByStdio<Writable, Readable, null>;
    this.#process = child;
    this.#untie = tethered.untie;
    this.#exited = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
    const end = (code: number | null, how: string): void => {
      this.#ended ??= { code, how };
      this.#wake();
    };
    child.on("error", (error) => end(NOT_STARTED[0], error.message));
    child.on("close", (code, signal) => end(code, signal ?? `exit code ${code}`));
    child.stdin.on("error", () => undefined);
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.#unread += text;
      this.#wake();
    });
    // Only a question that waits for its answer keeps this thread alive.
    for (const handle of [child, child.stdin, child.stdout]) (handle as { unref?(): void }).unref?.();
  }

  /** How it ended, if the shell could not start it at all. */
  get notStarted(): string | undefined {
    return NOT_STARTED.includes(this.#ended?.code ?? 0) ? this.#ended?.how : undefined;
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
        else if (this.#ended) settle(new Error(`the program ended without an answer (${this.#ended.how})`));
      };
      this.#process.stdin.write(`${question}\n`);
      this.#wake();
    });
  }

  /** Lets the program see the end of its input before it is stopped. */
  async close(): Promise<void> {
    this.#process.stdin.end();
    const late = setTimeout(() => this.kill(), GRACE_MS);
    await this.#exited;
    clearTimeout(late);
    await this.kill();
  }

  /** Resolves once the process is gone. */
  kill(): Promise<unknown> {
    if (this.#killed) return this.#killed;
    const child = this.#process;
    try {
      process.kill(-(child.pid as number), "SIGKILL");
    } catch {
      // The group is gone already, or this system has none.
      child.kill("SIGKILL");
    }
    child.ref();
    this.#killed = Promise.all([this.#exited, this.#untie()]).then(() => child.stdout.destroy());
    return this.#killed;
  }
}
