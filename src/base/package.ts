import { basename } from "node:path";

const manifest = require("bitprobe/package.json") as { version: string; dependencies: Record<string, string> };

export const version: string = manifest.version;
export const dependencies: Readonly<Record<string, string>> = manifest.dependencies;

/** A bundler has put our code in the user's file, so no worker has a module to start from. */
export const isBundled: boolean = !["package.js", "package.ts"].includes(basename(__filename));
