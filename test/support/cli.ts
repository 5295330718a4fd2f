import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const root = resolve(__dirname, "../..");
export const bin = join(root, "dist/src/cli/main.js");

/** A folder that holds `files` and is removed after the current test. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "bitprobe-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

type Options = { cwd?: string; input?: string | Uint8Array; env?: NodeJS.ProcessEnv };

/** Runs a program to its end. One that is missing, or that does not end by itself, fails the test. */
export function run(program: string, args: string[], { env, ...options }: Options = {}) {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    timeout: 230_000,
    env: { ...process.env, ...env },
    ...options,
  });
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw new Error(`${program}: ${error.message}`);
  return { status, stdout, stderr };
}

/** Runs the built command line, in a scratch folder unless told. */
export function bitprobe(args: string[], options: Options = {}) {
  return run(process.execPath, [bin, ...args], { ...options, cwd: options.cwd ?? scratch() });
}
