import { parentPort, workerData } from "node:worker_threads";
import { findOptimum, type Optimum } from "./optimum";
import type { Message, Request } from "./stoppable";

const { universe, maxSize, seconds, conflicts } = workerData as Request;
const post = (message: Message): void => parentPort?.postMessage(message);
const onProgress = (soFar: Optimum): void => post({ soFar });
findOptimum(universe, maxSize, { seconds, conflicts, onProgress }).then((optimum) => post({ optimum }));
