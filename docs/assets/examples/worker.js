// The examples' worker. tools/site/running/prompt.py runs the code, and its output is sent as it comes.
import { serve } from "../python/loader.js";

serve((python) => {
  // Each run imports passbuck anew, which is quick only if its compiled files are kept.
  python.pyimport("sys").dont_write_bytecode = false;
  const run = python.pyimport("prompt").for_page;
  return ({ id, above, block, code }) =>
    JSON.parse(
      run(above, block, code, (/** @type {string} */ output) => postMessage({ id, output })),
    );
});
