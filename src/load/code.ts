import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { digestOf } from "../base/files";
import { dependencies } from "../base/package";
import type { Claim } from "../claim/claim";
import { digestOfFile, filesOf, OWN } from "./imports";
import { digestedByVersion1, digestsOfVersion1 } from "./load";

/** What a checkpoint knows of the code of a claim. */
export interface Code {
  /** Of the spec and of all that it imports or names. */
  readonly digest: string;
  /** The digests by which the first release would have known the same code. */
  readonly formerly?: readonly string[];
  /** It may load code that cannot be traced. */
  readonly untraced?: boolean;
}

/** The digests of files that a spec first named while it ran. Names are relative to it, so that it can be moved. */
export type LateFiles = Readonly<Record<string, string>>;

/** A spec that has just been loaded. */
export interface Origin {
  readonly path: string;
  readonly code: Code;
  late(): LateFiles | undefined;
}

export interface SourcedClaim {
  readonly claim: Claim;
  /** The user's file that holds the claim; absent for a built-in one. */
  readonly file?: string;
  readonly origin?: Origin;
  /** The user asked for this claim by name. */
  readonly named: boolean;
}

export function originOf(path: string): Origin {
  const files = filesOf(path);
  const listed = (some: typeof files): [string, string][] =>
    [...some].map(([each, { digest }]) => [relative(dirname(path), each), digest]);
  return {
    path,
    code: {
      digest: digestOf(listed(files).sort().join()),
      // That release had one digest for all the specs of a run, so it is taken when all are loaded.
      get formerly() {
        return [...files].every(([each, { computes }]) => !computes && digestedByVersion1(each))
          ? digestsOfVersion1()
          : [];
      },
      untraced: [...files.values()].some(({ computes }) => computes === "natively") || undefined,
    },
    late() {
      const late = listed(new Map([...filesOf(path)].filter(([each]) => !files.has(each))));
      return late.length > 0 ? Object.fromEntries(late) : undefined;
    },
  };
}

/** One of the late files of the spec at `path` that is no longer what it was. */
export function changedAmong(late: LateFiles, path: string): string | undefined {
  return Object.keys(late).find((name) => digestOfFile(resolve(dirname(path), name)) !== late[name]);
}

/** Tells one release from another. It is a digest of all of bitprobe that a claim can run: not the command line, nor the reports, nor the specs. */
export function digestOfLibrary(): string {
  const hash = createHash("sha256").update(JSON.stringify(dependencies));
  const src = join(OWN, "src");
  for (const file of readdirSync(src, { recursive: true, encoding: "utf8" }).sort()) {
    const shown = file.split(sep).some((folder) => folder === "cli" || folder === "report");
    if (file.endsWith(".js") && !shown) hash.update(readFileSync(join(src, file)));
  }
  return hash.digest("hex").slice(0, 32);
}
