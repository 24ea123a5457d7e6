// What the reader has entered, and each way in which it changes. An entry is never altered.

/** @typedef {"tree" | "root" | "format"} Field */
/**
 * @typedef {object} Entry
 * @property {string} tree
 * @property {string} root
 * @property {string} format
 * @property {Record<Field, string>} source the root and the format as they came, with their text
 * @property {Field[]} chosen the boxes that the reader filled in, which outlive that text
 * @property {string} [draft] while the entry is being typed, the line that is
 * @property {{ name: string, notes: string[] }} [file] where the text came from, and how it was decoded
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
    source: { tree, root, format },
    chosen: [],
  });

  /** @param {Given} graph */
  const ofGraph = (graph) => fresh(Notation.write(graph), graph.names[graph.root]);

  /** @param {string} text @param {Entry["file"]} file @returns {Entry} */
  const ofFile = (text, file) => ({ ...fresh(text), file });

  /** The entry in a link. A mere anchor, such as #tree, holds none. @param {string} hash */
  function ofLink(hash) {
    if (!/[#&]tree=/.test(hash)) return null;
    const shared = new URLSearchParams(hash.slice(1));
    const [tree, root, format] = FIELDS.map((field) => shared.get(field) ?? "");
    return fresh(tree, root, format);
  }

  /** The entry in a text that is a whole link and no more. @param {string} text */
  function ofAddress(text) {
    const hash = /^(?:https?|file):\/\/[^\s#]*(#\S*)$/.exec(text.trim())?.[1];
    return hash ? ofLink(hash) : null;
  }

  /** A tree's link is in the page's own notation, so that it opens without Python. @param {Entry} entry */
  function link(entry) {
    const found = Answers.tree(entry);
    const { tree, root, format } = found ? ofGraph(found) : entry;
    // A link has no file's name to help in reading its text.
    const needed = !found && entry.file && entry.reply?.format;
    return `#${new URLSearchParams({ tree, root, format: needed || format })}`;
  }

  /** The reader has set the root or the format. @param {Entry} entry @param {"root" | "format"} field @param {string} value @returns {Entry} */
  function withChoice({ reply, draft, ...entry }, field, value) {
    const chosen = [...new Set(entry.chosen).add(field)];
    return { ...entry, [field]: value, chosen, reply: field === "root" ? reply : undefined };
  }

  /**
   * The text has changed, and `left` characters of the old one were not removed. If that is no more
   * than half of the source, this is another tree, and what came with the old one goes.
   * @param {Entry} entry @param {string} tree @param {number} left @returns {Entry}
   */
  function withText(entry, tree, left) {
    const { source, chosen } = entry;
    const isSameTree = 2 * left > source.tree.length;
    /** @param {Field} field */
    function kept(field) {
      if (chosen.includes(field)) return entry[field];
      if (tree === source.tree) return source[field];
      return isSameTree ? entry[field] : "";
    }
    const file = isSameTree ? entry.file : undefined;
    return { tree, root: kept("root"), format: kept("format"), source, chosen, file };
  }

  /** A root that came with an earlier text gives way, if it is no longer a vertex. @param {Entry} entry */
  const isSuggested = ({ tree, source, chosen }) =>
    tree !== source.tree && !chosen.includes("root");

  /** What worker.js needs to solve an entry. @param {Entry} entry */
  function question(entry) {
    const { tree, root, format, file } = entry;
    return { tree, root, format, name: file?.name ?? "", suggested: isSuggested(entry) };
  }

  /** The text stays as it was typed. @param {Entry} entry @param {string} root @returns {Entry} */
  const rooted = (entry, root) => ({
    ...entry,
    root,
    source: { tree: entry.tree, root, format: entry.format },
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

  return {
    FIELDS,
    ofGraph,
    ofFile,
    ofLink,
    ofAddress,
    link,
    withChoice,
    withText,
    isSuggested,
    question,
    rooted,
    withLeaf,
    withoutLeaf,
  };
})();
