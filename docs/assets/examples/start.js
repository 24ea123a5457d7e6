// Gives each marked example its button. Python is fetched only after a press.
{
  const { src } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const queue = new Queue(new URL("examples/worker.js", src));
  const install = new URL("../tool/how-to/", src);
  for (const frame of document.querySelectorAll("[data-listing]")) {
    if (frame instanceof HTMLElement) Example.all.push(new Example(frame, queue, install));
  }
  // The theme turns the page on these keys. After a Tab out of a box, typing would lose its code.
  document.addEventListener("keydown", (event) => {
    const isEditing = Example.all.some(({ box }) => box.isConnected);
    if (isEditing && ["p", "n", ",", "."].includes(event.key)) event.stopPropagation();
  });
}
