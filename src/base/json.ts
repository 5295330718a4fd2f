const WIDTH = 100;

/** JSON for people and for diffs: whatever fits on a line stays on one, and lists of short items fill their lines. */
export function prettyJson(value: unknown): string {
  return `${layOut(value, "")}\n`;
}

const isLeftOut = (value: unknown): boolean => ["undefined", "function", "symbol"].includes(typeof value);

/** Spares writing out a large graph, at each level above it, only to measure it. */
function hasLongList(value: unknown): boolean {
  if (typeof value !== "object" || value === null || "toJSON" in value) return false;
  return Array.isArray(value) ? value.length > WIDTH : Object.values(value).some(hasLongList);
}

function layOut(given: unknown, indent: string): string {
  const value = (given as { toJSON?(): unknown } | undefined)?.toJSON?.() ?? given;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  const flat = hasLongList(value) ? undefined : JSON.stringify(value);
  if (flat !== undefined && indent.length + flat.length <= WIDTH - 20) return flat;
  const inner = `${indent}  `;
  if (!Array.isArray(value)) {
    const fields = Object.entries(value)
      .filter(([, each]) => !isLeftOut(each))
      .map(([key, each]) => `${inner}${JSON.stringify(key)}: ${layOut(each, inner)}`);
    return `{\n${fields.join(",\n")}\n${indent}}`;
  }
  const lines: string[] = [];
  // A line that grew by += would keep all its pieces, which for a million edges is five times its size.
  const line: string[] = [];
  let width = 0;
  for (const each of value) {
    const item = layOut(each, inner);
    if (line.length > 0 && width + item.length + 2 > WIDTH) lines.push(line.splice(0).join(", "));
    width = line.push(item) === 1 ? inner.length + item.length : width + item.length + 2;
  }
  lines.push(line.join(", "));
  return `[\n${inner}${lines.join(`,\n${inner}`)}\n${indent}]`;
}
