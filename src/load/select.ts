import { basename } from "node:path";
import { InputError } from "../base/errors";
import { closest } from "../base/suggest";
import { type Claim, withBuiltIds } from "../claim/claim";
import { originOf, type SourcedClaim } from "./code";
import { claimsIn } from "./exports";
import { loadBuiltInModules, loadUserModule } from "./load";

/** Which claims to check, as data that a worker can act on. */
export type Selection =
  /** Claim ids and spec files; with none, every built-in claim. */
  | { readonly targets: readonly string[] }
  /** A module of this package whose `claimsFor(argument)` builds the claims. */
  | { readonly module: string; readonly argument: unknown };

/** In order, and no further than the file that has the claim with the id `upTo`. */
function builtIn(upTo?: string): SourcedClaim[] {
  const found = new Map<Claim, SourcedClaim>();
  for (const { path, exported } of loadBuiltInModules()) {
    const origin = originOf(path);
    const claims = claimsIn(exported, basename(path));
    for (const claim of claims) if (!found.has(claim)) found.set(claim, { claim, origin, named: false });
    if (claims.some(({ id }) => id === upTo)) break;
  }
  return [...found.values()];
}

export function builtInClaims(): Claim[] {
  return builtIn().map(({ claim }) => claim);
}

/** What the user should hear about the specs that were loaded. */
export const warnings: string[] = [];

function claimsOfSpec(target: string): SourcedClaim[] {
  const [{ path, exported }, built] = withBuiltIds(() => loadUserModule(target));
  const claims = claimsIn(exported, target);
  if (claims.length === 0) throw new InputError(`${target}: exports no claim; write "export default claim({ … })"`);
  const left = [...new Set(built)].filter((id) => !claims.some((claim) => claim.id === id));
  if (left.length > 0) warnings.push(`${target}: not exported, and so not checked: ${left.join(", ")}`);
  const origin = originOf(path);
  return claims.map((claim) => ({ claim, origin, file: basename(target), named: true }));
}

function claimsNamedBy(target: string): SourcedClaim[] {
  if (/\.[cm]?[jt]s$/i.test(target)) return claimsOfSpec(target);
  const all = builtIn(target);
  const found = all.find(({ claim }) => claim.id === target);
  if (found) return [{ ...found, named: true }];
  const near = closest(
    target,
    all.map(({ claim }) => claim.id),
  );
  const hint = /[./\\]/.test(target)
    ? "a spec is a .ts file, and graphs go after --graphs"
    : `"bitprobe list" shows them all`;
  throw new InputError(`there is no claim "${target}"; ${near ? `did you mean ${near}?` : hint}`);
}

export function select(selection: Selection): SourcedClaim[] {
  if ("module" in selection) {
    return (require(selection.module) as { claimsFor(argument: unknown): SourcedClaim[] }).claimsFor(
      selection.argument,
    );
  }
  if (selection.targets.length === 0) return builtIn();
  const byId = new Map<string, SourcedClaim>();
  for (const sourced of selection.targets.flatMap(claimsNamedBy)) {
    const { id } = sourced.claim;
    if ((byId.get(id) ?? sourced).claim !== sourced.claim) throw new InputError(`two claims have the id "${id}"`);
    byId.set(id, sourced);
  }
  return [...byId.values()];
}
