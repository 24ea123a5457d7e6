// A reference to a fragment opens in place. Without this script it is an ordinary link.
for (const reference of document.querySelectorAll(".fragment a.ref")) {
  const opened = reference.nextElementSibling;
  reference.setAttribute("aria-expanded", false);
  reference.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    opened.hidden = !opened.hidden;
    reference.setAttribute("aria-expanded", !opened.hidden);
  });
}
