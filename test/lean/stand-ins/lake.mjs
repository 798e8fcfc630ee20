#!/usr/bin/env node
// Stands in for `lake`, and prints what stand-in.json in the project tells it to:
//   builds  { log, exitCode } for each `lake build` of a run in turn; after those, silence and 0
//   axioms  the axioms of each name; a name that is not there is unknown
//   lean    "crash" or "hang", for `lake env lean`
// It adds each call to calls.log.
import { appendFileSync, readFileSync } from "node:fs";
import process from "node:process";
import { setInterval } from "node:timers";

const args = process.argv.slice(2);
const { builds = [], axioms = {}, lean } = JSON.parse(readFileSync("stand-in.json", "utf8"));
const print = (line) => process.stdout.write(`${line}\n`);
appendFileSync("calls.log", `${args.join(" ")}\n`);

function build() {
  const calls = readFileSync("calls.log", "utf8").split("--version").at(-1);
  const { log = [], exitCode = 0, hang } = builds[calls.match(/^build/gm).length - 1] ?? {};
  log.forEach(print);
  if (hang) setInterval(() => {}, 1000);
  if (exitCode === 1) process.stderr.write("error: build failed\n");
  process.exitCode = exitCode;
}

function answer(name) {
  const found = axioms[name];
  if (!found) return ["error", `Unknown constant \`${name}\``];
  if (found.length === 0) return ["information", `'${name}' does not depend on any axioms`];
  return ["information", `'${name}' depends on axioms: [${found.join(found.length > 2 ? ",\n " : ", ")}]`];
}

function runLean(fileName) {
  print("a line that is not JSON");
  for (const [index, text] of readFileSync(fileName, "utf8").split("\n").entries()) {
    const say = (severity, data) => {
      const pos = { line: index + 1, column: 0 };
      print(JSON.stringify({ severity, pos, endPos: pos, kind: "[anonymous]", fileName, data, caption: "" }));
      if (severity === "error") process.exitCode = 1;
    };
    const words = text.replace(/[«»]|_root_\./g, "").split(" ");
    if (text.startsWith('#print "')) say("information", text.slice(8, -1));
    else if (text.startsWith("#print axioms")) say(...answer(words[2]));
    else if (text.startsWith("#private_axioms")) say(...answer(`_private.${words[1]}.0.${words[2]}`));
  }
}

if (args[0] === "--version") print("Lake version 5.0.0-src+7e01a1b (Lean version 4.28.0)");
else if (args[0] === "build") build();
else if (lean === "hang") setInterval(() => {}, 1000);
else if (lean === "crash") process.kill(process.pid, "SIGSEGV");
else runLean(args.at(-1));
