// The own-tree page's board, at a size that can be read: whole if it can be, and else it says why.
class Viewer {
  /** The least height of a name, and the greatest of a picture that is shown whole, in pixels. */
  static SMALLEST = 9;
  static TALLEST = 1400;

  /** @param {Board} board @param {HTMLElement} frame round all of it @param {HTMLElement} zoom the controls @param {HTMLElement} why */
  constructor(board, frame, zoom, why) {
    this.board = board;
    this.frame = frame;
    this.zoom = zoom;
    this.why = why;
    this.room = 0;
    board.view.after(why, zoom);
    board.button("Zoom in", () => this.zoomBy(1.6), zoom);
    board.button("Zoom out", () => this.zoomBy(1 / 1.6), zoom);
    board.button("Whole shape", () => this.zoomBy(0), zoom);
    // The browser scrolls to the keyboard's place first, and knows nothing of what is pinned.
    board.view.addEventListener("focusin", ({ target }) => {
      if (target instanceof Element && target.matches("rect:focus-visible"))
        requestAnimationFrame(() => this.reveal(board.cursor));
    });
    new ResizeObserver(() => {
      if (board.frame.clientWidth !== this.room) requestAnimationFrame(() => this.fit());
    }).observe(board.frame);
  }

  /** While the frame is held, a picture must fit into it, so that nothing round it moves. @param {boolean} isHeld */
  hold(isHeld) {
    this.frame.style.height = isHeld ? `${this.frame.getBoundingClientRect().height}px` : "";
    this.frame.classList.toggle("held", isHeld);
  }

  get size() {
    return /** @type {SVGSVGElement} */ (this.board.view.children[0]).viewBox.baseVal;
  }

  /** Draw, and find the scale that shows all of it, and the least that is legible. @param {boolean} stacked */
  attempt(stacked) {
    const { board } = this;
    if (board.picture && (board.stacked !== stacked || board.frame.clientWidth !== this.room)) {
      board.stacked = stacked;
      board.show(board.picture);
    }
    this.room = board.frame.clientWidth;
    const { width, height } = this.size;
    const sizes = [...board.view.querySelectorAll(".face ~ text")].map((text) =>
      Number(text.getAttribute("font-size")),
    );
    const legible = Viewer.SMALLEST / Math.min(...sizes, 19);
    // It should share the screen with the text, but it is better long than illegible.
    const short = Math.max((0.5 * innerHeight) / height, 0.85);
    const tallest = this.frame.style.height ? board.view.clientHeight : Viewer.TALLEST;
    const whole = Math.min(1, this.room / width, short, tallest / height);
    return { whole, legible };
  }

  fit() {
    const { board } = this;
    if (!board.picture || !board.frame.clientWidth) return;
    // They would take room from the picture.
    this.zoom.hidden = true;
    this.why.textContent = "";
    let { whole, legible } = this.attempt(false);
    if (whole < legible && board.frame.dataset.mode === "game")
      ({ whole, legible } = this.attempt(true));
    const isWhole = whole >= legible;
    board.view.classList.toggle("part", !isWhole);
    board.zoom(isWhole ? whole : 1.35 * legible);
    this.zoom.hidden = isWhole;
    this.why.textContent = this.excuse(isWhole);
    this.centre();
  }

  /** @param {boolean} isWhole */
  excuse(isWhole) {
    const { names, edges } = this.board.graph;
    if (!isWhole) {
      return `Whole, these ${names.length.toLocaleString("en")} vertices would be too small to read here. Scroll this part, or zoom.`;
    }
    const isTangled = edges.length > names.length + 4 && !Layout.isRing(this.board.graph);
    return isTangled
      ? "With so many cycles, edges may cross or overlap in this drawing. The table has every figure."
      : "";
  }

  /** Bring the selected vertex to the middle. */
  centre() {
    const { view, cursor } = this.board;
    const [node, frame] = [this.board.vertex(cursor) ?? view, view].map((part) =>
      part.getBoundingClientRect(),
    );
    view.scrollBy(
      node.x - frame.x + (node.width - frame.width) / 2,
      node.y - frame.y + (node.height - frame.height) / 2,
    );
  }

  /** Scroll a vertex into sight, above the caption and the buttons that are pinned over the picture. @param {number} v */
  reveal(v) {
    const node = this.board.vertex(v)?.parentElement;
    if (!node) return;
    node.scrollIntoView({ block: "nearest", inline: "nearest" });
    const pinned = [this.board.status, byId("edits")].filter((part) => part.offsetHeight);
    const edge = Math.min(...pinned.map((part) => part.getBoundingClientRect().top));
    scrollBy(0, Math.max(0, node.getBoundingClientRect().bottom - edge));
  }

  /** Zoom, but never out past the whole. @param {number} factor */
  zoomBy(factor) {
    const { view, scale } = this.board;
    const tallest = Number.parseFloat(getComputedStyle(view).maxHeight) || view.clientHeight;
    const whole = Math.min((this.room - 4) / this.size.width, (tallest - 4) / this.size.height);
    this.board.zoom(Math.min(2.5, Math.max(whole, (scale ?? 1) * factor)));
    this.centre();
  }
}
