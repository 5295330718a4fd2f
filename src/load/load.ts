import { createHash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { causeOf, InputError, messageOf } from "../base/errors";
import { NO_AWAIT } from "./as-commonjs";
import { inPackage, OWN, trace } from "./imports";
import { register } from "./register";
import { SourceError } from "./source";

const MANIFEST = join(OWN, "..", "package.json");
const userFiles = new Set<string>();

export interface Loaded {
  readonly path: string;
  readonly exported: Record<string, unknown>;
}

/** Runs a user's file, with the user's rights. */
export function loadUserModule(file: string): Loaded {
  try {
    if (!statSync(file).isFile()) throw new Error("it is not a file");
  } catch (error) {
    throw new InputError(`${file}: cannot read: ${causeOf(error)}`);
  }
  register();
  const path = realpathSync(file);
  trace(path);
  const before = new Set(Object.keys(require.cache));
  try {
    return { path, exported: require(path) };
  } catch (error) {
    if (error instanceof SourceError) throw new InputError(error.message);
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_REQUIRE_ASYNC_MODULE")
      throw new InputError(`${file}: ${NO_AWAIT}`);
    if (messageOf(error).startsWith("Cannot find package 'bitprobe'"))
      throw new InputError(
        `${file}: an ES module in JavaScript needs bitprobe installed in its project; one named .mts does not`,
      );
    const text = stripVTControlCharacters((error as { diagnosticText?: string })?.diagnosticText ?? messageOf(error));
    const syntax = /^(.+?)(?:\((\d+),\d+\):|:(\d+):\d+ -) error TS\d+: (.*)/.exec(text);
    if (syntax) throw new InputError(`${syntax[1]}:${syntax[2] ?? syntax[3]}: ${syntax[4]}`);
    const line = String((error as Error | undefined)?.stack)
      .split(`${path}:`)[1]
      ?.match(/^\d+/);
    throw new InputError(`${file}${line ? `:${line[0]}` : ""}: ${text.split("\n")[0]}`);
  } finally {
    for (const each of Object.keys(require.cache))
      if (!before.has(each) && !each.startsWith(OWN + sep) && each !== MANIFEST && !inPackage(each))
        userFiles.add(each);
  }
}

export const digestedByVersion1 = (path: string): boolean => userFiles.has(path);

/** The SHA-256 of the package.json of the release that wrote version 1. Run from a clone, it took that for a user's file. */
const RELEASED_MANIFEST = "b38f5e8e791f58c8b9f88a39cea625c2f10efd992d976f3497ba5ce16fec4205";

/**
 * What a checkpoint of version 1 holds: one digest of the users' files that were required at the start. Both forms that
 * it can take are given.
 */
export function digestsOfVersion1(): string[] {
  const digests = [...userFiles].map((path) => createHash("sha256").update(readFileSync(path)).digest("hex"));
  const forms = [digests, [...digests, RELEASED_MANIFEST]];
  return forms.map((form) => createHash("sha256").update(form.sort().join()).digest("hex"));
}

/** Each file that specs/index.ts lists, loaded as it is asked for. */
export function* loadBuiltInModules(): Generator<Loaded> {
  const folder = join(OWN, "specs");
  const { SPEC_FILES } = require(folder) as { SPEC_FILES: readonly string[] };
  for (const file of SPEC_FILES) {
    const path = join(folder, `${file}.js`);
    trace(path);
    yield { path, exported: require(path) };
  }
}
