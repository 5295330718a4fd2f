import Module from "node:module";
import { dirname, join, relative } from "node:path";

// The sources load some modules late, with `require`, which cannot read TypeScript. In tests those come from the build.
const src = join(__dirname, "../../src");
const resolve = Module._resolveFilename;

Module._resolveFilename = function (request: string, parent: Module | undefined, ...rest: unknown[]) {
  const isLate = request.startsWith(".") && !request.endsWith(".json") && parent?.filename?.startsWith(src);
  const built = isLate && join(src, "../dist/src", relative(src, dirname(parent.filename)), request);
  return resolve.call(this, built || request, parent, ...rest);
};
