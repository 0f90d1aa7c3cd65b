// Papers and their keys. Nothing depends on colour.
#set page(paper: "a4", margin: (x: 16mm, top: 15mm, bottom: 17mm))
#set text(size: 10.5pt)
#set par(leading: 0.55em, spacing: 0.8em)
#show heading: set text(size: 11.5pt)
#show raw: set text(font: "Libertinus Serif", size: 1.25em)

#let quiet(body) = text(size: 0.82em, body)
#let blank(width) = box(width: width, stroke: (bottom: 0.5pt))
#let answer-box(width) = rect(width: width, height: 8mm, stroke: 0.7pt)

// Room in the form for a value, which tells where its corners are.
#let slot(number, samples) = {
  let corner(side) = place(top + side, context {
    let (page, x, y) = here().position()
    metadata((number: number, page: page, x: x.pt(), y: y.pt(), size: text.size.pt()))
  })
  box(corner(left) + corner(right) + hide(samples.at(number)))
}
#let last-page = place(context metadata((page: here().page())))

// Every page names its owner, in case the sheets come apart.
#let copy(form, values, footer, two-sided) = {
  let count = form.pages.len()
  for (n, places) in form.pages.enumerate(start: 1) {
    page(margin: 0pt, {
      place(image(form.pdf, format: "pdf", page: n, width: 100%))
      for (number, x, y, width, size) in places {
        let value = text(size: size * 1pt, values.at(number))
        place(dx: x * 1pt, dy: y * 1pt, block(width: width * 1pt + 6mm, value))
      }
      place(bottom, dx: 16mm, dy: -10mm, block(width: 178mm, quiet[#footer #h(1fr) #n / #count]))
    })
  }
  if two-sided and calc.odd(count) { page[] }
}

#let paper-head(title, variant, who, total, notes) = {
  block(width: 100%, stroke: 0.8pt, inset: 3mm, grid(
    columns: (1fr, auto), row-gutter: 4mm, column-gutter: 8mm,
    align: (left + bottom, right + bottom),
    text(size: 13pt, strong(title)), text(size: 13pt, variant), who, total,
  ))
  quiet(notes)
}

// A problem keeps to one page, unless that could leave most of another empty.
#let together(body) = context block(
  above: 6mm, width: 100%, breakable: measure(body, width: 178mm).height > 150mm, body,
)

#let columns-table(rows) = block(breakable: false, text(size: 9pt, table(
  columns: rows.first().len(), inset: 1.2mm, align: (x, y) => horizon + if x > 0 { center } else { left },
  ..rows.flatten(),
)))

// The scheme stands beside the givens, unless it is too wide for that.
#let opening(problem, lines) = {
  heading(problem.heading + h(1fr) + quiet(text(weight: "regular", problem.points)))
  block(sticky: true, problem.statement)
  let given = table(
    columns: 2, stroke: none, inset: (left: 0pt, right: 3mm, y: 0.9mm), align: left + horizon,
    ..lines.map(((label, symbol, value)) => (label, box(symbol + value))).flatten(),
  )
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
#let attachments(title, wide, narrow) = {
  v(4mm)
  if wide == [] { columns(2, heading(title) + narrow) } else {
    heading(title) + wide + columns(2, narrow)
  }
}
#let attachment(title, body, rows) = block(breakable: rows > 32, above: 4mm, {
  block(below: 2mm, sticky: true, strong(title))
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
