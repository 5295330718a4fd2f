import { InputError } from "../../base/errors";
import { closest } from "../../base/suggest";
import type { Pattern } from "../tree";
import { BASIC, type Family, FURTHER } from "./families";
import { FAMOUS, NICKNAMES } from "./famous";

// The one table of graphs with names. It is here, below the graph type, because `verify` reads `hasSubgraph` too.

export interface KnownGraph {
  /** As in "Petersen" or "K3,3". `knownGraph` takes it. */
  readonly name: string;
  /** As in "the Petersen graph". */
  readonly title: string;
  readonly order: number;
  build(): Pattern;
}

/** The names that have no number to choose. */
export const PROPER_NAMES: readonly string[] = [...Object.keys(NICKNAMES), ...FAMOUS.map(([name]) => name)];

/** Many write K33 for K3,3. */
const AMBIGUOUS = /^K(1[34]|2[2-5]|3[3-5]|44|55)$/i;

/** Without case, accents, spaces, dashes, "the" or "graph". */
function plain(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/^the |graph$|[\p{M}\p{Pd}\s]/gu, "");
}

function famous([name, order, build]: (typeof FAMOUS)[number]): KnownGraph {
  return { name, title: /^[a-z]| /.test(name) ? `the ${name}` : `the ${name} graph`, order, build };
}

function member(family: Family, numbers: readonly number[]): KnownGraph | undefined {
  const order = numbers.every(Number.isSafeInteger) && family.order(...numbers);
  if (order === false) return undefined;
  const left = [...numbers];
  const written = family.form.replace(/[#*]/g, (sign) => String(sign === "#" ? left.shift() : left));
  const name = written.replace(AMBIGUOUS, "K_$1");
  return { name, title: family.title(name, ...numbers), order, build: () => family.build(...numbers) };
}

function familyMember(name: string): KnownGraph | undefined {
  const [, digits] = AMBIGUOUS.exec(name) ?? [];
  if (digits)
    throw new InputError(
      `this is ambiguous: write "K${digits[0]},${digits[1]}" for the bipartite graph, or "K_${digits}" for the clique`,
    );
  const bare = (text: string): string => plain(text).replace(/[_{}()]/g, "");
  const text = bare(name);
  const shapes = [text.replace(/\d+/g, "#"), text.replace(/\d+(,\d+)+/, "*")];
  const family = /\d/.test(text) && [...BASIC, ...FURTHER].find(({ form }) => shapes.includes(bare(form)));
  if (!family || /[#*]/.test(text)) return undefined;
  const found = member(family, (text.match(/\d+/g) ?? []).map(Number));
  if (!found) throw new InputError(`there is no graph ${name}; it needs ${family.needs}`);
  return found;
}

/** Undefined for text that is no name. A member of a family that has no such member is refused. */
export function knownGraph(name: string): KnownGraph | undefined {
  const key = plain(name);
  const entry = FAMOUS.find(([first, , , ...others]) => [first, ...others].some((each) => plain(each) === key));
  return entry ? famous(entry) : familyMember(Object.hasOwn(NICKNAMES, key) ? NICKNAMES[key] : name);
}

/** What to write in place of text that is no name. */
export function adviceOn(name: string): string {
  const keys = PROPER_NAMES.map(plain);
  const near = PROPER_NAMES[keys.indexOf(closest(plain(name), keys) ?? "")];
  // A name with a number in it is a construction, and no slip of the pen.
  return near && !/\d/.test(name)
    ? `did you mean "${near}"?`
    : 'write a name such as "K4", "K1,3", "C5", "P4", "claw" or "Petersen"';
}

/** The known graphs that may have these degrees, which ascend. Of two names for one graph, the better comes first. */
export function candidatesWith(degrees: readonly number[]): KnownGraph[] {
  const members = (families: readonly Family[]): KnownGraph[] =>
    families.flatMap((family) => family.guesses(degrees).flatMap((numbers) => member(family, numbers) ?? []));
  return [...members(BASIC), ...FAMOUS.map(famous), ...members(FURTHER)].filter(
    ({ order }) => order === degrees.length,
  );
}
