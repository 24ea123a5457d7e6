// An example that the reader can run and change, or a box for an attempt at an exercise.
// tools/site/running/marks.py marks them. Code and output enter the page only as text.

/**
 * @typedef {object} Listing
 * @property {string} above what is run first, unseen
 * @property {string[]} names the variables and functions that this defines
 * @property {string} block the book's text, with its prompts; empty for an exercise
 * @property {string} code what the box starts with
 * @property {string} printed the output in the book
 * @property {string} test "test1" or "test2", if that output is the paper's
 */
/** @typedef {{ end: "same" | "different" | "ran" | "error" | "cut", missing: string }} Outcome as in prompt.py */

class Example {
  static FROM_DISK =
    "Running code needs a server, and this page is open from disk. Run make serve.";

  /** @param {HTMLElement} frame @param {Queue} queue @param {URL} install the page that tells how to install */
  constructor(frame, queue, install) {
    this.frame = frame;
    this.queue = queue;
    this.install = install;
    /** @type {Listing} */
    this.listing = JSON.parse(frame.dataset.listing ?? "");
    /** The code of the run that is going on. @type {string | null} */
    this.running = null;

    this.box = element("textarea", { value: this.listing.code, spellcheck: false, rows: 1 });
    this.box.setAttribute("aria-label", "Python code. Ctrl+Enter runs it.");
    for (const help of ["autocapitalize", "autocomplete", "autocorrect"])
      this.box.setAttribute(help, "off");
    this.box.addEventListener("input", () => this.edited());
    this.output = element("output", { tabIndex: 0, ariaLabel: "Output", ariaLive: "off" });
    this.printed = element("div", { className: "printed" }, this.listing.printed);
    this.progress = element("progress", { hidden: true, ariaLabel: "Working" });
    this.status = element("span", { role: "status" });
    this.news = element("p", { className: "news" }, this.progress, this.status);

    const label = this.listing.block ? "Run" : "Try it in Python";
    this.runButton = element("button", { onclick: () => this.press() }, label);
    this.stopButton = element("button", { onclick: () => this.stop() }, "Stop");
    this.resetButton = element("button", { onclick: () => this.reset() }, "Reset");
    this.buttons = element("div", { className: "buttons" }, this.runButton);
    frame.append(this.buttons);
    frame.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.press();
    });
  }

  get isChanged() {
    return this.box.value.trimEnd() !== this.listing.code.trimEnd();
  }

  press() {
    if (location.protocol === "file:") {
      this.frame.append(this.news);
      this.say(Example.FROM_DISK);
    } else if (this.box.isConnected) {
      this.run();
    } else {
      this.open();
      if (this.listing.block) this.run();
      else this.invite();
    }
    this.frame.scrollIntoView({ block: "nearest" });
  }

  /** The box takes the place of the book's text. */
  open() {
    this.frame.classList.add("open");
    this.runButton.textContent = "Run";
    this.buttons.append(this.stopButton, this.resetButton);
    this.frame.append(this.box, this.output, this.printed, this.news);
    this.fit();
    addEventListener("resize", () => this.fit());
  }

  invite() {
    this.clear();
    const names = this.listing.names.join(", ");
    const ready = names && ` The examples above have defined these names: ${names}.`;
    this.rest(`Write your code here, and indent with spaces. Run or Ctrl+Enter runs it.${ready}`);
    this.box.focus();
    this.box.setSelectionRange(this.box.value.length, this.box.value.length);
    this.queue.python.warm();
  }

  /** The box grows with its text. Its room is kept while it is measured, so that the page holds still. */
  fit() {
    this.frame.style.minHeight = `${this.frame.offsetHeight}px`;
    this.box.style.height = "auto";
    this.box.style.height = `${this.box.scrollHeight}px`;
    this.frame.style.minHeight = "";
  }

  edited() {
    this.fit();
    this.printed.hidden ||= this.isChanged;
    if (this.running === null)
      this.rest("Indent with spaces. Run or Ctrl+Enter runs the code as it is now.", "stale");
  }

  run() {
    if (this.running === this.box.value) return;
    this.running = this.box.value;
    this.clear();
    this.queue.add(this);
  }

  question() {
    return { above: this.listing.above, block: this.listing.block, code: this.running };
  }

  stop() {
    if (this.running !== null) this.queue.stop();
  }

  reset() {
    const [mine, isLoss] = [this.box.value, this.isChanged];
    this.fill(
      this.listing.code,
      this.listing.block ? "The book's text is back." : "The box is reset.",
    );
    if (!isLoss) return;
    const undo = () => {
      this.fill(mine, "Your code is back.");
      this.runButton.focus();
    };
    this.status.append(element("button", { onclick: undo }, "Bring my code back"));
  }

  /** @param {string} code @param {string} message */
  fill(code, message) {
    this.queue.remove(this);
    this.box.value = code;
    this.fit();
    this.clear();
    this.rest(message);
  }

  /** Until there is an output of the book's code, the one that the book prints is shown. */
  clear() {
    this.output.replaceChildren();
    this.printed.hidden = this.isChanged;
  }

  /** @param {string} text */
  write(text) {
    this.output.append(text);
  }

  /** @param {Outcome} outcome */
  finish({ end, missing }) {
    const isStale = this.running !== this.box.value;
    if (end === "same") this.printed.hidden = true;
    if (isStale) return this.rest("This is the output of the code before your change.", "stale");
    const good = end === "same" ? "good" : "";
    if (missing) this.lack(missing);
    else this.rest(this.verdict(end) + this.caveat(), ["same", "ran"].includes(end) ? good : "bad");
    // An error stands at the end of the output.
    if (end === "error") this.output.scrollTop = this.output.scrollHeight;
    // The result may have grown past the foot of the screen. A reader who has scrolled away is left there.
    const { top, bottom } = this.box.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) this.news.scrollIntoView({ block: "nearest" });
  }

  /** @param {Outcome["end"]} end */
  verdict(end) {
    const { test, printed, block } = this.listing;
    if (end === "cut") return "The output was too long, so it was cut and the run was stopped.";
    if (end === "error" && /^\s*>>>/m.test(this.box.value))
      return "The run ended in an error. Leave out the book's prompts, >>> and ..., and its output.";
    if (end === "error") return "The run ended in an error.";
    if (end === "different") return "This output differs from the one printed in the book.";
    if (end === "ran") {
      if (!this.output.textContent) return "Your code ran, and printed nothing.";
      return block
        ? "This is the output of your changed code."
        : "This is the output of your code.";
    }
    if (test)
      return `These are the paper's numbers for ${test}, computed just now. They match the output printed in the book.`;
    if (!printed) return "The code ran and printed nothing, as in the book.";
    return "This matches the output printed in the book. You can change the code and run it again.";
  }

  /** A reader who has changed an earlier example may expect the change to count here. */
  caveat() {
    const earlier = Example.all.slice(0, Example.all.indexOf(this));
    if (!earlier.some((other) => other.listing.block && other.isChanged)) return "";
    return " Your changes to the examples above are not used here.";
  }

  /** @param {string} library */
  lack(library) {
    this.rest(
      `This code needs ${library}, but the page has only passbuck and most of the standard library. `,
      "bad",
    );
    this.status.append(
      "To run the code at home, ",
      // A new tab, so that the reader's code stays in this one.
      element("a", { href: this.install.href, target: "_blank" }, "install passbuck"),
      " and any other library that the code needs. Then paste the code into Python, after the examples above it.",
    );
  }

  /** @param {string} message */
  wait(message) {
    this.say(message);
    this.progress.hidden = false;
    this.stopButton.ariaDisabled = "false";
  }

  /** Stop is switched off by aria-disabled, so that it keeps the keyboard's focus. @param {string} message */
  rest(message, mood = "") {
    this.running = null;
    this.say(message, mood);
    this.progress.hidden = true;
    this.stopButton.ariaDisabled = "true";
  }

  /** @param {string} message @param {string} mood is "good", "bad", "stale" or empty */
  say(message, mood = "") {
    if (this.status.textContent !== message) this.status.textContent = message;
    this.frame.dataset.mood = mood;
  }

  /** Those of the page, in its order. @type {Example[]} */
  static all = [];
}
