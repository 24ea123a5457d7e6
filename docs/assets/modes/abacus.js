// The abacus, moved by touch, played through, or wound to any move.

/** @typedef {{ moves: number[], step: number, chosen: boolean }} AbacusRun */

/** @param {Board} board @param {Graph} graph */
function abacusMode(board, graph) {
  const { near, root, total } = graph;
  const WATCHABLE = 5000n;
  const last = total <= WATCHABLE ? 2 * Number(total) : Infinity;
  /** The run so far, with any moves that were wound back. `step` is the place in it. @type {number[]} */
  let moves = board.kept.run?.moves ?? [];
  let [state, step, chosen] = [new Rules.Abacus(near, root), 0, board.kept.run?.chosen ?? false];

  /** @param {number} target */
  function windTo(target) {
    if (target < step) [state, step] = [new Rules.Abacus(near, root), 0];
    for (; step < Math.min(target, last); step++) {
      moves[step] ??= state.ready()[0] ?? Rules.ADD;
      state.move(moves[step]);
    }
    board.kept.run = { moves, step, chosen };
  }

  function opening() {
    const loading =
      "Critical loading: every vertex is one chip short of full. Nothing can fire, so add a chip.";
    if (last < Infinity) return loading;
    const chips = total < 10n ** 15n ? Words.count(total, "chip") : `${Words.brief(total)} chips`;
    return `This run takes ${chips}, too many to watch to the end. ${loading}`;
  }

  function narration() {
    if (step === 0) return opening();
    if (state.returned()) {
      const won = `The root won ${state.won[root]} of ${Words.count(state.total, "chip")}`;
      const order = chosen ? ", as it does in any order" : "";
      return `Back at critical loading. ${won}${order}. So the root's chance is ${Words.share(BigInt(state.won[root]), BigInt(state.total))}.`;
    }
    const move = moves[step - 1];
    const done =
      move === Rules.ADD ? `Added chip ${state.total}.` : `Vertex ${board.name(move)} fired.`;
    const ready = state.ready().map((v) => board.name(v));
    if (!ready.length) return `${done} Nothing can fire.`;
    if (ready.length === 1) return `${done} Vertex ${ready[0]} is full, and ready to fire.`;
    return `${done} Vertices ${ready.slice(0, 6).join(", ")}${ready.length > 6 ? " and more" : ""} are ready: choose any.`;
  }

  function rest() {
    board.show(() => AbacusPicture.draw(graph, state, AbacusPicture.AT_REST, true));
    board.say(narration());
    slider.value = `${step}`;
    next.enable(step < last);
  }

  /** Make the next move. The picture keeps the old counts until its chips land. @param {number} ms */
  async function forward(ms) {
    const before = { held: [...state.held], won: [...state.won], total: state.total };
    windTo(step + 1);
    const made = [moves[step - 1]];
    if (made[0] !== Rules.ADD)
      board.say(`Vertex ${board.name(made[0])} fires a chip along each of its arrows.`);
    await board.motion.move(ms, (t) =>
      board.show(() => AbacusPicture.draw(graph, before, { moves: made, t })),
    );
    rest();
  }

  function stepOn() {
    board.motion.run(() => forward(750));
  }

  /** It starts slowly enough to follow, and gathers speed. */
  async function playThrough() {
    if (step === last) windTo(0);
    for (let ms = 850; step < last; ms *= 0.94) {
      await forward(ms);
      if (board.motion.calm) await board.motion.wait(Math.max(ms, 200));
      else if (ms > 60) await board.motion.wait(ms / 2);
    }
  }

  board.pick = (v) => {
    const ready = state.ready();
    if (ready.includes(v)) {
      moves = [...moves.slice(0, step), v];
      chosen ||= ready.length > 1;
      return stepOn();
    }
    if (v === root && !ready.length && step < last) return stepOn();
    board.stop();
    rest();
    if (step === last) return;
    board.say(
      `Vertex ${board.name(v)} holds ${Words.count(state.held[v], "chip")}, and needs ${near[v].length + 1} to fire.`,
    );
  };

  const next = board.button("Step", stepOn);
  board.playButton(playThrough, rest);
  const slider = element("input", {
    type: "range",
    min: "0",
    max: `${last}`,
    hidden: last === Infinity,
  });
  slider.setAttribute("aria-label", "The moves of the run");
  slider.oninput = () => {
    board.stop();
    windTo(Number(slider.value));
    rest();
  };
  board.controls.append(slider);
  windTo(board.kept.run?.step ?? 0);
  rest();
}
