import { BITPROBE, printTable, sideBySide } from "./measure";

printTable(
  "check safe-orientation, beside nauty only counting the graphs of the largest size",
  [11, 12, 13].map((n) => {
    const [ours, geng] = sideBySide([
      `cd "$(mktemp -d)" && ${BITPROBE} check safe-orientation --max-vertices ${n} --json && rm -r "$PWD"`,
      `nauty-geng -quct ${n}`,
    ]);
    const [{ graphs, cases, evaluated }] = JSON.parse(ours.output).claims;
    return {
      vertices: n,
      graphs,
      cases,
      evaluated,
      "ours (s)": ours.seconds,
      "ours / geng": ours.seconds / geng.seconds,
      MB: Math.round(ours.megabytes),
    };
  }),
);
