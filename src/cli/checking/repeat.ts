import { basename } from "node:path";
import { printable } from "../../base/text";
import { wordsOf } from "../../check/asked";
import type { Ledger } from "../../ledger/ledger";
import { type ClaimPlan, DEFAULT_SEED } from "../../ledger/plan";
import { DEFAULT_CASE_TIMEOUT, type RunFlags } from "./options";

/** How a run was asked for. Joined shards know only what their ledger records. */
export interface Invocation extends Partial<RunFlags> {
  readonly targets?: readonly string[];
}

/** One word for a POSIX shell. What cannot be shown is spelled as bytes, in the quotes that bash and zsh have for it. */
export function shellWord(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const bytes = (text: string): string => Buffer.from(text).toString("hex").replace(/../g, "\\x$&");
  return `$'${word.replace(/[^ -~]|['\\]/gu, bytes)}'`;
}

/** What to name, and the depth to ask for. A run of all claims has a depth for each part, which only it may give. */
function selection(ledger: Ledger, claim: ClaimPlan, { targets = [] }: Invocation): [readonly string[], number?] {
  const { settings, plan, shard } = ledger;
  // A shard's share of a claim depends on the other claims of its run.
  if (shard.count > 1) return [targets, settings.maxVertices];
  if (claim.file !== undefined) {
    const paths = targets.filter((target) => basename(target) === claim.file);
    return [paths.length > 0 ? paths : [claim.file], settings.maxVertices];
  }
  const depths = [...new Set(claim.parts.flatMap((part) => plan.parts[part].maxVertices ?? []))];
  return depths.length > 1 ? [[], settings.maxVertices] : [[claim.id], depths[0] ?? settings.maxVertices];
}

/** The command that gives a claim the same scope again. */
export function commandFor(ledger: Ledger, claim: ClaimPlan, invocation: Invocation): string {
  const line = (words: readonly string[]): string => ["bitprobe", ...words].map(shellWord).join(" ");
  if (ledger.plan.parts[claim.parts[0]].underTest) return line(process.argv.slice(2));
  const { settings, shard } = ledger;
  const { graphs, inputFormat, dropLoops, timeout, caseTimeout } = invocation;
  const [named, depth] = selection(ledger, claim, invocation);
  const flags = {
    "--max-vertices": depth,
    "--graphs": settings.ownGraphs && (graphs ?? "-"),
    "--input-format": inputFormat,
    "--drop-loops": dropLoops,
    "--engine": !settings.command && settings.engine !== "auto" && settings.engine,
    "--rounds": !settings.command && settings.rounds,
    "--coq": settings.coq,
    "--keep-going": settings.keepGoing,
    "--seed": settings.seed !== DEFAULT_SEED && settings.seed,
    "--shard": shard.count > 1 && `${shard.index}/${shard.count}`,
    "--timeout": timeout,
    "--case-timeout": caseTimeout !== DEFAULT_CASE_TIMEOUT && caseTimeout,
  };
  const command = [
    ...(settings.command ?? ["check", ...named.map((target) => target.replace(/^-/, "./-"))]),
    ...wordsOf(flags),
  ];
  return line(command) + (flags["--graphs"] === "-" ? " # with the same graphs on standard input" : "");
}
