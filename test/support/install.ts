import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, run } from "./cli";

// `npm run` passes its own settings down, and they would point an inner npm back at the checkout.
export const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(config_(local_)?prefix|package|lifecycle)/.test(name))
    .map((name) => [name, undefined]),
);

export function succeeds(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = run(program, args, { cwd, env });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const install = (cwd: string, ...args: string[]) =>
  succeeds(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...args);

/** Packs the package into an empty folder, and installs it in a new project there. Returns the path of the tarball. */
export function installInto(folder: string, project: string) {
  succeeds(root, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"type":"module"}');
  install(project, tarball);
  return tarball;
}
