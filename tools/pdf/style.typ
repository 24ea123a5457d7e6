// How the PDF looks. markup.py calls these functions.
#let (ours, paper, faint) = (rgb("#00695c"), rgb("#31519c"), rgb("#50565b"))
#let mono = "DejaVu Sans Mono"
#let small(body) = text(0.82em, fill: faint, body)

// Each of these leaves an entry for the contents and the running heads.
#let entry(kind, title, number: "") = [#metadata((kind: kind, title: title, number: number))<entry>]
#let part(title) = block(sticky: true, above: if title == none { 0pt } else { 3em }, below: 0pt, {
  entry("part", title)
  if title != none { text(18pt, strong(title)) + v(-1.1em) + line(length: 100%, stroke: 0.6pt) }
})
#let group(title) = entry("group", title)
#let chapter(number, title) = block(sticky: true, above: 2em, below: 0.8em, {
  entry("chapter", title, number: number)
  let words = if number == "" { title } else { number + h(0.8em) + title }
  heading(level: if "." in number { 2 } else { 1 }, text(if "." in number { 12.5pt } else { 14pt }, words))
})

#let contents = context for found in query(<entry>) {
  let (kind, title, number) = found.value
  if title == "Beyond the paper" { colbreak() }
  if kind == "part" {
    block(above: 1.1em, below: 0.6em, strong(title))
  } else if kind == "group" {
    block(above: 0.8em, below: 0.55em, emph(title))
  } else {
    let page = counter(page).at(found.location()).first()
    let row = box(width: 1.9em, number) + title + box(width: 1fr, repeat(gap: 0.3em)[.]) + str(page)
    block(spacing: 0.55em, link(found.location(), text(fill: black, row)))
  }
}

// The chapter that this page ends in.
#let running-head = context if here().page() > 1 {
  let chapters = query(<entry>).filter(found => found.value.kind == "chapter")
  let begun = chapters.filter(found => found.location().page() <= here().page())
  let (number, title, ..) = begun.last().value
  small[_passbuck_ #h(1fr) #number #h(0.4em) #title]
}

#let book(version: "", date: none, abstract: "", address: "", home: "", body) = {
  let subject = "Levasseur’s “Pass the Buck” on a Rooted Tree"
  set document(title: "passbuck: a literate reproduction of " + subject, author: "The passbuck developers", date: date)
  set text(font: ("New Computer Modern", "New Computer Modern Math", mono), size: 10.5pt, lang: "en", region: "gb")
  set par(justify: true, leading: 0.6em, spacing: 0.95em)
  set page(paper: "a4", margin: (x: 2.6cm, y: 2.5cm), numbering: "1", header: running-head)
  set table(stroke: none, inset: (x: 4pt, y: 3pt))
  show link: set text(fill: ours)
  show heading: set block(sticky: true)
  show heading: set par(justify: false)
  show heading.where(level: 3): it => block(above: 1.4em, below: 0.75em, text(11pt, it.body))

  align(center, {
    set par(justify: false)
    v(1.5em)
    text(19pt)[*passbuck:* a literate reproduction of \ #subject]
    v(0.6em)
    [The passbuck developers \ Version #version, #date.display("[day padding:none] [month repr:long] [year]") \ #address]
  })
  pad(x: 2.2em, y: 0.6em, text(10pt)[*Abstract.* #abstract])
  heading(level: 3, bookmarked: false)[Contents]
  block(height: 8.6cm, text(9.5pt, columns(2, gutter: 2.2em, contents)))
  v(1fr)
  small[
    This is the printed part of a book whose web edition adds live pictures, a manual, the imports and checks of
    input of Chapters 11 to 13, and an appendix with the fast solver. A note such as “(online: beyond/solve)” names
    a page of that edition, which #if home == "" [`make site` builds from the source] else [is at #link(home)]. The book is under the MIT licence.
  ]
  pagebreak()
  body
}

#let page-of(target) = context [p.~#counter(page).at(target).first()]
#let on-page(target) = text(fill: faint, size: 0.9em)[ #page-of(target)]
#let aside(body) = text(fill: faint, size: 0.85em)[ (#body)]
#let origin(colour, body) = block(sticky: true, above: 0.7em, below: 0.9em, text(8.5pt, fill: colour, body))
#let swatch(colour, body) = {
  let is-dark = luma(rgb(colour)).components().first() < 50%
  highlight(fill: rgb(colour), extent: 1pt, radius: 2pt, text(fill: if is-dark { white } else { black }, body))
}
#let code(body) = text(font: mono, size: 0.82em, hyphenate: false, body)

#let listing(lines) = block(width: 100%, fill: luma(246), inset: 6pt, breakable: false, {
  set text(font: mono, size: 7.6pt, hyphenate: false)
  set par(justify: false, leading: 0.5em, spacing: 0.5em, hanging-indent: 4em)
  lines.map(par).join()
})

#let ruled(colour, body) = block(width: 100%, breakable: false, stroke: (left: 1.5pt + colour), inset: (left: 8pt, y: 3pt), body)
#let fragment(head, lines) = ruled(luma(190), {
  block(below: 5pt, small(head))
  listing(lines)
})

#let picture(path) = layout(room => {
  let natural = measure(image(path))
  let width = calc.min(natural.width * calc.min(0.72, 8.8cm / natural.height), room.width)
  align(center, image(path, width: width))
})
#let captioned(body, caption) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, {
  body
  align(center, block(width: 90%, above: 0.8em, par(justify: false, text(9pt, caption))))
})
#let beside(..parts) = block(breakable: false, grid(columns: (1fr,) * parts.pos().len(), gutter: 1em, align: bottom, ..parts))

#let tabular(columns, aligns, head, cells) = align(center, block(breakable: false, {
  set text(8.5pt)
  set par(justify: false)
  let rule = table.hline(stroke: 0.6pt)
  table(columns: columns, align: aligns, table.header(rule, ..head.map(strong), table.hline(stroke: 0.3pt)), ..cells, rule)
}))

// The results must stand whole on one page.
#let claims(body) = {
  show table: set text(7.5pt)
  set table(inset: (x: 3pt, y: 2.4pt))
  body
}

#let references(body) = {
  set text(9pt)
  set par(hanging-indent: 1.5em, spacing: 0.75em, justify: false)
  body
}
