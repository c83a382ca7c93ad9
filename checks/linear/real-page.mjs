// The peak of memory that one real page takes on one route, for each byte of input.

import { readFileSync } from 'node:fs';
import { routes } from './routes.mjs';
import { peakBytes } from '../usage.mjs';

/** Resident memory moves in steps of megabytes, so the page is repeated to about this size. */
const BYTES = 4e6;

const [path, route] = process.argv.slice(2);
const page = readFileSync(path);
const input = Buffer.alloc(page.length * Math.ceil(BYTES / page.length), page);
routes[route]('<style>p { display: block }</style><p>Compiles the policy');
const before = process.memoryUsage.rss();
routes[route](input);
console.log(JSON.stringify({ ratio: (peakBytes() - before) / input.length }));
