// The names of HTML, SVG, MathML and ARIA, past and present, in lower case. No policy rests on
// them. DOMPurify's lists hold most of them, and this file adds the rest.
import { ATTRIBUTES, MATHML_NAMES, SVG_NAMES, TAGS } from '../drop-ins/dompurify/lists';
import { words } from '../words';

const HTML_TAGS = words(`
  applet base basefont bgsound embed frame frameset iframe isindex keygen link listing meta
  multicol nextid noembed noframes noscript object param plaintext rb rbc rtc selectedcontent xmp`);

/** Content MathML and SVG Tiny, which no browser draws. */
const RARE_TAGS = words(`
  abs and animation apply approx arccos arccosh arccot arccoth arccsc arccsch arcsec arcsech
  arcsin arcsinh arctan arctanh arg bind bvar card cartesianproduct cbytes ceiling cerror ci cn
  codomain command complexes compose condition conjugate cos cosh cot coth cs csc csch csymbol
  curl declare degree determinant diff divergence divide domain domainofapplication emptyset
  encoding eq equivalent eulergamma exists exp exponentiale factorial factorof false floor fn
  forall function gcd geq grad gt handler ident imaginary imaginaryi implies in infinity int
  integers intersect interval inverse lambda laplacian lcm leq limit list listener ln log logbase
  lowlimit lt matrix matrixrow max mean median min minus mode moment momentabout naturalnumbers
  neq not notanumber notin notprsubset notsubset or otherwise outerproduct partialdiff pi piece
  piecewise plus power prefetch primes product prsubset quotient rationals real reals reln rem
  root scalarproduct sdev sec sech selector sep setdiff share sin sinh subset sum tan tanh tbreak
  tendsto times transpose true union uplimit variance vector vectorproduct xor`);

const OTHER_ATTRIBUTES = words(`
  abbr about accept-charset accesskey actiontype alink allow allowfullscreen allowpaymentrequest
  allowtransparency allowusermedia alpha alphabetic altimg alttext arabic-form archive arg
  aria-activedescendant aria-atomic aria-autocomplete aria-braillelabel
  aria-brailleroledescription aria-busy aria-checked aria-colcount aria-colindex aria-colindextext
  aria-colspan aria-controls aria-current aria-describedby aria-description aria-details
  aria-disabled aria-dropeffect aria-errormessage aria-expanded aria-flowto aria-grabbed
  aria-haspopup aria-hidden aria-invalid aria-keyshortcuts aria-label aria-labelledby aria-level
  aria-live aria-modal aria-multiline aria-multiselectable aria-orientation aria-owns
  aria-placeholder aria-posinset aria-pressed aria-readonly aria-relevant aria-required
  aria-roledescription aria-rowcount aria-rowindex aria-rowindextext aria-rowspan aria-selected
  aria-setsize aria-sort aria-valuemax aria-valuemin aria-valuenow aria-valuetext as async
  autocorrect autofocus autosave axis bandwidth baseprofile bbox behavior blocking bordercolor
  bordercolordark bordercolorlight bottommargin calcmode cap-height char charoff charset classid
  closedby code codebase codetype colorspace columnwidth compact content contenteditable
  contentscripttype contentstyletype cursor data datatype declare defaultaction defer
  definitionurl descent dirname dynsrc editable enable-background equalcolumns equalrows event
  externalresourcesrequired fetchpriority filterres focusable focushighlight fontfamily fontsize
  fontstyle fontweight form formaction format formenctype formmethod formnovalidate formtarget fr
  frameborder framespacing from glyph-orientation-horizontal glyph-orientation-vertical handler
  hanging horiz-adv-x horiz-origin-x horiz-origin-y hspace http-equiv ideographic imagesizes
  imagesrcset initialvisibility intent is itemid itemprop itemref itemscope itemtype language
  leftmargin limitingconeangle linebreak link location longdesc lowsrc manifest marginheight
  marginwidth mathematical mediacharacterencoding mediacontentencodings mediasize mediatime
  nav-down nav-down-left nav-down-right nav-left nav-next nav-prev nav-right nav-up nav-up-left
  nav-up-right nohref nomodule noresize object observer overlay overline-position
  overline-thickness panose-1 phase ping playbackorder pointsatx pointsaty pointsatz position
  profile prompt propagate property referrerpolicy rendering-intent requiredextensions
  requiredfeatures requiredfonts requiredformats resource results rightmargin rules sandbox scheme
  scrollamount scrolldelay scrolling shadowrootclonable shadowrootcustomelementregistry
  shadowrootdelegatesfocus shadowrootmode shadowrootserializable side snapshottime spacing srcdoc
  standby stemh stemv strikethrough-position strikethrough-thickness string syncbehavior
  syncbehaviordefault syncmaster synctolerance synctolerancedefault target text text-overflow
  timelinebegin to topmargin transformbehavior truespeed typemustmatch typeof underline-position
  underline-thickness unicode-bidi unicode-range units-per-em v-alphabetic v-hanging v-ideographic
  v-mathematical valuetype viewtarget vlink vspace white-space widths writingsuggestions x-height`);

export const isHtmlTag = (name: string): boolean =>
  TAGS.html.includes(name) || HTML_TAGS.includes(name) || name === 'script' || name === 'title';

export interface Vocabulary {
  known: ReadonlySet<string>;
  /** Those that a misspelling may stand for, the likeliest first. */
  likely: readonly string[];
}

function vocabulary(likely: string[], rare: string[] = []): Vocabulary {
  return { known: new Set([...likely, ...rare]), likely: [...new Set(likely)] };
}

export const VOCABULARIES = {
  element: vocabulary([...TAGS.html, ...HTML_TAGS, ...SVG_NAMES, ...MATHML_NAMES], RARE_TAGS),
  attribute: vocabulary([
    ...ATTRIBUTES.html,
    ...OTHER_ATTRIBUTES,
    ...ATTRIBUTES.svg,
    ...ATTRIBUTES.mathMl,
  ]),
};
