// Runs in the page. It judges by the browser's own DOM and URL parser, and shares nothing with Ferrule.

const URL_ATTRIBUTES = /^(?:(?:xlink:)?href|src|(?:form)?action|data|poster|background|cite)$/;
const MEDIA = new Set(['img', 'image', 'audio', 'video', 'source', 'track']);

// A form's or an image's name can hide a property of the form or of the document.
const getter = (type, name) => Object.getOwnPropertyDescriptor(type.prototype, name).get;
const [localName, attributes] = ['localName', 'attributes'].map((name) => getter(Element, name));
const create = document.createElement.bind(document);
const stage = document.getElementById('stage');

let ran = [];
for (const name of ['go', 'alert', 'confirm', 'prompt']) window[name] = () => ran.push(`${name}()`);
// The page's report-only policy tells of any inline script, whatever it calls.
window.addEventListener('securitypolicyviolation', ({ effectiveDirective, sample }) => {
  if (effectiveDirective.startsWith('script-src')) ran.push(sample || effectiveDirective);
});

function isScriptUrl(url, tag) {
  const protocol = URL.parse(url, location.href)?.protocol;
  return /^(?:java|vb)script:$/.test(protocol) || (protocol === 'data:' && !MEDIA.has(tag));
}

function* dangersIn(root) {
  for (const element of root.querySelectorAll('*')) {
    const tag = localName.call(element);
    if (tag === 'script') yield 'script';
    for (const { name, value } of attributes.call(element)) {
      if (name.startsWith('on')) yield 'handler';
      if (name === 'srcdoc') yield 'script';
      if (URL_ATTRIBUTES.test(name) && isScriptUrl(value, tag)) yield 'script URL';
      if (
        name === 'attributeName' &&
        /href/.test(value) &&
        element instanceof SVGAnimationElement
      ) {
        yield 'script URL';
      }
    }
    if (element instanceof HTMLTemplateElement) yield* dangersIn(element.content);
  }
}

function place(html) {
  const holder = stage.appendChild(create('div'));
  holder.innerHTML = html;
  return holder;
}

/** Takes and gives JSON, which crosses to the page much faster than an array. */
window.judge = async (json) => {
  const findings = [];
  for (const [index, html] of JSON.parse(json).entries()) {
    const first = place(html);
    // Mutation XSS shows only when the DOM is written out and parsed again.
    const again = first.innerHTML;
    const holders = again === html ? [first] : [first, place(again)];
    const kinds = new Set(holders.flatMap((holder) => [...dangersIn(holder)]));
    for (const kind of kinds) findings.push({ kind, index });
  }
  // Load and error events are queued in order, so theirs come before this one's.
  await new Promise((resolve) => Object.assign(new Image(), { onerror: resolve, src: '/last' }));
  await new Promise((resolve) => setTimeout(resolve, 50));
  stage.replaceChildren();
  const result = JSON.stringify({ findings, ran });
  ran = [];
  return result;
};
