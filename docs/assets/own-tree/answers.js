// The answer to an entry. A tree is solved here, and any other graph by the package.

/**
 * What `for_board` in passbuck/cli/own_tree.py gives, and the root that it was `asked` for.
 * A graph that is too large to draw has `rows` in place of `names`, `edges` and `chips`.
 * @typedef {Given & { asked: string, read: string, format: string, notes: string[], figures: Record<string, string>,
 *   chips: string[], total: string, rows?: string[][], root_is_guessed?: boolean, error?: string }} Reply
 */
/**
 * @typedef {object} Answer
 * @property {string} read
 * @property {string[]} notes
 * @property {Record<string, string>} figures
 * @property {string[][]} rows
 * @property {Graph | Tree | null} graph
 */

const Answers = (() => {
  /** The most vertices that are drawn, as in own_tree.py. */
  const MOST = 1000;

  /** @param {Given} graph */
  const isTree = ({ names, edges }) => edges?.length === names?.length - 1;

  /** @param {Entry} entry @returns {Given | null} */
  function read({ reply, tree, format, file }) {
    const found = reply ?? (format || file ? null : Notation.read(tree));
    return found && isTree(found) && found.names.length <= MOST ? found : null;
  }

  /** An entry's tree and root, if they are known without asking the package. @param {Entry} entry @returns {Given | null} */
  function tree(entry) {
    const { reply, root } = entry;
    const found = read(entry);
    if (!found) return null;
    if (root === (reply?.asked ?? "")) return found;
    const named = [root, root.trim()].find((name) => found.names.includes(name));
    if (named !== undefined) return { ...found, root: found.names.indexOf(named) };
    return !reply && Entries.isSuggested(entry) ? found : null;
  }

  /**
   * The rows of the table, in numerical order if the names are numbers. On the page a chance has
   * the picture's form too, where that is a fraction. In a file it has only its lowest terms.
   * @param {Graph} graph
   */
  function rows({ names, chips, total }, isForFile = false) {
    /** @type {(n: bigint) => string} */
    const write = isForFile ? String : Words.brief;
    const hasBothForms = !isForFile && 1n < total && total < Words.LONG;
    const order = [...names.keys()];
    if (names.every((name) => /^-?\d{1,15}$/.test(name)))
      order.sort((a, b) => Number(names[a]) - Number(names[b]));
    return order.map((v) => {
      const common = Rules.gcd(total, chips[v]);
      const lowest =
        chips[v] === total ? "1" : `${write(chips[v] / common)}/${write(total / common)}`;
      const chance = hasBothForms ? Words.share(chips[v], total) : lowest;
      return [names[v], write(chips[v]), chance, Words.decimal(chips[v], total, 6)];
    });
  }

  /** @param {Given} given @param {Reply | undefined} reply @returns {Answer} */
  function ofTree(given, reply) {
    const graph = Rules.solved(given);
    const { names, edges, root, total, R, P } = graph;
    const size = `${names.length.toLocaleString("en")} ${edges.length ? "vertices" : "vertex"}`;
    return {
      read: reply?.read ?? `A tree: ${size}, ${Words.count(edges.length, "edge")}`,
      notes: reply?.notes ?? [],
      figures: {
        root: Words.printable(names[root]),
        total: Words.brief(total),
        "restoration number": Words.brief(R[root]),
        period: Words.brief(P[root]),
      },
      rows: rows(graph),
      graph,
    };
  }

  /** @param {Reply} reply @returns {Answer} */
  function ofReply(reply) {
    const { read, notes, figures, names, edges, root } = reply;
    if (reply.rows) return { read, notes, figures, rows: reply.rows, graph: null };
    const near = Rules.neighbours(names.length, edges);
    const graph = {
      names,
      edges,
      root,
      near,
      chips: reply.chips.map(BigInt),
      total: BigInt(reply.total),
    };
    return { read, notes, figures, rows: rows(graph), graph };
  }

  /** The answer, or the cause of a refusal, or null if the package must be asked. @param {Entry} entry @returns {Answer | string | null} */
  function known(entry) {
    const { reply, root } = entry;
    const given = tree(entry);
    if (given) return ofTree(given, reply);
    if (!reply && read(entry)) return `the root '${Words.printable(root)}' is not a vertex`;
    return reply?.asked === root ? (reply.error ?? ofReply(reply)) : null;
  }

  return { MOST, tree, rows, known };
})();
