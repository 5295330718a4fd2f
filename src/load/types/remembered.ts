import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { digestOf, writeAtomically } from "../../base/files";
import { digestOfFile, OWN } from "../imports";

export const ABSENT = "absent";
const VERSION = 1;

export interface Findings {
  /** Each as "file:line: cause". */
  readonly errors: readonly string[];
  /** All that they depend on: the digest of each file that was read, or ABSENT where one was sought in vain. */
  readonly inputs: Record<string, string>;
}

/** The errors name their files from the current folder. */
const keyOf = (root: string): string => JSON.stringify([VERSION, OWN, process.cwd(), root]);

/** Specs share 4,096 places, so the folder stays small without any sweeping. */
function placeOf(key: string): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return join(cache, "bitprobe", "types", `${digestOf(key).slice(0, 3)}.json`);
}

/** The errors that were last found in a file, if nothing that they depend on has changed. */
export function recall(root: string): readonly string[] | undefined {
  try {
    const { key, errors, inputs } = JSON.parse(readFileSync(placeOf(keyOf(root)), "utf8")) as Findings & {
      key: string;
    };
    const isSame = ([path, digest]: [string, string]): boolean =>
      digest === ABSENT ? !existsSync(path) : digestOfFile(path) === digest;
    return key === keyOf(root) && Object.entries(inputs).every(isSame) ? errors : undefined;
  } catch {
    return undefined;
  }
}

export function remember(root: string, findings: Findings): void {
  try {
    writeAtomically(placeOf(keyOf(root)), JSON.stringify({ key: keyOf(root), ...findings }));
  } catch {
    // Without a cache, the types are only checked again.
  }
}
