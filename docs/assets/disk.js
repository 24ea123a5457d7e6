// Opened from disk, the address of a folder shows a listing, and search cannot load.
if (location.protocol === "file:") {
  for (const link of document.querySelectorAll("a[href]")) {
    if (link.protocol === "file:" && link.pathname.endsWith("/")) link.pathname += "index.html";
  }
  const search = document.querySelector(".md-search__input");
  search.placeholder = "Search needs a server";
  search.disabled = true;
}
