import { parentPort, workerData } from "node:worker_threads";
import { findTypeErrors } from "./errors";

parentPort?.postMessage((workerData as string[]).map(findTypeErrors));
