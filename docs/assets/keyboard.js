// The menu and the search by keys alone, and the keyboard's place kept clear of the header.
// book.css takes the hidden parts of both out of the keyboard's way.
(() => {
  /** @param {string} selector */
  const all = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
  const [header] = all(".md-header");
  const [menu] = all(".md-sidebar--primary");
  const [menuButton] = all('.md-header__button[for="__drawer"]');
  const drawer = /** @type {HTMLInputElement} */ (document.getElementById("__drawer"));

  // The theme's buttons are labels of hidden checkboxes. It presses one on Enter, if it has the focus.
  const buttons = {
    '.md-header__button[for="__drawer"]': "Menu",
    '.md-header__button[for="__search"]': "Search",
    '.md-nav--primary label.md-nav__link[for="__toc"]': "",
    ".md-nav--primary .md-nav .md-nav__title": "",
  };
  for (const [selector, name] of Object.entries(buttons)) {
    for (const label of all(selector)) {
      label.tabIndex = 0;
      label.role = "button";
      if (name) label.ariaLabel = name;
    }
  }
  addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (key === " " && target instanceof HTMLLabelElement) {
      event.preventDefault();
      target.click();
    }
    if (key === "Escape" && drawer.checked) drawer.click();
  });

  // On a narrow screen the search box is out of sight until its button opens it.
  const narrow = matchMedia("(max-width: 59.98em)");
  function placeSearch() {
    for (const box of all(".md-search__input")) box.tabIndex = narrow.matches ? -1 : 0;
  }
  narrow.addEventListener("change", placeSearch);
  placeSearch();

  /** The menu slides from panel to panel, and the focus goes to the one that is shown. */
  function focusMenu() {
    const stops = all(".md-sidebar--primary .md-nav__link:is(a, [tabindex])");
    const shown = stops.filter(
      (stop) => stop.offsetParent && getComputedStyle(stop).visibility === "visible",
    );
    const current = shown.find((stop) => stop.closest("li")?.matches(".md-nav__item--active"));
    (current ?? shown[0])?.focus({ preventScroll: true });
  }
  menuButton.ariaExpanded = "false";
  drawer.addEventListener("change", () => {
    menuButton.ariaExpanded = `${drawer.checked}`;
    if (drawer.checked) focusMenu();
    else if (menu.contains(document.activeElement)) menuButton.focus({ preventScroll: true });
  });
  menu.addEventListener("change", () => drawer.checked && focusMenu());
  // The open menu covers the page, so it closes when the focus leaves it.
  addEventListener("focusin", ({ target }) => {
    const isOutside = target instanceof Node && target !== menuButton && !menu.contains(target);
    if (drawer.checked && isOutside) drawer.click();
  });

  // The browser scrolls to what a key has given the focus, but may leave it under the header.
  addEventListener(
    "keydown",
    () => {
      const before = document.activeElement;
      requestAnimationFrame(() => {
        const place = document.activeElement;
        if (place === before || !place?.closest(".md-content, .md-footer")) return;
        const gap = place.getBoundingClientRect().top - header.getBoundingClientRect().bottom - 8;
        if (gap < 0) scrollBy(0, gap);
      });
    },
    { capture: true },
  );
})();
