/** Turns users' text into file names: only what is safe in a path is kept, and a number tells equal names apart. */
export function fileNamer(): (text: string) => string {
  const taken = new Set<string>();
  return (text) => {
    const base =
      text
        .replace(/[^\w-]+/g, "-")
        .replace(/^-+|-+$/g, "")
        .slice(0, 100) || "unnamed";
    let name = base;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}-${copy}`;
    taken.add(name.toLowerCase());
    return name;
  };
}
