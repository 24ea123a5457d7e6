// Gives each marked example its button. Python is fetched only after a press.
{
  const { src } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const queue = new Queue(new URL("examples/worker.js", src));
  const install = new URL("../tool/how-to/", src);
  for (const frame of document.querySelectorAll("[data-listing]")) {
    if (frame instanceof HTMLElement) Example.all.push(new Example(frame, queue, install));
  }
  // Someone who indents by Tab leaves the box and types on. The theme would take those letters as
  // orders to turn the page or to search, so it gets none once a box is open. The space bar
  // must get through, since it opens the menu.
  document.addEventListener("keydown", (event) => {
    const isEditing = Example.all.some(({ box }) => box.isConnected);
    if (isEditing && /^\S$/.test(event.key)) event.stopPropagation();
  });
}
