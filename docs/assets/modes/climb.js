// The worked example, a step at a time. The picture has the sum, and the narration its reason.

/** @param {Board} board @param {Tree} tree */
function climbMode(board, tree) {
  const steps = ClimbPicture.steps(tree);
  const { children } = Rules.hang(tree.near, tree.root);
  let index = 0;

  /** What a child of the root wins in all its rounds. @param {number} c */
  function scaled(c) {
    const rounds = tree.R[tree.root] / tree.P[c];
    return `vertex ${board.name(c)} has won ${rounds} × ${tree.R[c]} = ${rounds * tree.R[c]}`;
  }

  /** @param {Step} step */
  function reason({ v, finds }) {
    const [name, count] = [board.name(v), children[v].length];
    if (!count) return "A leaf has no child to send chips back, so its parent must send them all.";
    if (finds === "P") return `What does not come back up to ${name} must come from its parent.`;
    if (count === 1) return `Vertex ${name} fires until its one subtree finishes a round.`;
    if (v === tree.root) {
      const wins = children[v].map(scaled).join(", and ");
      return `Both subtrees finish a round after ${tree.R[v]} firings. By then ${wins}.`;
    }
    return `Vertex ${name} fires until its ${count} subtrees all finish a round together.`;
  }

  /** @param {number} by */
  function step(by) {
    index += by;
    board.show((narrow) => ClimbPicture.draw(tree, index, narrow));
    board.say(`Step ${index + 1} of ${steps.length}. ${reason(steps[index])}`);
    back.enable(index > 0);
    next.enable(index < steps.length - 1);
  }

  const back = board.button("Back", () => step(-1));
  const next = board.button("Next", () => step(1));
  next.className = "main";
  step(0);
}
