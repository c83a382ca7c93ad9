import { Encoding } from 'ferrule/encoding';

export const named = (label: string) => Encoding.find(label)!;
export const hex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');

const JAPANESE = '今日は天気がいいので、公園まで散歩に行きました。Node で書く。\n';
const CHINESE = '今天天气很好，我们一起去公园散步，然后回家吃饭。Node\n';
const RUSSIAN = 'Сегодня хорошая погода, и мы пойдём гулять в парк.\n';

export const SAMPLES = [
  ['UTF-8', 'Crabs: 🦀, 蟹, crabé\n'],
  ['UTF-16LE', RUSSIAN],
  ['UTF-16BE', 'Crabs: 🦀, 蟹, crabé\n'],
  ['Shift_JIS', JAPANESE],
  ['EUC-JP', JAPANESE],
  ['ISO-2022-JP', JAPANESE],
  ['GBK', CHINESE],
  ['gb18030', `${CHINESE}🦀ß`],
  ['Big5', '今天天氣很好，我們一起去公園散步，然後回家吃飯。\n'],
  ['EUC-KR', '오늘은 날씨가 좋아서 공원에 산책하러 갔습니다.\n'],
  ['windows-1251', RUSSIAN],
  ['windows-1252', 'Le café coûte 3 € – “déjà” très cher.\n'],
];
