// Shows the runs that the build recorded from passbuck.Abacus. No rule of the abacus is here.
const player = document.querySelector(".player");
const boards = [...player.querySelectorAll(".board")];
const chooser = player.querySelector("select");
const status = player.querySelector("[role=status]");
const button = (name) => player.querySelector(`[data-do=${name}]`);
const calm = matchMedia("(prefers-reduced-motion: reduce)");
let board, run, step, timer;

const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
const node = (id) => board.querySelector(`[data-node=${id}]`);
const outline = (id) => node(id).querySelector("ellipse, polygon").getBBox();
const last = () => run.steps.length - 1;

function centre(id) {
  const { x, y, width, height } = outline(id);
  return [x + width / 2, y + height / 2];
}

function disc(kind, attributes) {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", "ellipse");
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
  shape.setAttribute("class", `chip ${kind}`);
  // Piles lie under the arrows, and chips in flight over everything.
  board.querySelector(".graph")[kind === "flying" ? "append" : "prepend"](shape);
  return shape;
}

// A pile beside each vertex, with an outline for each chip missing from critical loading.
function pile(v, held, critical) {
  const { x, y, height } = outline(`v${v}`);
  for (let i = 0; i < Math.max(held, critical); i++) {
    disc(i < held ? "" : "missing", { cx: x - 10, cy: y + height / 2 - 7 * i, rx: 7, ry: 3 });
  }
}

function fly(from, to, duration) {
  const chip = disc("flying", { rx: 6, ry: 6 });
  const frames = [from, to].map(([x, y]) => ({ transform: `translate(${x}px, ${y}px)` }));
  chip.animate(frames, { duration, easing: "ease-in-out" }).onfinish = () => chip.remove();
}

function animate([kind, v], duration) {
  const [x, y] = centre(`v${v}`);
  if (kind === "add") return fly([x, y - 45], [x, y], duration);
  for (const id of [`a${v}`, ...run.near[v].map((w) => `v${w}`)]) fly([x, y], centre(id), duration);
}

function describe() {
  const [kind, v, , won, total] = run.steps[step];
  const root = run.steps[0][1];
  if (step === 0) return "Critical loading. Nothing can fire, so add a chip.";
  if (step === last()) return `Back at critical loading. The root won ${won[root]} of ${total} chips.`;
  const [nextKind, next] = run.steps[step + 1];
  const done = kind === "add" ? `Added chip ${total}.` : `Vertex ${run.names[v]} fired.`;
  return `${done} ${nextKind === "add" ? "Nothing can fire." : `Vertex ${run.names[next]} is ready.`}`;
}

function show(target) {
  step = Math.max(0, Math.min(last(), target));
  const [, , held, won, total] = run.steps[step];
  const critical = run.steps[0][2];
  board.querySelectorAll(".chip").forEach((chip) => chip.remove());
  held.forEach((chips, v) => {
    node(`v${v}`).querySelector("text:last-of-type").textContent = chips;
    node(`v${v}`).classList.toggle("ready", chips > critical[v]);
    node(`a${v}`).querySelector("text").textContent = won[v];
    pile(v, chips, critical[v]);
  });
  const gap = (sign) => held.reduce((sum, n, v) => sum + Math.max(0, sign * (n - critical[v])), 0);
  status.textContent = describe();
  player.querySelector(".distance").textContent =
    `Move ${step} of ${last()}, ${count(total, "chip")} added. ` +
    `From critical loading: ${gap(-1)} short, ${gap(1)} over.`;
  const next = run.steps[step + 1]?.[0];
  const usable = { add: next === "add", fire: next === "fire", back: step, reset: step, play: next, end: next };
  // aria-disabled, not disabled, so that a button keeps the keyboard's focus.
  for (const [name, on] of Object.entries(usable)) button(name).setAttribute("aria-disabled", !on);
}

function forward(duration = 500) {
  if (step === last()) return;
  show(step + 1);
  if (!calm.matches) animate(run.steps[step], duration);
}

function pause() {
  clearTimeout(timer);
  timer = null;
  button("play").textContent = "Play";
  status.setAttribute("aria-live", "polite");
}

// A long run speeds up as it goes.
function play() {
  const delay = Math.max(calm.matches ? 350 : 70, 800 * 0.95 ** step);
  button("play").textContent = "Pause";
  status.setAttribute("aria-live", "off");
  forward(0.85 * delay);
  if (step < last()) timer = setTimeout(play, delay);
  else pause();
}

function choose() {
  pause();
  board = boards[chooser.selectedIndex];
  boards.forEach((other) => (other.hidden = other !== board));
  run = JSON.parse(board.dataset.run);
  show(0);
}

const actions = {
  add: forward,
  fire: forward,
  back: () => show(step - 1),
  end: () => show(last()),
  reset: () => show(0),
  play,
};

player.addEventListener("click", ({ target }) => {
  if (!target.dataset.do || target.getAttribute("aria-disabled") === "true") return;
  const stopping = timer && target.dataset.do === "play";
  pause();
  if (!stopping) actions[target.dataset.do]();
});

player.addEventListener("keydown", (event) => {
  const { back, reset, end } = actions;
  const action = { ArrowRight: forward, ArrowLeft: back, Home: reset, End: end }[event.key];
  if (!action || event.target === chooser || event.altKey || event.metaKey) return;
  event.preventDefault();
  pause();
  action();
});

boards.forEach(({ dataset }) => chooser.add(new Option(dataset.name)));
chooser.addEventListener("change", choose);
player.querySelector(".controls").hidden = false;
choose();
