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
    const items = line
      .trim()
      .split(/^\S+-\S+ /.test(line.trim()) ? /[,; ]+/ : /[,;]/)
      .filter(Boolean);
    return items.some((item) => EDGE.test(item)) && !items.every((item) => EDGE.test(item));
  }

  /** @param {string} text @param {string} line the one that is being typed */
  const isUnfinished = (text, line) =>
    /^\s*\w*$/.test(text) || dangles(text) || isOpen(text) || hasLooseName(line);

  return { dangles, isUnfinished };
})();
