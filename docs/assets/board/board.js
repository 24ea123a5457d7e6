// The live board: a picture that can be touched, its controls, and a line of narration.
// What it does is up to its mode (modes.js). Names enter the page as text, or escaped by draw.js.
globalThis.element = (name, properties = {}, ...children) => {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
};

globalThis.Board = class Board {
  static calm = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(frame) {
    this.frame = frame;
    this.view = frame.querySelector(".view");
    this.status = frame.querySelector(".narration");
    this.controls = element("div", { className: "controls" });
    this.view.before(this.controls);
    this.status.setAttribute("role", "status");
    this.scale = null;
    this.view.addEventListener("click", ({ target }) => this.touch(target.closest("[data-v]")));
    this.view.addEventListener("keydown", (event) => this.key(event));
  }

  /** Start a mode on a graph, stopping whatever was going on. */
  start(mode, graph) {
    this.stop();
    this.graph = graph;
    this.cursor = this.cursor < graph.names.length ? this.cursor : graph.root;
    this.controls.replaceChildren();
    this.frame.dataset.mode = mode;
    this.pick = null;
    Modes[mode](this, graph);
  }

  vertex(v) {
    return this.view.querySelector(`[data-v="${v}"]`);
  }

  name(v) {
    return Words.printable(this.graph.names[v]);
  }

  say(words) {
    this.status.textContent = words;
  }

  /** Show a picture. Its vertices are buttons, with one stop for the Tab key among them. */
  show(svg) {
    const focused = this.view.contains(document.activeElement) && document.activeElement !== this.view;
    const { scrollLeft, scrollTop } = this.view;
    this.view.innerHTML = svg;
    this.zoom(this.scale);
    this.view.scrollTo(scrollLeft, scrollTop);
    if (!this.graph || !this.vertex(0)) return;
    this.view.firstChild.setAttribute("role", "group");
    for (const node of this.view.querySelectorAll("[data-v]")) {
      const [, ...figures] = [...node.querySelectorAll("text")].map((text) => text.textContent);
      node.setAttribute("role", this.pick ? "button" : "img");
      node.setAttribute("aria-label", `Vertex ${this.name(node.dataset.v)}: ${figures.join(", ")}`);
      node.setAttribute("tabindex", Number(node.dataset.v) === this.cursor ? 0 : -1);
    }
    if (focused) this.vertex(this.cursor).focus({ preventScroll: true });
  }

  /** A scale, or null to fit the width. */
  zoom(scale) {
    const svg = this.view.querySelector("svg");
    this.scale = scale;
    svg.style.maxWidth = scale ? "none" : "";
    svg.style.width = scale ? `${svg.viewBox.baseVal.width * scale}px` : "";
  }

  moveCursor(v) {
    this.vertex(this.cursor)?.setAttribute("tabindex", -1);
    this.cursor = v;
    this.vertex(v).setAttribute("tabindex", 0);
    this.vertex(v).focus();
  }

  touch(node) {
    if (!node) return;
    this.moveCursor(Number(node.dataset.v));
    this.pick?.(this.cursor);
  }

  /** Up and down follow the tree; left and right go through it row by row. */
  key(event) {
    if (!event.target.dataset.v || event.altKey || event.ctrlKey || event.metaKey) return;
    const { order, parent, children } = Rules.hang(this.graph.near, this.graph.top ?? this.graph.root);
    const v = Number(event.target.dataset.v);
    const place = order.indexOf(v);
    const to = { ArrowUp: parent[v], ArrowDown: children[v][0], ArrowLeft: order[place - 1], ArrowRight: order[place + 1] };
    if (event.key === "Enter" || event.key === " ") this.touch(event.target);
    else if (!(event.key in to)) return;
    else if (to[event.key] >= 0) this.moveCursor(to[event.key]);
    event.preventDefault();
  }

  /** A button. It is switched off by aria-disabled, so that it keeps the keyboard's focus. */
  button(label, action, where = this.controls) {
    const button = element("button", { type: "button" }, label);
    button.enable = (on) => button.setAttribute("aria-disabled", !on);
    button.onclick = () => button.getAttribute("aria-disabled") === "true" || action();
    where.append(button);
    return button;
  }

  slider(label, max, action) {
    const input = element("input", { type: "range", min: 0, max, value: 0 });
    input.oninput = () => action(Number(input.value));
    this.controls.append(element("label", { className: "slider" }, label, input));
    return input;
  }

  /** Call `step` until it returns no delay. A screen reader hears only the end. */
  repeat(step) {
    this.stop();
    this.status.setAttribute("aria-live", "off");
    const tick = () => {
      const delay = step();
      if (delay) this.timer = setTimeout(tick, delay);
      else this.stop();
    };
    tick();
  }

  stop() {
    clearTimeout(this.timer);
    this.timer = null;
    this.status.setAttribute("aria-live", "polite");
    const onStop = this.onStop;
    this.onStop = null;
    onStop?.();
  }

  centre(v, dx = 0, dy = 0) {
    const { e, f } = this.vertex(v).transform.baseVal[0].matrix;
    return [e + dx, f + dy];
  }

  /** Send a chip across the picture. */
  fly(from, to, duration) {
    if (Board.calm.matches) return;
    const chip = document.createElementNS("http://www.w3.org/2000/svg", "circle");
    chip.setAttribute("class", "flying");
    chip.setAttribute("r", 7);
    this.view.firstChild.append(chip);
    const frames = [from, to].map(([x, y]) => ({ transform: `translate(${x}px, ${y}px)` }));
    chip.animate(frames, { duration, easing: "ease-in-out" }).onfinish = () => chip.remove();
  }
};

// The boards of the book's chapters. Each lists the trees that it offers.
addEventListener("DOMContentLoaded", () => {
  for (const frame of document.querySelectorAll(".board[data-trees]")) {
    const board = new Board(frame);
    const trees = Object.entries(JSON.parse(frame.dataset.trees));
    const choices = element("div", { className: "controls choices" });
    const buttons = trees.map(([name, tree], i) =>
      board.button(name, () => {
        buttons.forEach((button, j) => button.setAttribute("aria-pressed", i === j));
        board.start(frame.dataset.mode, Draw.solved(tree));
      }, choices),
    );
    if (trees.length > 1) board.controls.before(choices);
    buttons[0].click();
  }
});
