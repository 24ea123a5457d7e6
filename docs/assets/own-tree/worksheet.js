// A worksheet and its key. It asks for the run by hand, or for its prediction by R and P.
const Worksheet = (() => {
  const [CHIPS, VERTICES] = [50n, 30];
  // In the units of a picture. Past these its circles and names would be too small to use.
  const [WIDEST, TALLEST] = [1000, 700];
  // The abacus has larger words, and its page can be turned on its side.
  const WIDEST_ABACUS = 1750;

  const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcd"];

  const DRAWN =
    "Each vertex is a player. The root, which is drawn green with two rings, starts with a prize. ";
  const LISTED = "The players of a tree are listed below. The root starts with a prize. ";
  const GAME =
    "Whoever holds it draws one of some equally likely lots: one to keep it and win, and one for each neighbour, to pass it there. " +
    "What is the root's chance of winning?";
  const RUN = [
    "Each circle starts with the chips shown, one for each neighbour.",
    "A circle with more chips than neighbours fires: one chip goes to each neighbour, and one to its own pink box.",
    "When nothing can fire, add a chip at the root, and count it.",
    "Stop when, after at least one chip, every circle holds what it started with. Write the totals in the pink boxes.",
    "A player's chance is the number in their box, divided by the number of chips added.",
  ];
  const PREDICT = [
    "Each player has two numbers, R and P. A player with no children, the neighbours further from the root, has R = 1 and P = 2.",
    "For any other, R is the least common multiple of its children's P.",
    "Each child hands back (this R ÷ the child's P) × the child's R.",
    "With m children, P is (m + 2) × R, less all that they hand back.",
    "The root's chance is its R, divided by its P − R.",
  ];

  /** @param {string} title @param {(Node | string)[]} parts */
  const sheet = (title, ...parts) => element("section", {}, element("h2", {}, title), ...parts);
  /** @param {string} words */
  const paragraph = (words) => element("p", {}, words);
  /** @param {string[]} rules */
  const steps = (rules) => element("ol", {}, ...rules.map((rule) => element("li", {}, rule)));
  /** @param {string} svg */
  const figure = (svg) => element("div", { innerHTML: svg });

  /** @param {Graph} graph @param {(bigint | "")[]} won */
  const abacus = (graph, won) =>
    figure(AbacusPicture.draw(graph, { held: graph.near.map((others) => others.length), won }));

  /** @param {HTMLElement} picture @param {number} widest */
  function fits({ children: [svg] }, widest) {
    return (
      Number(svg.getAttribute("width")) <= widest && Number(svg.getAttribute("height")) <= TALLEST
    );
  }

  /**
   * The graph as its picture fits the page: with its names, or else with letters in place of long
   * ones. It is undefined if neither fits.
   * @param {Graph} graph @param {(graph: Graph) => HTMLElement} draw @param {number} widest
   */
  function fitted(graph, draw, widest) {
    const lettered = { ...graph, names: LETTERS.slice(0, graph.names.length) };
    const choices = graph.names.some((name) => name.length > 2) ? [graph, lettered] : [graph];
    return choices.find((choice) => fits(draw(choice), widest));
  }

  /** @param {Graph} graph */
  const fittedAbacus = (graph) =>
    fitted(graph, (drawn) => abacus(drawn, graph.chips), WIDEST_ABACUS);

  /** @param {Graph} graph */
  function toRun(graph) {
    const { names, chips, total, root } = graph;
    const blanks = "Chips added: __________   The root's chance: __________";
    const answer = `The run takes ${Words.count(total, "chip")}, so the root wins with chance ${Words.share(chips[root], total)}.`;
    const drawn = fittedAbacus(graph) ?? graph;
    const meanings = names.map((name, v) => `${drawn.names[v]} is ${Words.printable(name)}`);
    const legend = () =>
      drawn === graph ? [] : [paragraph(`In the picture, ${meanings.join("; ")}.`)];
    const empty = names.map(() => /** @type {const} */ (""));
    const [unfilled, filled] = [abacus(drawn, empty), abacus(drawn, chips)];
    const both = [
      sheet(
        "Pass the Buck: run the abacus",
        paragraph(DRAWN + GAME),
        steps(RUN),
        paragraph(blanks),
        unfilled,
        ...legend(),
      ),
      sheet("Answer key", paragraph(answer), filled, ...legend()),
    ];
    if (!fits(filled, WIDEST)) for (const page of both) page.className = "sideways";
    return both;
  }

  /**
   * A row for each player, children first, in the order of the work.
   * @param {Tree} tree @param {string[]} drawn the names in the picture @param {(n: bigint) => string} write
   */
  function table({ names, near, root, R, P }, drawn, write) {
    const { order, children } = Rules.hang(near, root);
    /** @param {number} v */
    const name = (v) => Words.printable(drawn[v]);
    /** @param {number} v */
    function player(v) {
      const meaning = drawn === names ? "" : `: ${Words.printable(names[v])}`;
      return name(v) + meaning + (v === root ? " (the root)" : "");
    }
    /** @param {"th" | "td"} kind @param {string[]} cells */
    const row = (kind, cells) => element("tr", {}, ...cells.map((cell) => element(kind, {}, cell)));
    const rows = order
      .toReversed()
      .map((v) =>
        row("td", [
          player(v),
          children[v].map(name).join(", ") || "none",
          write(R[v]),
          write(P[v]),
        ]),
      );
    const head = element("thead", {}, row("th", ["Player", "Children", "R", "P"]));
    return element("table", {}, head, element("tbody", {}, ...rows));
  }

  /** @param {Tree} tree */
  function toPredict(tree) {
    const [R, P] = [tree.R[tree.root], tree.P[tree.root]];
    const shape = (/** @type {Graph} */ graph) => figure(TreePicture.shape(graph));
    const drawn = fitted(tree, shape, WIDEST);
    const { names } = drawn ?? tree;
    const blank = paragraph("The root's chance: ____________________");
    const answer = `The root wins with chance ${R}/(${P} − ${R}) = ${Words.share(R, P - R)}. The abacus would take ${Words.count(tree.total, "chip")} to find it.`;
    return [
      sheet(
        "Pass the Buck: find R and P",
        paragraph((drawn ? DRAWN : LISTED) + GAME),
        steps(PREDICT),
        blank,
        ...(drawn ? [shape(drawn)] : []),
        table(tree, names, () => ""),
      ),
      sheet("Answer key", paragraph(answer), table(tree, names, String)),
    ];
  }

  /** Why the run cannot be set, if it cannot. @param {Graph} graph */
  function obstacle(graph) {
    if (graph.total > CHIPS)
      return `it takes ${Words.brief(graph.total)} chips, and over ${CHIPS} is too much to run by hand`;
    return fittedAbacus(graph) ? "" : "its picture does not fit on a page";
  }

  /** The views of the abacus and of R and P each have their sheet. The others have the run if it can be set. @param {Graph} graph @param {View} view */
  const isRun = (graph, view) => view === "abacus" || (view !== "periods" && !obstacle(graph));

  /** Why there is no worksheet for a graph, if there is none. @param {Graph | Tree} graph @param {View} view */
  function refusal(graph, view) {
    if (graph.names.length > VERTICES) return `A worksheet holds up to ${VERTICES} vertices.`;
    const isTree = "P" in graph;
    if (!obstacle(graph) || (isTree && !isRun(graph, view))) return "";
    const instead = isTree
      ? "Take a smaller tree, such as “path”, or open the view “R and P” for a worksheet that predicts this run."
      : "Nor is there one for R and P, which need a tree.";
    return `There is no worksheet for this run: ${obstacle(graph)}. ${instead}`;
  }

  /** The two sheets replace the page in print. @param {Graph | Tree} graph @param {View} view */
  function printOut(graph, view) {
    const both = "P" in graph && !isRun(graph, view) ? toPredict(graph) : toRun(graph);
    const sheets = element("div", { id: "worksheet" }, ...both);
    document.getElementById("worksheet")?.remove();
    document.body.append(sheets);
    addEventListener("afterprint", () => sheets.remove(), { once: true });
    print();
  }

  return { refusal, printOut };
})();
