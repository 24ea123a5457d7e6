// Puts a definition, a public name, an option or the page for a task above the theme's own results.
// tools/site/pages/search.py lists them. From disk there is no search, and nothing to do.
(() => {
  /** @typedef {{ names: string[], location: string, title: string, text: string, rank: number }} Definition */
  const [FUNCTION, OPTION, TASK] = [1, 2, 3]; // Ranks, as in search.py.

  const input = document.querySelector("input.md-search__input");
  const results = document.querySelector(".md-search-result__list");
  if (!(input instanceof HTMLInputElement && results)) return;
  const top = new URL("..", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const list = document.createElement("ol");
  list.className = `${results.className} leading`;
  list.role = "presentation";
  // The theme takes the last list for its own.
  results.before(list);

  /** Words without their accents and endings, so that "fires" finds "firing". @param {string} phrase */
  function stems(phrase) {
    const plain = phrase.normalize("NFD").replace(/\p{M}|['’]s\b/gu, "");
    const words = plain.toLowerCase().match(/[\p{L}\d_]+(?:\.\d+)?/gu) ?? [];
    return words
      .filter((word) => !["a", "an", "the"].includes(word))
      .map((word) => word.replace(/ves$/, "f").replace(/(?<=...)(ing|ren|es|e|s)$/, ""))
      .join(" ");
  }

  /** What a query names as code does: `--float`, `passbuck.solve` or `solve(tree, root)`. @param {Definition[]} all @param {string} query */
  function asCode(all, query) {
    // A phone may turn two hyphens into a dash.
    const flag = query.replace(/[–—]/, "--").match(/(?:^|\s)(--?[a-z][a-z-]*)/)?.[1];
    if (flag) {
      const options = all.filter(({ rank }) => rank === OPTION);
      return options.filter(({ names }) => names.some((name) => name.startsWith(flag)));
    }
    if (!/^passbuck\.|^[\w.]+\(/.test(query)) return [];
    const path = query.split("(")[0].split(".");
    return all.filter(({ rank, names }) => rank === FUNCTION && path.includes(names[0]));
  }

  /** Those with just this name, a few whose name has these words, and the tasks that the words name. @param {Definition[]} all @param {string} query */
  function asWords(all, query) {
    const wanted = stems(query);
    if (!wanted) return [];
    /** @param {string} whole @param {string} part */
    const has = (whole, part) => ` ${whole} `.includes(` ${part} `);
    const exact = all.filter(({ names, rank }) =>
      names.map(stems).some((name) => (rank === TASK ? has(wanted, name) : name === wanted)),
    );
    const partial = all.filter(({ names, rank }) => rank !== TASK && has(stems(names[0]), wanted));
    const found = [...new Set([...exact, ...partial])].slice(0, Math.max(3, exact.length));
    // `Subtree` comes before `subtrees`, if that is how it was typed.
    const isAsTyped = (/** @type {Definition} */ { names }) => Number(names.includes(query));
    return found.sort((a, b) => a.rank - b.rank || isAsTyped(b) - isAsTyped(a));
  }

  /** @param {Definition[]} all @param {string} query */
  function matches(all, query) {
    const code = asCode(all, query);
    return code.length ? code : asWords(all, query);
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
    list.replaceChildren(...matches(await definitions, input.value.trim()).map(item));
  };
  // The theme fills the box from an address such as ?q=period, and then gives it the focus.
  for (const type of ["input", "focus"]) input.addEventListener(type, show);
  input.form?.addEventListener("reset", () => list.replaceChildren());

  // On a narrow screen the theme pins the page while the search is open, and afterwards scrolls back
  // to where it was. That would undo the jump to a result on this page, so the page is freed first.
  results.parentElement?.addEventListener("click", ({ target }) => {
    const link = target instanceof Element && target.closest("a");
    if (!link || link.pathname !== location.pathname) return;
    document.body.removeAttribute("data-md-scrolllock");
    document.body.style.top = "";
  });
})();
