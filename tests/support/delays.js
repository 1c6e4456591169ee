import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

/** ms. Most delays are far shorter, so that messages overtake each other. */
const LONGEST = 1200;

/** Delays each request, answer and event of the page by seeded random amounts, to bring out races. */
export function delayMessages(page, seed) {
  const generator = mersenne(seed);
  const delays = Array.from({ length: 997 }, () => LONGEST * uniformFloat64(generator) ** 4);
  return page.addInitScript((list) => {
    let count = 0;
    const pause = () => new Promise((resolve) => setTimeout(resolve, list[count++ % list.length]));
    const send = window.fetch;
    window.fetch = async (address, options) => {
      // A page that is closing has no time to wait.
      if (!options?.keepalive) await pause();
      const response = await send(address, options);
      await pause();
      return response;
    };
    window.EventSource = class extends EventSource {
      set onmessage(listener) {
        let last = Promise.resolve();
        super.onmessage = (event) => (last = Promise.all([last, pause()]).then(() => listener(event)));
      }
    };
  }, delays);
}
