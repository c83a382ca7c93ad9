// The standard's built-in lists, as Chromium 156 gives them. `__test__/browser/standard.test.ts`
// compares them with the browser's.
import { words } from '../words';
import { HTML, MATHML, type Name, SVG } from './names';
import type { SanitizerConfig, SanitizerElementWithAttributes } from './types';

/** An element's own attributes follow its name. */
const HTML_ELEMENTS = `
  a:href,hreflang,type abbr address article aside b bdi bdo blockquote:cite body br caption cite
  code col:span colgroup:span data:value dd del:cite,datetime dfn div dl dt em figcaption figure
  footer h1 h2 h3 h4 h5 h6 head header hgroup hr html i ins:cite,datetime kbd li:value main mark
  menu nav ol:reversed,start,type p pre q rp rt ruby s samp search section small span strong sub
  sup table tbody td:colspan,headers,rowspan tfoot th:abbr,colspan,headers,rowspan,scope thead
  time:datetime title tr u ul var wbr`;

const SVG_ELEMENTS = `
  a:href,hreflang,type circle:cx,cy,pathLength,r defs desc ellipse:cx,cy,pathLength,rx,ry
  foreignObject:height,width,x,y g line:pathLength,x1,x2,y1,y2
  marker:markerHeight,markerUnits,markerWidth,orient,preserveAspectRatio,refX,refY,viewBox
  metadata path:d,pathLength polygon:pathLength,points polyline:pathLength,points
  rect:height,pathLength,rx,ry,width,x,y svg:height,preserveAspectRatio,viewBox,width,x,y
  text:dx,dy,lengthAdjust,rotate,textLength,x,y
  textPath:lengthAdjust,method,path,side,spacing,startOffset,textLength title
  tspan:dx,dy,lengthAdjust,rotate,textLength,x,y`;

const MATHML_ELEMENTS = `
  math merror mfrac mi mmultiscripts mn
  mo:fence,form,largeop,lspace,maxsize,minsize,movablelimits,rspace,separator,stretchy,symmetric
  mover:accent mpadded:depth,height,lspace,voffset,width mphantom mprescripts mroot mrow ms
  mspace:depth,height,width msqrt mstyle msub msubsup msup mtable mtd:columnspan,rowspan mtext mtr
  munder:accentunder munderover:accent,accentunder semantics`;

const ATTRIBUTES = `
  alignment-baseline baseline-shift clip-path clip-rule color color-interpolation cursor dir
  direction display displaystyle dominant-baseline fill fill-opacity fill-rule font-family
  font-size font-size-adjust font-stretch font-style font-variant font-weight lang letter-spacing
  marker-end marker-mid marker-start mathbackground mathcolor mathsize opacity paint-order
  pointer-events scriptlevel shape-rendering stop-color stop-opacity stroke stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width
  text-anchor text-decoration text-overflow text-rendering title transform transform-origin
  unicode-bidi vector-effect visibility white-space word-spacing writing-mode`;

const EVENTS = `
  abort activate afterprint animationcancel animationend animationiteration animationstart
  autofill auxclick beforecopy beforecut beforefilter beforeinput beforepaste beforeprint
  beforetoggle beforeunload begin blur cancel canplay canplaythrough change click close command
  contentvisibilityautostatechange contextlost contextmenu contextrestored copy cuechange cut
  dblclick drag dragend dragenter dragleave dragover dragstart drop durationchange emptied end
  ended error focus focusin focusout formdata gotpointercapture hashchange input installresult
  invalid keydown keypress keyup languagechange load loadeddata loadedmetadata loadstart location
  lostpointercapture message messageerror mousedown mouseenter mouseleave mousemove mouseout
  mouseover mouseup mousewheel move offline online orientationchange pagehide pageshow paste pause
  play playing pointercancel pointerdown pointerenter pointerleave pointermove pointerout
  pointerover pointerrawupdate pointerup popstate progress promptaction promptdismiss ratechange
  repeat reset resize scroll scrollend scrollsnapchange scrollsnapchanging search
  securitypolicyviolation seeked seeking select selectionchange selectstart show slotchange
  stalled storage stream submit suspend timeupdate timezonechange toggle touchcancel touchend
  touchmove touchstart transitionend unload validationstatuschange volumechange waiting
  webkitanimationend webkitanimationiteration webkitanimationstart webkitfullscreenchange
  webkitfullscreenerror webkittransitionend wheel`;

function elements(namespace: string, list: string): SanitizerElementWithAttributes[] {
  return words(list).map((entry) => {
    const [name = '', ...attributes] = entry.split(/[:,]/);
    return { name, namespace, attributes };
  });
}

export const defaultConfig = (): SanitizerConfig => ({
  elements: [
    ...elements(HTML, HTML_ELEMENTS),
    ...elements(SVG, SVG_ELEMENTS),
    ...elements(MATHML, MATHML_ELEMENTS),
  ],
  attributes: words(ATTRIBUTES),
  processingInstructions: [],
  comments: false,
  dataAttributes: false,
});

/** No configuration keeps these. */
export const UNSAFE_ELEMENTS: Name[] = [
  ...words('base embed frame iframe object script').map((name) => ({ name, namespace: HTML })),
  ...words('script use').map((name) => ({ name, namespace: SVG })),
];

export const eventHandlers = (): Name[] =>
  words(EVENTS).map((event) => ({ name: `on${event}`, namespace: null }));
