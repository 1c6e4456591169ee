import { dirname } from 'node:path';
import { chromium } from 'playwright-core';
import { serve } from '../tests/support/server.js';
import { CHROMIUM } from '../tests/support/chromium.js';
import { median } from './measure.js';

/** In the page: ms from a click on `button` until a frame shows a drawn chart whose title matches. */
function timeClick([buttonText, title]) {
  const buttons = [...document.querySelectorAll('button')];
  const button = buttons.find((each) => (each.ariaLabel ?? each.textContent).trim().startsWith(buttonText));
  const start = performance.now();
  button.click();
  return new Promise((resolve) => {
    const check = () => {
      const isDrawn = [...document.querySelectorAll('canvas[data-points]')].some((canvas) =>
        canvas.ariaLabel.startsWith(title),
      );
      if (isDrawn) setTimeout(() => resolve(performance.now() - start));
      else requestAnimationFrame(check);
    };
    requestAnimationFrame(check);
  });
}

/** In the page: the gaps (ms) between frames, until the analysis has finished. */
function frameGaps() {
  const gaps = [];
  let last = performance.now();
  return new Promise((resolve) => {
    const frame = () => {
      gaps.push(performance.now() - last);
      last = performance.now();
      if (document.querySelector('footer').textContent.includes('up to date')) resolve(gaps);
      else requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  });
}

/** Times the window on a project, in headless Chromium over the loopback server. */
export async function measureWindow(project) {
  const server = await serve(dirname(project), project);
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu'] });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const click = (button, title) => page.evaluate(timeClick, [button, title]);
    // Chromium goes on starting up for a while after it first answers.
    await page.waitForTimeout(2000);
    const opens = [];
    for (let run = 0; run < 5; run++) {
      await server.call('closeProject');
      await page.goto(server.url);
      await page.getByRole('button', { name: /^Benchmark/ }).waitFor();
      opens.push(await click('Benchmark', 'Significant wave height'));
    }

    await click('Record', 'Elevation, G1');
    const stepThroughGauges = async () => {
      const times = [];
      for (let gauge = 1; gauge <= 9; gauge++)
        times.push(await click('Next gauge', `Elevation, G${(gauge % 9) + 1}`));
      await page.getByRole('button', { name: 'Next term' }).click();
      await page.waitForTimeout(200);
      return times;
    };
    const switches = [...(await stepThroughGauges()), ...(await stepThroughGauges())];

    const verdicts = [];
    for (const verdictOverride of ['rejected', 'suspect', 'good', 'rejected', null]) {
      const start = performance.now();
      await server.call('editCampaign', { label: 'benchmark', records: [{ id: 5, verdictOverride }] });
      await server.call('analyze');
      verdicts.push(performance.now() - start);
      await page.getByText('up to date').waitFor();
    }

    await server.call('editCampaign', { label: 'benchmark', settings: { split: 0.05 } });
    await page.getByText('stale or missing').waitFor();
    const gaps = page.evaluate(frameGaps);
    const busySwitches = await stepThroughGauges();
    const sortedGaps = (await gaps).toSorted((a, b) => a - b);
    return {
      open: median(opens),
      firstOpen: opens[0],
      switch: median(switches),
      slowestSwitch: Math.max(...switches),
      busySwitch: median(busySwitches),
      slowestBusySwitch: Math.max(...busySwitches),
      verdict: median(verdicts),
      frameGap: sortedGaps[Math.floor(0.99 * sortedGaps.length)],
      longestFrameGap: sortedGaps.at(-1),
    };
  } finally {
    await browser.close();
    await server.stop();
  }
}
