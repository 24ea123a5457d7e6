// How the PDF looks. markup.py calls these functions.
#let (ours, paper, faint) = (rgb("#00695c"), rgb("#31519c"), rgb("#50565b"))
#let mono = "DejaVu Sans Mono"

#let book(version: "", address: "", body) = {
  set document(title: "passbuck " + version, author: "The passbuck developers", date: none)
  set text(font: ("New Computer Modern", "New Computer Modern Math", mono), size: 10.5pt, lang: "en", region: "gb")
  set par(justify: true, leading: 0.6em, spacing: 0.95em)
  set page(paper: "a4", margin: (x: 2.6cm, y: 2.5cm))
  set table(stroke: none, inset: (x: 4pt, y: 3.5pt))
  show link: set text(fill: ours)
  show heading: set block(sticky: true)
  show heading: set par(justify: false)
  show heading.where(level: 1): it => { pagebreak(weak: true); block(below: 1em, text(21pt, it.body)) }
  show heading.where(level: 2): it => block(above: 2.2em, below: 0.7em, text(15pt, it.body))
  show heading.where(level: 3): it => block(above: 1.5em, below: 0.8em, text(11.5pt, it.body))
  show outline.entry.where(level: 1): it => block(above: 1.1em, strong(it))

  align(center + horizon, {
    set par(justify: false)
    text(34pt)[*passbuck*]
    v(1.2em, weak: true)
    text(16pt)[A literate reproduction of Kenneth Levasseur's \ _“Pass the Buck” on a Rooted Tree_]
  } + v(3em) + [The passbuck developers \ Version #version \ #address] + v(8em) + text(9.5pt)[
    The definitions, the theorems and the method are the paper's. \
    This book is independent of its author, and is under the MIT licence.
  ])
  pagebreak()
  outline(depth: 2, indent: 1.2em)
  pagebreak()
  set page(numbering: "1")
  body
}

#let on-page(target) = context text(fill: faint, size: 0.9em)[ p.~#counter(page).at(target).first()]
#let origin(colour, body) = block(sticky: true, above: 0.7em, below: 0.9em, text(8.5pt, fill: colour, body))
#let code(body) = text(font: mono, size: 0.82em, hyphenate: false, body)

#let listing(lines) = block(width: 100%, fill: luma(246), inset: 6pt, breakable: lines.len() > 14, {
  set text(font: mono, size: 7.6pt, hyphenate: false)
  set par(justify: false, leading: 0.5em, spacing: 0.5em, hanging-indent: 4em)
  lines.map(par).join()
})

#let ruled(colour, body, ..more) = block(width: 100%, stroke: (left: 1.5pt + colour), inset: (left: 8pt, y: 3pt), ..more, body)
#let small(body) = text(8.5pt, fill: faint, body)
#let fragment(head, lines, foot) = ruled(luma(190), breakable: lines.len() > 18, {
  set par(justify: false)
  block(sticky: true, below: 5pt, small(head))
  listing(lines)
  block(above: 5pt, small(foot))
})

#let picture(path) = layout(room => {
  let natural = measure(image(path))
  let width = calc.min(natural.width * calc.min(0.68, 8cm / natural.height), room.width)
  align(center, image(path, width: width))
})
#let captioned(body, caption) = block(breakable: false, width: 100%, above: 1.3em, below: 1.3em, {
  body
  if caption != [] { align(center, block(width: 90%, par(justify: false, text(9pt, caption)))) }
})
#let beside(..parts) = block(breakable: false, grid(columns: (1fr,) * parts.pos().len(), gutter: 1em, align: bottom, ..parts))

#let tabular(columns, aligns, head, cells) = align(center, block(breakable: cells.len() > 12 * columns, {
  set text(8.5pt)
  set par(justify: false)
  let rule = table.hline(stroke: 0.6pt)
  table(columns: columns, align: aligns, table.header(rule, ..head.map(strong), table.hline(stroke: 0.3pt)),
    ..cells.map(cell => table.cell(breakable: false, cell)), rule)
}))
