// Opening a file, by the button or a drop. Its bytes go to the package, and nowhere else.

/** @typedef {{ text: string, notes: string[], error?: string }} Opened what `for_file` in own_tree.py gives */

const Files = (() => {
  /** The most bytes that are opened, as in own_tree.py. */
  const MOST = 1_000_000;

  /** Why some files cannot be opened, if that is known unread. @param {File[]} files */
  function refusal(files) {
    if (files.length > 1) return "open one file at a time";
    if (location.protocol === "file:") return "opening a file needs a server; run make serve";
    return "";
  }

  /** @param {Page} page @param {File[]} files */
  async function open(page, files) {
    if (!files.length) return;
    const name = files.length > 1 ? `A set of ${files.length} files` : files[0].name;
    const cause = refusal(files);
    if (cause) return page.refuse(name, cause);
    // One byte more shows the package that the file is too large.
    const start = files[0].slice(0, MOST + 1);
    const bytes = await start.arrayBuffer().catch(() => null);
    if (!bytes) return page.refuse(name, "it is a folder, or could not be read");
    page.open(name, new Uint8Array(bytes));
  }

  /** @param {Page} page */
  function controls(page) {
    const chooser = box("file");
    const button = page.button("actions", "Open a file", () => chooser.click());
    // Safari does not give a button the focus.
    for (const turning of ["focus", "click"])
      button.addEventListener(turning, () => page.python.warm());
    chooser.addEventListener("change", () => {
      open(page, [...(chooser.files ?? [])]);
      // So that the same file can be chosen again.
      chooser.value = "";
    });
    // In the box, a text that gave no answer can be mended, or given its root or its format.
    byId("show-text").addEventListener("click", () => {
      const entry = page.state.complaint?.entry;
      if (entry) page.change(entry);
    });

    // A drop anywhere counts, or the browser would leave the page for the file.
    /** @param {string} type @param {(event: DragEvent) => void} action */
    const onFiles = (type, action) =>
      addEventListener(type, (event) => {
        if (!(event instanceof DragEvent && event.dataTransfer?.types.includes("Files"))) return;
        event.preventDefault();
        byId("own-tree").classList.toggle("dropping", type === "dragover");
        action(event);
      });
    onFiles("dragenter", () => page.python.warm());
    onFiles("dragover", () => {});
    onFiles("dragleave", () => {});
    onFiles("drop", ({ dataTransfer }) => open(page, [...(dataTransfer?.files ?? [])]));
  }

  return { MOST, controls };
})();
