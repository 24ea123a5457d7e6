// Where the vertices of a graph stand: in rows, or in a ring, with the start on top.
const Layout = (() => {
  /**
   * Subtrees stand as close as their outlines allow, and each parent over its children.
   * The leftmost vertex has x = 0 and the top one y = 0. Only those below `top` get a place.
   * @param {number[][]} children @param {number} top @param {number} across @param {number} down
   */
  function below(children, top, across, down) {
    const order = Rules.subtree(children, top);
    /** The leftmost and rightmost column in each row of a subtree, from its top. @type {number[][][]} */
    const outline = [];
    /** @type {number[]} */
    const offset = [];
    for (const v of [...order].reverse()) {
      /** @type {number[][]} */
      const together = [];
      let last = 0;
      for (const c of children[v]) {
        const shared = outline[c].slice(0, together.length);
        last = Math.max(0, ...shared.map(([left], row) => together[row][1] + 1 - left));
        offset[c] = last;
        for (const [row, [left, right]] of outline[c].entries()) {
          together[row] = [together[row]?.[0] ?? left + last, right + last];
        }
      }
      for (const c of children[v]) offset[c] -= last / 2;
      outline[v] = [[0, 0], ...together.map((ends) => ends.map((end) => end - last / 2))];
    }
    const columns = outline[top].flat();
    /** @type {Point[]} */
    const places = [];
    places[top] = [-Math.min(...columns) * across, 0];
    for (const v of order) {
      for (const c of children[v]) places[c] = Svg.shift(places[v], offset[c] * across, down);
    }
    const width = (Math.max(...columns) - Math.min(...columns)) * across;
    return { places, width, height: (outline[top].length - 1) * down };
  }

  /** In rows, the edges of a small and dense graph would make a knot. @param {Graph} graph */
  const isRing = ({ names, edges }) =>
    names.length > 1 && names.length <= 16 && edges.length >= 1.4 * names.length;

  /** Round a ring, each after a neighbour where that can be. @param {Graph} graph @param {number} apart */
  function ring({ near, root }, apart) {
    /** @type {Set<number>} */
    const order = new Set();
    /** @param {number} v */
    function visit(v) {
      order.add(v);
      for (const w of near[v]) if (!order.has(w)) visit(w);
    }
    visit(root);
    const r = apart / (2 * Math.sin(Math.PI / order.size));
    const round = near.map((_, v) => Svg.polar([...order].indexOf(v) / order.size, r));
    const [right, bottom] = [0, 1].map((i) => Math.max(...round.map((place) => place[i])));
    const places = round.map((place) => Svg.shift(place, right, r));
    return { places, width: 2 * right, height: r + bottom };
  }

  /** @param {Graph} graph @param {number} across @param {number} down */
  function rows(graph, across, down) {
    if (isRing(graph)) return ring(graph, 1.2 * down);
    return below(Rules.hang(graph.near, graph.root).children, graph.root, across, down);
  }

  /**
   * A tree as an outline, which is narrow however many leaves there are: a line for each vertex.
   * @param {Graph} graph @param {number} indent @param {number} down
   */
  function list({ near, root }, indent, down) {
    const { children } = Rules.hang(near, root);
    /** @type {Point[]} */
    const places = [];
    let lines = 0;
    /** @param {number} v @param {number} x */
    function visit(v, x) {
      places[v] = [x, down * lines++];
      for (const c of children[v]) visit(c, x + indent);
    }
    visit(root, 0);
    return { places, width: Math.max(...places.map(([x]) => x)), height: down * (lines - 1) };
  }

  /**
   * What belongs to a vertex keeps clear of the edges of a ring. Its figure is on the `side` 1,
   * the right, or -1; its name is on the left, or else `nameAt`.
   * @param {Graph} graph @param {Point[]} places @param {number} v @param {number} r
   */
  function outwards(graph, places, v, r) {
    if (!isRing(graph) || v === graph.root) return { side: 1, nameAt: undefined };
    const [x, y] = places[v];
    const middle = places.reduce((sum, place) => sum + place[1], 0) / places.length;
    const side = x < places[graph.root][0] - 1 ? -1 : 1;
    return { side, nameAt: [0.4 * side * r, (y < middle ? -1 : 1) * (r + 14)] };
  }

  /**
   * An edge within a row dips, so as not to pass behind a vertex. A longer one leaves more steeply
   * and dips further, so that no two lie along each other.
   * @param {Graph} graph @param {Point} a @param {Point} b
   */
  function route(graph, a, b, dip = 40) {
    if (a[1] !== b[1] || isRing(graph)) return [a, b];
    const span = Math.abs(b[0] - a[0]);
    const inwards = Math.sign(b[0] - a[0]) * Math.min(0.35 * span, (2.2 * dip * dip) / span);
    const lowest = Svg.shift(
      Svg.between(a, b, 0.5),
      0,
      dip * (1.6 - dip / Math.max(span, 2 * dip)),
    );
    return [a, Svg.shift(a, inwards, dip), lowest, Svg.shift(b, -inwards, dip), b];
  }

  /** The room that such edges may need under the last row. @param {Graph} graph */
  const slack = ({ edges, names }) => (edges.length >= names.length ? 36 : 0);

  /** Each edge as a plain line. @param {Graph} graph @param {Point[]} places */
  const lines = (graph, places) =>
    graph.edges.map(([a, b]) => Ink.line(route(graph, places[a], places[b]))).join("");

  /** The room for the longest name. @param {Graph} graph */
  const nameWidth = ({ names }, size = 14, most = 12) =>
    Math.max(...Words.short(names, most).map((name) => Svg.wide(name, size))) + 8;

  return { below, isRing, rows, list, outwards, route, slack, lines, nameWidth };
})();
