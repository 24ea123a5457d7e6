// What the reader has entered, and each way in which it changes. An entry is never altered.

/** @typedef {"tree" | "root" | "format"} Field */
/**
 * @typedef {object} Entry
 * @property {string} tree
 * @property {string} root
 * @property {string} format
 * @property {string} source the text that the root and the format came with
 * @property {Field[]} chosen the boxes that the reader filled in, which outlive that text
 * @property {string} [draft] while the entry is being typed, the line that is
 * @property {Reply} [reply] what the package made of it
 */

const Entries = (() => {
  /** @type {Field[]} */
  const FIELDS = ["tree", "root", "format"];

  /** @param {string} tree @returns {Entry} */
  const fresh = (tree, root = "", format = "") => ({
    tree,
    root,
    format,
    source: tree,
    chosen: [],
  });

  /** @param {Given} graph */
  const ofGraph = (graph) => fresh(Notation.write(graph), graph.names[graph.root]);

  /** The entry in a link. A mere anchor, such as #tree, holds none. @param {string} hash */
  function ofLink(hash) {
    if (!/[#&]tree=/.test(hash)) return null;
    const shared = new URLSearchParams(hash.slice(1));
    const [tree, root, format] = FIELDS.map((field) => shared.get(field) ?? "");
    return fresh(tree, root, format);
  }

  /** A tree's link is in the page's own notation, so that it opens without Python. @param {Entry} entry */
  function link(entry) {
    const found = Answers.tree(entry);
    const { tree, root, format } = found ? ofGraph(found) : entry;
    return `#${new URLSearchParams({ tree, root, format })}`;
  }

  /** Whether a text is an edit of another: it keeps most of its lines or items. @param {string} before @param {string} after */
  function isEditOf(before, after) {
    const [had, has] = [before, after].map((text) => new Set(text.match(/[^\n,;]+/g)));
    return 2 * [...had].filter((item) => has.has(item)).length > had.size;
  }

  /** A box has changed. What came with another tree goes with it. @param {Entry} entry @param {Field} field @param {string} value @returns {Entry} */
  function filled({ reply, draft, ...entry }, field, value) {
    if (field === "root")
      return { ...entry, root: value, chosen: [...new Set(entry.chosen).add(field)], reply };
    if (field === "format")
      return { ...entry, format: value, chosen: [...new Set(entry.chosen).add(field)] };
    const stays = isEditOf(entry.source, value) ? FIELDS : entry.chosen;
    /** @param {Field} other */
    const kept = (other) => (stays.includes(other) ? entry[other] : "");
    return { ...entry, tree: value, root: kept("root"), format: kept("format") };
  }

  /** A root that came with an earlier text gives way, if the text now has its own or lacks it. @param {Entry} entry */
  const isSuggested = ({ tree, source, chosen }) => tree !== source && !chosen.includes("root");

  /** The text stays as it was typed. @param {Entry} entry @param {string} root @returns {Entry} */
  const rooted = (entry, root) => ({
    ...entry,
    root,
    source: entry.tree,
    chosen: entry.chosen.filter((field) => field !== "root"),
  });

  /** @param {Graph} graph @param {number} v */
  function withLeaf({ names, edges, root }, v) {
    let number = names.length + 1;
    while (names.includes(`${number}`)) number++;
    return ofGraph({ names: [...names, `${number}`], edges: [...edges, [v, names.length]], root });
  }

  /** @param {Graph} graph @param {number} leaf */
  function withoutLeaf({ names, edges, root, near }, leaf) {
    /** @param {number} v */
    const shift = (v) => (v > leaf ? v - 1 : v);
    return ofGraph({
      names: names.filter((_, v) => v !== leaf),
      edges: edges.filter((edge) => !edge.includes(leaf)).map((edge) => edge.map(shift)),
      root: shift(root === leaf ? near[leaf][0] : root),
    });
  }

  return { FIELDS, ofGraph, ofLink, link, filled, isSuggested, rooted, withLeaf, withoutLeaf };
})();
