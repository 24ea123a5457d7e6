// A prediction as empty bars, which the winnings of a real run fill.
const LiteralPicture = (() => {
  const ROW = 21;

  /** @param {number | bigint} n */
  const figures = (n) => n.toLocaleString("en");

  /** Each bar is as long as its own prediction. @param {string} name @param {number} won @param {bigint} predicted @param {number} length */
  function row(name, won, predicted, length) {
    const parts = [
      Svg.text([42, 0], name, 14, Ink.RIGHT),
      Ink.bar([50, 0], length, 17, { fill: "#ffffff" }),
      Ink.bar([50, 0], (length * won) / Number(predicted), 17, { class: "filled" }),
      Svg.text([46 + length, 0], figures(won), 14, { fill: Ink.COLOURS.ink, ...Ink.RIGHT }),
      Svg.text([61 + length, 0], BigInt(won) === predicted ? "=" : "", 14, Ink.BOLD),
      Svg.text([144 + length, 0], figures(predicted), 14, Ink.RIGHT),
    ];
    return parts.join("");
  }

  /** @param {Graph} graph @param {LiteralRun} run */
  function draw({ names, chips, total }, run, narrow = false) {
    const order = [...names.keys()].sort((u, v) => Number(names[u]) - Number(names[v]));
    const [columns, length] = narrow ? [1, 210] : [2, 160];
    const [width, deep] = [length + 146, Math.ceil(order.length / columns)];
    const heads = [
      Svg.text([42, 0], "vertex", 14, Ink.RIGHT),
      Svg.text([46 + length, 0], "won in the run", 14, Ink.RIGHT),
      Svg.text([144 + length, 0], "predicted", 14, Ink.RIGHT),
    ];
    /** @param {number} column @param {number} line */
    const place = (column, line) => [column * (width + 28), 30 + line * ROW];
    const rows = order.map((v, i) =>
      Svg.at(
        place(Math.floor(i / deep), 1 + (i % deep)),
        row(names[v], run.won[v], chips[v], length),
      ),
    );
    const added = `${figures(run.total)} chips added, of a predicted ${figures(total)}`;
    const [right, bottom] = place(columns, deep + 1);
    const layers = [
      Svg.text([0, 0], added, 14, { class: "added", ...Ink.LEFT, ...Ink.BOLD }),
      Array.from({ length: columns }, (_, i) => Svg.at(place(i, 0), heads.join(""))).join(""),
      rows.join(""),
    ];
    const label = "The chips that each vertex has won in the run, beside its prediction";
    return Svg.picture([0, -12, right - 28, bottom + 4], label, layers);
  }

  /** The end of a run that is really made. @param {Graph} graph */
  const still = (graph) => draw(graph, new LiteralRun(graph.near, graph.root).advance(Infinity));

  return { draw, still };
})();
