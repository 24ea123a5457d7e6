site_name: passbuck
site_description: Levasseur's "Pass the Buck" on a Rooted Tree, retold, run and checked in Python
site_url: !ENV [SITE_URL, null]
copyright: The paper is by Kenneth Levasseur. This book is independent of him, and under the MIT licence.

theme:
  name: material
  font: false
  favicon: assets/icon.svg
  icon:
    logo: material/file-tree
  features: [content.code.copy, navigation.footer, navigation.prune, search.highlight]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: { icon: material/weather-night, name: Switch to dark }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: { icon: material/weather-sunny, name: Switch to light }

hooks: [tools/site/hooks.py]
extra_css: [vendor/katex/katex.min.css, assets/book.css, assets/widgets.css]
extra_javascript: [assets/access.js]
extra: { generator: false }

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - admonition
  - attr_list
  - md_in_html
  - smarty
  - tables
  - toc: { permalink: true, toc_depth: 2 }
  - pymdownx.arithmatex: { generic: true }
  - pymdownx.details
  - pymdownx.highlight: { pygments_lang_class: true }
  - pymdownx.superfences

nav:
  - Pass the Buck: index.md
  - The paper:
      - paper/game.md
      - paper/abacus.md
      - paper/theorems.md
      - paper/parts-of-tree.md
      - paper/conversion.md
      - paper/abacus-calcs.md
      - paper/test1.md
      - paper/test2.md
      - paper/results.md
  - Your own tree:
      - tool/try.md
      - tool/how-to.md
  - Beyond the paper:
      - beyond/simulation.md
      - beyond/chip-by-chip.md
      - beyond/giant-steps.md
      - beyond/markov.md
      - beyond/why.md
      - beyond/families.md
      - beyond/two-passes.md
      - beyond/cycles.md
      - beyond/solve.md
      - beyond/floats.md
  - Reference:
      - reference/mathematica.md
      - reference/commands.md
      - reference/api.md
      - reference/benchmark.md
      - reference/code-index.md
      - reference/files.md
      - reference/cite.md
      - reference/contributing.md
  - Plumbing:
      - tool/errors.md
      - tool/checks.md
      - tool/graphs.md
      - tool/peeling.md
      - tool/tables.md
      - tool/numbers.md
      - tool/reading.md
      - tool/decoding.md
      - tool/parsing.md
      - tool/rows.md
      - tool/headers.md
      - tool/edge-lists.md
      - tool/wolfram.md
      - tool/newick.md
      - tool/networkx.md
      - tool/output.md
      - tool/process.md
      - tool/drawing.md
      - tool/arguments.md
      - tool/cli.md
      - tool/claims.md
      - tool/browser.md
      - tool/package.md
