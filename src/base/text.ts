/** 5078068 as "5,078,068", whatever the locale. */
export function grouped(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 graph", "2 graphs". */
export function counted(count: number | bigint, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? one : many}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

/**
 * Spells out control and direction characters, so that a user's text cannot drive the terminal or break a line, and
 * what UTF-8 or XML cannot hold.
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** As `printable`, but the two lines that point into a formula stay lines. */
export function printableMessage(message: string): string {
  const parts = /^([\s\S]*)\n( {2}[^\n]*)\n( +\^+)$/.exec(message)?.slice(1) ?? [message];
  return parts.map(printable).join("\n");
}

const MOST_QUOTED = 120;

/** Enough of a value to recognise it by. */
export function quoted(value: unknown, most: number = MOST_QUOTED): string {
  let text: string;
  try {
    text = JSON.stringify(value) ?? String(value);
  } catch {
    text = "a value that is not JSON";
  }
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
