import { dirname } from "node:path";
import type * as TS from "typescript";
import { compiler } from "./source";

/** The part of a file system that the compiler reads a project through. */
export type Files = Pick<TS.System, "fileExists" | "readFile">;

/**
 * How the names that a file imports are found. Of the nearest tsconfig.json only the aliases count: the rest may be
 * meant for another version of the compiler, so its errors are none of ours.
 */
export function resolutionFor(file: string, files: Files = compiler().sys): TS.CompilerOptions {
  const ts = compiler();
  const config = ts.findConfigFile(dirname(file), files.fileExists);
  const host = { ...ts.sys, ...files, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { baseUrl, paths, pathsBasePath } =
    (config && ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options) || {};
  return {
    baseUrl,
    paths,
    pathsBasePath,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: true,
  };
}

/** Finds what `require` cannot: an alias of the project's, or a package that offers itself only to `import`. */
export function resolveInProject(name: string, importer: string): string | undefined {
  const ts = compiler();
  const options = { ...resolutionFor(importer), noDtsResolution: true };
  return ts.resolveModuleName(name, importer, options, ts.sys).resolvedModule?.resolvedFileName;
}
