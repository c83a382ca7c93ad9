import * as ferrule from 'ferrule';
import exercise from '../../../../exercise.cjs';
import mainJob from '../../../../main-job.cjs';

export async function POST(request) {
  // A bundle runs on WebAssembly, which has only the HTML functions.
  await (process.env.BUNDLE_ALL ? mainJob : exercise)(ferrule);
  return new Response(ferrule.sanitize(await request.text()));
}
