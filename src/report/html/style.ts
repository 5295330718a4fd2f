import { INK } from "../picture/sheet";

/** The dark colours and the side bar are for screens only, so that a print is always light and in one column. */
export const STYLE = `
:root {
  color-scheme: light dark;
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
}
.proved { --tone: var(--proved) } .checked { --tone: var(--checked) } .refuted, .group { --tone: var(--refuted) }
.unknown, .open { --tone: var(--unknown) } .cited, .probe { --tone: var(--cited) }

* { box-sizing: border-box }
html { scroll-padding-top: 3.5rem; -webkit-text-size-adjust: 100% }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: anywhere }
main { max-width: 64rem; margin: 0 auto; padding: 1rem 1rem 3rem }
h1 { font-size: 1.8rem; margin: .5rem 0 } h3 { font-size: 1.05rem; margin: 0 } h4 { font-size: 1em; margin: 1rem 0 .4rem }
h2 { font-size: 1.4rem; margin: 2.2rem 0 .8rem; padding-bottom: .2rem; border-bottom: 2px solid var(--rule) }
p { margin: .4rem 0 } ul { margin: 0; padding-left: 1.1rem }
a { color: var(--link); text-decoration: none } a:hover { text-decoration: underline }
code, pre, .id { font-family: ui-monospace, "DejaVu Sans Mono", Menlo, Consolas, monospace; font-size: .9em }
.lead, .source, .count, dt, figcaption, footer { color: var(--soft) } .count { font-weight: normal } footer { margin-top: 2rem }
.badge { color: var(--tone); border: 1px solid; border-radius: 1em; padding: 0 .55em; font-size: .8rem; font-weight: 600; white-space: nowrap }
.amiss { border-left: 4px solid var(--unknown); background: var(--panel); padding: .4rem .7rem; font-weight: 600 }
.jumps { display: flex; flex-wrap: wrap; gap: .2rem 1.5rem; font-weight: 600 }
.tiles { display: flex; flex-wrap: wrap; gap: .5rem }
.tiles a { color: var(--tone); background: var(--panel); border-radius: 6px; padding: .3rem .8rem } .tiles b { font-size: 1.4rem; margin-right: .3rem }

nav { position: sticky; top: 0; z-index: 1; background: var(--panel); border-bottom: 1px solid var(--rule) }
nav ul, .index ul, .parts, .group ol { list-style: none; margin: 0; padding: 0 }
.sections { display: flex; overflow-x: auto; white-space: nowrap; font-weight: 600; font-size: .87rem }
.sections a { display: block; padding: .65rem .5rem } .each { display: none }
@media screen and (min-width: 68rem) {
  html { scroll-padding-top: 1rem } body { padding-left: 18rem } main { padding-inline: 2rem }
  nav { position: fixed; inset: 0 auto 0 0; width: 18rem; display: flex; flex-direction: column; border: 0; border-right: 1px solid var(--rule) }
  nav .sections { display: block; flex: none; padding: .7rem .5rem; font-size: 1em } .sections a { padding-block: .1rem }
  nav .each { display: block; overflow-y: auto; padding: .6rem 1rem; border-top: 1px solid var(--rule); font-size: .82rem }
  .each a { display: flex; color: inherit; padding: 1px 0 } .sign { flex: none; width: 1.3em; color: var(--tone); font-weight: bold }
}

.group { margin: 1.3rem 0; border-left: 4px solid var(--tone); padding-left: .9rem }
.group.probe { margin-top: 2.2rem; border-left-style: dotted }
.group ol > li { padding: .3rem 0 .5rem; border-top: 1px solid var(--rule) } .group ol { margin-top: .5rem }
.group li > p > .id { font-weight: bold; margin-right: .4rem }
.index p { margin-top: .9rem } .index ul { columns: 16rem; padding-left: .3rem; font-size: .92em } .index li { break-inside: avoid }
article { margin: 1.2rem 0; padding: .8rem 1rem; border: 1px solid var(--rule); border-left: 4px solid var(--tone); border-radius: 6px }
article:target { outline: 2px solid var(--tone) } h3 .id { color: inherit; margin-right: .3rem } .statement { font-size: 1.07em }
dl { display: grid; grid-template-columns: 6.2rem minmax(0, 1fr); gap: .2rem .6rem; margin: .4rem 0 0 } dd, dd > p { margin: 0 }
.parts li { display: grid; grid-template-columns: 6.2rem minmax(0, 1fr); justify-items: start; align-items: baseline; margin: .15rem 0 }
.command { background: var(--panel); border-radius: 4px; padding: .1rem .35rem; white-space: pre-wrap; user-select: all }
.words { margin: .4rem 0; padding: .6rem .8rem; background: var(--panel); border-radius: 6px; white-space: pre-wrap; font-size: .85em }
summary { cursor: pointer; color: var(--link) } article > details { margin-top: .5rem }
.scrolls { overflow-x: auto; max-width: 100% }
table { border-collapse: collapse; margin: .5rem 0; overflow-wrap: normal } th { vertical-align: bottom; max-width: 10rem }
th, td { padding: .15rem .6rem; border-bottom: 1px solid var(--rule); text-align: right; font-variant-numeric: tabular-nums } td { white-space: nowrap }
@media screen and (max-width: 36rem) {
  main { padding-inline: .6rem } article { padding-inline: .6rem } th, td { padding-inline: .35rem }
  .sections { justify-content: space-around; font-size: .8rem } .sections a { padding-inline: .3rem }
  dl, .parts li { display: block } .parts div { display: inline; margin-left: .4em } dt { margin-top: .4rem; font-size: .82rem }
}

figure { margin: .6rem 0 } figcaption { text-align: center; font-size: .87em } figcaption svg { margin-top: .4rem }
.views, .plots { display: flex; flex-wrap: wrap; justify-content: center; gap: .8rem 1.5rem } .plots { justify-content: start; column-gap: .5rem }
svg { display: block; margin: 0 auto; max-width: 100%; min-width: var(--least, 0); height: auto; fill: var(--ink) } .plots svg { margin: 0 }
svg .plain { stroke: var(--ink) } svg .green { stroke: var(--green); fill: var(--green) } svg .red { stroke: var(--red); fill: var(--red) }
.vertex rect { stroke: var(--ink) } .vertex:not(.clash) rect, .label rect, .step text { fill: var(--paper) }
.clash text { fill: ${INK.plain} } .step rect { fill: var(--step) } .label text { fill: var(--ink) }
.obligation rect { fill: var(--panel); stroke: var(--tone) } .obligation.checked rect { fill: var(--paper) }
.goal { font-weight: bold } .goal rect, .obligation.refuted rect, .obligation.unknown rect { stroke-width: 3 }
.need { fill: var(--soft); stroke: var(--soft) } .need path, polyline { fill: none } .grid { stroke: var(--rule) }
.series { fill: var(--tone); text-anchor: start } .series polyline { stroke: var(--tone); stroke-width: 2 }
.vector { --tone: var(--soft); stroke-dasharray: 5 4 } .n0 { --tone: var(--link) } .n1 { --tone: var(--unknown) } .n2 { --tone: var(--refuted) }

@media print {
  @page { margin: 15mm }
  :root { color-scheme: light } body { font-size: 9.5pt } main { max-width: none; padding: 0 } nav { display: none }
  details:not(details details)::details-content { content-visibility: visible } summary { list-style: none; color: var(--soft) }
  .scrolls { overflow: visible } svg { min-width: 0; max-height: 230mm } .views svg { zoom: .8 } .plots svg { zoom: .75 }
  h2, h3, h4, summary, .lead, .statement { break-after: avoid } figure, table, .group li { break-inside: avoid }
}
`;
