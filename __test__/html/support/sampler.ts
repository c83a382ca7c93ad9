/** A little of what each preset allows, and of what none does. Stored results depend on its text. */
export const SAMPLER = `<base href="https://a.example/mail/">
<style>p{color:red;position:fixed}#app{background:url(https://b.example/sheet)}</style>
<h2 id="footnote-label" class="sr-only" dir="rtl">Notes</h2>
<p id="app" class="tip big" title="t" style="color:red;text-align:center;cursor:wait;background:url(https://b.example/p)">
<a href="https://a.example/" target="_blank" name="top">a</a> <a href="#app" id="fnref1">b</a>
<a href="mailto:a@a.example">c</a> <a href="app:d">d</a> <font color="blue">e</font>
<img src="https://a.example/a.png" alt="a" width="9"><img src="https://c.example/c.png" srcset="b.png 2x">
<img src="cid:logo"><img src="data:image/png;base64,AAAA"></p>
<div hidden style="display:none;fill:red;width:9px">f</div><section class="footnotes">g</section>
<ul class="contains-task-list"><li id="fn1"><input type="checkbox" checked> h</li></ul>
<pre><code class="language-js other">i</code></pre>
<table bgcolor="#eee" background="https://b.example/t"><tr><td align="right" colspan="2">j</td></tr></table>
<video src="https://a.example/v" controls autoplay></video><noscript><img src="late.png"></noscript>
<iframe src="https://a.example/frame"></iframe><form action="/go"><button>k</button></form>
<svg viewBox="0 0 9 9" id="logo" class="mark"><style>rect{fill:blue;cursor:wait}</style>
<linearGradient id="shade"></linearGradient><use href="#logo"></use>
<rect width="9" fill="url(#shade)" style="stroke:red;background:url(https://b.example/r)"><set attributeName="fill" to="red"></set></rect>
<image href="https://b.example/i.png"></image><a href="https://a.example/svg"><text>l</text></a>
<foreignObject><div id="label" style="color:red;background:url(https://b.example/f)"><p class="tip">m</p></div></foreignObject></svg>
<math display="block"><mi mathvariant="bold" style="color:red">n</mi></math><!--o--><script>go()</script>`;
