// A page's end of a worker that runs Python; loader.js is the other end. Python is loaded when
// first wanted, and again after a failure.

/** @typedef {{ onReply: (reply: any) => void, onFailure: (cause: string) => void }} Asker */

class Python {
  /** While it loads, a silence of so many milliseconds is explained. */
  static PATIENCE = 6000;

  /** @param {URL} script @param {(message: string) => void} onNews hears how a question is getting on */
  constructor(script, onNews) {
    this.script = script;
    this.onNews = onNews;
    /** @type {Worker | null} */
    this.worker = null;
    /** How the loading goes, until it is done. @type {string | null} */
    this.stage = null;
    /** Who awaits the reply to the last question. @type {Asker | null} */
    this.asker = null;
    this.questions = 0;
    this.hasFailed = false;
    this.watch = 0;
  }

  /** Start to load, since a question may come soon. A page on disk can have no worker. */
  warm() {
    if (this.worker || location.protocol === "file:") return;
    try {
      this.worker = this.start();
    } catch (error) {
      this.fail(`${error}`);
    }
  }

  /** @param {object} question is whatever the page's worker takes @param {Asker} asker */
  ask(question, asker) {
    this.asker = asker;
    this.warm();
    this.tell();
    this.worker?.postMessage({ id: ++this.questions, ...question });
  }

  start() {
    const worker = new Worker(this.script, { type: "module" });
    worker.onerror = (event) => this.fail(event.message ?? "worker.js did not load");
    worker.onmessage = ({ data }) => {
      if (data.failure) this.fail(data.failure);
      else if ("stage" in data) this.progress(data.stage);
      else if (data.id === this.questions) this.forget()?.onReply(data.reply);
    };
    worker.postMessage({ afresh: this.hasFailed });
    this.progress("Loading Python…");
    return worker;
  }

  /** @param {string | null} stage is null once Python is ready */
  progress(stage) {
    clearTimeout(this.watch);
    this.stage = stage;
    this.tell();
    if (!stage) return;
    this.watch = window.setTimeout(() => {
      this.stage = `${stage} This can take a while on a slow line or a busy machine.`;
      this.tell();
    }, Python.PATIENCE);
  }

  tell() {
    if (this.asker) this.onNews(this.stage ?? "Solving…");
  }

  /** @param {string} cause */
  fail(cause) {
    const { asker } = this;
    this.hasFailed = true;
    this.stop();
    asker?.onFailure(cause);
  }

  /** A reply that comes after this is too late. @returns {Asker | null} who was waiting */
  forget() {
    const { asker } = this;
    this.asker = null;
    return asker;
  }

  stop() {
    this.forget();
    clearTimeout(this.watch);
    this.worker?.terminate();
    this.worker = null;
  }
}
