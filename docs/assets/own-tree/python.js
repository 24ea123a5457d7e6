// The package, at work in worker.js. It is loaded when first asked, and again after a failure.

/** @typedef {{ phase: "working" | "stalled" | "broken", message: string }} News */

class Python {
  /** While it loads, a silence of so many milliseconds is reported. */
  static PATIENCE = 6000;

  /** @param {URL} script @param {(news: News) => void} onNews @param {(reply: Reply) => void} onReply */
  constructor(script, onNews, onReply) {
    this.script = script;
    this.onNews = onNews;
    this.onReply = onReply;
    /** @type {Worker | null} */
    this.worker = null;
    /** How the loading goes, until it is done. @type {News | null} */
    this.loading = null;
    /** The number of the question that awaits its reply. @type {number | null} */
    this.question = null;
    this.questions = 0;
    this.hasFailed = false;
    this.watch = 0;
  }

  /** @param {Entry} entry */
  ask(entry) {
    const { tree, root, format } = entry;
    this.question = ++this.questions;
    try {
      this.worker ??= this.start();
    } catch (error) {
      return this.fail(`${error}`);
    }
    this.onNews(this.loading ?? { phase: "working", message: "Solving…" });
    const suggested = Entries.isSuggested(entry);
    this.worker.postMessage({
      id: this.question,
      tree,
      root,
      format,
      suggested,
      afresh: this.hasFailed,
    });
  }

  start() {
    const worker = new Worker(this.script, { type: "module" });
    worker.onerror = (event) => this.fail(event.message ?? "worker.js did not load");
    worker.onmessage = ({ data }) => {
      if (data.failure) this.fail(data.failure);
      else if ("stage" in data) this.progress(data.stage);
      else if (data.id === this.question) this.onReply(data.reply);
    };
    this.progress("Loading Python to read your text…");
    return worker;
  }

  /** @param {string | null} stage is null once Python is ready */
  progress(stage) {
    clearTimeout(this.watch);
    this.loading = stage ? { phase: "working", message: stage } : null;
    this.tell(this.loading ?? { phase: "working", message: "Solving…" });
    if (!stage) return;
    this.watch = window.setTimeout(() => {
      const message = "Python has stopped loading. Your text is kept: wait, or try again.";
      this.loading = { phase: "stalled", message };
      this.tell(this.loading);
    }, Python.PATIENCE);
  }

  /** @param {News} news */
  tell(news) {
    if (this.question) this.onNews(news);
  }

  /** @param {string} cause */
  fail(cause) {
    this.tell({
      phase: "broken",
      message: `Python could not read this text: ${cause}. Your text is kept.`,
    });
    this.hasFailed = true;
    this.stop();
  }

  /** A reply that comes now is too late. */
  forget() {
    this.question = null;
  }

  stop() {
    this.forget();
    clearTimeout(this.watch);
    this.worker?.terminate();
    this.worker = null;
  }
}
