// A live board: a picture that can be touched, its controls, and a line of narration.
// What it does is up to its mode, in modes/. Names enter the page as text, or escaped by svg.js.
class Board {
  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.frame = frame;
    this.view = /** @type {HTMLElement} */ (frame.querySelector(".view"));
    this.status = /** @type {HTMLElement} */ (frame.querySelector(".narration"));
    this.status.setAttribute("role", "status");
    this.controls = element("div", { className: "controls" });
    this.view.before(this.controls);
    /** @type {Graph} */
    this.graph = Rules.solved({ names: [""], edges: [], root: 0 });
    /** What each mode has done on this graph, for when the reader comes back to it. @type {{ wins?: number[], run?: AbacusRun }} */
    this.kept = {};
    /** The vertex that the Tab key stops at. */
    this.cursor = -1;
    /** Pixels for each unit of the picture, or null to fit the width. @type {number | null} */
    this.scale = null;
    /** Whether to draw as for a narrow screen on any screen. */
    this.stacked = false;
    /** What a touch on a vertex does. @type {((v: number) => void) | null} */
    this.pick = null;
    /** @type {((v: number) => void) | null} */
    this.onSelect = null;
    /** @type {(() => void) | null} */
    this.onStop = null;
    /** @type {((narrow: boolean) => string) | null} */
    this.picture = null;
    /** Lets a mode add to a picture before it is shown. @type {((svg: Element) => void) | null} */
    this.decorate = null;
    // A screen reader hears only the end of a story.
    this.motion = new Motion((running) => {
      this.status.setAttribute("aria-live", running ? "off" : "polite");
      if (running) return;
      const { onStop } = this;
      this.onStop = null;
      onStop?.();
    });
    this.view.addEventListener("click", ({ target }) => this.touch(target));
    this.view.addEventListener("keydown", (event) => this.key(event));
    this.narrow = matchMedia("(max-width: 34em)");
    this.narrow.addEventListener("change", () => this.picture && this.show(this.picture));
  }

  /** Start a mode on a graph, stopping whatever was going on. @param {keyof typeof MODES} mode @param {Tree} graph */
  start(mode, graph) {
    this.stop();
    if (graph !== this.graph) this.kept = {};
    this.graph = graph;
    if (!(this.cursor in graph.names)) this.cursor = graph.root;
    this.motion.heavy = graph.names.length > 100;
    this.controls.replaceChildren();
    this.frame.dataset.mode = mode;
    this.pick = null;
    this.decorate = null;
    MODES[mode](this, graph);
  }

  stop() {
    this.motion.stop();
  }

  /** The part of a vertex that takes the focus. @param {number} v @returns {SVGElement | null} */
  vertex(v) {
    return this.view.querySelector(`[data-v="${v}"] > rect.reach`);
  }

  /** @param {number} v */
  name(v) {
    return Words.printable(this.graph.names[v]);
  }

  /** @param {string} words */
  say(words) {
    if (this.status.textContent !== words) this.status.textContent = words;
  }

  /** Its vertices become buttons, with one stop for the Tab key among them. @param {(narrow: boolean) => string} picture */
  show(picture) {
    this.picture = picture;
    const fresh = element("template", { innerHTML: picture(this.stacked || this.narrow.matches) })
      .content.children[0];
    if (fresh.querySelector("[data-v]")) fresh.setAttribute("role", "group");
    for (const node of fresh.querySelectorAll("[data-v]")) {
      const v = Number(node.getAttribute("data-v"));
      // The button is the bare square. Its label says in words what is drawn over it.
      const [square, ...drawn] = node.children;
      square.setAttribute("role", this.pick ? "button" : "img");
      square.setAttribute(
        "aria-label",
        `Vertex ${this.name(v)}: ${node.getAttribute("data-says")}`,
      );
      square.setAttribute("tabindex", v === this.cursor ? "0" : "-1");
      for (const part of drawn) part.setAttribute("aria-hidden", "true");
      // The ring of the focus passes between a vertex and its name.
      const face = node.querySelector(".face");
      const r = Number(face?.getAttribute("r")) + 5;
      face?.insertAdjacentHTML(
        "beforebegin",
        Svg.tag("circle", { class: "focus", r, fill: "none" }),
      );
    }
    this.decorate?.(fresh);
    const hadFocus = this.view.querySelector("[data-v] > :focus");
    patch(this.view.children[0], fresh);
    this.zoom(this.scale);
    if (hadFocus) this.vertex(this.cursor)?.focus({ preventScroll: true });
  }

  /** @param {number | null} scale */
  zoom(scale) {
    const svg = /** @type {SVGSVGElement} */ (this.view.children[0]);
    this.scale = scale;
    svg.style.maxWidth = scale ? "none" : "";
    svg.style.width = scale ? `${svg.viewBox.baseVal.width * scale}px` : "";
  }

  /** @param {number} v */
  moveCursor(v) {
    const node = this.vertex(v);
    if (!node) return;
    this.vertex(this.cursor)?.setAttribute("tabindex", "-1");
    this.cursor = v;
    node.setAttribute("tabindex", "0");
    node.focus();
  }

  /** @param {EventTarget | null} target */
  touch(target) {
    const node = target instanceof Element && target.closest("[data-v]");
    if (!node) return;
    this.moveCursor(Number(node.getAttribute("data-v")));
    this.pick?.(this.cursor);
  }

  /** Up and down follow the tree; left and right go through it row by row. @param {KeyboardEvent} event */
  key(event) {
    const { target, key } = event;
    const node = target instanceof Element && target.closest("[data-v]");
    if (!node || event.altKey || event.ctrlKey || event.metaKey) return;
    const { order, parent, children } = Rules.hang(this.graph.near, this.graph.root);
    const v = Number(node.getAttribute("data-v"));
    const place = order.indexOf(v);
    /** @type {Record<string, number>} */
    const to = {
      ArrowUp: parent[v],
      ArrowDown: children[v][0],
      ArrowLeft: order[place - 1],
      ArrowRight: order[place + 1],
    };
    if (key === "Enter" || key === " ") this.touch(target);
    else if (key in to) this.moveCursor(to[key]);
    else return;
    event.preventDefault();
  }

  /**
   * A button. It is switched off by aria-disabled, so that it keeps the keyboard's focus.
   * @param {string} label @param {() => void} action @param {HTMLElement} where
   */
  button(label, action, where = this.controls) {
    const button = element("button", { type: "button" }, label);
    button.onclick = () => button.getAttribute("aria-disabled") === "true" || action();
    where.append(button);
    /** @param {unknown} on */
    const enable = (on) => button.setAttribute("aria-disabled", `${!on}`);
    return Object.assign(button, { enable });
  }

  /** A button that tells a story, and stops it. @param {() => Promise<void>} story @param {() => void} rest draws the board at rest */
  playButton(story, rest) {
    const button = this.button("Play", () => {
      if (button.textContent === "Pause") {
        this.stop();
        return rest();
      }
      this.motion.run(story);
      button.textContent = "Pause";
      this.onStop = () => button.replaceChildren("Play");
    });
    button.className = "main steady";
  }
}
