// As much of a browser as the scripts need to say their numbers, with seeded chance and a clock
// that stands still until it is told to move. It is a module only for tsc, which would not let
// a script reuse the browser's names: scripts.py drops each `export`.

let seed = 1;
function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
Math.random = random;

let now = 0;
/** @type {((now: number) => void) | null} */
let nextFrame = null;
export const performance = { now: () => now };
export const matchMedia = () => ({ matches: false, addEventListener() {} });
export const addEventListener = () => {};
export const print = () => {};

/** @param {(now: number) => void} tick */
export function requestAnimationFrame(tick) {
  nextFrame = tick;
}

export function cancelAnimationFrame() {
  nextFrame = null;
}

/** Let frames pass, until so much time has or nothing moves. */
async function pass(ms = 100_000) {
  for (const end = now + ms; nextFrame && now < end; ) {
    const tick = nextFrame;
    [now, nextFrame] = [now + 100, null];
    tick(now);
    await new Promise(setImmediate);
  }
}

export class IntersectionObserver {
  observe() {}
}

class Element {
  /** Elements and texts. @type {any[]} */
  children = [];
  /** @type {Record<string, string>} */
  attributes = {};
  /** @type {Record<string, string>} */
  dataset = {};
  /** @type {Record<string, (event: object) => void>} */
  listeners = {};
  markup = "";

  /** @param {string} tag */
  constructor(tag) {
    this.tag = tag;
  }

  /** @param {(Element | string)[]} children */
  append(...children) {
    this.children.push(...children);
  }

  /** @param {(Element | string)[]} children */
  replaceChildren(...children) {
    this.children = children;
  }

  get textContent() {
    return this.children.map((child) => child.textContent ?? child).join("");
  }

  set textContent(words) {
    this.children = [words];
  }

  /** It takes one picture, and reads only the attributes of its outermost tag. @param {string} markup */
  set innerHTML(markup) {
    const svg = Object.assign(new Element("svg"), { markup });
    for (const [, name, value] of markup.split(">")[0].matchAll(/(\S+)="(.*?)"/g)) {
      svg.setAttribute(name, value);
    }
    this.children = [svg];
  }

  get outerHTML() {
    const inside = this.children.map((child) => child.outerHTML ?? Words.escaped(child));
    return this.markup || `<${this.tag}>${inside.join("")}</${this.tag}>`;
  }

  /** @param {string} name @param {string} value */
  setAttribute(name, value) {
    this.attributes[name] = value;
  }

  /** @param {string} name */
  getAttribute(name) {
    return this.attributes[name] ?? null;
  }

  /** @param {string} type @param {(event: object) => void} listener */
  addEventListener(type, listener) {
    this.listeners[type] = listener;
  }

  querySelector() {
    return new Element("div");
  }

  before() {}

  remove() {}
}

export const [SVGElement, Option] = [Element, Element];
export const document = {
  body: new Element("body"),
  /** @type {Record<string, Element>} */
  known: {},
  /** @param {string} tag */
  createElement: (tag) => new Element(tag),
  /** @param {string} id */
  getElementById(id) {
    this.known[id] ??= new Element("div");
    return this.known[id];
  },
};

/** A tree is solved by the scripts. Any other graph brings its chips, as from the package. @param {Reply} given */
function graphOf(given) {
  if (!given.chips) return Rules.solved(given);
  const entry = /** @type {Entry} */ ({ root: "", reply: given });
  return /** @type {Answer} */ (Answers.known(entry)).graph;
}

/**
 * Start a board, and take some steps on it. Gives what is seen at first, and after each.
 * @param {[keyof typeof MODES, Reply, [move: string, ...details: any[]][][]]} _
 */
export async function onBoard([mode, given, steps]) {
  const frame = /** @type {any} */ (new Element("div"));
  frame.dataset.trees = "offered";
  const board = new Board(frame);
  /** @type {[string[], string]} */
  let [said, picture] = [[], ""];
  board.say = (words) => words === said.at(-1) || said.push(words);
  board.show = (draw) => {
    picture = draw(false);
  };
  /** @param {(control: any) => boolean} isWanted @returns {any} */
  const control = (isWanted) => [...board.controls.children].find(isWanted);
  const slider = () => control(({ type }) => type === "range");
  /** @type {Record<string, (...details: any[]) => void>} */
  const moves = {
    press: (label) => control(({ textContent }) => textContent === label).onclick(),
    touch: (name) => board.pick?.(given.names.indexOf(name)),
    slide: (value) => Object.assign(slider(), { value }).oninput(),
    /** The next draws of Math.random. */
    rig(...draws) {
      Math.random = () => draws.shift() ?? random();
    },
  };
  /** @type {object[]} */
  const seen = [];
  function look() {
    const { value, max, hidden } = slider() ?? {};
    const range = hidden === false ? [value, max] : null;
    seen.push({ said, picture, range });
    said = [];
  }
  board.start(mode, /** @type {Tree} */ (graphOf(given)));
  look();
  for (const step of steps) {
    for (const [move, ...details] of step) {
      if (move === "wait") await pass(...details);
      else moves[move](...details);
    }
    look();
  }
  board.stop();
  return seen;
}
