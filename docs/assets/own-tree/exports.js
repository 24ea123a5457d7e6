// The files that can be taken away from the own-tree page.
const Exports = (() => {
  // As in the command's CSV, a name that a spreadsheet might run or convert gets an apostrophe.
  const STAYS_TEXT =
    /^(0|-?[1-9]\d{0,10})$|^(?!(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[- ]?\d)\p{L}/iu;

  /** @param {Graph | Tree} graph @param {boolean} [withSubtrees] whether to add each R and P */
  function csv(graph, withSubtrees) {
    /** @param {string} name */
    const cell = (name) => `"${STAYS_TEXT.test(name) ? "" : "'"}${name.replaceAll('"', '""')}"`;
    const head = ["vertex", "chips", "probability", "decimal"];
    const rows = Answers.rows(graph, true);
    if (withSubtrees && "P" in graph) {
      head.push("restoration_number", "period");
      for (const row of rows) {
        const v = graph.names.indexOf(row[0]);
        row.push(String(graph.R[v]), String(graph.P[v]));
      }
    }
    const lines = rows.map(([name, ...numbers]) => [cell(name), ...numbers].join(","));
    return `${head.join(",")}\n${lines.join("\n")}\n`;
  }

  /** The picture at rest, and without its prompts. @param {Element} picture */
  function svg(picture) {
    const copy = /** @type {Element} */ (picture.cloneNode(true));
    copy.removeAttribute("style");
    for (const part of copy.querySelectorAll(".flying, .focus, g.reach")) part.remove();
    return new XMLSerializer().serializeToString(copy);
  }

  /** @param {string} name @param {string} type @param {string} content */
  function download(name, type, content) {
    const href = URL.createObjectURL(new Blob([content], { type }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  return { csv, svg, download };
})();
