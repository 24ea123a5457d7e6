// What each control and key of the own-tree page does.

/** The boxes, and the buttons that fill them. @param {Page} page @param {Setup} setup */
function entryControls(page, { trees, notations }) {
  for (const [name, tree] of Object.entries(trees)) {
    page.button("starts", name, () => page.change(Entries.ofGraph(tree)));
  }
  for (const [name, entry] of Object.entries(notations)) {
    page.button("notations", name, () => page.change(entry));
  }
  for (const field of Entries.FIELDS) {
    const input = box(field);
    let selected = 0;
    input.addEventListener("beforeinput", () => {
      selected = (input.selectionEnd ?? 0) - (input.selectionStart ?? 0);
    });
    input.addEventListener("input", (event) => {
      const [before, { value }] = [page.state.entry, input];
      // A link that is pasted opens its tree, wherever in the text it lands.
      const linked = Entries.ofAddress((event instanceof InputEvent && event.data) || value);
      if (linked) return page.change(linked);
      const how = event instanceof InputEvent ? event.inputType : "";
      const left = how ? Math.min(before[field].length - selected, value.length) : 0;
      const entry =
        field === "tree"
          ? Entries.withText(before, value, left)
          : Entries.withChoice(before, field, value);
      // A whole text that is pasted, or a choice from a list, is not half typed.
      if (!how || (!left && /Paste|Drop|Replacement/.test(how))) return page.change(entry);
      const line = value.slice(0, input.selectionStart ?? 0).split("\n").length - 1;
      page.type({ ...entry, draft: field === "tree" ? value.split("\n")[line] : "" }, field);
    });
  }
  box("tree").addEventListener("focus", () => page.python.warm());
  byId("own-tree").addEventListener("submit", (event) => {
    event.preventDefault();
    page.solve();
  });
  byId("cancel").addEventListener("click", () => page.cancel());
}

/** Ours stands in for the text box's own undo, which knows nothing of the picture. @param {Page} page */
function undoControls(page) {
  const { journal } = page;
  page.button(
    "actions",
    "Undo",
    () => journal.move(-1),
    () => journal.canMove(-1),
  );
  page.button(
    "actions",
    "Redo",
    () => journal.move(1),
    () => journal.canMove(1),
  );
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !["y", "z"].includes(key)) return;
    if (document.activeElement?.closest(".md-search")) return;
    event.preventDefault();
    journal.move(key === "y" || event.shiftKey ? 1 : -1);
  });
  byId("own-tree").addEventListener("beforeinput", (event) => {
    if (!event.inputType.startsWith("history")) return;
    event.preventDefault();
    journal.move(event.inputType === "historyUndo" ? -1 : 1);
  });
  // An anchor would take the tree's place in the address, so it is followed by hand.
  addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a[href]");
    if (!(link instanceof HTMLAnchorElement) || link.pathname !== location.pathname) return;
    const target = document.getElementById(link.hash.slice(1));
    if (!target) return;
    event.preventDefault();
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus();
    if (!(target instanceof HTMLTextAreaElement)) return;
    // What is typed next replaces the text, with room for the picture above a phone's keyboard.
    target.select();
    if (page.board.narrow.matches) target.scrollIntoView();
  });
}

/** @param {Page} page */
function pictureControls(page) {
  const { board } = page;
  /** @type {[View, string][]} */
  const views = [
    ["chances", "Chances"],
    ["periods", "R and P"],
    ["game", "The game"],
    ["abacus", "The abacus"],
  ];
  for (const [view, title] of views) {
    const button = page.button(
      "views",
      title,
      () => page.update({ view, isEditing: false }),
      () => view !== "periods" || "P" in board.graph,
    );
    page.watchers.push(() => button.setAttribute("aria-pressed", `${page.state.view === view}`));
  }

  /** @param {string} label @param {(graph: Graph, v: number) => void} action @param {(graph: Graph, v: number) => boolean} isPossible */
  const edit = (label, action, isPossible) =>
    page.button(
      "edits",
      label,
      () => action(board.graph, board.cursor),
      () =>
        page.state.phase === "solved" &&
        board.cursor in board.graph.names &&
        isPossible(board.graph, board.cursor),
    );
  /** @type {Record<string, HTMLButtonElement>} */
  const edits = {
    "+": edit(
      "Add a leaf",
      (graph, v) => page.edit(Entries.withLeaf(graph, v)),
      ({ names }) => names.length < Answers.MOST,
    ),
    Delete: edit(
      "Remove",
      (graph, v) => page.edit(Entries.withoutLeaf(graph, v), graph.names[graph.near[v][0]]),
      ({ names, near }, v) => near[v].length === 1 && names.length > 2,
    ),
    r: edit(
      "Make it the root",
      ({ names }, v) => page.edit(Entries.rooted(page.state.entry, names[v])),
      ({ root }, v) => v !== root,
    ),
  };
  board.onSelect = (v) => page.update({ selected: board.graph.names[v] });
  board.view.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (!["chances", "periods"].includes(page.state.view) || ctrlKey || metaKey) return;
    if (key.startsWith("Arrow")) board.pick?.(board.cursor);
    else edits[key === "Backspace" ? "Delete" : key]?.click();
  });
}

/** What can be taken away. @param {Page} page */
function exportControls(page) {
  const { board } = page;
  const isCurrent = () => page.state.phase === "solved";
  const say = (/** @type {string} */ words) => byId("taken").replaceChildren(words);
  const KEEPING = "The download cannot be opened here as a tree. To keep the tree, copy its link.";
  function saveSvg() {
    Exports.download("passbuck.svg", "image/svg+xml", Exports.svg(board.view.children[0]));
    say(KEEPING);
  }
  function saveCsv() {
    const csv = Exports.csv(board.graph, page.state.view === "periods");
    Exports.download("passbuck.csv", "text/csv", csv);
    say(KEEPING);
  }
  function printWorksheet() {
    const refusal = Worksheet.refusal(board.graph, page.state.view);
    say(refusal);
    if (!refusal) Worksheet.printOut(board.graph, page.state.view);
  }
  async function copyLink() {
    try {
      await navigator.clipboard.writeText(box("link").value);
      say("The link is copied.");
    } catch {
      box("link").focus();
      say("This browser does not let the page copy. The link is selected, for you to copy.");
    }
  }
  page.button("exports", "Download SVG", saveSvg, isCurrent);
  page.button("exports", "Download CSV", saveCsv, isCurrent);
  page.button("exports", "Print a worksheet", printWorksheet, isCurrent);
  page.button("sharing", "Copy", copyLink, () => Boolean(box("link").value));
  box("link").addEventListener("focus", () => box("link").select());
}
