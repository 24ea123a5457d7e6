// The own-tree page's one state, and how it moves on. The boxes, the picture, the table and the
// address are all drawn from it.

/** @typedef {"chances" | "periods" | "game" | "abacus"} View */
/** @typedef {{ trees: Record<string, Given>, notations: Record<string, Entry> }} Setup */
/**
 * @typedef {object} State
 * @property {Entry} entry
 * @property {"solved" | "waiting" | "refused" | "working" | "broken"} phase
 * @property {string} message
 * @property {{ words: string, entry?: Entry } | null} complaint why a file was not opened, and its text if it has one
 * @property {Answer | null} answer the last one, which is this entry's only when it is solved
 * @property {View} view
 * @property {string} selected the name of a vertex
 * @property {boolean} isEditing whether the last change was made on the picture, which then keeps its frame
 */

class Page {
  /** A pause in typing, in milliseconds. */
  static PAUSE = 700;
  static FROM_DISK =
    "From disk, the page reads a tree with one edge on each line, such as A - B. Other text needs a server: run make serve.";

  /** @param {Entry} first @param {URL} worker */
  constructor(first, worker) {
    this.board = new Board(byId("own-board"));
    this.display = new Display(this.board);
    this.journal = new Journal(first, (entry) => {
      this.update({ isEditing: false, complaint: null });
      this.settle(entry);
    });
    this.python = new Python(worker, (stage) =>
      this.update({ phase: "working", message: stage ?? "Solving…" }),
    );
    /** @type {State} */
    this.state = {
      entry: first,
      phase: "waiting",
      message: "",
      complaint: null,
      answer: null,
      view: "chances",
      selected: "",
      isEditing: false,
    };
    /** They bring the buttons up to date. @type {(() => void)[]} */
    this.watchers = [];
    /** The wait for a pause in typing. */
    this.pause = 0;
    /** The name of a file that is being opened. */
    this.opening = "";
  }

  /** @param {Partial<State>} changes */
  update(changes) {
    this.state = { ...this.state, ...changes };
    this.display.draw(this.state);
    for (const watcher of this.watchers) watcher();
  }

  /** @param {string} where @param {string} label @param {() => void} action */
  button(where, label, action, isPossible = () => true) {
    const button = this.board.button(label, action, byId(where));
    this.watchers.push(() => button.enable(isPossible()));
    return button;
  }

  /** A change that is complete. @param {Entry} entry */
  change(entry, selected = "", isEditing = false) {
    const last = this.state.entry;
    const isNew = Entries.FIELDS.some((field) => entry[field] !== last[field]);
    // The same text may be another graph under another file's name.
    if (isNew || entry.file !== last.file) this.journal.record(entry);
    this.update({ selected, isEditing, complaint: null });
    this.settle(entry);
  }

  /** A change by the picture's own controls. @param {Entry} entry */
  edit(entry, selected = this.state.selected) {
    this.change(entry, selected, true);
  }

  /** The entry is left alone until the file has given an answer. @param {string} name @param {Uint8Array} bytes */
  open(name, bytes) {
    this.dropWork();
    this.update({ complaint: null });
    this.opening = name;
    /** @param {Opened} opened */
    const onReply = ({ text, notes, error }) =>
      error ? this.refuse(name, error) : this.tryFile(name, Entries.ofFile(text, { name, notes }));
    this.python.ask({ bytes }, { onReply, onFailure: (cause) => this.refuse(name, cause) });
  }

  /** @param {string} name @param {Entry} entry */
  tryFile(name, entry) {
    /** @param {Reply} reply */
    const onReply = (reply) => {
      if (reply.error) return this.refuse(name, reply.error, { ...entry, reply });
      this.change({ ...entry, reply });
      const read = this.state.message.replace(/\.$/, "");
      this.update({ message: `${read}. Undo brings back the tree that you had.` });
    };
    const onFailure = (/** @type {string} */ cause) => this.refuse(name, cause, entry);
    this.python.ask(Entries.question(entry), { onReply, onFailure });
  }

  /** @param {string} name @param {string} cause @param {Entry} [entry] the file's text */
  refuse(name, cause, entry) {
    this.settle(this.state.entry);
    this.complain(name, cause, entry);
  }

  /** @param {string} name @param {string} cause @param {Entry} [entry] */
  complain(name, cause, entry) {
    const words = `${Words.printable(name)} was not opened: ${cause}.`;
    this.update({ complaint: { words, entry } });
    byId("error").scrollIntoView({ block: "nearest" });
  }

  /** Keys that follow each other closely are undone together. @param {Entry} entry @param {Field} field */
  type(entry, field) {
    const isOneKey = Math.abs(entry[field].length - this.state.entry[field].length) <= 1;
    if (this.pause && isOneKey) this.journal.amend(entry);
    else this.journal.record(entry);
    this.dropWork();
    this.update({
      entry,
      phase: "waiting",
      message: "…",
      complaint: null,
      selected: "",
      isEditing: false,
    });
    this.pause = window.setTimeout(() => this.settle(entry), Page.PAUSE);
  }

  /** The reader says that the text is whole. A file that is on its way will be solved anyway. */
  solve() {
    if (this.opening) return;
    this.update({ complaint: null });
    this.settle({ ...this.state.entry, draft: undefined });
  }

  cancel() {
    const { opening } = this;
    this.dropWork();
    this.python.stop();
    if (Answers.known(this.state.entry)) this.settle(this.state.entry);
    else this.update({ phase: "waiting", message: "Cancelled." });
    if (opening) this.complain(opening, "you cancelled it");
  }

  dropWork() {
    clearTimeout(this.pause);
    this.pause = 0;
    this.opening = "";
    this.python.forget();
  }

  /** Answer an entry, or have the package do so. @param {Entry} entry @returns {void} */
  settle(entry) {
    this.dropWork();
    const { tree, draft } = entry;
    const isDraft = draft !== undefined;
    if (!tree.trim()) return this.rest(entry, "waiting", "Type a tree, or choose one.");
    const answer = Answers.known(entry);
    if (isDraft && !Answers.tree(entry) && Typing.isUnfinished(tree, draft))
      return this.rest(entry, "waiting", "Go on typing, or press Solve.");
    if (!answer && location.protocol === "file:")
      return this.rest(entry, isDraft ? "waiting" : "refused", Page.FROM_DISK);
    if (!answer) return this.ask(entry);
    if (typeof answer !== "string") return this.show(entry, answer);
    const isOfRoot = answer.startsWith("the root");
    // A format that was left on from another text is the likeliest cause.
    const forced = entry.format && !isOfRoot ? `Format is set to ${entry.format}` : "";
    if (!isDraft) return this.rest(entry, "refused", forced ? `${answer} (${forced})` : answer);
    if (isOfRoot)
      return this.rest(entry, "waiting", "The name in the Root box is not a vertex yet.");
    const hint = forced
      ? `${forced}. If the text is in another notation, choose automatic. Otherwise go on typing, or press Solve to see what is missing.`
      : "Go on typing, or press Solve to see what is missing.";
    this.rest(entry, "waiting", hint);
  }

  /** @param {Entry} entry */
  ask(entry) {
    this.rest(entry, "working", "");
    this.python.ask(Entries.question(entry), {
      onReply: (reply) => this.settle({ ...entry, root: reply.asked, reply }),
      onFailure: (cause) => {
        const message = `Python could not read this text: ${cause}. Your text is kept.`;
        this.update({ phase: "broken", message });
      },
    });
  }

  /** @param {Entry} entry @param {Answer} answer */
  show(entry, answer) {
    const { graph } = answer;
    const hasGivenWay =
      !entry.reply &&
      !graph?.names.includes(entry.root.trim()) &&
      !graph?.names.includes(entry.root);
    const odd = entry.reply && Typing.oddName(entry.tree, graph?.names ?? []);
    const doubt =
      odd &&
      `'${Words.printable(odd)}' is read as one name; does an edge lack an end, or its dash?`;
    const notes = [...(doubt ? [doubt] : []), ...(entry.file?.notes ?? []), ...answer.notes];
    const lacksView = this.state.view === "periods" && graph && !("P" in graph);
    const view = lacksView ? "chances" : this.state.view;
    const root = hasGivenWay ? "" : entry.root;
    const isGuess = !root && (!entry.reply || entry.reply.root_is_guessed);
    const guess = `. No root is given, so the first vertex, ${answer.figures.root}, is taken as the root.`;
    this.rest(
      hasGivenWay ? { ...entry, root } : entry,
      "solved",
      answer.read + (isGuess ? guess : ""),
      {
        answer: { ...answer, notes },
        view,
      },
    );
  }

  /** @param {Entry} entry @param {State["phase"]} phase @param {string} message @param {Partial<State>} more */
  rest(entry, phase, message, more = {}) {
    this.journal.amend(entry);
    this.journal.save();
    const from = entry.file && ["solved", "refused"].includes(phase) ? entry.file.name : "";
    const said = from ? `${Words.printable(from)}: ${message}` : message;
    this.update({ entry, phase, message: said, ...more });
  }
}

addEventListener("DOMContentLoaded", () => {
  const form = byId("own-tree");
  // The page soon takes the anchor out of its address, and the browser then forgets it.
  const anchor = document.getElementById(location.hash.slice(1));
  /** @type {Setup} */
  const setup = JSON.parse(form.dataset.setup ?? "");
  const script = /** @type {HTMLScriptElement} */ (byId("own-tree-script"));
  const page = new Page(
    Entries.ofGraph(Object.values(setup.trees)[0]),
    new URL("own-tree/worker.js", script.src),
  );
  entryControls(page, setup);
  undoControls(page);
  Files.controls(page);
  pictureControls(page);
  exportControls(page);
  form.classList.add("running");
  byId("result").hidden = true;
  byId("details").hidden = true;
  page.settle(page.journal.entry);
  anchor?.scrollIntoView();
});
