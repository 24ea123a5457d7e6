// Opened from disk, the address of a folder shows a listing, and search cannot load.
if (location.protocol === "file:") {
  for (const link of document.querySelectorAll("a")) {
    if (link.protocol === "file:" && link.pathname.endsWith("/")) link.pathname += "index.html";
  }
  const notice = document.createElement("span");
  notice.className = "no-search";
  notice.textContent = "Search needs a server";
  document.querySelector(".md-search")?.replaceWith(notice);
  document.querySelector('label[for="__search"]')?.remove();
}
