// Signs that a text is only half typed. The package would read `A-B, A-` as two odd names.
const Typing = (() => {
  const DASH = "[-–—→>]";
  const DANGLING = new RegExp(`\\S *${DASH} *(?:[,;]|$)`, "m");
  const EDGE = new RegExp(`${DASH} *\\S`);

  /** Whether an edge lacks its second end. @param {string} text */
  const dangles = (text) => !text.trimStart().startsWith("<") && DANGLING.test(text);

  /** Whether a bracket or a quotation is still open. @param {string} text */
  function isOpen(text) {
    const bare = text.replace(/"(?:[^"\\]|\\.)*"/gs, "");
    return bare.includes('"') || bare.split(/[([{]/).length > bare.split(/[)\]}]/).length;
  }

  /** Whether a line of edges has a name that is joined to nothing. @param {string} line */
  function hasLooseName(line) {
    if (/[([{"]/.test(line) || !/^\s*[\p{L}\p{N}]/u.test(line)) return false;
    const gaps = /^\s*\S+-\S+ [^-]/.test(line) ? /[,; ]+/ : /[,;]/;
    const items = line.trim().split(gaps).filter(Boolean);
    const isEdge = (/** @type {string} */ item) =>
      EDGE.test(item) || /^ *\w\w? \w\w? *$/.test(item);
    return items.some(isEdge) && !items.every(isEdge);
  }

  /** @param {string} text */
  const firstLine = (text) => text.trimStart().split("\n", 1)[0];

  /** A name that may be an edge, in a text that looks unfinished. @param {string} text @param {string[]} names */
  function oddName(text, names) {
    if (!dangles(text) && !hasLooseName(firstLine(text))) return undefined;
    return names.find((name) => new RegExp(`\\S *${DASH}|^\\w\\w? \\w\\w?$`).test(name));
  }

  /** @param {string} text @param {string} line the one that is being typed */
  const isUnfinished = (text, line) =>
    /^\s*\w*$|, *$/.test(text) ||
    dangles(text) ||
    isOpen(text) ||
    hasLooseName(line) ||
    hasLooseName(firstLine(text));

  return { oddName, isUnfinished };
})();
