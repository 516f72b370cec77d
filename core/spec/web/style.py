"""The web page's style sheet. It is text in a module, so that every kind of install has it."""

STYLE = """
* { box-sizing: border-box; }
body { max-width: 62rem; margin: 0 auto; padding: 1rem; color: #1c2530; background: #fff;
  font: 16px/1.45 system-ui, sans-serif; overflow-wrap: break-word; }
h1, h2, h3 { color: #005a8c; line-height: 1.2; margin: 1.6em 0 .4em; }
h1 { margin-top: .3em; }
h2 { border-top: 2px solid #e4edf4; padding-top: .8em; }
p { margin: .5em 0; white-space: pre-line; }
.verdict { font-size: 1.3em; font-weight: 700; line-height: 1.3; }
.lead { font-size: 1.12em; }
.strong, .alarm { font-weight: 700; margin-top: 1em; }
.small, .caution, .key, footer { font-size: .88em; }
.alarm, .caution { color: #a04000; }
footer { margin-top: 3em; color: #66707a; }
.table { overflow-x: auto; margin: .7em 0; }
table { border-collapse: collapse; width: 100%; font-size: .9em; }
th, td { padding: .3em .45em; border-bottom: 1px solid #d5dbe0; text-align: left;
  vertical-align: top; }
.total tr:last-child { font-weight: 700; }
th { background: #e4edf4; }
.n { text-align: right; font-variant-numeric: tabular-nums; }
summary { cursor: pointer; color: #005a8c; padding: .4em 0; }
figure { display: inline-block; width: 100%; max-width: 29rem; margin: .5em .5em .5em 0;
  vertical-align: top; }
figure > svg { width: 100%; font-size: 12px; fill: currentColor; }
.key span { display: inline-block; margin-right: 1.1em; }
.key svg { width: .8em; margin-right: .35em; }
.key canvas { width: 24px; height: 18px; margin-right: .3em; vertical-align: middle; }
#map { margin: 1em 0; }
.bar { display: flex; gap: .5em; margin-bottom: .5em; }
select, input, button { font: inherit; color: inherit; min-width: 0; min-height: 2.5em;
  padding: 0 .5em; border: 1px solid #8a949e; border-radius: 4px; background: #fff; }
select { flex: 3 1 0; }
input { flex: 2 1 0; }
input[aria-invalid="true"] { outline: 2px solid #cf3a17; }
.frame { position: relative; }
#canvas { display: block; width: 100%; max-height: 76vh; min-height: 19rem;
  outline: 1px solid #8a949e; touch-action: none; cursor: grab; }
#canvas:focus-visible { outline: 2px solid #005a8c; }
.zoom { position: absolute; top: .5em; right: .5em; display: grid; gap: .3em; }
.zoom button { width: 2.5em; cursor: pointer; }
#figures { position: absolute; top: .5em; left: .5em; max-width: calc(100% - 4em);
  max-height: 48%; overflow: auto; background: #fff; border: 1px solid #8a949e; }
@media (max-width: 40rem) {
  body { font-size: 15px; padding: .7rem; }
  h1 { font-size: 1.5em; }
  .verdict { font-size: 1.15em; }
  #figures { position: static; max-width: none; max-height: none; }
}
@media print { .bar, .zoom { display: none; } }
"""
