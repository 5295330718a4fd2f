const WIDTH = 100;

/** JSON for people and for diffs: whatever fits on a line stays on one, and lists of short items fill their lines. */
export function prettyJson(value: unknown): string {
  return `${layOut(value, "")}\n`;
}

const isLeftOut = (value: unknown): boolean => ["undefined", "function", "symbol"].includes(typeof value);

function layOut(given: unknown, indent: string): string {
  const value = (given as { toJSON?(): unknown } | undefined)?.toJSON?.() ?? given;
  const flat = JSON.stringify(value) ?? "null";
  if (typeof value !== "object" || value === null || indent.length + flat.length <= WIDTH - 20) return flat;
  const inner = `${indent}  `;
  if (!Array.isArray(value)) {
    const fields = Object.entries(value)
      .filter(([, each]) => !isLeftOut(each))
      .map(([key, each]) => `${inner}${JSON.stringify(key)}: ${layOut(each, inner)}`);
    return `{\n${fields.join(",\n")}\n${indent}}`;
  }
  const lines: string[] = [];
  for (const each of value) {
    const item = layOut(each, inner);
    if (lines.length > 0 && lines[lines.length - 1].length + item.length + 2 <= WIDTH)
      lines[lines.length - 1] += `, ${item}`;
    else lines.push(inner + item);
  }
  return `[\n${lines.join(",\n")}\n${indent}]`;
}
