import { INK } from "../picture/sheet";

/** The dark colours and the side bar are for screens only, so that a print is always light and in one column. */
export const STYLE = `
:root {
  color-scheme: light dark; --letters: system-ui, Helvetica, Arial, sans-serif;
  --paper: #fff; --panel: #f5f6f8; --rule: #d5d9df; --ink: ${INK.plain}; --soft: #57606a; --link: #0a56b8;
  --proved: #11692f; --checked: #0b6578; --refuted: #a3226e; --unknown: #855a00; --cited: #57606a;
  --green: ${INK.green}; --red: ${INK.red}; --step: ${INK.step};
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #14171c; --panel: #1e232b; --rule: #39414c; --ink: #e3e7ec; --soft: #a3adb9; --link: #85b8ff;
    --proved: #6fd58b; --checked: #66cde0; --refuted: #f593cb; --unknown: #eec35a; --cited: #a3adb9;
    --green: #4cc473; --red: #ff8564; --step: #a9c1ff;
  }
  .band { opacity: .35 }
}
.proved { --tone: var(--proved) } .checked { --tone: var(--checked) } .refuted, .group { --tone: var(--refuted) }
.unknown, .open { --tone: var(--unknown) } .cited, .probe { --tone: var(--cited) }

* { box-sizing: border-box }
html { scroll-padding-top: 1rem; -webkit-text-size-adjust: 100% }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 var(--letters); overflow-wrap: anywhere }
main { max-width: 64rem; margin: 0 auto; padding: 1rem 1rem 3rem }
h1 { font-size: 1.65rem; line-height: 1.25; margin: .5rem 0 1rem } h1 > span:not(.formula) { display: block }
h2 { font-size: 1.4rem; margin: 2.6rem 0 .8rem; padding-bottom: .2rem; border-bottom: 2px solid var(--rule) }
h3 { font-size: 1.1rem; margin: 1.6rem 0 .5rem } h5 { font-size: 1em; margin: 1rem 0 .4rem }
h4 { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 .5rem; margin: 0; font: inherit } h4 .id { margin-left: auto }
math { font-weight: inherit; line-height: 1 } mi, mn, mo, mtext { font-family: var(--letters) }
msup > :last-child, msub > :last-child { font-size: max(.75em, 9.5px) } .script { font-size: 11px } .unbroken { white-space: nowrap }
.answer { border-left: 4px solid var(--tone); background: var(--panel); padding: .5rem .8rem; margin: .8rem 0; font-size: 1.1em } .answer b { color: var(--tone) }
p { margin: .4rem 0 } ul { margin: 0; padding-left: 1.1rem }
a { color: var(--link); text-decoration: none } a:hover { text-decoration: underline }
code, pre, .id { font-family: ui-monospace, "DejaVu Sans Mono", Menlo, Consolas, monospace; font-size: .9em }
.lead, .caveat, code.label, .count, dt, figcaption, footer { color: var(--soft) } .count, code.label { font-weight: normal }
.caveat, header .lead { font-size: .9em } code.label { font-size: .75em; margin-left: .4em }
footer { margin-top: 2.6rem; padding-top: .8rem; border-top: 2px solid var(--rule) }
.badge { color: var(--tone); border: 1px solid; border-radius: 1em; padding: 0 .55em; font-size: .8rem; font-weight: 600; white-space: nowrap }
.amiss { border-left: 4px solid var(--unknown); background: var(--panel); padding: .4rem .7rem; font-weight: 600 }

nav ul, .results, .parts, .group ol { list-style: none; margin: 0; padding: 0 }
.results { display: grid; grid-template-columns: auto auto 1fr; margin-bottom: 1rem }
.results li { display: grid; grid-template-columns: subgrid; grid-column: 1 / -1; column-gap: 1.2rem; padding: .13rem 0 }
.theorem { border-top: 1px solid var(--rule) } .theorem > :first-child { font-weight: bold } .lemma > :first-child { padding-left: 1rem }
.results li > :first-child { white-space: nowrap }

nav { margin-top: 1.5rem; padding: .7rem 1rem; background: var(--panel); border-radius: 6px }
nav a, nav summary { color: inherit; padding: .2rem 0 } nav a { display: flex } nav > ul > li > a { padding-left: 1.05em }
nav details ul { margin: 0 0 .4rem 1.8em; font-size: .9em } .sign { flex: none; width: 1.3em; color: var(--tone); font-weight: bold }
@media screen and (min-width: 68rem) {
  body:has(nav) { padding-left: 19rem } main { padding-inline: 2rem }
  nav { position: fixed; inset: 0 auto 0 0; width: 19rem; margin: 0; padding-top: 1.2rem; overflow-y: auto; border-radius: 0; border-right: 1px solid var(--rule) }
}

.group { margin: 1.3rem 0; border-left: 4px solid var(--tone); padding-left: .9rem } .group h3 { margin-top: 0 }
.group li { padding: .3rem 0; border-top: 1px solid var(--rule) }
.beside { display: flex; flex-wrap: wrap; gap: 0 1.5rem; margin-top: .6rem } .beside figure { flex: 1 1 20rem; min-width: 0 }
.result h3 { margin-bottom: 0 } .trusted { margin: 0 0 .3rem; padding-left: 1.6rem }
.related { font-size: .87em; color: var(--soft) } .related > span, .files span { margin-right: 1rem }
.verdict { display: inline-block; margin-right: .8rem }
article { margin: .6rem 0; padding: .5rem .9rem; border: 1px solid var(--rule); border-left: 4px solid var(--tone); border-radius: 6px }
article:target { outline: 2px solid var(--tone) } .cause:target > h3, .result:target > h3, h5:target, li:target, tr:has(:target) { background: var(--panel); box-shadow: -5px 0 var(--panel), -9px 0 var(--link) }
 .statement { margin: .25rem 0 }
dl { display: grid; grid-template-columns: 6.2rem minmax(0, 1fr); gap: .2rem .6rem; margin: .4rem 0 0 } dd, dd > p { margin: 0 }
.parts li { display: grid; grid-template-columns: 6.2rem minmax(0, 1fr); justify-items: start; align-items: baseline; margin: .15rem 0 }
.evidence { margin: .6rem 0; padding-top: .2rem; border-top: 1px solid var(--rule); font-size: .9em } .files span, .edge { display: inline-block } .files a { margin-left: .3em }
.command, .copy { background: var(--panel); border-radius: 4px; padding: .1rem .35rem; white-space: pre-wrap; user-select: all }
.words { margin: .4rem 0; padding: .6rem .8rem; background: var(--panel); border-radius: 6px; white-space: pre-wrap; font-size: .85em }
summary { cursor: pointer; color: var(--link) } article > details > summary { font-size: .87em }
.scrolls { overflow-x: auto; max-width: 100% }
table { border-collapse: collapse; margin: .5rem 0; overflow-wrap: normal } th { vertical-align: bottom; max-width: 10rem }
th, td { padding: .15rem .6rem; border-bottom: 1px solid var(--rule); text-align: right; font-variant-numeric: tabular-nums } td { white-space: nowrap }
.counts td:first-child, .counts th:first-child { text-align: left; white-space: normal }
.prose { width: 100% } .prose th, .prose td { text-align: left; white-space: normal; vertical-align: baseline } .prose .id { white-space: nowrap }
@media (min-width: 60rem) { .prose { font-size: .93em } }
@media screen and (max-width: 36rem) {
  main { padding-inline: .6rem } article { padding-inline: 0; border-width: 3px 0 0; border-color: var(--tone); border-radius: 0; margin-top: 1rem } article:target { outline-offset: 4px }
  th, td { padding-inline: .35rem }
  h1 { font-size: 1.2rem; margin-bottom: .6rem } header > .lead:first-child { margin-top: -.4rem; font-size: .82em; line-height: 1.35 }
  .results { display: block; margin-bottom: 0; font-size: .87em; line-height: 1.3 } .results .badge { font-size: .72rem }
  .results li { display: block; padding: .1rem 0 } .lemma { padding-left: 1rem !important } .lemma > :first-child { padding: 0 }
  .results li > :last-child { display: block } .results a { margin-right: .3em }
  .wide, .wide tbody, .wide tr { display: block; overflow-wrap: anywhere } .wide thead { display: none } .wide tr { padding: .3rem 0; border-bottom: 1px solid var(--rule) }
  .wide:not(.prose) td { display: block; position: relative; border: 0; padding: 0 0 0 45%; white-space: normal; text-align: right; overflow: hidden }
  .wide:not(.prose) td::before { content: attr(data-label); float: left; width: 80%; margin-left: -82%; text-align: left; color: var(--soft) }
  .prose thead { display: none } .prose tr { display: block; padding: .3rem 0; border-bottom: 1px solid var(--rule) }
  .prose td { display: block; border: 0; padding: 0 } .prose td:first-child { font-weight: 600 } .prose td:nth-child(3)::before { content: "→ " }
  dl, .parts li { display: block } .parts div { display: inline; margin-left: .4em } dt { margin-top: .4rem; font-size: .82rem }
}

figure { margin: .6rem 0 } figcaption { text-align: center; font-size: .87em }
.key { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 .9rem; margin-top: .4rem }
.key span { display: flex; align-items: center; gap: .3rem } .key svg { flex: none }
.view { display: flex; flex-direction: column } .views:has(.view + .view) p { max-width: 22rem; margin-inline: auto }
.view p { margin-block: 0; text-wrap: balance; font-size: .87em; text-align: center } .view svg { margin-top: auto; padding-top: .3rem }
.views, .plots { display: flex; flex-wrap: wrap; justify-content: center; gap: .8rem 1.5rem } .plots { justify-content: start; column-gap: .5rem }
svg { display: block; margin: 0 auto; max-width: 100%; min-width: var(--least, 0); height: auto; fill: var(--ink) } .plots svg { margin: 0 }
svg .plain { stroke: var(--ink) } svg .marked { stroke: var(--link) } svg .green { stroke: var(--green); fill: var(--green) } svg .red { stroke: var(--red); fill: var(--red) }
.vertex rect { stroke: var(--ink) } .vertex:not(.clash) rect, .label rect, .step text { fill: var(--paper) }
.clash text { fill: ${INK.plain} } .step rect { fill: var(--step) } .label text { fill: var(--ink) }
@media screen and (min-width: 24rem) and (max-width: 36rem) { .emblem .views { flex-wrap: nowrap; gap: .3rem } .emblem .view { flex: 1 1 0 } .emblem .view p { line-height: 1.3; font-size: .8em } }
.outline { display: none; margin: .6rem 0; font-size: .87em } .outline ul { list-style: none; padding: 0 }
.outline ul ul { margin-left: .35em; padding-left: 4%; border-left: 1px solid var(--rule) } .outline .sign { display: inline-block; text-indent: 0 }
.outline li > div { padding-left: 1.3em; text-indent: -1.3em }
@media screen and (max-width: 52rem) { .outline { display: block } .outline + .proof { display: none } }
.obligation rect { fill: var(--panel); stroke: var(--tone) } .obligation.checked rect { fill: var(--paper) }
.goal { font-weight: bold } .goal rect, .obligation.refuted rect, .obligation.unknown rect { stroke-width: 3 }
.need { fill: var(--soft); stroke: var(--soft) } .need path, polyline { fill: none } .grid { stroke: var(--rule) }
.cards { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem } .cards > div { flex: 1 1 16rem; min-width: 0 } .cards h5, .cards summary { text-align: center } .cards summary { font-size: .87em }
.rows { margin-inline: auto } .rows th:last-child, .rows td:last-child { text-align: left } .rows td { vertical-align: baseline } .rows .copy { white-space: pre } .bound { fill: var(--paper); stroke: var(--tone); stroke-width: 2 }
.series { fill: var(--tone); text-anchor: start } .series polyline { stroke: var(--tone); stroke-width: 2 }
.vector { --tone: var(--soft); stroke-dasharray: 5 4 } .n0 { --tone: var(--link) } .n1 { --tone: var(--unknown) } .n2 { --tone: var(--refuted) }

@media print {
  @page { margin: 15mm }
  :root { color-scheme: light } body { font-size: 9.5pt } main { max-width: none; padding: 0 } nav { display: none }
  details::details-content { content-visibility: visible } .files { display: none } summary { list-style: none; color: var(--soft) }
  .scrolls { overflow: visible } svg { min-width: 0; max-height: 230mm } .views svg { zoom: .8 } .plots svg { zoom: .75 }
  h2, h3, h4, h5, summary, .lead, .statement { break-after: avoid } figure, table, .group li { break-inside: avoid }
}
`;
