export const STYLE = `
*{box-sizing:border-box}
html{background:#eef1f4;print-color-adjust:exact;-webkit-print-color-adjust:exact}
body{max-width:62rem;margin:1.5rem auto;padding:2.5rem 3rem;background:#fff;color:#1b2430;
  font:14px/1.4 "Helvetica Neue",Helvetica,Arial,"Liberation Sans",sans-serif;overflow-wrap:break-word}
h1{font-size:2em;margin:0;color:#1f3a5f}
h2{font-size:1.35em;color:#1f3a5f;border-bottom:2px solid #1f3a5f;padding-bottom:.15em;margin:1.6em 0 .6em}
h3{font-size:1.1em;margin:1.2em 0 .4em}
h4{margin:.9em 0 .2em}
h2,h3,h4,.lead{break-after:avoid}
p{margin:.5em 0}
a{color:#1f4f8f;text-decoration:none}
code{font:.88em "DejaVu Sans Mono",Consolas,monospace;overflow-wrap:anywhere}
header{border-bottom:4px solid #1f3a5f;padding-bottom:.6em;margin-bottom:1em}
header p{margin:.1em 0 0;font-size:1.1em;color:#5b6675}
table{border-collapse:collapse;width:100%;margin:.4em 0}
th,td{text-align:left;vertical-align:top;padding:.22em .55em;border-bottom:1px solid #d9dee4}
thead th{background:#e8edf3;border-bottom:1px solid #9aa5b3}
tr,svg,.notice,.closing,.lead,nav{break-inside:avoid}
.facts th{width:15em;color:#5b6675;font-weight:normal}
.facts td{overflow-wrap:anywhere}
.notice{border:1px solid #c98a00;border-left-width:6px;background:#fff7e0;padding:.5em .9em;font-weight:bold}
.notice ul{margin:.2em 0 0;padding-left:1.2em;font-weight:normal}
.retests th:nth-child(1){width:24%}.retests th:nth-child(2){width:20%}.retests th:nth-child(3){width:13%}
.small,small{font-size:.88em;color:#5b6675}
.statement td:nth-child(1){width:30%}.statement td:nth-child(2){width:13.5em}.statement td:nth-child(3){font-size:.88em}
.statement small{display:block;font-size:.8em}
.good,.bad,.open,.none{font-weight:bold;white-space:nowrap}
.good{color:#1b6e3c}.bad{color:#b3261e}.open{color:#8f5b00}.none{color:#5b6675;font-weight:normal}
.counts th,.counts td{text-align:right}.counts th:first-child,.counts td:first-child{text-align:left}
.signatures{display:flex;gap:2em;margin:3.4em 0 1em}
.signatures div{flex:1;border-top:1px solid #1b2430;padding-top:.2em;color:#5b6675;overflow-wrap:anywhere}
nav ol{columns:2;margin:0;padding:0;list-style:none}
.dense{font-size:.88em;table-layout:fixed}.dense td{overflow-wrap:anywhere}
.matrix th:nth-child(1){width:9.5%}.matrix th:nth-child(3){width:43%}.matrix th:nth-child(4){width:16%}
.ids span{white-space:nowrap}.matrix a{display:inline-block;margin-right:.5em;font-size:.92em}
.cases th:nth-child(1){width:28%}.cases th:nth-child(3){width:11%}.cases th:nth-child(4){width:17%}
.skipped th:nth-child(1){width:17%}.skipped th:nth-child(2){width:7%}table.skipped tr{break-inside:auto}
.causes th:nth-child(-n+3){width:8.5%}.causes th:nth-child(5){width:26%}
.cause>h3{background:#e8edf3;padding:.25em .55em;margin:1.4em 0 0}
details{font-size:.88em;border-bottom:1px solid #d9dee4;padding:.15em 0}summary{cursor:pointer}
.identity{white-space:nowrap}
.testimony p{margin:.15em 0}
figure{display:inline-block;vertical-align:top;margin:.4em 1em .4em 0;max-width:46%;break-inside:avoid}
figure img{display:block;max-width:100%;max-height:22em;border:1px solid #d9dee4}figcaption{font-size:.88em;color:#5b6675}
.rules th:nth-child(1){width:39%}.rules th:nth-child(2){width:22%}.rules th:nth-child(6){width:12%}
.codings th:nth-child(1){width:22%}.codings th:nth-child(2){width:42%}
.changes th:nth-child(1){width:30%}.changes th:nth-child(2),.changes th:nth-child(3){width:14%}
.pics th:nth-child(1){width:18%}.pics th:nth-child(2){width:40%}.pics th:nth-child(3){width:17%}
.digests{font-size:.8em}.digests th:nth-child(1){width:42%}.digests td{padding-block:0}
.finding+.finding{border-top:1px solid #9aa5b3;margin-top:1.4em}
.finding h3{margin-top:.6em}
.finding .facts th{width:8em}
.finding svg{display:block;max-width:100%;height:auto;margin:.8em auto}
.steps{margin:0;padding:0;list-style:none}.steps .failed{color:#b3261e;font-weight:bold}.steps .skipped{color:#7d8896}
.steps small{display:block;margin-left:1.5em;font-weight:normal}
:target{background:#fff7e0}
.bits th,.bits td{padding-block:.1em}.bits i{color:#7d8896}
.bits .differs{background:#fdecea;font-weight:bold}.bits mark{background:#b3261e;color:#fff}
.bits caption{text-align:left;color:#5b6675;padding-bottom:.3em}
.finding+.finding{break-inside:avoid}
.bits{font-size:.88em;break-inside:avoid}
@page{size:A4;margin:16mm 15mm 18mm;
  @bottom-right{content:"Page " counter(page) " of " counter(pages);font:8pt Helvetica,Arial,sans-serif;color:#5b6675}}
@media print{
  html{background:none}
  body{max-width:none;margin:0;padding:0;font-size:9pt}
  a{color:inherit}
  section:has(.cause){break-before:page}
  section:has(.cause) h2{margin-top:0}
  .finding svg{max-height:225mm;max-width:165mm}
}
@media screen and (max-width:48rem){body{margin:0;padding:1rem}}
`;

/** The footer of each printed page. `number` must be made of hexadecimal digits. */
export const footerStyle = (number: string): string =>
  `@page{@bottom-left{content:"Conformance test report ${number}. Not an official certificate.";font:8pt Helvetica,Arial,sans-serif;color:#5b6675}}`;
