import { createHash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import Module from "node:module";
import { join, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { causeOf, InputError, messageOf } from "../base/errors";
import { inPackage, OWN, trace } from "./imports";

const MANIFEST = join(OWN, "..", "package.json");
const userFiles = new Set<string>();
let registered = false;

type Resolver = (request: string, ...rest: unknown[]) => string;

/** Lets users' TypeScript load from any folder, with no tsconfig, whatever their package's `type`. */
function register(): void {
  if (registered) return;
  registered = true;
  (require("ts-node") as typeof import("ts-node")).register({
    transpileOnly: true,
    skipProject: true,
    experimentalResolver: true,
    // A spec that lies in node_modules, as the shipped examples do, is compiled too; other packages' code is not.
    ignore: ["(?:^|/)node_modules/.*(?<!\\.ts)$"],
    moduleTypes: { [`${sep}**`]: "cjs" },
    compilerOptions: {
      module: "commonjs",
      target: "es2022",
      moduleResolution: "node",
      esModuleInterop: true,
      allowJs: false,
    },
  });
  const loader = Module as unknown as { _resolveFilename: Resolver };
  const usual = loader._resolveFilename;
  // A global install is out of a spec's reach, and a second copy of the package must not be mixed in.
  const own = new Map([
    ["bitprobe", join(OWN, "src", "index.js")],
    ["fast-check", require.resolve("fast-check")],
  ]);
  loader._resolveFilename = (request, ...rest) => own.get(request) ?? usual.call(Module, request, ...rest);
}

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
 * it can take are given, with a space between.
 */
export function digestOfUserCode(): string {
  const digests = [...userFiles].map((path) => createHash("sha256").update(readFileSync(path)).digest("hex"));
  const forms = [digests, [...digests, RELEASED_MANIFEST]];
  return forms.map((form) => createHash("sha256").update(form.sort().join()).digest("hex")).join(" ");
}

/** Each file that specs/index.ts lists. */
export function loadBuiltInModules(): Loaded[] {
  const folder = join(OWN, "specs");
  const { SPEC_FILES } = require(folder) as { SPEC_FILES: readonly string[] };
  return SPEC_FILES.map((file) => {
    const path = join(folder, `${file}.js`);
    trace(path);
    return { path, exported: require(path) };
  });
}
