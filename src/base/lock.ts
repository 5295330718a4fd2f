import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { causeOf, InputError } from "./errors";

/** A run on another machine cannot be looked up, so it touches its lock, and counts as dead once that has stopped. */
const [TOUCH_MS, SILENT_MS] = [5000, 60_000];

interface Holder {
  readonly version: 1;
  readonly host: string;
  readonly pid: number;
  readonly since?: string;
}

/** When a living process started, which tells it from a later one with its number. Only Linux says. */
function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return fields[0] === "Z" ? undefined : fields[19];
  } catch {
    return undefined;
  }
}

function isAlive({ pid, since }: Holder): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
  return startOf(pid) === since;
}

/** Who holds the lock, in words; undefined if its run has died. */
function holderOf(path: string): string | undefined {
  const silence = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  try {
    const holder = JSON.parse(readFileSync(path, "utf8")) as Holder;
    if (holder.host === hostname()) return isAlive(holder) ? `process ${holder.pid}` : undefined;
    return silence < SILENT_MS ? `process ${holder.pid} on ${holder.host}; if that has died, wait a minute` : undefined;
  } catch {
    return silence < TOUCH_MS ? "just starting" : undefined;
  }
}

/** False if there is one already. */
function create(path: string): boolean {
  const holder: Holder = { version: 1, host: hostname(), pid: process.pid, since: startOf(process.pid) };
  try {
    writeFileSync(path, JSON.stringify(holder), { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    rmSync(path, { force: true });
    throw error;
  }
}

/** Keeps other runs out of a folder until this process ends, however it ends. Throws if another has it. */
export function lockFolder(folder: string): void {
  const path = join(folder, ".bitprobe-lock");
  let holder: string | undefined;
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) throw new Error("it is not a folder");
    mkdirSync(folder, { recursive: true });
    while (!holder && !create(path)) {
      holder = holderOf(path);
      if (!holder) rmSync(path, { force: true });
    }
  } catch (error) {
    throw new InputError(`${folder}: cannot write: ${causeOf(error)}`);
  }
  if (holder) throw new InputError(`${folder}: another run is writing there (${holder}); give each run its own --out`);

  const unlessGone = (act: () => void) => (): void => {
    try {
      act();
    } catch {
      // The folder was taken away. Whatever is next written there says so.
    }
  };
  const touch = unlessGone(() => utimesSync(path, new Date(), new Date()));
  const unlock = unlessGone(() => rmSync(path));
  setInterval(touch, TOUCH_MS).unref();
  process.on("exit", unlock);
}
