// A graph as SVG text. The build makes the still figures with this, and so do the downloads.
// A graph has `names`, `near`, `root`, `chips` and `total`, and a tree has `R` and `P` too.
globalThis.Draw = (() => {
  const { escape, decimal, ratio, tiny } = Words;
  const [GREEN, GRAY, PINK, LINE, GOLD, INK] = ["#9fdc9c", "#e2e4e6", "#ffc4d4", "#858c93", "#f5b700", "#111"];

  function tag(name, attributes, inside = "") {
    const listed = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
    return `<${name}${listed.join("")}>${inside}</${name}>`;
  }

  const text = (x, y, size, words, more = {}) => tag("text", { x, y, "font-size": size, fill: INK, ...more }, escape(words));
  const shorten = (name, most) => ([...name].length > most ? `${[...name].slice(0, most - 1).join("")}…` : name);
  const wide = (words) => [...words].reduce((sum, c) => sum + (c > "\u2e7f" ? 14 : /[A-Z@mw]/.test(c) ? 10.5 : 8), 0);

  function svg(width, height, label, inside) {
    const frame = { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${width} ${height}`, width: Math.round(1.15 * width), height: Math.round(1.15 * height) };
    const type = { "font-family": "Helvetica, Arial, sans-serif", "text-anchor": "middle" };
    return tag("svg", { ...frame, ...type, role: "img", "aria-label": label }, inside);
  }

  /** Subtrees stand as close as their outlines allow, and each parent over its children. */
  function layout(near, top) {
    const { order, parent, children } = Rules.hang(near, top);
    // An outline has the leftmost and rightmost place in each row, measured from its top.
    const [outline, offset, row, column] = [[], [], [], []];
    for (const v of [...order].reverse()) {
      const both = [];
      for (const c of children[v]) {
        offset[c] = Math.max(0, ...outline[c].slice(0, both.length).map(([left], i) => both[i][1] + 1 - left));
        outline[c].forEach(([left, right], i) => (both[i] = [both[i]?.[0] ?? left + offset[c], right + offset[c]]));
      }
      const middle = (offset[children[v].at(-1)] ?? 0) / 2;
      for (const c of children[v]) offset[c] -= middle;
      outline[v] = [[0, 0], ...both.map(([left, right]) => [left - middle, right - middle])];
    }
    [row[top], column[top]] = [0, -Math.min(...outline[top].flat())];
    for (const v of order.slice(1)) [row[v], column[v]] = [row[parent[v]] + 1, column[parent[v]] + offset[v]];
    return { row, column, columns: Math.max(...column) + 1, rows: outline[top].length };
  }

  /** The frame of every picture. `vertex(v)` draws one vertex around the origin. */
  function picture(graph, label, [across, down, inset], vertex, shift = 0) {
    const { row, column, columns, rows } = layout(graph.near, graph.top ?? graph.root);
    const cyclic = graph.near.flat().length >= 2 * graph.near.length;
    const margin = 4;
    const at = (v) => [(column[v] + 0.5) * across + margin + shift, (row[v] + 0.5) * down];
    const edges = graph.near.flatMap((others, v) =>
      others.filter((w) => v < w).map((w) => {
        const [upper, lower] = row[v] <= row[w] ? [v, w] : [w, v];
        const [[x, y], [X, Y]] = [at(upper), at(lower)];
        // Edges run in the gap between rows, so as not to pass behind a vertex.
        if (y === Y) return `M${x} ${y + inset}Q${(x + X) / 2} ${y + down - inset} ${X} ${Y + inset}`;
        return `M${x} ${y + inset}L${X} ${Y - inset}`;
      }),
    );
    const lines = tag("path", { d: edges.join(""), fill: "none", stroke: LINE, "stroke-width": 1.5, "vector-effect": "non-scaling-stroke" });
    const vertices = graph.names.map((_, v) => tag("g", { "data-v": v, transform: `translate(${at(v).join(" ")})` }, vertex(v)));
    return svg(columns * across + 2 * margin, rows * down + 12 * cyclic, label, lines + vertices.join(""));
  }

  /** Boxes with a name above some lines of figures. */
  function boxes(graph, label, lines, fill, extra = () => "") {
    const names = graph.names.map((name) => shorten(name, 12));
    const all = graph.names.map((_, v) => lines(v));
    const width = Math.max(58, 12 + Math.max(...names.map(wide), ...all.flat().map(wide)));
    const height = 26 + 17 * all[0].length;
    return picture(graph, label, [width + 12, height + 30, height / 2], (v) => {
      const frame = { class: "face", x: -width / 2, y: -height / 2, width, height, rx: 10, fill: fill(v) };
      const border = v === graph.root ? { stroke: "#00796b", "stroke-width": 3.5 } : { stroke: LINE };
      return [
        tag("rect", { ...frame, ...border }),
        text(0, 17 - height / 2, 13, names[v], { "font-weight": "bold" }),
        ...all[v].map((words, i) => text(0, 35 + 17 * i - height / 2, 14, words)),
        extra(v, width, height),
      ].join("");
    });
  }

  const plain = (graph) => (v) => (v === graph.root ? GREEN : GRAY);

  function chances(graph) {
    const { chips, total, root } = graph;
    const figure = (v) => [total < 10000n ? `${chips[v]}/${total}` : decimal(chips[v], total, 3)];
    // A square root keeps the small chances from all looking white.
    const shade = (v) => {
      const depth = Math.sqrt(ratio(chips[v], chips[root]));
      return `rgb(${[170, 45, 75].map((drop) => Math.round(250 - drop * depth))})`;
    };
    return boxes(graph, "Each vertex's chance of winning", figure, shade);
  }

  function periods(graph) {
    const figures = (v) => [`R = ${tiny(graph.R[v])}`, `P = ${tiny(graph.P[v])}`];
    return boxes(graph, "R and P of the subtree at each vertex", figures, plain(graph));
  }

  /** Each box has its share of the games so far, over its exact chance. */
  function game(graph, wins = graph.names.map(() => 0), holder = graph.root) {
    const games = wins.reduce((sum, n) => sum + n);
    const percent = (share) => `${(100 * share).toFixed(1)}%`;
    const figures = (v) => [games ? percent(wins[v] / games) : "–", `(${percent(ratio(graph.chips[v], graph.total))})`];
    const buck = (v, width, height) =>
      v === holder ? tag("circle", { class: "buck", cx: width / 2 - 3, cy: 3 - height / 2, r: 9, fill: GOLD, stroke: "#8a6700" }) : "";
    return boxes(graph, "Each vertex's share of the games played, over its exact chance", figures, plain(graph), buck);
  }

  /** A pile of chips, with an outline for each that is missing from critical loading. */
  function pile(held, critical) {
    const height = Math.max(held, critical);
    return Array.from({ length: height > 7 ? 0 : height }, (_, i) => {
      const look = i < held ? { fill: GOLD, stroke: "#8a6700" } : { fill: "none", stroke: LINE, "stroke-dasharray": "2 2" };
      return tag("ellipse", { cx: -31, cy: 18 - 6.5 * i, rx: 6.5, ry: 3, ...look });
    }).join("");
  }

  const WINNINGS = 44;

  /** `won` may hold blanks, for a worksheet. */
  function abacus(graph, { held, won } = new Rules.Abacus(graph.near, graph.root)) {
    const figures = won.map((n) => (n === "" ? "" : tiny(BigInt(n))));
    const box = Math.max(26, 6 + Math.max(...figures.map(wide)));
    const names = graph.names.map((name) => shorten(name, 6));
    const vertex = (v) => {
      const critical = graph.near[v].length;
      const ring = held[v] > critical ? { stroke: "#e08600", "stroke-width": 5 } : { stroke: LINE };
      return [
        tag("path", { d: "M22 0h9m-4-3l4 3l-4 3", fill: "none", stroke: LINE }),
        tag("circle", { class: "face", r: 22, fill: plain(graph)(v), ...ring }),
        tag("rect", { x: 31, y: -13, width: box, height: 26, rx: 3, fill: PINK, stroke: LINE }),
        text(0, -4, wide(names[v]) > 36 ? 10 : 13, names[v], { "font-weight": "bold" }),
        text(0, 14, 16, held[v]),
        text(31 + box / 2, 5, 14, figures[v], { class: "won" }),
        pile(held[v], critical),
      ].join("");
    };
    return picture(graph, "The abacus: the chips that each vertex holds and has won", [box + 72, 76, 21], vertex, 3 - box / 2);
  }

  /** A gear that has turned by `steps` teeth. Its marked tooth starts under the pointer. */
  function gear(teeth, steps, radius, subtree) {
    const point = (turn, r) => `${(r * Math.sin((2 * Math.PI * turn) / teeth)).toFixed(1)} ${(-r * Math.cos((2 * Math.PI * turn) / teeth)).toFixed(1)}`;
    const tooth = (k) => [point(k - 0.28, radius - 7), point(k - 0.14, radius + 7), point(k + 0.14, radius + 7), point(k + 0.28, radius - 7)].join("L");
    const rim = Array.from({ length: teeth }, (_, k) => tooth(k + steps));
    const { row, column, columns, rows } = layout(subtree, 0);
    const at = (v) => [(column[v] - (columns - 1) / 2) * 17, (row[v] - (rows - 1) / 2) * 22];
    return [
      tag("path", { d: `M${rim.join("L")}Z`, fill: steps % teeth ? GRAY : GREEN, stroke: LINE }),
      tag("path", { d: `M${tooth(steps)}L${point(steps, radius - 18)}Z`, fill: GOLD, stroke: "#8a6700" }),
      tag("path", { d: `M0 ${-radius - 10}l-6-11h12Z`, fill: LINE }),
      tag("path", { d: subtree.flatMap((others, v) => others.map((w) => `M${at(v)}L${at(w)}`)).join(""), stroke: INK }),
      ...subtree.map((_, v) => tag("circle", { cx: at(v)[0], cy: at(v)[1], r: 4.5, fill: INK })),
    ].join("");
  }

  /** The root's subtrees as gears, after the root has fired `steps` times. */
  function gears(graph, steps = 0) {
    const { children } = Rules.hang(graph.near, graph.root);
    const tallest = 7 * Math.max(...children[graph.root].map((c) => Number(graph.P[c])));
    let x = 0;
    const wheels = children[graph.root].map((top) => {
      const below = [top];
      for (const v of below) below.push(...children[v]);
      const subtree = below.map((v) => graph.near[v].map((w) => below.indexOf(w)).filter((w) => w >= 0));
      const [teeth, radius] = [Number(graph.P[top]), 7 * Number(graph.P[top])];
      const name = text(0, tallest + 28, 15, `${teeth} teeth`, { fill: "currentColor" });
      x += 2 * radius + 44;
      return tag("g", { transform: `translate(${x - radius - 22} ${tallest + 24})` }, gear(teeth, steps, radius, subtree) + name);
    });
    return svg(x, 2 * tallest + 58, "The root's subtrees as gears, each with one marked tooth", wheels.join(""));
  }

  /** A tree, from its names and the numbers at the ends of its edges. */
  function solved({ names, edges, root }) {
    const near = Rules.neighbours(names.length, edges);
    return { names, edges, root, near, ...Rules.predict(near, root) };
  }

  return { chances, periods, game, abacus, gears, solved, WINNINGS };
})();
