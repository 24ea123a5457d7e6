// Read [[tex, display], ...] as JSON and write the HTML of each. A bad formula fails.
import { json } from "node:stream/consumers";
import katex from "katex";

try {
  const formulas = await json(process.stdin);
  const html = formulas.map(([tex, displayMode]) => katex.renderToString(tex, { displayMode }));
  console.log(JSON.stringify(html));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
