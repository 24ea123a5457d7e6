// The game: the buck on its graph, the lots of a draw, and the wins as bars.

/**
 * A moment of a game. A lot is the neighbour that it names, or the holder for "keep".
 * @typedef {object} Moment
 * @property {"rest" | "shuffle" | "drawn" | "pass" | "win" | "bank" | "hang"} phase
 * @property {number} holder
 * @property {number} [lot] the lot that is lit or drawn
 * @property {number} [t] how far a movement has gone, from 0 to 1
 * @property {Graph} [before] the graph as it hung until its start was moved
 * @property {Graph} [first] the graph as it first hung, whose frame it keeps
 */

const GamePicture = (() => {
  const [RADIUS, CHART, BARS, ROWS] = [21, 330, 160, 12];
  // Until so many games are played, a win adds a fixed length, and so the bars grow from nothing.
  const FEW = 25;
  // The lot to keep stands to the right of its holder.
  const KEEP_ROOM = 32;
  const MARK = { fill: "currentColor", stroke: "black", "stroke-width": 0.8 };

  /** The vertices' places, centred in a frame, with rows that try to fill `room`. @param {Graph} graph @param {number} room */
  function hung(graph, room) {
    const across = Math.max(
      graph.names.length < 4 ? 150 : 86,
      2 * RADIUS + Layout.nameWidth(graph) + 16,
    );
    const depth = Layout.isRing(graph) ? 1 : Layout.rows(graph, 1, 1).height;
    const down = Math.min(110, Math.max(64, room / depth));
    const { places, width, height } = Layout.rows(graph, across, down);
    const frame = Math.max(CHART + 14, width + 2 * (RADIUS + Layout.nameWidth(graph)));
    return {
      places: places.map((place) => Svg.shift(place, (frame - width) / 2, 56)),
      size: [frame + KEEP_ROOM, height + 112 + Layout.slack(graph)],
      height,
    };
  }

  /** The places, and the scale at which they fit the first frame. @param {Graph} graph @param {Moment} moment @param {boolean} narrow */
  function arranged(graph, { before = graph, first = graph, t = 1 }, narrow) {
    const { size, height } = hung(first, narrow ? 200 : 270);
    const [then, now] = [before, graph].map((hanging) => hung(hanging, height));
    const own = Svg.between(then.size, now.size, t);
    const scale = Math.min(1, size[0] / own[0], size[1] / own[1]);
    const inset = (size[0] / scale - own[0]) / 2;
    const places = now.places.map((place, v) =>
      Svg.shift(Svg.between(then.places[v], place, t), inset, 0),
    );
    return { places, size, scale };
  }

  /**
   * A ticket on each way out of the holder. Words keep their size when the graph is scaled down.
   * @param {Graph} graph @param {Point[]} places @param {Moment} moment @param {number} scale
   */
  function lots(graph, places, { phase, holder, lot }, scale) {
    const { near } = graph;
    const here = places[holder];
    const hasChildren = near[holder].some((v) => places[v][1] > here[1]);
    const keep = hasChildren
      ? Svg.shift(here, RADIUS + 28 / scale, 0)
      : Svg.shift(here, 0, RADIUS + 16 / scale);
    const tickets = [...near[holder], holder].map((v) => {
      const place = v === holder ? keep : Svg.along(Layout.route(graph, here, places[v]), 0.56);
      const words = v === holder ? "keep" : "pass";
      const isLit = v === lot;
      const isDrawn = phase === "drawn";
      const ticket = isLit
        ? Ink.pill(place, words, Ink.COLOURS.ready, (isDrawn ? 18 : 15) / scale)
        : Ink.pill(place, words, "#ffffff", 13 / scale);
      return Svg.tag(
        "g",
        { class: isLit ? "lot lit" : "lot", opacity: isDrawn && !isLit ? 0.45 : 1 },
        ticket,
      );
    });
    return tickets.join("");
  }

  /** @param {Point} place @param {number} t @param {number} scale */
  function cheer(place, t, scale) {
    const look = { stroke: Ink.COLOURS.won, "stroke-width": 3.5, "stroke-linecap": "round" };
    // None crosses the name, on the left.
    const rays = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11].map((i) =>
      Ink.line(
        [5, 9 + 9 * t].map((out) => Svg.polar((i + 0.5) / 12, RADIUS + out)),
        look,
      ),
    );
    return Svg.at(
      place,
      rays.join("") + Ink.winnings([0, -RADIUS - 20 / scale], "wins!", 16 / scale),
      {
        class: "cheer",
      },
    );
  }

  /** The likeliest players' bars, and where each ends. @param {Graph} graph @param {number[]} wins @param {boolean} narrow */
  function chart(graph, wins, narrow) {
    const { chips, total, root } = graph;
    const names = Words.short(graph.names);
    const games = wins.reduce((sum, n) => sum + n);
    const shown = [...names.keys()].sort((a, b) => Number(chips[b] - chips[a])).slice(0, ROWS);
    const left = Layout.nameWidth(graph) + 6;
    const unit = (0.85 * BARS) / Words.ratio(chips[root], total);
    const usual = narrow ? 23 : 27;
    const step = names.length < 4 ? 42 : usual;
    const shares = left + BARS + 54;
    const widest = Math.max(...shown.map((v) => Svg.wide(Words.chance(graph, v), 15)));
    const exact = shares + Math.max(84, widest + 24);
    /** @type {Point[]} */
    const ends = [];
    const rows = shown.map((v, row) => {
      const y = 42 + (row + 0.5) * step;
      const length = Math.min(BARS, (unit * wins[v]) / Math.max(games, FEW));
      const mark = left + unit * Words.ratio(chips[v], total);
      const tally = games < FEW ? wins[v] : `${((100 * wins[v]) / games).toFixed(1)}%`;
      ends[v] = [left + length, y];
      const parts = [
        Svg.text([left - 7, y], names[v], 14, Ink.RIGHT),
        Ink.bar([left, y], BARS, 0.6 * step, {
          fill: Ink.COLOURS.line,
          "fill-opacity": 0.12,
          stroke: "none",
        }),
        Ink.bar([left, y], length, 0.6 * step, { class: "wins" }),
        Ink.plate([mark, y], 3.5, 0.84 * step, { class: "mark", ...MARK }),
        Svg.text([shares, y], tally, 15, Ink.RIGHT),
        Svg.text([exact, y], Words.chance(graph, v), 15, { ...Ink.RIGHT, ...Ink.BOLD }),
      ];
      return parts.join("");
    });
    const heads = [
      Svg.text([left, 28], `Wins in ${Words.count(games, "game")}`, 15, Ink.LEFT),
      Ink.plate([exact - 46, 10], 3.5, 18, MARK),
      Svg.text([exact, 11], "exact", 14, { ...Ink.RIGHT, ...Ink.BOLD }),
      Svg.text([exact, 28], "chance", 14, { ...Ink.RIGHT, ...Ink.BOLD }),
    ];
    const others = names.length - shown.length;
    if (others)
      rows.push(Svg.text([left, 42 + (ROWS + 0.5) * step], `and ${others} more`, 15, Ink.LEFT));
    return {
      inside: [...heads, ...rows].join(""),
      ends,
      size: [exact + 8, 48 + rows.length * step],
    };
  }

  /** @param {Graph} graph @param {Point[]} places @param {Point} bar the end of the holder's bar @param {Moment} moment */
  function buck(graph, places, bar, { phase, holder, lot = holder, t = 0 }) {
    const here = places[holder];
    if (phase === "pass") return Ink.buck(Svg.along(Layout.route(graph, here, places[lot]), t));
    if (phase === "bank") return Ink.buck(Svg.between(here, bar, t), 1 - 0.4 * t);
    return Ink.buck(here);
  }

  /** @param {Graph} graph @param {number[]} wins @param {Moment} moment */
  function draw(graph, wins, moment, narrow = false) {
    const { phase, holder, t = 0 } = moment;
    const { places, size, scale } = arranged(graph, moment, narrow);
    const bars = chart(graph, wins, narrow);
    const [x, y] = narrow ? [(size[0] - bars.size[0]) / 2, size[1] - 6] : [size[0], 30];
    const vertices = Words.short(graph.names).map((name, v) => {
      const { nameAt } = Layout.outwards(graph, places, v, RADIUS);
      const says = `${Words.count(wins[v], "win")}, chance ${Words.chance(graph, v)}`;
      return Ink.target(
        v,
        places[v],
        36,
        says,
        Ink.vertex([0, 0], { r: RADIUS, size: 14 / scale, name, nameAt, root: v === graph.root }),
      );
    });
    const over = [
      Svg.text(Svg.shift(places[graph.root], 0, -RADIUS - 16 / scale), "start", 14 / scale),
    ];
    if (["rest", "shuffle", "drawn"].includes(phase)) over.push(lots(graph, places, moment, scale));
    if (phase === "win") over.push(cheer(places[holder], t, scale));
    const end = bars.ends[holder];
    const bar = end ? Svg.shift(end, x, y).map((length) => length / scale) : places[holder];
    over.push(buck(graph, places, bar, moment));
    const left = Math.min(0, x);
    const box = [
      left,
      0,
      Math.max(size[0], x + bars.size[0]) - left,
      Math.max(size[1], y + bars.size[1]),
    ];
    const label =
      "The game: the buck's holder draws a lot, to pass or to keep. Bars of the wins settle on the exact chances.";
    /** @param {string} layer */
    const fitted = (layer) => Svg.tag("g", { transform: `scale(${scale.toFixed(3)})` }, layer);
    return Svg.picture(box, label, [
      fitted(Layout.lines(graph, places)),
      Svg.at([x, y], bars.inside),
      fitted(vertices.join("")),
      fitted(over.join("")),
    ]);
  }

  /** The wins of many games, by a fixed seed, so that a still is the same each time. @param {Graph} graph */
  function settled(graph) {
    let seed = 1;
    function random() {
      seed = (seed * 48271) % 2147483647;
      return seed / 2147483647;
    }
    return Rules.tally(
      graph,
      graph.names.map(() => 0),
      10000,
      random,
    );
  }

  /** @param {Graph} graph */
  const still = (graph) => draw(graph, settled(graph), { phase: "rest", holder: graph.root });

  return { draw, settled, still };
})();
