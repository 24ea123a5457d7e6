// Numbers and names as text, for the board and the own-tree page.
globalThis.Words = (() => {
  const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;
  const printable = (name) => name.replace(CONTROLS, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const escape = (text) => printable(`${text}`).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
  const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${`${n}` === "1" ? "" : "s"}`;

  /** A long number shows only its ends and its length. */
  function brief(n, most = 20) {
    const digits = `${n}`;
    return digits.length <= most ? digits : `${digits.slice(0, 4)}...${digits.slice(-4)} (${digits.length} digits)`;
  }

  function log10(n) {
    const digits = `${n}`;
    return Math.log10(Number(`0.${digits.slice(0, 17)}`)) + digits.length;
  }

  const ratio = (a, b) => 10 ** (log10(a) - log10(b));

  /** a / b to so many figures, even where a float would be 0 or infinite. */
  function decimal(a, b, figures) {
    const log = log10(a) - log10(b);
    if (log > -4 && log < 5) return `${Number((10 ** log).toPrecision(figures))}`;
    const [mantissa, carry] = (10 ** (log - Math.floor(log))).toExponential(figures - 1).split("e");
    return `${Number(mantissa)}e${Math.floor(log) + Number(carry)}`;
  }

  /** A whole number that must fit inside a vertex. */
  const tiny = (n) => (n < 10n ** 8n ? `${n}` : decimal(n, 1n, 2));

  return { printable, escape, count, brief, ratio, decimal, tiny };
})();
