export const version: string = (require("bitprobe/package.json") as { version: string }).version;
