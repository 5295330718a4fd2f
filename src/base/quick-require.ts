// Node's search for a module costs a tenth of a short run, in each thread. Our own modules need none. Only entry points
// import this, first of all; the library leaves its host's loader alone.
import { existsSync } from "node:fs";
import Module from "node:module";
import { dirname, join, sep } from "node:path";

const OURS = dirname(dirname(__dirname)) + sep;
const loader = Module as unknown as { _resolveFilename(name: string, parent?: Module, ...rest: unknown[]): string };
const usual = loader._resolveFilename;

loader._resolveFilename = (name, parent, ...rest) => {
  const path = name.startsWith(".") && parent?.filename?.startsWith(OURS) && `${join(parent.path, name)}.js`;
  return path && (path in require.cache || existsSync(path)) ? path : usual.call(Module, name, parent, ...rest);
};
