export { type CharLength, type DecodeOptions, type EncodeOptions, Encoding } from './encoding';
