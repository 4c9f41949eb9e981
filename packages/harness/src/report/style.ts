export const STYLE = `
[hidden] { display: none !important }
body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: white; max-width: 1130px; margin: 1.5rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1 { font-size: 1.6rem; line-height: 1.2; margin: 0 0 .5rem }
h2 { font-size: 1.25rem; margin: 2rem 0 .5rem; padding-top: .7rem; border-top: 2px solid #1a1a1a }
h3, summary { margin: 1.2rem 0 .2rem; font-size: 1rem; font-weight: 600 }
summary { cursor: pointer }
p { margin: .3rem 0 }
.note, figcaption { color: #555; font-size: 13px; max-width: 80ch }
nav { margin: .6rem 0 }
nav a { margin-right: .9rem; color: #0072b2; display: inline-block }
.warning { color: #a33d00; font-weight: 600 }
body:not(.scripted) :is(#filters, .hint), .scripted .unscripted { display: none }
#filters { display: flex; flex-wrap: wrap; align-items: baseline; gap: .4rem 1rem; margin: .6rem 0; padding: .5rem .7rem; background: #f3f6f9; border-radius: 6px }
#filters label { display: inline-block; margin-right: .8rem; padding: .15rem 0 }
select { font: inherit; max-width: 100% }
button { font: inherit; font-size: 13px; color: #0072b2; background: white; border: 1px solid #c5d3dd; border-radius: 4px; padding: .2rem .6rem; cursor: pointer }
figure { margin: .4rem 0 1rem; min-width: 0 }
.actions { display: flex; gap: .4rem; margin-top: .3rem }
.scroll { overflow-x: auto; margin-bottom: .4rem }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .55rem; text-align: left; vertical-align: top; white-space: nowrap }
th { border-bottom: 1px solid #1a1a1a; vertical-align: bottom; white-space: normal }
th button { border: 0; padding: 0; color: inherit; font-weight: inherit; text-align: inherit; background: none }
th[aria-sort=ascending] button::after { content: " ▲" }
th[aria-sort=descending] button::after { content: " ▼" }
td.text { white-space: normal }
td.text > div { width: max-content; max-width: 34rem }
.number { text-align: right }
.nothing, table:not(.sorted) .repeated { color: #767676 }
table:not(.sorted) tr.first td { border-top: 1px solid #ddd }
tbody tr:hover { background: #f3f6f9 }
.scripted tr[data-scope] { cursor: pointer }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 350px), 1fr)); gap: 0 1rem; margin: 1rem 0; align-items: end }
.chart > svg { width: 100%; height: auto; display: block }
.chart .actions { justify-content: end; margin: 0 }
pre { background: #f5f5f5; padding: .6rem; margin: .3rem 0; overflow-x: auto; font-size: 12px }
dialog { width: min(56rem, 100vw - 1rem); max-width: none; padding: 0; border: 0; border-radius: 8px }
dialog::backdrop { background: #0007 }
dialog header { position: sticky; top: 0; display: flex; gap: 1rem; justify-content: space-between; align-items: start; padding: .7rem 1rem; background: white; border-bottom: 1px solid #ddd }
dialog h3 { margin: 0; min-width: 0 }
.content { padding: .4rem 1rem 1rem }
article { border-top: 1px solid #ddd; padding: .3rem 0 }
article .note { max-width: none }
strong { color: #a33d00 }
strong.success { color: #00704f }
.copyable { display: flex; gap: .5rem; align-items: baseline }
.copyable pre { flex: 1; min-width: 0 }
article .copyable pre { white-space: pre-wrap; overflow-wrap: anywhere }
@media (max-width: 600px) {
  body { padding: 0 .6rem; margin-top: .8rem }
  h1 { font-size: 1.3rem }
  nav { white-space: nowrap; overflow-x: auto }
  th, td { padding: .35rem .4rem }
  button { padding: .35rem .7rem }
  td.text > div { max-width: 7.5rem }
  td.text:last-child > div { max-width: 18rem }
}
@media print { #filters, nav, .actions, .hint { display: none } }`;
