import Module from "node:module";
import { sep } from "node:path";
import { asCommonJs } from "./as-commonjs";
import { inPackage, isTypeScript } from "./imports";
import { resolveInProject } from "./project";
import { LIBRARY, refuseUnknownImports, refuseUnknownReads } from "./public-names";

type Resolver = (request: string, parent?: Module, ...rest: unknown[]) => string;

let registered = false;

/** ts-node reads TS_NODE_* as it loads. Those settings are for the project's own use of it. */
function loadTsNode(): typeof import("ts-node") {
  const settings = Object.entries(process.env).filter(([name]) => name.startsWith("TS_NODE_"));
  for (const [name] of settings) delete process.env[name];
  try {
    return require("ts-node");
  } finally {
    Object.assign(process.env, Object.fromEntries(settings));
  }
}

function resolving(usual: Resolver): Resolver {
  return (request, parent, ...rest) => {
    // A global install is out of a spec's reach, and a second copy of a package must not be mixed in.
    if (request === "fast-check") return usual.call(Module, request, module);
    if (request === "bitprobe") {
      refuseUnknownReads();
      return LIBRARY;
    }
    try {
      return usual.call(Module, request, parent, ...rest);
    } catch (error) {
      const importer = parent?.filename ?? "";
      const found = isTypeScript(importer) && !inPackage(importer) && resolveInProject(request, importer);
      if (!found) throw error;
      return found;
    }
  };
}

/** Lets users' TypeScript load from any folder, whatever compiler, tsconfig.json and `type` their project has. */
export function register(): void {
  if (registered) return;
  registered = true;
  loadTsNode().register({
    compiler: require.resolve("typescript"),
    // Types are checked in a thread of their own.
    transpileOnly: true,
    skipProject: true,
    experimentalResolver: true,
    // A spec that lies in node_modules, as the shipped examples do, is compiled too; other packages' code is not.
    ignore: ["(?:^|/)node_modules/.*(?<!\\.ts)$"],
    moduleTypes: { [`${sep}**`]: "cjs" },
    transformers: { before: [refuseUnknownImports, asCommonJs] },
    compilerOptions: {
      module: "commonjs",
      target: "es2022",
      moduleResolution: "node",
      esModuleInterop: true,
      allowJs: false,
    },
  });
  const loader = Module as unknown as { _resolveFilename: Resolver };
  loader._resolveFilename = resolving(loader._resolveFilename);
}
