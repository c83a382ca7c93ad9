import { inspect, sanitize, toText } from 'ferrule';
import katex from 'katex';
import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';
import { testRows } from '../support/rows';

describe('words stay apart', () => {
  testRows(
    [
      ['blocks', {}, '<h1>Soup</h1><p>today</p><ul><li>a<li>b</ul>', 'Soup today a b'],
      ['cells and rows', {}, '<table><tr><td>1<th>2<tr><td>3</table>', '1 2 3'],
      ['breaks and rules', {}, 'a<br>b<br><br>c<hr>d', 'a b c d'],
      ['a dropped block', { dropContent: ['nav'] }, 'a<nav>menu</nav>b', 'a b'],
      ['across kept inline tags', {}, '<p><b>a</b></p><p><b>b</b></p>', '<b>a</b> <b>b</b>'],
      ['outside the tag that ends', {}, '<b><div>a</div></b>b', '<b>a</b> b'],
      ['across a comment', { comments: true }, '<p>a</p><!--x--><p>b</p>', 'a <!--x-->b'],
      [
        'across a style sheet',
        { addTags: ['style'] },
        'a<style>b{top:0}</style><p>c',
        'a <style>b{top:0}</style>c',
      ],
      ['not at the ends', {}, '<p><b></b></p><p>a</p><p><b></b></p>', '<b></b>a<b></b>'],
      [
        'not beside white space',
        {},
        '<p>a</p>\n<p><b>b </b></p><p>c</p><p>&nbsp;d',
        'a\n<b>b </b>c&nbsp;d',
      ],
      [
        'not beside a kept block or break',
        { addTags: ['p', 'br'] },
        '<div>a</div><p>b</p><div>c<br></div>d',
        'a<p>b</p>c<br>d',
      ],
      ['not for inline tags', {}, '<span>un</span><font>done</font><img>', 'undone'],
      ['not for ammonia', { preset: 'ammonia' }, '<p>a</p><p>b</p>', 'ab'],
    ],
    { tags: ['b'] },
  );
});

describe('escape mode loses nothing that was typed', () => {
  const escaped = (text: string) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  testRows(
    [
      'while i<n and then stop',
      'a <b title="x',
      'a </b and',
      'the <title> tag, and <script> too',
      'a <textarea>, a <style>, an <iframe/>, <plaintext> or a <template> here',
      'close it with </title> or </template>',
      'I </3 you',
      '<?php echo 1 ?> a <!x> b',
      'start with <!DOCTYPE html> always',
      'open with <!-- and go on',
      'a <td> needs a table',
    ].map((text) => [text, {}, text, escaped(text)]),
    { disallowed: 'escape' },
  );
  testRows(
    [
      [
        'whole elements are still dropped',
        {},
        'a<script>go()</script>b<template><template></template>c</template><!-- d -->',
        'ab',
      ],
      ['markup after a mention is markup', {}, '<title> <b>a</b>', '&lt;title&gt; <b>a</b>'],
      [
        'an allowed element is one',
        { addTags: ['textarea'] },
        '<textarea>a',
        '<textarea>a</textarea>',
      ],
    ],
    { disallowed: 'escape' },
  );
});

describe('a self-closed raw text tag', () => {
  testRows([
    ...'title script style iframe textarea noscript noembed noframes'
      .split(' ')
      .map((tag) => [tag, {}, `a<${tag} src="x" /><b>b</b><${tag}/>c`, 'a<b>b</b>c']),
    ['with an end tag is as a browser reads it', {}, 'a<script/>go()</SCRIPT >b', 'ab'],
    ['that is allowed is empty', { addTags: ['iframe'] }, '<iframe/>a', '<iframe></iframe>a'],
    [
      'in a head',
      { document: true },
      '<title/><p>a',
      '<html><head><title></title></head><body><p>a</p></body></html>',
    ],
    ['is as ammonia has it under its preset', { preset: 'ammonia' }, 'a<script/>b', 'a'],
  ]);
});

describe('what is hidden', () => {
  testRows([
    ['goes with its tags', { preset: 'none' }, '<p hidden>a</p><font HIDDEN=x>b</font>c', 'c'],
    ['stays if a search would show it', { preset: 'none' }, '<p hidden="until-found">a</p>', 'a'],
  ]);
});

describe('a removed formula', () => {
  testRows([
    ['leaves its text', {}, 'Let <math><mi>x</mi><mo>=</mo><mn>2</mn></math> hold', 'Let x=2 hold'],
    [
      'leaves no annotation',
      {},
      '<math><semantics><mi>x</mi><annotation>x</annotation><annotation-xml><ci>x',
      'x',
    ],
    [
      'leaves no phantom or script',
      {},
      '<math><mphantom><mi>a</mi></mphantom><script>go()</script><mi>b',
      'b',
    ],
    ['is text, whatever it holds', {}, '<math><mtext>&lt;img src=x&gt;', '&lt;img src=x&gt;'],
  ]);

  test.each([
    [{}, '<span hidden="">x</span><img src="x.png"><span hidden=""></span>y'],
    [{ tags: ['img'] }, '<img src="x.png">y'],
  ])('stays hidden beside its picture, under %o', (policy, expected) => {
    const hidden = '<span style="display: none">';
    const html = `${hidden}<math><mi>x</mi></math></span><img src="x.png">${hidden}</span><math><mi>y`;
    expect(sanitize(html, policy)).toBe(expected);
  });

  test("leaves KaTeX's text once", () => {
    const html = `a ${katex.renderToString('x=2')} <span>b</span>`;
    expect(toText(html)).toBe('a x=2 b');
    expect(sanitize(html, { preset: 'none' })).toBe('a x=2 b');
  });
});

describe('an XML prolog', () => {
  testRows(
    [
      [
        'with entities',
        {},
        '<?xml version="1.0"?>\n<!-- a -->\n<!DOCTYPE svg PUBLIC "a" "b" [\n<!ENTITY a "]>">\n<!-- \' -->\n] ><svg></svg>',
        '<svg></svg>',
      ],
      ['without', {}, '<?xml version="1.0"?><!DOCTYPE svg><svg></svg>', '<svg></svg>'],
      ['that never ends takes no drawing', {}, '<!DOCTYPE svg [><svg></svg>', '<svg></svg>'],
    ],
    { preset: 'svg' },
  );
});

describe('the images in a noscript', () => {
  testRows(
    [
      [
        'are kept, and nothing else',
        {},
        'a<noscript>Turn it on <p><img src="a.png" onload="go()"><!-- <img src="b"> --></noscript>b',
        'a<img src="a.png">b',
      ],
      [
        'pass the URL rules',
        {},
        '<noscript><IMG src="javascript:go()" alt="&lt;"></noscript>',
        '<img alt="&lt;">',
      ],
      ['must be allowed', { removeTags: ['img'] }, '<noscript><img src="a.png"></noscript>', ''],
      [
        'stay out of a head',
        { document: true },
        '<noscript><img src="a"></noscript>',
        '<html><head></head><body></body></html>',
      ],
    ],
    { noscriptImages: true },
  );

  test('are shown to hooks', () => {
    const policy = {
      noscriptImages: true,
      onUrl: (url) => `/${url}`,
      onText: (text) => `[${text}]`,
    };
    expect(sanitize('a<noscript>b<img src="c"></noscript>', policy)).toBe('[a]<img src="/c">');
  });
});

describe('a document', () => {
  const policy = { document: true };

  test.each([
    '',
    '<!doctype html>',
    '<!DOCTYPE html SYSTEM "about:legacy-compat">',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2 Final//EN">',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "loose.dtd">',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "strict.dtd">',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Frameset//EN" "<img src=x onerror=go()">',
    '<!DOCTYPE>',
  ])('keeps the rendering mode of %j', (doctype) => {
    const html = `${doctype}<p><table>`;
    const once = sanitize(html, policy);
    expect(parse(once).mode).toBe(parse(html).mode);
    expect(once).not.toContain('go()');
    expect([sanitize(once, policy), readWith('tree', html, policy)]).toEqual([once, once]);
  });

  const page = (head: string) => `<html><head>${head}</head><body></body></html>`;
  const UTF8 = page('<meta charset="utf-8">');
  testRows(
    [
      ['declares UTF-8 if it declared an encoding', {}, '<meta charset="koi8-r">', UTF8],
      [
        'once',
        {},
        '<meta http-equiv="Content-Type" content="text/html; charset=big5"><meta charset=gbk>',
        UTF8,
      ],
      [
        'also where meta is allowed',
        { addTags: ['meta'], addAttributes: { meta: ['*'] } },
        '<meta charset=gbk id=a>',
        UTF8,
      ],
      ['but not otherwise', {}, '<meta name="charset" content="charset">', page('')],
      ['nor where meta is removed', { removeTags: ['meta'] }, '<meta charset=gbk>', page('')],
    ],
    policy,
  );

  test('reports no removal for its declaration', () => {
    expect(inspect(UTF8, policy).removed).toEqual([]);
  });
});

describe('attributes that carry meaning', () => {
  testRows([
    ['numbering', {}, '<ol reversed="" type="a" start="3"><li value="7" type="i">a</li></ol>'],
    ['hidden', {}, '<p hidden="">a</p><span hidden="until-found">b</span>'],
    ['values and names', {}, '<data value="7" translate="no">a</data>'],
    [
      'a short header',
      {},
      '<table><tfoot align="right"><tr><th abbr="a">b</th></tr></tfoot></table>',
    ],
    ['not under ammonia', { preset: 'ammonia' }, '<ol reversed hidden>', '<ol></ol>'],
  ]);
});
