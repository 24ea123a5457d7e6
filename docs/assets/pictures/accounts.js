// Theorem 3.4 as two bars of one length: the chips that leave a vertex in a round, and that come.
const AccountsPicture = (() => {
  /** What each child of v wins, and so sends back, in a round of v. @param {Tree} tree @param {number} v */
  function handedBack({ near, root, R, P }, v) {
    return Rules.hang(near, root).children[v].map((c) => Number((R[v] / P[c]) * R[c]));
  }

  /** The bars take 100 of height from `start`, with their labels. @param {Tree} tree @param {number} v @param {number} width */
  function bars(tree, v, width, start = [0, 0]) {
    const children = Rules.hang(tree.near, tree.root).children[v].map((c) => tree.names[c]);
    const [fires, period, back] = [Number(tree.R[v]), Number(tree.P[v]), handedBack(tree, v)];
    const arrows = [...children.map((name) => `to ${name}`), "to parent", "won"];
    const left = 30;
    const unit = (width - left) / (arrows.length * fires);
    const returned = back.reduce((sum, n) => sum + n, 0);
    /** @type {Amount[]} */
    const sent = arrows.map((arrow) => [fires, `${fires}`, arrow === "won" ? "winnings" : "chip"]);
    /** @type {Amount[]} */
    const received = back.map((n) => [n, `${n}`, "vertex"]);
    received.push([period, `P = ${period}`, "home"]);
    /** @param {number} chips @param {number} y @param {string} words */
    const label = (chips, y, words) => Svg.text([left + chips * unit, y], words, 14);
    const parts = [
      ...arrows.map((arrow, i) => label((i + 0.5) * fires, 10, arrow)),
      Svg.text([0, 34], "out", 14, { ...Ink.LEFT, ...Ink.BOLD }),
      Ink.amounts([left, 34], unit, sent),
      Svg.text([0, 64], "in", 14, { ...Ink.LEFT, ...Ink.BOLD }),
      Ink.amounts([left, 64], unit, received),
      children.length ? label(returned / 2, 88, `from ${children.join(", ")}`) : "",
      label(returned + period / 2, 88, "from parent"),
    ];
    return Svg.at(start, parts.join(""));
  }

  return { handedBack, bars };
})();
