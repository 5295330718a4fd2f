import { InputError, messageOf } from "../base/errors";
import { type Claim, claim, type Part, STATEMENT_KEYS, withNeeds } from "../claim/claim";
import { isGraph } from "../graph/arguments";

type Fields = Record<string, unknown>;

const isClaim = (value: Fields): boolean => typeof value.id === "string" && Array.isArray(value.parts);
const isPart = (value: Fields): boolean =>
  typeof value.name === "string" && Array.isArray(value.needs) && !!value.statement;
const isStatement = (value: Fields): boolean =>
  "forAll" in value || ("id" in value && ["function", "string"].includes(typeof value.holds));

function membersOf(value: object, path: string): [unknown, string][] {
  if (isGraph(value) || ArrayBuffer.isView(value)) return [];
  const listed = Array.isArray(value) || value instanceof Set || value instanceof Map;
  const entries = listed ? [...value.values()].entries() : Object.entries(value);
  return [...entries].flatMap(([key, each]): [unknown, string][] =>
    Object(each) === each ? [[each, listed ? `${path}[${key}]` : path ? `${path}.${key}` : String(key)]] : [],
  );
}

/** Why something that was exported, and is no claim, cannot be passed over. */
function objectionTo(value: Fields, claims: readonly Claim[], parts: readonly Part[]): string | undefined {
  if (value instanceof Promise) return "is a promise; a spec must export its claims themselves";
  if (typeof value === "function") {
    const text = String(value);
    const called =
      claims.some(({ id }) => text.includes(id)) || parts.some(({ written }) => text.includes(String(written.holds)));
    const builds = (value as () => unknown).length === 0 && /\bclaim\)?\(/.test(text);
    return builds && !called ? "is a function that builds claims; call it" : undefined;
  }
  if (typeof value.next === "function" && Symbol.iterator in value) return "is an iterator; spread it into a list";
  if (isPart(value))
    return parts.includes(value as unknown as Part) ? undefined : "is a part that no claim has; put it in one";
  if (!isStatement(value)) return undefined;
  const within = ({ written }: Part): boolean =>
    STATEMENT_KEYS.every((key) => !(key in value) || value[key] === written[key]);
  const used = parts.some(within) || claims.some(({ id }) => id === value.id);
  return used ? undefined : "looks like a claim but is none; wrap it in claim({ … })";
}

/** Every claim that a file exports, however deep in lists and objects. What only looks like one is refused. */
export function claimsIn(exported: unknown, file: string): Claim[] {
  const [claims, others] = [[] as Claim[], new Map<Fields, string>()];
  const seen = new Set<unknown>();
  const waiting: [unknown, string][] = Object(exported) === exported ? [[exported, ""]] : [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [value, path] = next as [Fields, string];
    if (seen.has(value)) continue;
    seen.add(value);
    if (isClaim(value)) claims.push(value as unknown as Claim);
    else others.set(value, path || "module.exports");
    if (!isClaim(value) && !isPart(value)) for (const each of membersOf(value, path).reverse()) waiting.push(each);
  }

  for (const each of claims) {
    // A copy such as { ...other, holds } has not been through claim(), and its new fields would count for nothing.
    const idle = STATEMENT_KEYS.find((key) => key in each);
    if (idle) throw new InputError(`${file}: claim "${each.id}": ${idle} has no effect outside claim({ … })`);
    try {
      claim(each);
    } catch (error) {
      throw new InputError(`${file}: ${messageOf(error)}`);
    }
  }
  const parts = claims.flatMap((each) => withNeeds([...each.parts, ...(each.proof ?? [])]));
  for (const [value, path] of others) {
    const objection = objectionTo(value, claims, parts);
    if (objection) throw new InputError(`${file}: the export ${path} ${objection}`);
  }
  return claims;
}
