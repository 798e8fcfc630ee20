#!/usr/bin/env node
// A Lean that dies before it answers.
import process from "node:process";

process.stderr.write("RuntimeError: memory access out of bounds\n", () =>
  process.kill(process.pid, "SIGKILL"),
);
