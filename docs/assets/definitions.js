// Puts the definition of what is searched for above the theme's own results.
// tools/site/pages/search.py lists them. From disk there is no search, and nothing to do.
(() => {
  /** @typedef {{ names: string[], location: string, title: string, text: string, rank: number }} Definition */

  const input = document.querySelector("input.md-search__input");
  const results = document.querySelector(".md-search-result__list");
  if (!(input instanceof HTMLInputElement && results)) return;
  const top = new URL("..", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const list = Object.assign(document.createElement("ol"), { className: results.className });
  list.role = "presentation";
  // The theme takes the last list for its own.
  results.before(list);

  /** Words without their endings, so that "fires" finds "firing". @param {string} phrase */
  function stems(phrase) {
    const words = phrase.toLowerCase().match(/[\p{L}\d_]+(?:\.\d+)?/gu) ?? [];
    return words
      .filter((word) => !["a", "an", "the"].includes(word))
      .map((word) => word.replace(/ves$/, "f").replace(/(?<=...)(ing|ren|es|e|s)$/, ""))
      .join(" ");
  }

  /** Those with just this name, and then those whose name has these words. @param {Definition[]} all @param {string} query */
  function matches(all, query) {
    const wanted = stems(query);
    if (!wanted) return [];
    const exact = all.filter(({ names }) => names.some((name) => stems(name) === wanted));
    const partial = all.filter(({ names }) => ` ${stems(names[0])} `.includes(` ${wanted} `));
    return [...new Set([...exact, ...partial])].sort((a, b) => a.rank - b.rank).slice(0, 3);
  }

  /** A result in the theme's form. Enter follows the highest score. @param {Definition} found @param {number} place */
  function item({ location, title, text }, place) {
    const made = document.createElement("li");
    made.className = "md-search-result__item";
    made.innerHTML = `<a href="${new URL(location, top)}" class="md-search-result__link" tabindex="-1">
      <article class="md-search-result__article md-typeset" data-md-score="${1e12 - place}">
      <h2>${title}</h2><p>${text}</p></article></a>`;
    return made;
  }

  /** @type {Promise<Definition[]> | undefined} */
  let definitions;
  const show = async () => {
    definitions ??= fetch(new URL("search/definitions.json", top)).then((reply) => reply.json());
    list.replaceChildren(...matches(await definitions, input.value).map(item));
  };
  // The theme fills the box from an address such as ?q=period, and then gives it the focus.
  for (const type of ["input", "focus"]) input.addEventListener(type, show);
  input.form?.addEventListener("reset", () => list.replaceChildren());
})();
