const WIDTH = 100;

/** JSON for people and for diffs: whatever fits on a line stays on one, and lists of short items fill their lines. */
export function prettyJson(value: unknown): string {
  return `${layOut(JSON.parse(JSON.stringify(value)), "")}\n`;
}

function layOut(value: unknown, indent: string): string {
  const flat = JSON.stringify(value);
  if (typeof value !== "object" || value === null || indent.length + flat.length <= WIDTH - 20) return flat;
  const inner = `${indent}  `;
  if (!Array.isArray(value)) {
    const fields = Object.entries(value).map(([key, each]) => `${inner}${JSON.stringify(key)}: ${layOut(each, inner)}`);
    return `{\n${fields.join(",\n")}\n${indent}}`;
  }
  const lines: string[] = [];
  for (const item of value.map((each) => layOut(each, inner))) {
    if (lines.length > 0 && lines[lines.length - 1].length + item.length + 2 <= WIDTH)
      lines[lines.length - 1] += `, ${item}`;
    else lines.push(inner + item);
  }
  return `[\n${lines.join(",\n")}\n${indent}]`;
}
