// Fetches and starts Python in a worker, off the page's thread so that it can be stopped.
// Pyodide only warns of a file that it cannot use, and then waits for ever. So each is fetched
// and checked here, and handed over from memory.

/**
 * A worker's own part. Given Python, it makes the function that answers the page's questions.
 * @typedef {(python: { pyimport: (name: string) => any }) => (question: any) => unknown} Prepare
 */

/** @param {string} name */
const vendor = (name) => new URL(`../../vendor/${name}`, import.meta.url).href;
const [ZIP, ZIP_END] = ["PK", "PK\x05\x06"];
/** Each file, and how it must begin. */
const FILES = {
  "pyodide/pyodide.asm.wasm": "\0asm",
  "pyodide/python_stdlib.zip": ZIP,
  "pyodide/pyodide-lock.json": "{",
  "packages.zip": ZIP,
};
let received = 0;

/** @param {string} name @param {string} beginning @param {RequestCache} cache */
async function download(name, beginning, cache) {
  const response = await fetch(vendor(name), { cache }).catch(() => {
    throw new Error(`the server was not reached for ${name}`);
  });
  if (!response.ok || !response.body)
    throw new Error(`the server answered ${response.status} for ${name}`);
  const counter = new TransformStream({
    transform(chunk, onward) {
      received += chunk.length;
      postMessage({
        stage: `Loading Python: ${Math.floor(received / 1e6)} MB so far…`,
      });
      onward.enqueue(chunk);
    },
  });
  const bytes = await new Response(response.body.pipeThrough(counter)).arrayBuffer();
  const text = (/** @type {number[]} */ ...span) => new TextDecoder().decode(bytes.slice(...span));
  const isSound =
    text(0, beginning.length) === beginning &&
    (beginning !== ZIP || text(-22, -18) === ZIP_END) &&
    (!name.endsWith(".wasm") || WebAssembly.validate(bytes));
  if (!isSound) throw new Error(`${name} is damaged, or this browser cannot use it`);
  return bytes;
}

/** @param {RequestCache} cache @param {Prepare} prepare */
async function start(cache, prepare) {
  /** @type {Map<unknown, ArrayBuffer>} */
  const files = new Map();
  const [{ loadPyodide }] = await Promise.all([
    import(vendor("pyodide/pyodide.mjs")),
    import(vendor("pyodide/pyodide.asm.mjs")),
    ...Object.entries(FILES).map(async ([name, beginning]) =>
      files.set(vendor(name), await download(name, beginning, cache)),
    ),
  ]);
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = async (address) => new Response(files.get(`${address}`), { headers });
  postMessage({ stage: "Starting Python…" });
  const python = await loadPyodide({ indexURL: vendor("pyodide/") });
  postMessage({ stage: "Starting passbuck…" });
  python.unpackArchive(files.get(vendor("packages.zip")), "zip");
  const answer = prepare(python);
  postMessage({ stage: null });
  return answer;
}

/** Of a traceback, only the last line tells. @param {unknown} error */
function report(error) {
  const message = `${Object(error).message ?? error}`;
  postMessage({ failure: message.trim().split("\n").at(-1)?.replace(/\.$/, "") || "it stopped" });
}

/** Answer the messages of python.js. The first only starts the loading. @param {Prepare} prepare */
export function serve(prepare) {
  /** @type {ReturnType<typeof start> | undefined} */
  let loaded;
  addEventListener("unhandledrejection", ({ reason }) => report(reason));
  addEventListener("message", async ({ data }) => {
    try {
      loaded ??= start(data.afresh ? "reload" : "default", prepare);
      const answer = await loaded;
      if (data.id) postMessage({ id: data.id, reply: answer(data) });
    } catch (error) {
      report(error);
    }
  });
}
