// Whether the input is an SVG file. The input's editor holds this, so that undo restores it too.
import { invertedEffects } from '@codemirror/commands';
import {
  type EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Transaction,
} from '@codemirror/state';

const setSvg = StateEffect.define<boolean>();

/** Whether the change puts something other than an SVG file in the place of the whole text. */
function endsFile({ changes, startState, newDoc }: Transaction): boolean {
  let removed = 0;
  changes.iterChangedRanges((from, to) => (removed += to - from));
  if (removed === 0 || removed < startState.doc.length) return false;
  return !/^\s*<(\?xml|!doctype svg|svg)/i.test(newDoc.sliceString(0, 200));
}

const field = StateField.define<boolean>({
  create: () => false,
  update(isSvg, change) {
    // An undo of several steps at once lists the oldest value last.
    const set = change.effects.findLast((effect) => effect.is(setSvg));
    return set ? (set.value as boolean) : isSvg && !endsFile(change);
  },
});

export function svgFile(isSvg: boolean): Extension {
  return [
    field.init(() => isSvg),
    invertedEffects.of(({ startState, state, docChanged }) => {
      const was = startState.field(field);
      return was !== state.field(field) || (was && docChanged) ? [setSvg.of(was)] : [];
    }),
  ];
}

export const isSvgFile = (state: EditorState): boolean => state.field(field);

/** The effects that make the input an SVG file or not, whatever its new text is. */
export function markAs(state: EditorState, isSvg: boolean): StateEffect<boolean>[] {
  return isSvg || isSvgFile(state) ? [setSvg.of(isSvg)] : [];
}
