import { readFileSync } from "node:fs";
import Module, { createRequire, isBuiltin } from "node:module";
import { isAbsolute, resolve, sep } from "node:path";
import { digestOf } from "../base/files";
import { compiler } from "./source";

/** dist/, which holds this package's own code. */
export const OWN: string = resolve(__dirname, "../..");
/** What a spec imports by these names comes with bitprobe, and changes only when bitprobe does. */
export const OWN_PACKAGES: readonly string[] = ["bitprobe", "fast-check"];
/** Stands for an importer that is no spec's file, as with `createRequire`. What it loads counts for every spec. */
const ANYONE = "";

interface Traced {
  /** Taken just before the file is loaded, so that a later edit is not mistaken for what ran. */
  readonly digest: string;
  readonly imports: Set<string>;
  scanned?: boolean;
  /** It computes the name of a module; `natively` where Node's ES loader gets that name, out of our sight. */
  computes?: "by require" | "natively";
}

const traced = new Map<string, Traced>([[ANYONE, { digest: "", imports: new Set() }]]);
let tracing = false;

export const inPackage = (path: string): boolean => path.includes(`${sep}node_modules${sep}`);
export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

export function digestOfFile(path: string): string {
  try {
    return digestOf(readFileSync(path));
  } catch {
    return "unreadable";
  }
}

function meet(path: string): Traced {
  const file = traced.get(path) ?? { digest: digestOfFile(path), imports: new Set() };
  traced.set(path, file);
  return file;
}

function link(importer: string, name: string, find: () => string): void {
  if (isBuiltin(name) || OWN_PACKAGES.includes(name)) return;
  try {
    const path = find();
    if (!isAbsolute(path) || path.startsWith(`${OWN}${sep}src${sep}`)) return;
    meet(path);
    meet(importer).imports.add(path);
  } catch {
    // What cannot be found runs no code, and the loader says why.
  }
}

/** From now on, notes every file that `root` requires, directly or not, and however late. */
export function trace(root: string): void {
  meet(root);
  if (tracing) return;
  tracing = true;
  type Load = (name: string, parent?: Module, ...rest: unknown[]) => unknown;
  const loader = Module as unknown as { _load: Load; _resolveFilename: Load };
  const usual = loader._load;
  loader._load = (name, parent, ...rest) => {
    const from = parent?.filename;
    if (from && (traced.has(from) || !(from.startsWith(OWN + sep) || inPackage(from))))
      link(traced.has(from) ? from : ANYONE, name, () => loader._resolveFilename(name, parent) as string);
    return usual.call(Module, name, parent, ...rest);
  };
}

/** Node shows nothing of what ES modules import, so the text of users' files is read for that. */
function scan(path: string, file: Traced): void {
  file.scanned = true;
  const compiled = isTypeScript(path);
  const source = compiled || path.endsWith(".mjs") || (/\.c?js$/.test(path) && !inPackage(path));
  if (!source || path.startsWith(OWN + sep) || file.digest === "unreadable") return;
  const text = readFileSync(path, "utf8");

  for (const { fileName } of compiler().preProcessFile(text, true, true).importedFiles)
    link(path, fileName, () => createRequire(path).resolve(fileName));
  const computed = [...text.matchAll(/\b(import|require|createRequire)\s*\((?!\s*(["'])[^"'\n]*\2\s*\))/g)];
  if (computed.length > 0)
    file.computes = !compiled && computed.some(([, call]) => call === "import") ? "natively" : "by require";
}

/** The files that `root` is known by now to run or to name, itself among them. */
export function filesOf(root: string): Map<string, Readonly<Traced>> {
  const files = new Map([ANYONE, root].map((path) => [path, meet(path)]));
  for (const [path, file] of files) {
    if (!file.scanned) scan(path, file);
    for (const other of file.imports) files.set(other, meet(other));
  }
  files.delete(ANYONE);
  return files;
}
