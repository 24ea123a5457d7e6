// Runs the package under Pyodide, off the page's thread so that it can be cancelled.
const vendor = (name) => new URL(`../../vendor/${name}`, import.meta.url).href;
let reader;

async function start() {
  postMessage({ stage: "Loading Python to read your text: about 13 MB, once…" });
  const { loadPyodide } = await import(vendor("pyodide/pyodide.mjs"));
  const python = await loadPyodide({ indexURL: vendor("pyodide/") });
  const packages = await fetch(vendor("packages.zip"));
  python.unpackArchive(await packages.arrayBuffer(), "zip");
  return python.pyimport("passbuck.cli.browser").for_board;
}

onmessage = async ({ data: { id, tree, root, format, suggested } }) => {
  try {
    const read = await (reader ??= start());
    postMessage({ id, ...JSON.parse(read(tree, root, format, suggested)) });
  } catch (error) {
    postMessage({ failure: String(error.message ?? error).trim().split("\n").at(-1) });
  }
};
