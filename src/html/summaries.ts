import type { Preset } from './types';

/** What each preset allows, in a line, for the command line's help and the playground. */
export const PRESET_SUMMARIES: Readonly<Record<Preset, string>> = {
  default: 'text markup, links, images, lists and tables',
  ammonia: 'exactly what the ammonia crate allows, a little less than default',
  none: 'no tags, only their text',
  markdown: 'default, and task lists, footnotes and the language of code',
  email: 'default, and the layout, styles and inline images of mail',
  media: 'video, audio and responsive images; join it with another preset',
  svg: 'the shapes, text, gradients and filters of inline SVG',
  drawing: 'svg, and the style sheets, links and animation of an SVG file',
  mathml: 'formulas in MathML, as KaTeX writes them',
  editor: 'default, and the lists, colours, alignment and tables of rich-text editors',
  code: 'the output of highlight.js, Prism and Shiki; join it with another preset',
};
