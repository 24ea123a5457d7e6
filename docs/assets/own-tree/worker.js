// The own-tree page's worker: the package decodes a file, or reads and solves a text.
import { serve } from "../python/loader.js";

/**
 * @param {(...given: unknown[]) => string} read
 * @param {{ tree: string, root: string, format: string, name: string, suggested: boolean }} entry
 */
function solve(read, { tree, root, format, name, suggested }) {
  /** @param {string} asked */
  const ask = (asked) => ({ ...JSON.parse(read(tree, asked, format, name)), asked });
  // A suggested root gives way only if that helps.
  const first = ask(root);
  const second = first.error && root && suggested ? ask("") : first;
  return second.error ? first : second;
}

serve((python) => {
  const { for_board, for_file } = python.pyimport("passbuck.cli.own_tree");
  return (question) =>
    question.bytes ? JSON.parse(for_file(question.bytes)) : solve(for_board, question);
});
