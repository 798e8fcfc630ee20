#!/usr/bin/env node
// A Lean that never answers, ignores polite signals and has a child. It adds both ids to $STAND_IN_PIDS.
import { spawn } from "node:child_process";
import { appendFileSync } from "node:fs";
import process from "node:process";

const child = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"], { stdio: "inherit" });
if (process.env.STAND_IN_PIDS) appendFileSync(process.env.STAND_IN_PIDS, `${process.pid}\n${child.pid}\n`);
process.on("SIGTERM", () => {}).on("SIGINT", () => {});
