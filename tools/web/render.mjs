// What the build asks of Node: one JSON request on each line, and one answer on each line.
import { createInterface } from "node:readline";
import katex from "katex";
import { tex2typst } from "tex2typst";
import "../../docs/assets/board/rules.js";
import "../../docs/assets/board/words.js";
import "../../docs/assets/board/draw.js";

const jobs = {
  html: (formulas) => formulas.map(([tex, displayMode]) => katex.renderToString(tex, { displayMode })),
  // A command that has no Typst form passes through, and Typst then refuses it.
  typst: (tex) => tex2typst(tex.replace(/\\frac(\w)(\w)/g, "\\frac{$1}{$2}"), { fracToSlash: false }),
  still: ([picture, tree]) => Draw[picture](Draw.solved(tree)),
};

for await (const line of createInterface({ input: process.stdin })) {
  const [job, given] = JSON.parse(line);
  try {
    console.log(JSON.stringify({ answer: jobs[job](given) }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
}
