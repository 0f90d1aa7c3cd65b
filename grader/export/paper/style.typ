// Papers and their keys. Nothing depends on colour.
#set page(paper: "a4", margin: (x: 16mm, top: 15mm, bottom: 17mm))
#set text(size: 10.5pt)
#set par(leading: 0.55em, spacing: 0.8em)
#show heading: set text(size: 11.5pt)
#show raw: set text(font: "Libertinus Serif", size: 1.25em)

#let quiet(body) = text(size: 0.82em, body)
#let blank(width) = box(width: width, stroke: (bottom: 0.5pt))
#let answer-box(width) = rect(width: width, height: 8mm, stroke: 0.7pt)

// Every page names its owner, in case the sheets come apart.
#let paper(owner, title, lines, notes, two-sided, body) = {
  pagebreak(weak: true, to: if two-sided { "odd" })
  set page(footer: quiet[#owner #h(1fr) #context counter(page).display()])
  counter(page).update(1)
  block(width: 100%, stroke: 0.8pt, inset: 3mm, grid(
    columns: (1fr, auto), row-gutter: 4mm, column-gutter: 6mm, align: (left + bottom, right + bottom),
    text(size: 13pt, strong(title.at(0))), text(size: 13pt, strong(title.at(1))), ..lines,
  ))
  quiet(notes)
  body
}

#let given-lines(lines, values) = table(
  columns: (auto, auto), stroke: none, inset: (left: 0pt, right: 3mm, y: 0.9mm), align: left + horizon,
  ..lines.zip(values).map((((label, symbol), value)) => (label, box(symbol + value))).flatten(),
)

#let columns-table(rows) = block(breakable: false, text(size: 9pt, table(
  columns: rows.first().len(), inset: 1.2mm, align: (x, y) => horizon + if x > 0 { center } else { left },
  ..rows.flatten(),
)))

// The scheme stands beside the givens, unless it is too wide for that.
#let opening(problem, values) = {
  heading(problem.heading + h(1fr) + quiet(text(weight: "regular", problem.points)))
  block(sticky: true, problem.statement)
  let given = if values.len() > 0 { given-lines(problem.lines, values) }
  if problem.beside {
    block(breakable: false, grid(
      columns: (1fr, auto), column-gutter: 3mm, align: horizon, given, problem.scheme,
    ))
  } else {
    align(center, problem.scheme)
    given
  }
}

#let asked(..rows) = grid(
  columns: (1fr, auto, 38mm, 16mm, 36mm), column-gutter: 2mm, row-gutter: 1.5mm,
  align: (left + horizon, right + horizon, left + horizon, left + horizon, right + horizon),
  ..rows.pos().flatten(),
)
#let number-row(label, symbol, unit, terms) = (label, symbol, answer-box(100%), unit, quiet(terms))
#let wide-row(label, terms, body) = grid.cell(colspan: 5, breakable: false, inset: (y: 1mm), {
  block(below: 2mm, label + h(1fr) + quiet(terms))
  body
})
#let step(title, body) = block(sticky: true, above: 4mm, {
  block(sticky: true, strong(title))
  body
})
#let options(names) = names.enumerate(start: 1).map(((n, name)) => box(
  box(square(size: 4mm, stroke: 0.7pt), baseline: 0.8mm) + [ #n) ] + name,
)).join(h(6mm, weak: true) + [ ])
#let boxes(name, count) = block(above: 1mm, below: 1mm, grid(
  columns: (auto, 1fr), column-gutter: 2mm, align: horizon, box(width: 24mm, quiet(name)),
  grid(columns: (1fr,) * if count > 9 { 6 } else { calc.max(count, 6) }, gutter: 1mm, ..range(count).map(n => rect(
    width: 100%, height: 8mm, stroke: 0.7pt, inset: 0.6mm, align(top, text(size: 6pt, str(n + 1))),
  ))),
))
#let in-words(question) = block(breakable: false, {
  question
  for _ in range(4) { block(above: 7mm, line(length: 100%, stroke: 0.3pt)) }
})
#let attachments(title, body) = {
  v(4mm)
  columns(2, gutter: 6mm, heading(title) + body)
}
#let attachment(title, body) = block(breakable: false, above: 4mm, {
  block(below: 2mm, strong(title))
  set text(size: 9.5pt)
  show table: set table.cell(inset: (x: 0.5em, y: 0.3em))
  body
})

#let keys(warning, body) = {
  set text(size: 8.5pt)
  set page(
    columns: 2, margin: (x: 12mm), header: strong(warning),
    footer: align(right, context counter(page).display()),
  )
  show heading.where(level: 2): set text(size: 9.5pt)
  body
}
// A row has a problem and a quantity, and then a key and its range, or one cell for both.
#let key-table(owner, head, rows) = block(breakable: rows.len() > 40, below: 4mm, table(
  columns: (auto, auto, auto, 1fr), inset: (x: 1.2mm, y: 1mm), stroke: (x: none, y: 0.25pt),
  table.header(table.cell(colspan: 4, stroke: (top: 0.9pt), strong(owner)), ..head.map(emph)),
  ..rows.map(row => if row.len() == 4 { row } else {
    row.slice(0, 2) + (table.cell(colspan: 2, row.at(2)),)
  }).flatten(),
))
// Each line is text and subscripts by turns.
#let worked(title, lines) = {
  block(sticky: true, below: 1.2mm, strong(title))
  set par(hanging-indent: 3mm, spacing: 0.6em)
  for line in lines {
    par(line.enumerate().map(((n, piece)) => if calc.odd(n) { sub(typographic: false, piece) } else { piece }).join())
  }
}
