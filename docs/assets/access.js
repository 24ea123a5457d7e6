// What the theme leaves out for keyboards and screen readers.
document.querySelector(".md-search")?.setAttribute("aria-label", "Search");

function focusScrollers() {
  for (const box of document.querySelectorAll(".md-typeset__scrollwrap, div.arithmatex, pre > code")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }
}
addEventListener("load", focusScrollers);
addEventListener("resize", focusScrollers);
