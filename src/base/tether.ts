import { spawn } from "node:child_process";

/**
 * Ties a process, or a group given as its negative, to this thread. No handler of ours runs after SIGKILL, or when a
 * worker is ended, but its pipes close: so a shell waits at the end of one, and then kills. Returns the way to untie it,
 * which must be taken once the process has ended, since its number may be used again.
 */
export function tether(pid: number): () => Promise<void> {
  // In a session of its own, it is out of reach of the signals that end us.
  const watcher = spawn("/bin/sh", ["-c", `read _; kill -9 ${pid}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const gone = new Promise<void>((resolve) => watcher.on("error", () => resolve()).on("exit", () => resolve()));
  for (const handle of [watcher, watcher.stdin]) (handle as { unref?(): void } | null)?.unref?.();
  return () => {
    watcher.ref();
    watcher.kill("SIGKILL");
    return gone;
  };
}
