import { InputError } from "../../base/errors";
import type { Attribute } from "./colour";

/**
 * The entries of the dictionary that networkx prints after an edge, such as `{'color': 'green', 'at': (0, 1)}`.
 * `text` starts at its brace and may end in a comment. Values are only cut out and unquoted, never evaluated.
 */
export function dictionaryEntries(text: string): Attribute[] {
  const entries: Attribute[] = [];
  let key: string | undefined;
  let start = 1;
  let depth = 0;
  for (const { 0: token, index: at } of text.matchAll(/(["'])(?:\\.|[^\\])*?\1|(?!^)[[\](){}:,]/g)) {
    if ("([{".includes(token)) depth++;
    else if (depth > 0) depth -= ")]}".includes(token) ? 1 : 0;
    else if (":,}".includes(token)) {
      const item = text.slice(start, at).trim();
      start = at + 1;
      if (key === undefined ? token !== ":" && item !== "" : token === ":") break;
      if (key !== undefined) entries.push([key, item === "None" ? "" : unquoted(item)]);
      key = token === ":" ? unquoted(item) : undefined;
      if (token !== "}") continue;
      if (/^\s*(#|$)/.test(text.slice(start))) return entries;
      break;
    }
  }
  throw new InputError("the attributes after this edge are not a Python dictionary");
}

function unquoted(item: string): string {
  return /^(?:u|np\.str_\()?(['"])(.*)\1\)?$/.exec(item)?.[2].trim() ?? item;
}
