// Runs the tangled package under Pyodide, off the page's thread so that it can be cancelled.
const vendor = (name) => new URL(`../vendor/${name}`, import.meta.url).href;
let answer, graphviz;

async function start() {
  postMessage({ stage: "Step 1 of 3: loading Python, about 15 MB, once…" });
  const { loadPyodide } = await import(vendor("pyodide/pyodide.mjs"));
  const python = await loadPyodide({ indexURL: vendor("pyodide/") });
  const packages = await fetch(vendor("packages.zip"));
  python.unpackArchive(await packages.arrayBuffer(), "zip");
  graphviz = await (await import(vendor("viz.js"))).instance();
  return python.pyimport("passbuck.cli.browser").answer;
}

onmessage = async ({ data: { tree, root, format } }) => {
  try {
    answer ??= await start();
    postMessage({ stage: "Step 2 of 3: solving…" });
    const result = JSON.parse(answer(tree, root, format));
    postMessage({ stage: "Step 3 of 3: drawing…" });
    const options = { format: "svg", graphAttributes: { bgcolor: "transparent" } };
    postMessage({ ...result, svg: result.dot && graphviz.renderString(result.dot, options) });
  } catch (error) {
    postMessage({ failure: String(error.message ?? error).trim().split("\n").at(-1) });
  }
};
