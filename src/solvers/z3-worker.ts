// The thread of a Z3Lease.
import { parentPort, workerData } from "node:worker_threads";
import { messageOf } from "../base/errors";
import { askZ3 } from "./z3-questions";
import type { Reply } from "./z3-thread";
import { compiledZ3 } from "./z3-wasm";

void compiledZ3(workerData);

parentPort?.on("message", async ([question, about]: Parameters<typeof askZ3>) => {
  const reply = await askZ3(question, about).then(
    (answer): Reply => ({ answer }),
    (error): Reply => ({ name: (error as Error).name, message: messageOf(error) }),
  );
  parentPort?.postMessage(reply);
});
