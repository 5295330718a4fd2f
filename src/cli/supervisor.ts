import { statSync } from "node:fs";
import { EXIT } from "../base/errors";
import { addressLimit, addressSpace, heapLimit, heapSize, MB } from "../base/memory";
import { spawnTethered } from "../base/tether";

// When memory runs out, V8 prints its stack and aborts, and no code of that process can say more. So where that is
// likely, the command runs in a child. Elsewhere it does not, since that would slow every start.

/** Tells the child what it is: the width of the parent's terminal, or 0. */
const MARK = "BITPROBE_SUPERVISED";
const ROOMY_HEAP = 2000 * MB;
const LARGE_FILE = 8 * MB;
const CRASH =
  /^\s*(<--- Last few GCs|FATAL ERROR: |#\s*\n#\s*Fatal|# Fatal|terminate called|.*: Assertion .* failed|\s*# {2}.*node)/m;

function isLargeFile(word: string): boolean {
  try {
    return statSync(word).size > LARGE_FILE;
  } catch {
    return false;
  }
}

function becomeChild(columns: number): void {
  delete process.env[MARK];
  if (columns > 0) Object.assign(process.stderr, { isTTY: true, columns });
}

export function needsSupervisor(): boolean {
  const mark = process.env[MARK];
  if (mark !== undefined) becomeChild(Number(mark));
  return (
    mark === undefined &&
    (addressSpace() < Infinity || heapSize() < ROOMY_HEAP || process.argv.slice(2).some(isLargeFile))
  );
}

/** Runs this command again in a child, and ends as it does. */
export function supervise(): void {
  const limited = addressSpace() < Infinity;
  // WebAssembly's guard pages take 10 GB of addresses for each module, and malloc 64 MB for each thread.
  const flags = limited ? ["--disable-wasm-trap-handler"] : [];
  const env = {
    ...(limited && { MALLOC_ARENA_MAX: "1" }),
    ...process.env,
    [MARK]: String(process.stderr.columns ?? 0),
  };
  // SIGKILL cannot be passed on, and a child that computes would never notice that we are gone.
  const command = [process.execPath, ...process.execArgv, ...flags, ...process.argv.slice(1)];
  const { child, untie } = spawnTethered(command, { env, stdio: ["inherit", "inherit", "pipe"] });
  child.on("exit", untie);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  process.stderr.on("error", () => undefined);

  let held = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    const from = held ? 0 : (CRASH.exec(text)?.index ?? text.length);
    held += text.slice(from);
    process.stderr.write(text.slice(0, from));
  });
  child.on("error", (error) => {
    held = error.message;
  });
  child.on("close", (code, signal) => {
    const starved = /heap out of memory/.test(held) || (limited && (held !== "" || signal === "SIGSEGV"));
    if ((signal || (code ?? 0) < 0) && starved) {
      const heap = /Reached heap limit|near heap limit/.test(held) || !limited;
      process.stderr.write(`bitprobe: ran out of memory: ${heap ? heapLimit() : addressLimit()}\n`);
      process.exitCode = EXIT.undecided;
      return;
    }
    process.stderr.write(held);
    process.exitCode = code ?? EXIT.fault;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
