export { type PigLatinFileOptions, type Progress, pigLatinFile } from './file';
export {
  type ShuffleOptions,
  countWords,
  isBlank,
  pigLatin,
  reverse,
  shuffle,
  upperFirst,
} from './functions';
export { type EncodeOptions, Tokenizer, type TokenizerJSON } from './tokenizer';
