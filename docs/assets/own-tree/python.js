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
    /** The question that awaits its reply. @type {{ id: number, root: string } | null} */
    this.question = null;
    this.questions = 0;
    this.hasFailed = false;
    this.watch = 0;
  }

  /** @param {Entry} entry */
  ask(entry) {
    const { tree, root, format } = entry;
    this.question = { id: ++this.questions, root };
    if (location.protocol === "file:") {
      return this.fail(
        "from disk, it needs a server such as make serve. The trees and notations above, and edits of their pictures, work without one",
      );
    }
    try {
      this.worker ??= this.start();
    } catch (error) {
      return this.fail(`${error}`);
    }
    this.onNews(this.loading ?? { phase: "working", message: "Solving…" });
    const given = [tree, root, format, Entries.isSuggested(entry)];
    this.worker.postMessage({ id: this.question.id, given, afresh: this.hasFailed });
  }

  start() {
    const worker = new Worker(this.script, { type: "module" });
    worker.onerror = (event) => this.fail(event.message ?? "worker.js did not load");
    worker.onmessage = ({ data }) => {
      if (data.failure) this.fail(data.failure);
      else if ("stage" in data) this.progress(data.stage);
      else if (data.id === this.question?.id) this.reply(data.reply);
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

  /** @param {Reply} reply */
  reply(reply) {
    const asked = this.question?.root ?? "";
    this.forget();
    this.onReply({ ...reply, asked });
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
