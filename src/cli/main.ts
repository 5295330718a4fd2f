#!/usr/bin/env node
import "../base/quick-require";
import { needsSupervisor, supervise } from "./supervisor";

if (needsSupervisor()) supervise();
else require("./program");
