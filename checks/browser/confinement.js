// Runs in the page. It asks the browser's own style sheets and selectors what a kept sheet reaches.

const [before, holder, after] = ['before', 'mail', 'after'].map((id) =>
  document.getElementById(id),
);
const host = holder.parentNode;

let loads = [];
window.addEventListener('securitypolicyviolation', ({ blockedURI }) => loads.push(blockedURI));

function* rulesOf({ cssRules = [] }) {
  for (const rule of cssRules) {
    yield rule;
    yield* rulesOf(rule);
  }
}

/** The rules around a rule, the nearest first. */
function* rulesAround({ parentRule }) {
  for (let outer = parentRule; outer; outer = outer.parentRule) yield outer;
}

/** A rule's selector, with that of the rule around it for each `&`. The browser writes out every `&`. */
function wholeSelector(rule) {
  const parent = [...rulesAround(rule)].find((outer) => outer instanceof CSSStyleRule);
  if (!parent) return rule.selectorText;
  return rule.selectorText.replace(/\\.|"(?:\\.|[^"\\])*"|&/gs, (part) =>
    part === '&' ? `:is(${wholeSelector(parent)})` : part,
  );
}

/** As if the pointer were everywhere, and a pseudo-element were its element. */
function matchesOf(rule) {
  const selector = wholeSelector(rule).replace(/::[\w-]+|:hover/g, ':nth-child(n)');
  return [...document.querySelectorAll(selector)];
}

function outermostSvg(node) {
  let root;
  for (let at = node; at !== holder; at = at.parentNode) {
    if (at instanceof SVGSVGElement) root = at;
  }
  return root;
}

/** What the rule matches while nothing stands around the container. */
function matchesAlone(rule) {
  const placeholder = document.createComment('');
  const { className } = host;
  before.replaceWith(placeholder);
  after.remove();
  host.className = '';
  const matches = matchesOf(rule);
  placeholder.replaceWith(before);
  host.append(after);
  host.className = className;
  return matches;
}

function* breaches(isDrawing, theirs) {
  const sheetsOf = (root) => [...root.querySelectorAll('style')].map((s) => s.textContent).join();
  for (const style of holder.querySelectorAll('style')) {
    const home = isDrawing ? outermostSvg(style) : holder;
    // A drawing with the very same sheets has these rules anyway.
    const isHome = (element) =>
      home?.contains(element) ||
      (home &&
        holder.contains(element) &&
        sheetsOf(outermostSvg(element) ?? holder) === sheetsOf(home));
    for (const rule of rulesOf(style.sheet ?? {})) {
      if (rule instanceof CSSKeyframesRule && theirs.includes(rule.name)) yield 'keyframes';
      if (!(rule instanceof CSSStyleRule)) continue;
      // In any other block, such as `@scope`, the page cannot be asked what the selector matches.
      const known = [CSSConditionRule, CSSLayerBlockRule, CSSStyleRule];
      if (![...rulesAround(rule)].every((outer) => known.some((kind) => outer instanceof kind))) {
        yield 'nested';
        continue;
      }
      const matches = matchesOf(rule);
      if (!matches.every(isHome)) yield 'styles the page';
      else if (matchesAlone(rule).length !== matches.length) yield 'reads the page';
      if (matches.length > 0) yield 'a match';
    }
  }
  for (const animation of holder.querySelectorAll('animate, set')) {
    if (animation.targetElement && !holder.contains(animation.targetElement))
      yield 'animates the page';
  }
  // Laying it out starts its loads.
  void holder.offsetHeight;
}

window.judgeConfinement = async (json) => {
  const { outputs, isDrawing, neighbour } = JSON.parse(json);
  before.innerHTML = after.innerHTML = neighbour;
  const rules = [...before.querySelectorAll('style')].flatMap(({ sheet }) => [...rulesOf(sheet)]);
  const theirs = ['spin', ...rules.map(({ name }) => name)];
  const findings = [];
  for (const [index, html] of outputs.entries()) {
    holder.innerHTML = html;
    for (const kind of new Set(breaches(isDrawing, theirs))) findings.push({ kind, index });
  }
  await new Promise((resolve) => setTimeout(resolve, 100));
  holder.replaceChildren();
  const result = JSON.stringify({ findings, loads });
  loads = [];
  return result;
};
