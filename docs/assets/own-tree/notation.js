// The text that the page writes for a graph. The page reads that text and no other: the rest goes
// to the package. tests/needs_node/test_links.py holds the two to reading it alike.
const Notation = (() => {
  const PLAIN = /^[\p{L}\p{N}_]+$/u;

  /** @param {string[][]} pairs */
  const dashed = (pairs) => pairs.map((pair) => pair.join(" - ")).join("\n");

  /** @param {string} name */
  const quoted = (name) => `"${name.replace(/["\\]/g, "\\$&")}"`;

  /** @param {string[][]} pairs */
  const braced = (pairs) => `{${pairs.map((pair) => pair.map(quoted).join(" <-> ")).join(",\n ")}}`;

  /** @param {string} name */
  const lone = (name) => `Graph[{${quoted(name)}}, {}]`;

  /** @param {Given} graph */
  function write({ names, edges }) {
    if (!edges.length) return lone(names[0]);
    const pairs = edges.map((edge) => edge.map((v) => names[v]));
    return names.every((name) => PLAIN.test(name)) ? dashed(pairs) : braced(pairs);
  }

  /** The tree that `write` gives this text for, if there is one. @param {string} text @returns {Given | null} */
  function read(text) {
    const strings = text.match(/"(?:[^"\\]|\\.)*"/gs);
    const ends =
      strings?.map((name) => name.slice(1, -1).replace(/\\(.)/gs, "$1")) ??
      text.trimEnd().split(/ - |\n/);
    const number = new Map([...new Set(ends)].map((name, v) => [name, v]));
    const numbers = ends.map((name) => number.get(name) ?? 0);
    const edges = Array.from({ length: ends.length / 2 }, (_, i) =>
      numbers.slice(2 * i, 2 * i + 2),
    );
    const tree = { names: [...number.keys()], edges, root: 0 };
    if (edges.length !== number.size - 1 || write(tree) !== text.trimEnd()) return null;
    const reached = Rules.hang(Rules.neighbours(number.size, edges), 0).order;
    return reached.length === number.size ? tree : null;
  }

  return { write, read };
})();
