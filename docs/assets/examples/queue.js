// The examples of a page share one Python, and take turns.
class Queue {
  /** @param {URL} worker */
  constructor(worker) {
    /** The first has its turn, and the others wait. @type {Example[]} */
    this.examples = [];
    this.python = new Python(worker, (stage) => this.examples[0].wait(stage ?? "Running…"));
  }

  /** Its last run gives way, if that has not ended. @param {Example} example */
  add(example) {
    this.remove(example);
    this.examples.push(example);
    if (this.examples.length === 1) this.startFirst();
    else example.wait("Waiting for another example on this page. Stop ends that one too.");
  }

  /** @param {Example} example */
  remove(example) {
    const hasItsTurn = this.examples[0] === example;
    this.examples = this.examples.filter((other) => other !== example);
    if (!hasItsTurn) return;
    // Running code can be ended only by ending Python. If Python is still loading, no code runs yet.
    if (this.python.stage) this.python.forget();
    else this.python.stop();
    this.startFirst();
  }

  stop() {
    this.python.stop();
    for (const example of this.examples.splice(0)) example.rest("Stopped.");
  }

  startFirst() {
    const [example] = this.examples;
    if (!example) return;
    this.python.ask(example.question(), {
      onOutput: (text) => example.write(text),
      onReply: (outcome) => {
        this.examples.shift();
        example.finish(outcome);
        this.startFirst();
      },
      onFailure: (cause) => {
        const news = this.python.stage
          ? `Python did not load: ${cause}. Press Run to try again.`
          : `Python could not go on in this browser: ${cause}. The next run starts it again.`;
        for (const waiting of this.examples.splice(0)) waiting.rest(news, "bad");
      },
    });
  }
}
