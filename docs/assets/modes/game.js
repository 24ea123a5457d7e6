// The game, played on request or, on the front page, unasked.

/** The games at one table, and how to show one. */
class Table {
  /** @param {Board} board @param {Graph} graph */
  constructor(board, graph) {
    this.board = board;
    this.graph = graph;
    this.first = graph;
    this.wins = graph.names.map(() => 0);
    /** Called for each frame, to play games out of sight. */
    this.meanwhile = () => {};
  }

  get games() {
    return this.wins.reduce((sum, n) => sum + n);
  }

  /** @param {Moment} moment */
  show(moment) {
    this.meanwhile();
    const framed = { ...moment, first: this.first };
    this.board.show((narrow) => GamePicture.draw(this.graph, this.wins, framed, narrow));
  }

  rest() {
    this.show({ phase: "rest", holder: this.graph.root });
  }

  /** Make another vertex the start, and let the graph swing round to hang from it. @param {number} root */
  restart(root) {
    const before = this.graph;
    this.graph = Rules.solved({ ...before, root });
    this.board.graph = this.graph;
    this.wins = this.wins.map(() => 0);
    return this.board.motion.move(700, (t) =>
      this.show({ phase: "hang", holder: root, before, t }),
    );
  }

  /** The light runs round the lots, and stops on one. @param {number} holder @param {number} lot */
  async drawLots(holder, lot) {
    const { board } = this;
    const lots = [...this.graph.near[holder], holder];
    const draws = `${board.name(holder)} holds the buck, and draws one of ${lots.length} equal lots`;
    board.say(`${draws}…`);
    await board.motion.move(800, (t) => {
      const toGo = Math.round(6 * (1 - t));
      this.show({ phase: "shuffle", holder, lot: lots[(lots.indexOf(lot) + toGo) % lots.length] });
    });
    board.say(`${draws}: ${lot === holder ? "keep it" : `pass to ${board.name(lot)}`}.`);
    this.show({ phase: "drawn", holder, lot });
    await this.board.motion.wait(650);
  }

  /** Show a game, from the first draw until its win reaches the bar. @param {number[]} holders */
  async showGame(holders) {
    const { board } = this;
    const { motion } = board;
    for (const [turn, holder] of holders.entries()) {
      const lot = holders[turn + 1] ?? holder;
      await this.drawLots(holder, lot);
      if (lot !== holder)
        await motion.move(550, (t) => this.show({ phase: "pass", holder, lot, t }));
    }
    const holder = holders[holders.length - 1];
    board.say(`${board.name(holder)} keeps the buck, and wins.`);
    await motion.move(250, (t) => this.show({ phase: "win", holder, t }));
    this.show({ phase: "win", holder, t: 1 });
    await motion.wait(700);
    await motion.move(550, (t) => this.show({ phase: "bank", holder, t }));
  }

  verdict() {
    const { chips, total } = this.graph;
    const gaps = this.wins.map((n, v) => Math.abs(n / this.games - Words.ratio(chips[v], total)));
    const points = (Math.ceil(1000 * Math.max(...gaps)) / 10).toFixed(1);
    return `After ${Words.count(this.games, "game")}, every share is within ${points} points of its exact chance.`;
  }
}

/** @param {Board} board @param {Graph} graph */
function gameMode(board, graph) {
  const table = new Table(board, graph);
  board.kept.wins ??= table.wins;
  table.wins = board.kept.wins;

  function begin() {
    const { near, root } = table.graph;
    table.rest();
    if (table.games) return board.say(table.verdict());
    board.say(
      `${board.name(root)} holds the buck, and has ${near[root].length + 1} equal lots: one to keep it, and one for each neighbour.`,
    );
  }

  function playOne() {
    const holders = Rules.play(table.graph.near, table.graph.root);
    const winner = holders[holders.length - 1];
    board.motion.run(() => table.showGame(holders));
    // A game that is cut short still counts, or the long games would be left out.
    board.onStop = () => {
      table.wins[winner]++;
      table.show({ phase: "win", holder: winner, t: 1 });
      board.say(
        `${board.name(winner)} kept the buck, and has won ${table.wins[winner]} of ${Words.count(table.games, "game")}.`,
      );
    };
  }

  function playMany() {
    let played = 0;
    /** @param {number} games */
    function playUpTo(games) {
      Rules.tally(table.graph, table.wins, games - played);
      played = games;
      table.rest();
      board.say(table.verdict());
    }
    board.motion.run(() => board.motion.move(2500, (t) => playUpTo(Math.ceil(1000 * t * t) || 1)));
    // Another press must not cut the thousand short.
    board.onStop = () => playUpTo(1000);
  }

  // The own-tree page has its own way to move the start, which its text follows.
  if (board.frame.dataset.trees) {
    board.pick = (root) => board.motion.run(() => table.restart(root).then(begin));
  }
  board.button("Play one game", playOne).className = "main";
  board.button("Play 1,000", playMany).className = "main";
  begin();
}

/** @param {Board} board @param {Graph} graph */
function frontMode(board, graph) {
  const table = new Table(board, graph);
  const { motion } = board;
  let paused = motion.calm;
  let [shown, isSwinging] = [0, false];

  // After the first game that is shown, ever more are played out of sight.
  let last = 0;
  table.meanwhile = () => {
    const seconds = Math.min(0.1, (performance.now() - last) / 1000);
    last = performance.now();
    if (!shown || table.games >= 100000) return;
    const due = seconds * (4 + table.games / 2);
    Rules.tally(table.graph, table.wins, Math.floor(due + Math.random()));
  };

  async function playOn() {
    for (;;) {
      const holders = Rules.play(table.graph.near, table.graph.root);
      await table.showGame(holders);
      table.wins[holders[holders.length - 1]]++;
      shown++;
    }
  }

  function finish() {
    const { root } = table.graph;
    table.wins = GamePicture.settled(table.graph);
    table.rest();
    board.say(
      `When ${board.name(root)} starts, it wins with chance ${Words.chance(table.graph, root)}.`,
    );
  }

  board.pick = (root) =>
    motion.run(async () => {
      [shown, isSwinging] = [0, true];
      motion.hold("paused", false);
      await table.restart(root);
      isSwinging = false;
      await (paused ? finish() : playOn());
    });

  const button = board.button(paused ? "Play" : "Pause", () => {
    paused = !paused;
    button.textContent = paused ? "Play" : "Pause";
    motion.hold("paused", paused && !isSwinging);
    if (!paused && !motion.running) motion.run(playOn);
  });
  button.className = "steady";
  board.controls.append("Touch a vertex to start there.");
  new IntersectionObserver((seen) =>
    motion.hold("out of sight", !seen[seen.length - 1].isIntersecting),
  ).observe(board.view);
  if (paused) finish();
  else motion.run(playOn);
}
