import { bitprobe } from "./cli";

/** Runs a command that reports claims, with `--json`. */
export function claimsOf(args: string[], options: Parameters<typeof bitprobe>[1] = {}) {
  const { status, stdout, stderr } = bitprobe([...args, "--json"], options);
  if (stdout === "") throw new Error(`no JSON, exit ${status}: ${stderr}`);
  const { claims } = JSON.parse(stdout);
  return { status, stderr, claims, claim: claims[0] };
}

/** The text of a spec file that exports one claim with these fields. */
export function spec(fields: string) {
  return `import { claim, colouredGraphs, graphs, hasSafeOrientation } from "bitprobe";\nexport default claim({ id: "mine", ${fields} });\n`;
}
