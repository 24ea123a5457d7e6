// A page's end of a worker that runs Python; loader.js is the other end. Python is loaded when
// first wanted, and again after a failure.

/**
 * @typedef {object} Asker
 * @property {(reply: any) => void} onReply
 * @property {(cause: string) => void} onFailure
 * @property {(text: string) => void} [onOutput] hears what the code prints, as it comes
 */

class Python {
  /** While it loads, a silence of so many milliseconds is explained. */
  static PATIENCE = 6000;

  /** @param {URL} script @param {(stage: string | null) => void} onNews tells an asker how the loading goes, and null once it is done */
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
    /** The last question. It is sent once Python is ready, if it is still wanted. */
    this.question = {};
    /** Whether the last load failed. The next one then fetches its files afresh. */
    this.hasFailed = false;
    this.watch = 0;
  }

  /** Start to load, since a question may come soon. A page on disk can have no worker. */
  warm() {
    if (this.worker || location.protocol === "file:") return;
    this.progress("Loading Python…");
    try {
      this.worker = this.start();
    } catch (error) {
      this.fail(`${error}`);
    }
  }

  /** @param {object} question is whatever the page's worker takes @param {Asker} asker */
  ask(question, asker) {
    this.asker = asker;
    this.question = { id: ++this.questions, ...question };
    this.warm();
    this.tell();
    if (!this.stage) this.worker?.postMessage(this.question);
  }

  start() {
    const worker = new Worker(this.script, { type: "module" });
    worker.onerror = (event) => this.fail(event.message ?? "worker.js did not load");
    worker.onmessage = ({ data }) => {
      if (data.failure) this.fail(data.failure);
      else if ("stage" in data) this.progress(data.stage);
      else if (data.id === this.questions) this.hear(data);
    };
    worker.postMessage({ afresh: this.hasFailed });
    return worker;
  }

  /** @param {{ output?: string, reply?: unknown }} message */
  hear({ output, reply }) {
    if (output) this.asker?.onOutput?.(output);
    else this.forget()?.onReply(reply);
  }

  /** @param {string | null} stage is null once Python is ready */
  progress(stage) {
    clearTimeout(this.watch);
    this.stage = stage;
    this.tell();
    if (!stage) {
      this.hasFailed = false;
      if (this.asker) this.worker?.postMessage(this.question);
      return;
    }
    this.watch = window.setTimeout(() => {
      this.stage = `${stage} This can take a while on a slow line or a busy machine.`;
      this.tell();
    }, Python.PATIENCE);
  }

  tell() {
    if (this.asker) this.onNews(this.stage);
  }

  /** @param {string} cause */
  fail(cause) {
    const { asker } = this;
    this.hasFailed = Boolean(this.stage);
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
