// To load all the modules that a command imports takes longer than most answers, and again in each worker. Each of ours
// is loaded when one of its names is first read. So no import may be for its side effects alone, or list a module's names.
import fs from "node:fs";
import Module from "node:module";
import { join, sep } from "node:path";

const OURS = join(__dirname, "..", sep);
/** What modules import in place of the exports of each file. */
const standIns = new Map<string, object>();

/** What Node's loader reads with, taken before a test can mock it. */
const { existsSync, readFileSync, realpathSync } = fs;

function unmocked<T>(load: () => T): T {
  const theirs = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
  Object.assign(fs, { readFileSync, realpathSync });
  try {
    return load();
  } finally {
    Object.assign(fs, theirs);
  }
}

function exportsOf(path: string): object {
  let loaded = require.cache[path];
  if (!loaded) {
    const fresh = new Module(path) as Module & { load(path: string): void };
    importOnDemand(fresh);
    unmocked(() => fresh.load(path));
    // Only now, since a time limit may stop the loading halfway. No imports run in a circle.
    loaded = require.cache[path] = fresh;
  }
  return loaded.exports;
}

/** An empty object, which comes to inherit the exports. From then on, to read them costs no more than usual. */
function standInFor(path: string): object {
  const get = (_: object, name: string | symbol): unknown => Object.setPrototypeOf(standIn, exportsOf(path))[name];
  const standIn: object = Object.create(new Proxy({}, { get }));
  standIns.set(path, standIn);
  return standIn;
}

/** For the later imports of an entry point, and for theirs in turn. Other modules in the process are left alone. */
export function importOnDemand(importer: Module): void {
  const usual = importer.require?.bind(importer);
  // Test runners and bundlers have loaders of their own, and then this does nothing.
  Reflect.set(importer, "require", (name: string): unknown => {
    if (!name.startsWith(".")) return name.startsWith(OURS) && name.endsWith(".js") ? exportsOf(name) : usual(name);
    const stem = join(importer.filename, "..", name);
    const path = [`${stem}.js`, join(stem, "index.js")].find((each) => standIns.has(each) || existsSync(each));
    return path === undefined ? usual(name) : (standIns.get(path) ?? standInFor(path));
  });
}

/** Loads all that has been put off. */
export function importTheRest(): void {
  for (const path of standIns.keys()) exportsOf(path);
}
