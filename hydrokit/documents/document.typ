// The form of a note or a report. In Russian it is ГОСТ 7.32's: margins of 30, 15, 20 and 20 mm,
// an indent of 12.5 mm, each section on a new page, and the page's number at its foot.
#let gost = lang == "ru"
#let say(english, russian) = if gost { russian } else { english }
#let indent = say(0mm, 12.5mm)

#let gap(words) = highlight(fill: rgb("#ffe3a3"), extent: 2pt, emph(words))
#let paragraph(body, sticky: false) = block(width: 100%, sticky: sticky, par(body))

#let sources(entries) = block(breakable: false, for (place, entry) in entries.enumerate(start: 1) {
  paragraph(say[\[#place\] #entry][#place. #entry])
})

#let captioned-figure(caption, picture) = block(breakable: false, above: 1.4em, below: 1.6em, {
  set par(justify: false, first-line-indent: 0pt)
  align(center, stack(spacing: 0.9em, picture, caption))
})

#let captioned-table(caption, continued, rows, ..form) = {
  set par(justify: false, first-line-indent: 0pt)
  block(breakable: rows.len() > 17, above: 1.4em, below: 1.6em, width: 100%, context {
    block(sticky: true, below: 0.55em, [#caption#metadata(none)<caption>])
    let again = context {
      let first = query(selector(<caption>).before(here())).last().location().page()
      if here().page() > first { pad(bottom: 0.4em, continued) }
    }
    ruled(rows, above: again, ..form)
  })
}

#let sheet(title, svg, width, height) = page(width: width, height: height, margin: 0mm, footer: none, {
  show heading: none
  heading(numbering: none, title)
  place(image(bytes(svg), format: "svg", width: 100%, height: 100%))
})

#let title-page(kind, titles, unfinished, fields) = {
  set document(title: titles.first(), author: fields.student)
  set par(justify: false, first-line-indent: 0pt)
  set text(hyphenate: false)
  set align(center)
  let line(width) = box(width: width, height: 1em, stroke: (bottom: 0.4pt))
  let or-blank(field, width) = if field != "" { field } else if gost { line(width) }
  let signed(role, name) = (role, stack(spacing: 3pt, line(34mm), text(8pt)[подпись, дата]), name)

  par(strong(or-blank(fields.university, 140mm)))
  par(or-blank(fields.department, 110mm))
  v(2fr)
  par(text(say(13pt, 15pt), say(kind, strong(upper(kind)))))
  v(3mm)
  par(text(say(22pt, 17pt), say(strong(titles.first()), titles.first())))
  for title in titles.slice(1) { par(text(13pt, title)) }
  if unfinished != none { v(6mm) + gap(unfinished) }
  v(1.5fr)
  if gost {
    grid(
      columns: (52mm, 40mm, 1fr),
      align: (left, center, left),
      gutter: 3mm,
      row-gutter: 9mm,
      ..signed([Исполнитель, \ группа #or-blank(fields.group, 25mm)], or-blank(fields.student, 55mm)),
      ..signed([Руководитель], or-blank(fields.supervisor, 55mm)),
    )
  } else {
    let rows = (("Student", fields.student), ("Group", fields.group), ("Supervisor", fields.supervisor))
    grid(columns: 2, align: left, gutter: 4mm, ..rows.filter(row => row.last() != "").flatten())
  }
  v(2fr)
  par((or-blank(fields.city, 35mm), fields.year).filter(x => x != none).join(say(", ", " ")))
}

#let report(title, body, continuous: false) = {
  set page(paper: "a4", margin: say((x: 25mm, y: 22mm), (left: 30mm, right: 15mm, y: 20mm)))
  set text(size: say(11pt, 13pt))
  set par(
    justify: gost,
    leading: say(0.65em, 0.85em),
    spacing: say(1em, 0.85em),
    first-line-indent: (amount: indent, all: true),
  )
  set list(indent: indent, marker: say[•][–])
  set enum(indent: indent, numbering: say("1.", "1)"))
  show list: set par(first-line-indent: 0pt)
  show enum: set par(first-line-indent: 0pt)
  set heading(numbering: "1.1")
  show heading: it => {
    if gost and not continuous and it.level == 1 { pagebreak(weak: true) }
    set text(size: say(if it.level == 1 { 15pt } else { 12pt }, 13pt), hyphenate: false)
    set par(justify: false)
    block(above: 1.7em, below: 1.1em, width: 100%, sticky: true, {
      if it.numbering != none { par(counter(heading).display() + h(0.6em) + it.body) }
      else { say(it.body, align(center, upper(it.body))) }
    })
  }

  page(title)
  set page(footer: context align(center, counter(page).display()))
  heading(numbering: none, outlined: false, say[Contents][Содержание])
  outline(title: none, indent: 1em)
  pagebreak()
  body
}
