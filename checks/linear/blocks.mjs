// Inputs that could make the rewrites for code and for tables slow.

/** @type {(n: number, unit: string) => string} */
const fill = (n, unit) => unit.repeat(Math.max(1, Math.round(n / unit.length)));
/** @type {(tag: string) => string} */
const deep = (tag) => `<${tag}>`.repeat(250);

/** @type {Record<string, (n: number) => string>} */
export const blockShapes = {
  'code: numbered lines': (n) =>
    `<pre>${fill(n, '<div class="line"><span class="ln">1</span><div>a</div></div>\n')}`,
  'code: gutters in gutters': (n) => `<pre>${deep('i class="gutter copy"')}${fill(n, '<b>1</b>')}a`,
  'code: blocks under a long class': (n) =>
    `${deep('div')}<div class="${fill(n / 2, 'a ')}">${fill(n / 2, '<pre>a</pre>')}`,
  'code: blocks among buttons': (n) => fill(n, '<button>Copy</button><i></i><pre>a</pre>'),
  'code: editors in editors': (n) => deep('div class="cm-content"') + fill(n, '<div>a</div>'),
  'code: rows': (n) => `<table>${fill(n, '<tr><td class="gutter">1<td class="code">a')}`,
  'tables: roles, deep': (n) =>
    deep('div role="table"') + fill(n, '<p role="row"><i role="cell">a</i></p>'),
  'tables: icons and items': (n) =>
    `<table><tr><th>a<td>${deep('span')}${fill(n / 2, '<i title="a"></i>')}<td><ul>${fill(n / 2, '<li>a')}`,
  'tables: groups': (n) => `<table>${fill(n, '<tfoot><tr><th rowspan=0>a<td>b')}`,
  'tables: tall spans': (n) =>
    `<table>${fill(n / 2, '<th rowspan=0 colspan=99>a')}${fill(n / 2, '<tr><td>a')}`,
};
