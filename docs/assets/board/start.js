// The modes by name, and the boards of the book's chapters.
const MODES = {
  front: frontMode,
  game: gameMode,
  abacus: abacusMode,
  literal: literalMode,
  climb: climbMode,
  chances: chancesMode,
  periods: periodsMode,
};

addEventListener("DOMContentLoaded", () => {
  for (const frame of document.querySelectorAll(".board[data-trees]")) {
    if (!(frame instanceof HTMLElement)) continue;
    const board = new Board(frame);
    // The still stays, for print.
    board.view.after(
      element("div", { className: "still" }, board.view.children[0].cloneNode(true)),
    );
    const mode = /** @type {keyof typeof MODES} */ (frame.dataset.mode);
    /** @type {[string, Given][]} */
    const trees = Object.entries(JSON.parse(frame.dataset.trees ?? ""));
    const choices = element("div", { className: "controls choices" });
    const buttons = trees.map(([name, tree]) => {
      function choose() {
        for (const other of buttons)
          other.setAttribute("aria-pressed", `${other.textContent === name}`);
        board.cursor = tree.root;
        board.start(mode, Rules.solved(tree));
      }
      return board.button(name, choose, choices);
    });
    if (trees.length > 1) board.controls.before(choices);
    buttons[0].click();
  }
});
