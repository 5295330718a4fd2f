import { causeOf, EXIT } from "../base/errors";
import { printable } from "../base/text";

/** Writes to standard output, and waits for a slow reader so that a long stream needs no memory. */
export async function write(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await new Promise((resolve) => process.stdout.once("drain", resolve));
}

export function print(line: string): Promise<void> {
  return write(`${line}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value));
}

/** One line on standard error. */
export function tell(message: string): void {
  process.stderr.write(`bitprobe: ${printable(message)}\n`);
}

/** A reader that has seen enough (`| head`) is no error; a full disk is. */
export function watchOutput(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    process.stderr.write(`bitprobe: cannot write to standard output: ${causeOf(error)}\n`);
    process.exit(EXIT.badInput);
  });
  process.stderr.on("error", () => undefined);
}

/** z3's threads and users' code can keep the event loop alive for ever. */
export function exitWhenFlushed(): void {
  process.stdout.write("", (error) => error || process.stderr.write("", () => process.exit()));
}
