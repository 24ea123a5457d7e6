// The whole run of a large tree, made while the reader watches.

/** @param {Board} board @param {Graph} graph */
function literalMode(board, graph) {
  /** A few hundredths of a second's work. Between frames the page is free to answer. */
  const CHIPS_IN_A_FRAME = 400_000;
  let run = new LiteralRun(graph.near, graph.root);

  function narration() {
    if (!run.total) return "The board is at its critical loading, and no chip has been added.";
    const chips = Words.count(run.total, "chip");
    if (!run.returned()) return `Stopped after ${chips}. The loading has not returned yet.`;
    const right = graph.chips.filter((predicted, v) => predicted === BigInt(run.won[v])).length;
    return `The critical loading returned after ${chips}. Of the ${graph.chips.length} counts, ${right} are just as predicted.`;
  }

  function show() {
    board.show((narrow) => LiteralPicture.draw(graph, run, narrow));
  }

  function rest() {
    show();
    board.say(narration());
    button.textContent = run.returned() ? "Run again" : run.total ? "Go on" : "Run";
  }

  async function toTheReturn() {
    while (!run.returned()) {
      await board.motion.wait(1);
      run.advance(CHIPS_IN_A_FRAME);
      show();
    }
  }

  const button = board.button("Run", () => {
    if (board.motion.running) return board.stop();
    if (run.returned()) run = new LiteralRun(graph.near, graph.root);
    board.motion.run(toTheReturn);
    board.onStop = rest;
    button.textContent = "Stop";
    board.say("Adding one chip at a time, and firing, until the critical loading returns.");
  });
  button.className = "main";
  rest();
}
