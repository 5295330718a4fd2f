// No handler of ours runs after SIGKILL, or when a worker is ended, but our pipes close. So a shell waits at the end of
// one, and then kills the child.
import { type ChildProcess, type IOType, spawn } from "node:child_process";
import type { Writable } from "node:stream";

interface Options {
  readonly stdio: readonly [IOType, IOType, IOType];
  readonly env?: NodeJS.ProcessEnv;
  /** It leads a process group, all of which is killed. */
  readonly detached?: boolean;
}

export interface Tethered {
  readonly child: ChildProcess;
  /** To be called once the child has ended, since its number may be used again. Resolves when the watcher is gone. */
  readonly untie: () => Promise<void>;
}

/** The child waits for a line, so that it never runs unwatched. */
const GATE = 'read _ <&3 && exec "$@" 3<&-';

/** Starts a shell command, or a program with its arguments, that cannot outlive this thread. */
export function spawnTethered(command: string | readonly string[], options: Options): Tethered {
  if (process.platform === "win32") {
    // There Node does it itself, for a child that is not detached.
    const [file, ...args] = [command].flat();
    const plain = { env: options.env, stdio: [...options.stdio], shell: typeof command === "string" };
    return { child: spawn(file, args, plain), untie: async () => undefined };
  }
  const words = typeof command === "string" ? ["/bin/sh", "-c", command] : command;
  const child = spawn("/bin/sh", ["-c", GATE, "sh", ...words], { ...options, stdio: [...options.stdio, "pipe"] });
  if (child.pid === undefined) return { child, untie: async () => undefined };

  // In a session of its own, the watcher is out of reach of the signals that end us.
  const watcher = spawn("/bin/sh", ["-c", `read _; kill -9 ${options.detached ? -child.pid : child.pid}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const gone = new Promise<void>((resolve) => watcher.on("error", () => resolve()).on("exit", () => resolve()));
  const gate = (child.stdio[3] as Writable).on("error", () => undefined).end("\n");
  for (const handle of [watcher, watcher.stdin, gate]) (handle as { unref?(): void } | null)?.unref?.();
  const untie = (): Promise<void> => {
    watcher.ref();
    watcher.kill("SIGKILL");
    return gone;
  };
  return { child, untie };
}
