// The Node end of `in_node`: one JSON request on each line, and one answer on each line.
import { createInterface } from "node:readline";
import { compileFunction } from "node:vm";

/** @param {string} _ @param {unknown} x */
const text = (_, x) => (typeof x === "bigint" ? `${x}` : x);

/** Nothing awaits a board's story, so a fault in one arrives here. @type {unknown[]} */
const faults = [];
process.on("unhandledRejection", (fault) => faults.push(fault));

for await (const line of createInterface({ input: process.stdin })) {
  const [source, cases] = JSON.parse(line);
  try {
    const run = compileFunction(source, [], { filename: "scripts.js" })();
    const answers = [];
    for (const given of cases) answers.push(await run(given));
    await new Promise(setImmediate);
    if (faults.length) throw faults.splice(0)[0];
    console.log(JSON.stringify({ answers }, text));
  } catch (error) {
    console.log(JSON.stringify({ error: error instanceof Error ? error.stack : `${error}` }));
  }
}
