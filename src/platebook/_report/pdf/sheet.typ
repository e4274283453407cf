// The calculation sheet. `report` holds the classes of blocks.py and lines.py as JSON.
#let report = json(bytes(sys.inputs.report))
// A long report is set in parts: the number of this one's first page, and the pages of the others.
#let part = json(bytes(sys.inputs.part))
#let families = json(bytes(sys.inputs.families))
#let colour(name) = rgb(report.colours.at(name))
#let rule = 0.4pt + colour("rule")
#let (paper-width, paper-height) = report.size.map(side => side * 1mm)
#let (left-margin, right-margin, margin-column) = report.margins.map(side => side * 1mm)
#let text-width = paper-width - left-margin - right-margin

// Formulas

// The names that markup.py writes.
#let maths = (
  L: letter => [#symbol(letter)],
  W: words => math.class("normal", math.upright(words)),
  S: sign => math.class("normal", symbol(sign)),
  // The parts of a fraction keep their size, so that they can be read and retyped.
  F: (top, bottom) => math.display(math.frac(math.display(top), math.display(bottom))),
  small: body => box(text(size: 7pt, math.equation(body))),
  B: (opening, body, closing) => {
    let bracket(class, sign) = if sign != "" { math.class(class, symbol(sign)) }
    math.lr(bracket("opening", opening) + body + bracket("closing", closing))
  },
)

#let formula(markup) = box(math.equation(eval(markup, scope: maths)))

// Only what no rule can break, such as an exponent as wide as the page, is made smaller.
#let within(room, body) = context {
  let share = room / measure(body).width
  if share < 1 { box(scale(share * 100%, reflow: true, body)) } else { body }
}

// Text

// A word wider than its column breaks anywhere, as an id without spaces must.
#let long-word = regex("\S{8,}")
#let wrapped(body) = layout(room => {
  show long-word: word => context {
    if measure(word).width > room.width { word.text.clusters().map(box).join() } else { word }
  }
  body
})

#let styles = (
  "": it => it,
  bold: strong,
  italic: emph,
  sub: sub.with(typographic: false, size: 0.75em),
  quiet: text.with(fill: colour("quiet")),
  ok: text.with(weight: "bold", fill: colour("ok")),
  fails: text.with(weight: "bold", fill: colour("fails")),
)
#let page-number(anchor) = if anchor in part.anchors {
  context str(locate(label(anchor)).page() + part.first - 1)
} else { str(part.pages.at(anchor, default: 0)) }
#let leading-to(anchor, body) = link(if anchor in part.anchors { label(anchor) } else { "anchor:" + anchor }, body)
#let anchored(anchor, body) = if anchor == "" { body } else [#body#label(anchor)]

// Spans come as a string, or as a list of text, style and link.
#let spans(parts) = if type(parts) == str { parts } else {
  for (words, style, anchor) in parts {
    if anchor == "" { styles.at(style)(words) } else {
      leading-to(anchor, text(fill: colour("link"), if style == "page" { words + page-number(anchor) } else { words }))
    }
  }
}

// To measure words is slow, so it is done only if one has this many letters.
#let fitted(parts, letters) = {
  let words = if type(parts) == str { parts } else { parts.map(array.first).join(default: "") }
  if words.len() >= letters and words.split().any(word => word.clusters().len() >= letters) { wrapped(spans(parts)) } else { spans(parts) }
}

// A word in place of an equation's number, such as "combined", must fit the same column.
#let referring(words) = text(fill: colour("quiet"), size: if words.match(regex("^\p{L}{8,}$")) == none { 9pt } else { 7.5pt }, fitted(words, 10))

// Blocks

#let bar(item) = box(width: 100%, height: 6pt, fill: colour("band"), {
  place(top, rect(width: item.share * 100%, height: 100%, fill: colour(item.tone + "-bar")))
  place(top, dx: 100% / report.full-bar, dy: -2.6pt, line(angle: 90deg, length: 11.2pt, stroke: 0.5pt))
})

#let step-width = text-width - margin-column

// Formulas come with a flag that says whether they may be too wide.
#let shown(room, (markup, is-wide)) = if is-wide { within(room, formula(markup)) } else { formula(markup) }

// What follows the result: the verdict of a criterion, and the conditions of the branch.
#let remarks(item, room) = text(fill: colour("quiet"), item.remarks.map(shown.with(room)).join(linebreak()))
#let ending(item, room) = {
  if item.outcome != "" { h(0.8em, weak: true) + box(spans(item.outcome)) }
  if item.trail { h(1.2em, weak: true) + remarks(item, room) }
  if item.model != "" { h(0.6em) + box(spans((("p. ", "page", item.model),))) }
}
#let last-lines(item, room) = if not item.trail and item.remarks != () { par(remarks(item, room)) }

#let working(item) = {
  let room = step-width * (1 - item.tab)
  let (first, is-wide) = item.lines.first()
  let one-line = (item.symbol + "+" + first, is-wide)
  let after = if item.below == () { ending(item, room) }
  if item.tabulated and item.trail and item.below == () and item.lines.len() == 1 {
    let result = shown(room, one-line)
    grid(columns: (auto, 1fr), align: horizon, stack(box(width: report.result * step-width), pad(right: 1em, result)), par(after))
  } else if item.lines.len() == 1 {
    par(shown(room, one-line) + after)
  } else {
    context {
      let name = formula(item.symbol)
      let indent = measure(name).width
      par(hanging-indent: indent, name + item.lines.map(shown.with(room - indent - 0.5pt)).join(linebreak()) + after)
    }
  }
  if item.below == () { last-lines(item, room) }
}

#let step(item) = block(width: 100%, breakable: false, inset: (y: 1.8pt), spacing: 0pt, stroke: (bottom: 0.3pt + colour("rule")), {
  if item.anchor != "" { anchored(item.anchor, metadata(none)) }
  let reference = pad(left: 2pt, right: 1pt, referring(item.reference))
  let meaning = fitted(item.meaning, 20)
  if item.tab == 0 {
    grid(columns: (margin-column, 1fr), reference, par(meaning) + working(item))
  } else {
    grid(columns: (margin-column, item.tab * step-width, 1fr), align: horizon, reference, pad(right: 4pt, meaning), working(item))
  }
  if item.below != () {
    align(right, block(above: 3pt, align(left, par(item.below.map(shown.with(step-width)).join(linebreak()) + ending(item, step-width)) + last-lines(item, step-width))))
  }
  for aside in item.asides {
    pad(left: margin-column, block(above: 3pt, inset: (left: 5pt, y: 1pt), stroke: (left: 1.5pt + colour(aside.colour)), fitted(aside.text, 40)))
  }
})

#let tabulation(item) = block(breakable: false, spacing: 0pt, table(
  columns: (margin-column, ..item.shares.map(share => share * step-width)), align: horizon,
  inset: (x, _) => (left: (2pt, 0pt).at(x, default: 3pt), right: 0pt, y: 1.8pt), fill: (x, y) => if y == 0 and x > 0 { colour("band").lighten(45%) },
  stroke: (x, _) => (bottom: 0.3pt + colour("rule"), left: if x > 1 { 0.3pt + colour("rule") }),
  ..for row in item.rows { row.map(((before, formulas, after)) => [#spans(before)#formulas.map(formula).join(linebreak())#spans(after)]) },
))

#let picture(it) = image(bytes(it.svg), format: "svg", width: it.width * 1mm)

#let rows(it, lines) = table(
  columns: it.shares.map(share => share * 1fr),
  ..if it.look == "form" { (stroke: 0.5pt + colour("ink"), inset: (_, y) => (x: 4pt, y: if y == 0 { 4pt } else { 12pt }), align: horizon) }
  else { (stroke: (_, _) => (bottom: rule), inset: (left: 0pt, right: 4pt, y: 2.4pt)) },
  table.header(..it.head.map(label => fitted(label, 12))),
  ..for line in lines {
    let cells = line.map(cell => fitted(cell, 9))
    // An input without a symbol has that room for its name.
    if it.look == "narrow" and line.at(1) == () { (table.cell(colspan: 2, cells.first()), ..cells.slice(2)) } else { cells }
  },
)

// Goes on to the next page unless this much of the one in hand is free.
#let room-for(height) = { block(breakable: false, height: height, spacing: 0pt); v(-height) }

#let writers = (
  Title: it => {
    if it.place == "new page" { pagebreak(weak: true) }
    // A member starts on the page in hand only if its loads and its verdict have room there.
    if it.place == "member" { v(8mm, weak: true); room-for(70mm) }
    if it.place == "" { v(6mm, weak: true) }
    if it.place == "cover" {
      v(24mm)
      show heading: it => block(below: 0pt, text(size: 26pt, wrapped(it.body)))
      heading(level: 1, it.text)
      block(above: 14pt, below: 16mm, text(size: 11pt, fill: colour("quiet"), it.source))
    } else {
      anchored(it.anchor, heading(level: 1, it.text))
      if it.source != "" { block(above: 6pt, sticky: true, text(size: 9pt, fill: colour("quiet"), it.source)) }
    }
  },
  Heading: it => anchored(it.anchor, heading(level: 2, it.text)),
  Contents: it => for entry in it.entries {
    let chapter = entry.type == "Title"
    block(above: if chapter { 7pt } else { 4.5pt }, below: 0pt, leading-to(entry.anchor, grid(
      columns: (1fr, 9mm), align: (left, right + bottom),
      pad(left: if chapter { 0mm } else { 6mm }, wrapped(text(weight: if chapter { "bold" } else { "regular" }, entry.text) + [ ] + box(width: 1fr, repeat(gap: 2pt)[.]))),
      page-number(entry.anchor),
    )))
  },
  Paragraph: it => block(sticky: it.leads, fitted(it.text, 40)),
  Verdict: it => block(
    width: 100%, inset: (x: 10pt, y: 7pt), fill: colour(it.status + "-ground"), stroke: (left: 4pt + colour(it.status)),
    grid(
      columns: (auto, 1fr), column-gutter: 12pt, align: horizon,
      text(size: 18pt, weight: "bold", fill: colour(it.status), it.word),
      wrapped(strong(it.amount) + linebreak() + it.detail),
    ),
  ),
  Bullets: it => {
    let items = text(size: 9pt, list(spacing: 4.5pt, ..it.items.map(item => fitted(item, 40))))
    if it.status == "" { block(spacing: 5pt, items) } else {
      block(width: 100%, spacing: 4pt, inset: 5pt, fill: colour(it.status + "-ground"), items)
    }
  },
  Bars: it => block(above: 6pt, below: 4pt, {
    set text(size: 9pt)
    if it.caption != "" { block(sticky: true, below: 2.5pt, strong(it.caption)) }
    table(
      columns: (margin-column, 1fr, 37mm, 12mm, 11mm), align: (left, left, horizon, right, right), stroke: none, inset: (left: 0pt, right: 3pt, y: 2pt),
      ..for item in it.bars {
        let shown = text.with(weight: if item.governs { "bold" } else { "regular" })
        let page = if item.link != "" { spans((("p. ", "page", item.link),)) }
        (referring(item.reference), shown(fitted(item.title, 30)), bar(item), shown(item.utilisation), page)
      },
    )
    if it.note != "" { block(above: 2.5pt, inset: (left: margin-column), text(fill: colour("quiet"), it.note)) }
  }),
  Table: it => {
    set text(size: 9pt)
    set par(leading: 0.45em)
    set table.cell(breakable: false)
    if it.beside != none {
      context {
        let sketch = picture(it.beside)
        room-for(measure(sketch).height + 1mm)
        block(above: 0pt, grid(columns: (1fr, auto), column-gutter: 2mm, rows(it, it.rows), sketch))
      }
    } else if it.look == "narrow" and it.rows.len() > 3 {
      let halves = it.rows.chunks(calc.ceil(it.rows.len() / 2))
      grid(columns: (1fr, 1fr), column-gutter: 5mm, ..halves.map(rows.with(it)))
    } else { rows(it, it.rows) }
  },
  Picture: it => align(center, picture(it)),
  Formula: it => block(spacing: 5pt, inset: (left: if it.indent { 10mm } else { 4mm }), {
    set text(size: 9pt)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    par(leading: 3.2pt, it.lines.map(shown.with(step-width)).join(linebreak()) + h(1em) + spans(it.note))
  }),
  Section: it => {
    heading(level: 3, it.title)
    set text(size: 9pt)
    set par(spacing: 3.2pt, leading: 3.2pt)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    for item in it.steps { if "rows" in item { tabulation(item) } else { step(item) } }
  },
)

// Pages

#let title-block(number) = {
  let cell(name, value) = grid(columns: (auto, 1fr), column-gutter: 4pt, pad(top: 1.6pt, text(size: 6.5pt, fill: colour("quiet"), name)), if value == "" { hide[X] } else { value })
  let field(name, ..spread) = grid.cell(..spread, cell(name, fitted(report.title_block.at(name), 9)))
  let (width, height) = report.logo-box.map(side => side * 1mm)
  let logo = if report.logo != () {
    (grid.cell(rowspan: 2, align: center + horizon, image(bytes(report.logo), width: width, height: height, fit: "contain")),)
  } else { () }
  set text(size: 9.5pt)
  grid(
    columns: logo.map(_ => width + 8pt) + (1fr, 26mm, 28mm, 28mm), stroke: 0.5pt + colour("ink"), inset: (x: 3pt, y: 3.5pt), align: top,
    ..logo, field("Project"), field("By"), field("Date"), field("Revision"),
    field("Item"), field("Checked", colspan: 2), cell("Page", number),
  )
}

// The chapter that a page belongs to, and the one before if that ends on it.
#let chapter-on-page = context {
  let titles = query(heading.where(level: 1).before(here()))
  if titles.len() > 1 or part.first > 1 {
    let start = titles.last().location().position()
    let shared = titles.len() > 1 and start.page == here().page() and start.y > 50mm
    block(height: 1.1em, inset: (top: 1pt), clip: true, titles.slice(if shared { -2 } else { -1 }).map(it => it.body).join[; ])
  }
}

// The count of all pages is known only after the last part. It is then set by itself, on a page
// that is otherwise blank, and laid over the others.
#let page-of-pages = context {
  let number = here().page() + part.first - 1
  if part.whole [#number of #counter(page).final().first()] else { box(width: 2em, align(right)[#number]) + [ of] }
}

#set document(title: report.title, author: report.title_block.By, date: none)
#set text(font: families, fallback: false, size: 9.5pt, fill: colour("ink"), lang: "en", ligatures: false, hyphenate: false, overhang: false)
#set par(leading: 0.5em, spacing: 6pt)
#show math.equation: set text(font: ("New Computer Modern Math",) + families)
#show heading.where(level: 1): it => block(above: 0pt, below: 7pt, sticky: true, text(size: 15pt, wrapped(it.body)))
#show heading.where(level: 2): it => block(width: 100%, sticky: true, above: 10pt, below: 5pt, inset: (bottom: 3pt), stroke: (bottom: rule), text(size: 11.5pt, it.body))
#show heading.where(level: 3): it => block(width: 100%, sticky: true, above: 3pt, below: 0.5pt, inset: (x: 2pt, y: 2.6pt), fill: colour("band"), text(size: 9.5pt, it.body))

#context {
  let head = measure(title-block("1 of 1"), width: text-width).height
  set page(
    width: paper-width, height: paper-height,
    margin: (left: left-margin, right: right-margin, top: 9mm + head + 3mm, bottom: 14mm),
    header-ascent: 3mm, footer-descent: 1.5mm,
    header: title-block(page-of-pages),
    footer: text(size: 8pt, fill: colour("quiet"), { set block(spacing: 1pt); grid(columns: (1fr, auto), column-gutter: 8pt, chapter-on-page, block(height: 1.1em, inset: (top: 1pt), report.attachment.footer)); block(report.footer) }),
  )
  if part.count != none {
    set page(fill: none, footer: none, header: hide(title-block(box(width: 2em) + [ of~#box[#metadata(none)<count>]~])),
      foreground: context {
        let at = locate(<count>).position()
        place(top + left, dx: at.x, dy: at.y, text(top-edge: "baseline", str(part.count)))
      },
    )
    box()
  }
  for it in report.blocks { writers.at(it.type)(it) }
  if sys.inputs.attached != "" {
    pdf.attach(
      report.attachment-name, bytes(sys.inputs.attached),
      relationship: "data", mime-type: "application/json", description: report.attachment.description,
    )
  }
}
