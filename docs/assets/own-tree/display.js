// Draws the own-tree page from its state. What the reader typed comes back only as text.

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {string} name */
const box = (name) =>
  /** @type {HTMLInputElement} */ (byId("own-tree").querySelector(`[name="${name}"]`));

class Display {
  /** @param {Board} board */
  constructor(board) {
    this.board = board;
    this.viewer = new Viewer(board, byId("live"), byId("zoom"), byId("why"));
    /** What is drawn now. @type {Partial<State>} */
    this.drawn = {};
  }

  /** @param {State} state */
  draw(state) {
    const { drawn } = this;
    this.drawn = state;
    if (state.isEditing !== drawn.isEditing) this.hold(state.isEditing);
    this.fields(state.entry);
    this.status(state);
    if (state.answer !== drawn.answer) this.results(state.answer);
    if (state.answer !== drawn.answer || state.view !== drawn.view) this.picture(state);
    if (state.entry !== drawn.entry || state.phase !== drawn.phase) this.link(state);
  }

  /** Keep the room of the picture, and of the notes above it, which an edit may clear. @param {boolean} isHeld */
  hold(isHeld) {
    const entry = byId("entry");
    entry.style.minHeight = isHeld ? `${entry.getBoundingClientRect().height}px` : "";
    this.viewer.hold(isHeld);
  }

  /** @param {Entry} entry */
  fields(entry) {
    for (const field of Entries.FIELDS) {
      const input = box(field);
      const [before, after] = [input.value, entry[field]];
      if (before === after) continue;
      input.value = after;
      if (input !== document.activeElement || field === "format") continue;
      // After an undo, the caret stands at the end of what changed.
      let same = 0;
      while (same < after.length && before.at(-1 - same) === after.at(-1 - same)) same++;
      input.setSelectionRange(after.length - same, after.length - same);
    }
  }

  /** @param {State} state */
  status({ phase, message, complaint }) {
    const isFault = ["refused", "broken"].includes(phase);
    const status = isFault ? "" : message;
    const error = complaint?.words ?? (isFault ? message : "");
    if (byId("status").textContent !== status) byId("status").textContent = status;
    if (byId("error").textContent !== error) byId("error").textContent = error;
    byId("progress").hidden = phase !== "working";
    byId("solve").textContent = phase === "broken" ? "Try again" : "Solve";
    this.offer("cancel", phase === "working");
    this.offer("show-text", Boolean(complaint?.entry));

    // The last answer stays, under a veil. It is out of reach too, unless that would drop the focus.
    const isStale = phase !== "solved";
    if (isStale) this.board.stop();
    for (const part of [byId("result"), byId("details")]) {
      part.classList.toggle("stale", isStale);
      part.inert = isStale && !part.contains(document.activeElement);
    }
  }

  /** Show or hide a button. One that goes leaves the focus with Solve. @param {string} id @param {boolean} isShown */
  offer(id, isShown) {
    if (!isShown && document.activeElement === byId(id))
      byId("solve").focus({ preventScroll: true });
    byId(id).hidden = !isShown;
  }

  /** @param {Answer | null} answer */
  results(answer) {
    byId("result").hidden = !answer;
    byId("details").hidden = !answer;
    if (!answer) return;
    const { figures, notes, rows, graph } = answer;
    byId("live").hidden = !graph;
    byId("exports").hidden = !graph;
    byId("no-picture").hidden = Boolean(graph);
    byId("taken").textContent = "";
    byId("figures").textContent = Object.entries(figures)
      .map((pair) => pair.join(": "))
      .join("; ");
    byId("notes").replaceChildren(...notes.map((note) => element("li", {}, note)));
    /** @param {string[]} cells */
    const row = (cells) =>
      element("tr", {}, ...cells.map((cell) => element("td", {}, Words.printable(cell))));
    byId("rows").replaceChildren(...rows.map(row));
    byId("vertices").replaceChildren(...(graph?.names ?? []).map((name) => new Option(name, name)));
  }

  /** @param {State} state */
  picture({ answer, view, selected, isEditing }) {
    const graph = answer?.graph;
    if (!graph) return;
    const hasNewLeaf = isEditing && graph.names.length > this.board.graph.names.length;
    byId("taken").textContent = "";
    this.board.cursor = graph.names.indexOf(selected);
    this.board.start(view, /** @type {Tree} */ (graph));
    this.viewer.fit();
    if (hasNewLeaf) this.viewer.reveal(graph.names.length - 1);
  }

  /** @param {State} state */
  link({ entry, phase }) {
    const link = phase === "solved" ? Entries.link(entry) : "";
    const fits = link && link.length <= Journal.LONGEST;
    box("link").value = fits ? new URL(link, location.href).href : "";
    box("link").placeholder = link ? "This tree is too large for a link." : "";
  }
}
