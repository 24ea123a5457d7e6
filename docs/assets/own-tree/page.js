// The own-tree page. All that the reader typed goes back into the page as text, or as an image.
const form = document.querySelector("#own-tree");
const find = (id) => document.getElementById(id);
const fields = ["tree", "root", "format"];
let worker;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function busy(working, message) {
  find("status").textContent = message;
  find("progress").hidden = !working;
  form.elements.cancel.disabled = !working;
}

function stop(message) {
  worker?.terminate();
  worker = null;
  busy(false, message);
}

function show({ error = "", vertices = [], figures, rows, notes, svg }) {
  find("vertices").replaceChildren(...vertices.map((name) => new Option(name, name)));
  find("error").textContent = error;
  busy(false, error ? "" : "Solved.");
  if (error) return;
  find("figures").textContent = Object.entries(figures).map((pair) => pair.join(": ")).join("; ");
  find("notes").replaceChildren(...notes.map((note) => element("li", note)));
  find("rows").replaceChildren(...rows.map((row) => element("tr", ...row.map((cell) => element("td", cell)))));
  const image = Object.assign(new Image(), { alt: "Your tree, shaded by chance of winning" });
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  find("drawing").replaceChildren(...(svg ? [image] : []));
  find("result").hidden = false;
}

function fail(cause) {
  stop("");
  find("error").textContent = `Python could not run here: ${cause}`;
}

function solve() {
  if (!form.elements.cancel.disabled) stop("");
  const request = Object.fromEntries(fields.map((name) => [name, form.elements[name].value]));
  history.replaceState(null, "", `#${new URLSearchParams(request)}`);
  find("link").value = location.href;
  find("result").hidden = true;
  find("error").textContent = "";
  busy(true, "Starting…");
  worker ??= new Worker(new URL("try-worker.js", import.meta.url), { type: "module" });
  worker.onerror = (event) => fail(event.message ?? "its files did not load");
  worker.onmessage = ({ data }) => {
    if (data.stage) busy(true, data.stage);
    else if (data.failure) fail(data.failure);
    else show(data);
  };
  worker.postMessage(request);
}

function followLink() {
  const shared = new URLSearchParams(location.hash.slice(1));
  if (!shared.has("tree")) return;
  for (const name of fields) form.elements[name].value = shared.get(name) ?? "";
  solve();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  solve();
});
form.elements.cancel.addEventListener("click", () => stop("Cancelled."));
find("link").addEventListener("focus", ({ target }) => target.select());
addEventListener("hashchange", followLink);
form.hidden = false;
followLink();
