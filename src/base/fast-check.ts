/** fast-check takes a tenth of a second to load, which a run with no sampling is spared. */
export function fastCheck(): typeof import("fast-check") {
  return require("fast-check");
}
