// The one language of the pictures: its colours, and the look of each thing.
// The boards, the still figures, the plots, the PDF and the coloured words all take it from here.

/**
 * @typedef {object} Look
 * @property {number} r the radius
 * @property {boolean} [root]
 * @property {string} [name]
 * @property {number} [size] of its name and its prompt
 * @property {Point} [nameAt] where the name stands, if not on the left
 * @property {number} [held] its chips
 * @property {number} [slots] its arrows out. It has a place for a chip for each.
 * @property {string} [prompt] a word that invites a touch
 */

/** @typedef {[chips: number, words: string, colour?: "chip" | "vertex" | "winnings" | "home"]} Amount */

const Ink = (() => {
  const COLOURS = {
    root: "#9fdc9c",
    vertex: "#e2e4e6",
    winnings: "#ffc4d4",
    won: "#cf4a75",
    chip: "#2a6fd6",
    buck: "#f5b700",
    ready: "#f07c1b",
    home: "#b48cf0",
    line: "#858c93",
    ink: "#111111",
  };
  const OUTLINE = { stroke: COLOURS.line, "stroke-width": 1.3 };
  const BOLD = { "font-weight": "bold" };
  const LEFT = { "text-anchor": "start" };
  const RIGHT = { "text-anchor": "end" };

  /** @param {Point[]} route @param {Attributes} more */
  const line = (route, more = {}) =>
    Svg.tag("path", {
      d: Svg.polyline(route),
      fill: "none",
      stroke: COLOURS.line,
      "stroke-width": 1.8,
      ...more,
    });

  /** An arrow along a route, cut short at each end. @param {Point[]} route @param {number} from @param {number} to */
  function arrow(route, from, to, size = 8, colour = COLOURS.line) {
    const [before, end] = route.slice(-2);
    const [tip, neck] = [to, to + size].map((back) => Svg.towards(end, before, back));
    const barbs = [0.45, -0.45].map((side) => Svg.lane([neck, tip], side * size)[0]);
    const shaft = [Svg.towards(route[0], route[1], from), ...route.slice(1, -1), neck];
    const head = Svg.tag("path", { d: `${Svg.polyline([tip, ...barbs])}Z`, fill: colour });
    return line(shaft, { stroke: colour }) + head;
  }

  /** A rectangle about a point. @param {Point} centre @param {number} width @param {number} height @param {Attributes} more */
  const plate = ([x, y], width, height, more) =>
    Svg.tag("rect", { x: x - width / 2, y: y - height / 2, width, height, ...more });

  /** @param {Point} place @param {string} words @param {string} fill */
  function pill(place, words, fill, size = 13) {
    const back = plate(place, Svg.wide(words, size) + 10, 1.55 * size, { rx: 5, fill, ...OUTLINE });
    return back + Svg.text(place, words, size, { fill: COLOURS.ink });
  }

  /** @param {Point} place @param {number} r @param {Attributes} more */
  const chip = ([cx, cy], r, more = {}) =>
    Svg.tag("circle", { class: "chip", cx, cy, r, fill: COLOURS.chip, ...more });

  /** A few chips lie in a ring of places, and many are a number. @param {Look} look */
  function contents({ r, held = 0, slots = 0 }) {
    const places = Math.max(held, slots);
    if (places > 7) return Svg.text([0, 0], held, 0.9 * r, { fill: COLOURS.chip, ...BOLD });
    const size = r * [0, 0.55, 0.36, 0.34, 0.3, 0.27, 0.24, 0.21][places];
    const empty = {
      class: "place",
      fill: "none",
      stroke: "#6b7279",
      "stroke-dasharray": "2.5 2.5",
    };
    return Array.from({ length: places }, (_, i) => {
      const place = Svg.polar((i + 0.5) / places + 0.5, places > 1 ? 0.84 * r - size : 0);
      return chip(place, size, i < held ? {} : empty);
    }).join("");
  }

  /** The name is outside, and inside is what it holds. The root is green, with two rings. @param {Point} place @param {Look} look */
  function vertex(place, look) {
    const { r, root, name, nameAt, prompt, size = Math.max(14, 0.6 * r) } = look;
    const parts = [
      Svg.tag("circle", {
        class: "face",
        r,
        fill: root ? COLOURS.root : COLOURS.vertex,
        ...OUTLINE,
      }),
      contents(look),
    ];
    if (root)
      parts.push(
        Svg.tag("circle", { r: r + 3, fill: "none", stroke: "#3d9a4b", "stroke-width": 2 }),
      );
    if (name) parts.push(Svg.text(nameAt ?? [-r - 7, 0], name, size, nameAt ? {} : RIGHT));
    if (prompt) {
      const ring = {
        class: "ready",
        r: r + 2,
        fill: "none",
        stroke: COLOURS.ready,
        "stroke-width": 5,
      };
      parts.push(Svg.tag("circle", ring), pill([0, r + 0.75 * size], prompt, COLOURS.ready, size));
    }
    return Svg.at(place, parts.join(""));
  }

  /**
   * A vertex that a live board lets the reader reach. `says` is for a screen reader.
   * @param {number} v @param {Point} place @param {number} reach @param {string} says @param {string} inside
   */
  function target(v, place, reach, says, inside) {
    const area = plate([0, 0], 2 * reach, 2 * reach, { class: "reach", fill: "none" });
    return Svg.at(place, area + inside, { "data-v": v, "data-says": says });
  }

  /** @param {string} words */
  const boxWidth = (words, size = 15) => Math.max(1.6 * size, Svg.wide(words, size) + 0.7 * size);

  /** Winnings are a pink box. @param {Point} place @param {string} words */
  function winnings(place, words, size = 15, width = boxWidth(words, size)) {
    const box = plate(place, width, 1.6 * size, { fill: COLOURS.winnings, stroke: COLOURS.won });
    return box + Svg.text(place, words, size, { class: "won", fill: COLOURS.ink, ...BOLD });
  }

  /** An amount as a length, from its left end. Pink is for winnings. @param {Point} start @param {number} length @param {Attributes} more */
  function bar([x, y], length, height = 14, more = {}) {
    const pink = { fill: COLOURS.winnings, stroke: COLOURS.won };
    return Svg.tag("rect", { x, y: y - height / 2, width: length, height, ...pink, ...more });
  }

  /** Amounts of chips end to end. @param {Point} start @param {number} unit @param {Amount[]} parts */
  function amounts([x, y], unit, parts) {
    let sum = 0;
    return parts
      .map(([amount, words, colour = "chip"]) => {
        const [left, length] = [x + unit * sum, unit * amount - 2];
        const centre = [left + length / 2, y];
        sum += amount;
        if (colour === "home") return period(centre, words, length);
        if (colour === "winnings") return winnings(centre, words, 15, length);
        const ink = colour === "chip" ? "#ffffff" : COLOURS.ink;
        const label = Svg.text(centre, words, 14, { fill: ink });
        return bar([left, y], length, 24, { fill: COLOURS[colour], ...OUTLINE }) + label;
      })
      .join("");
  }

  /** The buck is a gold banknote. @param {Point} place */
  function buck(place, scale = 1) {
    const note = plate([0, 0], 32 * scale, 20 * scale, {
      rx: 2,
      fill: COLOURS.buck,
      stroke: "#6e5200",
      "stroke-width": 1.5,
    });
    return Svg.at(place, note + Svg.text([0, 0], "$", 16 * scale, { fill: COLOURS.ink, ...BOLD }), {
      class: "buck",
    });
  }

  /** A period, or a chip of one, is a tile with round corners. @param {Point} place @param {string} words */
  function period(place, words, width = Svg.wide(words, 15) + 14, isFilled = true) {
    const [fill, ink] = isFilled ? [COLOURS.home, COLOURS.ink] : ["none", "currentColor"];
    const tile = plate(place, width, 24, { class: "tile", rx: 9, fill, ...OUTLINE });
    return tile + Svg.text(place, words, 15, { fill: ink, ...BOLD });
  }

  /** A frame marks the thing to look at. @param {Point} centre @param {number} width @param {number} height */
  function frame(centre, width, height) {
    return plate(centre, width, height, {
      rx: 8,
      fill: "none",
      stroke: "currentColor",
      "stroke-width": 2.2,
    });
  }

  /** A monarch of a forest wears this. @param {Point} place */
  function crown(place) {
    return Svg.at(
      place,
      Svg.tag("path", { d: "M-6 5l-2-10 5 4 3-7 3 7 5-4-2 10Z", fill: COLOURS.ink }),
    );
  }

  return {
    crown,
    frame,
    COLOURS,
    OUTLINE,
    BOLD,
    LEFT,
    RIGHT,
    line,
    arrow,
    plate,
    pill,
    chip,
    vertex,
    target,
    boxWidth,
    winnings,
    bar,
    amounts,
    buck,
    period,
  };
})();
