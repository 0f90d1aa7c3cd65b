// What every document starts from. `lang` is defined before it.
#set document(date: none)
#set text(font: "Libertinus Serif", size: 11pt, lang: lang)
#set table(stroke: 0.5pt)

// Shrunk if it is wider than the page.
#let fitted(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else { scale(room.width / width * 100%, reflow: true, body) }
})

// A formula with fractions at full size, which pushes the lines of a paragraph apart.
#let tall(body) = text(top-edge: "bounds", bottom-edge: "bounds", body)

// A formula on lines of its own. `sides` are what stands between its relations, each a list of
// (sign, term). A line ends at a relation if it can, and the next one repeats the sign.
#let displayed(sides, number: none) = {
  let lines = layout(room => {
    let large(line) = box($display(#line)$)
    let fits(line) = measure(large(line + $=$.body)).width <= room.width
    let (lines, line) = ((), none)
    for side in sides {
      let whole = side.map(((sign, term)) => sign + term).join()
      if fits(line + whole) {
        line += whole
        continue
      }
      for (place, (sign, term)) in side.enumerate() {
        if line != none and (place == 0 or not fits(line + sign + term)) {
          lines.push(line + sign)
          line = none
        }
        line += sign + term
      }
    }
    set text(top-edge: "bounds", bottom-edge: "bounds")
    stack(spacing: 0.7em, ..(..lines, line).map(line => align(center, fitted(large(line)))))
  })
  block(width: 100%, breakable: false, above: 1em, below: 1em, if number == none { lines } else {
    grid(columns: (1fr, 11mm), align: (center, right + horizon), lines, number)
  })
}

// At its own size, or as much smaller as the page needs.
#let picture(svg) = layout(room => {
  let whole = image(bytes(svg), format: "svg")
  let size = measure(whole)
  let share = calc.min(1, room.width / size.width, 170mm / size.height)
  image(bytes(svg), format: "svg", width: share * size.width)
})

// The first row is the heading, and comes again on each page with what is `above` it.
// Many columns get smaller type.
#let ruled(rows, aligned: auto, columns: auto, above: none) = {
  let count = rows.first().len()
  set text(size: calc.max(0.5, calc.min(0.92, 7.5 / count)) * 1em, hyphenate: true)
  set par(justify: false, first-line-indent: 0pt, leading: 0.55em)
  show regex("\\p{L}{1,3}/\\p{L}{1,3}"): box  // a unit stays on one line
  table(
    columns: if columns == auto { count } else { columns },
    align: (x, y) => horizon + if aligned == auto { center } else { aligned.at(x) },
    inset: (x: 0.4em, y: 0.5em),
    table.header(
      ..if above != none { (table.cell(colspan: count, stroke: none, inset: 0pt, align: left, above),) },
      ..rows.first().map(table.cell.with(align: center + horizon)),
    ),
    ..rows.slice(1).flatten(),
  )
}
