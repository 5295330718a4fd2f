#!/usr/bin/env node
import { importOnDemand, importTheRest } from "../base/on-demand";

importOnDemand(module);

import { main } from "./program";
import { needsSupervisor, supervise } from "./supervisor";

const LONG_RUN_MS = 5000;

if (needsSupervisor()) supervise();
else {
  // A long run must still be able to report if bitprobe is rebuilt or upgraded meanwhile.
  setTimeout(importTheRest, LONG_RUN_MS).unref();
  main();
}
