// What a board can do. Each mode sets up its controls, and draws and narrates its own state.
globalThis.Modes = (() => {
  const { count, brief, decimal, ratio } = Words;
  const WATCHABLE = 5000n;

  function tellChance(board, graph, v) {
    const exact = graph.total < 10n ** 20n ? `${graph.chips[v]}/${graph.total}, or ` : "";
    return `${board.name(v)} wins with chance ${exact}${decimal(graph.chips[v], graph.total, 3)}.`;
  }

  /** Any vertex can be made the start. The picture keeps its shape, so that changes show. */
  function start(board, graph) {
    board.pick = (root) => board.start("start", { ...Draw.solved({ ...graph, root }), top: graph.top ?? graph.root });
    board.show(Draw.chances(graph));
    board.say(`From ${board.name(graph.root)}, vertex ${tellChance(board, graph, graph.root)} Choose another start.`);
  }

  /** On the own-tree page, a touch selects a vertex to edit. */
  const selecting = (draw, tell) => (board, graph) => {
    board.pick = (v) => {
      board.cursor = v;
      board.show(draw(graph));
      board.vertex(v).classList.add("selected");
      board.say(`Vertex ${tell(board, graph, v)}`);
      board.onSelect?.(v);
    };
    board.pick(board.cursor);
  };

  const tellPeriod = (board, { R, P }, v) => `${board.name(v)} tops a subtree with R = ${brief(R[v])} and P = ${brief(P[v])}.`;

  function game(board, graph) {
    let wins;
    const play = () => Rules.play(graph.near, graph.root);

    function tally() {
      const games = wins.reduce((sum, n) => sum + n);
      const gap = Math.max(...wins.map((n, v) => Math.abs(n / games - ratio(graph.chips[v], graph.total))));
      return `After ${count(games, "game")}, every share is within ${(Math.ceil(1000 * gap) / 10).toFixed(1)} points of its chance.`;
    }

    function playOne() {
      const holders = play();
      const winner = holders.at(-1);
      let turn = Board.calm.matches ? holders.length : 0;
      board.repeat(() => {
        const route = holders.slice(0, turn + 1).map((v) => board.name(v)).join(" → ");
        const over = turn === holders.length;
        wins[winner] += over;
        board.show(Draw.game(graph, wins, holders[turn] ?? winner));
        board.say(over ? `${route}, who keeps it. ${tally()}` : `${route} draws lots…`);
        if (turn && !over) board.fly(board.centre(holders[turn - 1]), board.centre(holders[turn]), 400);
        return turn++ < holders.length && 650;
      });
    }

    function playMany() {
      const batch = Board.calm.matches || graph.names.length > 100 ? 1000 : 25;
      let left = 1000;
      const playSome = (games) => {
        for (let i = 0; i < games; i++) wins[play().at(-1)]++;
        left -= games;
      };
      board.repeat(() => {
        playSome(batch);
        board.show(Draw.game(graph, wins));
        board.say(tally());
        return left && 45;
      });
      // Another press must not cut the thousand short.
      if (left) board.onStop = () => playSome(left);
    }

    function reset() {
      board.stop();
      wins = graph.names.map(() => 0);
      board.show(Draw.game(graph, wins));
      board.say(`The buck is with ${board.name(graph.root)}. Exact chances are in brackets.`);
    }

    board.button("Play one game", playOne).className = "main";
    board.button("Play 1,000", playMany).className = "main";
    board.button("Reset", reset);
    reset();
  }

  /** `moves` is the run so far, with any that were undone. `step` is the place in it. */
  function abacus(board, graph) {
    const { near, root, total } = graph;
    const last = total <= WATCHABLE ? 2 * Number(total) : Infinity;
    let [state, moves, step, chosen] = [new Rules.Abacus(near, root), [], 0, false];

    function goTo(target) {
      if (target < step) [state, step] = [new Rules.Abacus(near, root), 0];
      for (; step < Math.min(target, last); step++) state.move((moves[step] ??= state.ready()[0] ?? Rules.ADD));
      const ready = state.ready();
      board.show(Draw.abacus(graph, state));
      board.say(narrate(ready));
      if (slider) slider.value = step;
      add.enable(step < last && !ready.length);
      fire.enable(ready.length > 0);
      back.enable(step > 0);
      play.enable(step < last);
    }

    function narrate(ready) {
      if (step === 0) {
        const length = last < Infinity ? "" : `This run takes ${total < 10n ** 15n ? count(total, "chip") : `${brief(total)} chips`}, too many to watch to the end. `;
        return `${length}Critical loading. Nothing can fire, so add a chip.`;
      }
      if (state.returned()) {
        return `Back at critical loading. The root won ${state.won[root]} of ${count(state.total, "chip")}${chosen ? ", as it does in any order" : ""}.`;
      }
      const done = moves[step - 1] === Rules.ADD ? `Added chip ${state.total}.` : `Vertex ${board.name(moves[step - 1])} fired.`;
      const names = ready.slice(0, 6).map((v) => board.name(v)).join(", ") + (ready.length > 6 ? " and more" : "");
      return `${done} ${["Nothing can fire.", `Vertex ${names} is ready.`][ready.length] ?? `Vertices ${names} are ready: choose any.`}`;
    }

    function forward(duration = 500) {
      goTo(step + 1);
      const v = moves[step - 1];
      if (v === Rules.ADD) return board.fly(board.centre(root, 0, -45), board.centre(root), duration);
      for (const to of [board.centre(v, Draw.WINNINGS), ...near[v].map((w) => board.centre(w))]) board.fly(board.centre(v), to, duration);
    }

    const paused = (action) => (value) => {
      board.stop();
      action(value);
    };

    board.pick = paused((v) => {
      const ready = state.ready();
      if (ready.includes(v)) {
        moves = [...moves.slice(0, step), v];
        chosen ||= ready.length > 1;
        forward();
      } else if (v === root && !ready.length && step < last) forward();
      else board.say(`Vertex ${board.name(v)} holds ${count(state.held[v], "chip")}, and needs ${near[v].length + 1} to fire.`);
    });

    const add = board.button("Add a chip", paused(() => forward()));
    const fire = board.button("Fire", paused(() => forward()));
    const back = board.button("Back", paused(() => goTo(step - 1)));
    const play = board.button("Play", () => {
      if (board.timer) return board.stop();
      board.repeat(() => {
        const delay = Number(speed.value);
        forward(0.85 * delay);
        return step < last && delay;
      });
      if (!board.timer) return;
      play.textContent = "Pause";
      board.onStop = () => (play.textContent = "Play");
    });
    board.button("Reset", paused(() => {
      [moves, chosen] = [[], false];
      goTo(0);
    }));
    add.className = fire.className = "main";
    const speeds = { slow: 800, medium: 250, fast: 25 };
    const speed = element("select", {}, ...Object.entries(speeds).map(([name, delay]) => new Option(name, delay)));
    speed.value = total > 100n ? speeds.fast : total > 10n ? speeds.medium : speeds.slow;
    if (Board.calm.matches) speed.value = speeds.slow;
    board.controls.append(element("label", {}, "Speed ", speed));
    const slider = last < Infinity && board.slider("The run", last, paused(goTo));
    goTo(0);
  }

  function gears(board, graph) {
    const teeth = graph.near[graph.root].map((c) => Number(graph.P[c]));
    const last = Number(graph.R[graph.root]);

    function turnTo(steps) {
      slider.value = steps;
      board.show(Draw.gears(graph, steps));
      const [left, right] = teeth.map((n) => count(Math.floor(steps / n), "turn") + (steps % n ? ` and ${steps % n}/${n}` : ""));
      const end = steps === last ? " Both marks are back at the top: the run is over." : "";
      board.say(`The root has fired ${count(steps, "time")}. The left gear has made ${left}, and the right ${right}.${end}`);
    }

    board.button("Turn", () => {
      if (board.timer) return board.stop();
      let steps = Board.calm.matches ? last - 1 : slider.value % last;
      board.repeat(() => {
        turnTo(++steps);
        return steps < last && 110;
      });
    }).className = "main";
    const slider = board.slider("Firings of the root", last, (steps) => {
      board.stop();
      turnTo(steps);
    });
    turnTo(0);
  }

  return { start, chances: selecting(Draw.chances, tellChance), periods: selecting(Draw.periods, tellPeriod), game, abacus, gears };
})();
