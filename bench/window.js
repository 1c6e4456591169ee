import { dirname } from 'node:path';
import { chromium } from 'playwright-core';
import { serve } from '../tests/support/server.js';
import { CHROMIUM } from '../tests/support/chromium.js';
import { median } from './measure.js';

/** ms between the switches that go on throughout an analysis. */
const PACE = 700;
/** Terms. No step is this long, so the record has not been fetched ahead. */
const JUMP = 37;
const OPENINGS = 6;
const FIRST_SWITCHES = 4;

/**
 * In the page: ms from a click on the button with this text, or from the choice of the term at this place in the list,
 * until a frame shows a drawn chart whose title matches.
 */
function timeAction([action, title]) {
  const buttons = [...document.querySelectorAll('button')];
  const button = buttons.find((each) => (each.ariaLabel ?? each.textContent).trim().startsWith(action));
  const terms = [...document.querySelectorAll('label')].find((each) => each.textContent === 'Term')?.control;
  const start = performance.now();
  if (typeof action === 'string') button.click();
  else {
    terms.selectedIndex = action;
    terms.dispatchEvent(new Event('change', { bubbles: true }));
  }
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

/** Each action gives its time. The Record view begins at the first gauge and term. */
function recordSwitches(page, { gauges, terms }) {
  let [gauge, term] = [0, 0];
  const time = (action) =>
    page.evaluate(timeAction, [action, `Elevation, ${gauges[gauge].name}, ${terms[term].label}.`]);
  const move = (action, byGauge, byTerm) => {
    [gauge, term] = [(gauge + byGauge) % gauges.length, (term + byTerm) % terms.length];
    return time(action ?? term);
  };
  return {
    show: () => time('Record'),
    nextGauge: () => move('Next gauge', 1, 0),
    jump: () => move(null, 0, JUMP),
    /** Through the gauges and on to the next term with no pause, as when a key is held. */
    async round() {
      const times = [];
      for (let step = 0; step < gauges.length; step++) times.push(await this.nextGauge());
      return [...times, await move('Next term', 0, 1)];
    },
  };
}

const summary = (name, times) => ({ [name]: median(times), [`${name}Worst`]: Math.max(...times) });

/** Makes the project open at its first view, and gives its campaign. It has a server of its own, which it warms. */
async function rewind(project) {
  const server = await serve(dirname(project), project);
  try {
    const { campaign, openedAt } = (await server.call('getChanges', { since: 0 })).project;
    await server.call('saveViewState', { openedAt, state: {} });
    return campaign;
  } finally {
    await server.stop();
  }
}

/** Opens the project in a new headless Chromium over a new loopback server, and runs `work` as soon as it is drawn. */
async function withWindow(project, work) {
  const campaign = await rewind(project);
  const server = await serve(dirname(project));
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu'] });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(server.url);
    await page.getByRole('button', { name: /^Benchmark/ }).waitFor();
    // Chromium goes on starting up for a while after it first answers.
    await page.waitForTimeout(2000);
    const open = await page.evaluate(timeAction, ['Benchmark', 'Significant wave height']);
    return await work({ server, page, switches: recordSwitches(page, campaign), open });
  } finally {
    await browser.close();
    await server.stop();
  }
}

async function startAnalysis(server, page, split) {
  await server.call('editCampaign', { label: 'benchmark', settings: { split } });
  await page.getByText('stale or missing').waitFor();
}

/** Opening, the Record view, and its first switches, with no pause. Steps and jumps take turns to come first. */
export async function measureOpening(project) {
  const [opens, views, firsts] = [[], [], []];
  for (let run = 0; run < OPENINGS; run++) {
    await withWindow(project, async ({ switches, open }) => {
      opens.push(open);
      views.push(await switches.show());
      for (let count = 0; count < FIRST_SWITCHES; count++)
        firsts.push(await ((run + count) % 2 ? switches.jump() : switches.nextGauge()));
    });
  }
  return {
    ...summary('open', opens),
    ...summary('firstRecordView', views),
    ...summary('firstSwitches', firsts),
  };
}

/** Switching and judging, and then an analysis that begins under the user's hands and is left alone. */
export const measureActions = (project) =>
  withWindow(project, async ({ server, page, switches }) => {
    await switches.show();
    const idle = [...(await switches.round()), ...(await switches.round())];

    const verdicts = [];
    for (const verdictOverride of ['rejected', 'suspect', 'good', 'rejected', null]) {
      const start = performance.now();
      await server.call('editCampaign', { label: 'benchmark', records: [{ id: 5, verdictOverride }] });
      await server.call('analyze');
      verdicts.push(performance.now() - start);
      await page.getByText('up to date').waitFor();
    }

    await startAnalysis(server, page, 0.045);
    const gaps = page.evaluate(frameGaps);
    const busy = await switches.round();
    const sortedGaps = (await gaps).toSorted((a, b) => a - b);
    return {
      ...summary('switch', idle),
      ...summary('switchAsAnalysisStarts', busy),
      ...summary('verdict', verdicts),
      frameGap: sortedGaps[Math.floor(0.99 * sortedGaps.length)],
      frameGapWorst: sortedGaps.at(-1),
      analysisAlone: sortedGaps.reduce((sum, gap) => sum + gap),
    };
  });

/** Steps and jumps in turn, from the start of an analysis to its end. In the pauses it runs, so each switch meets it. */
export const measureSwitchesDuringAnalysis = (project) =>
  withWindow(project, async ({ server, page, switches }) => {
    await page.getByText('up to date').waitFor();
    await switches.show();
    await startAnalysis(server, page, 0.055);
    const [steps, jumps, start] = [[], [], performance.now()];
    while (!(await page.locator('footer').textContent()).includes('up to date')) {
      await page.waitForTimeout(PACE);
      if (steps.length > jumps.length) jumps.push(await switches.jump());
      else steps.push(await switches.nextGauge());
    }
    return {
      ...summary('stepDuringAnalysis', steps),
      ...summary('jumpDuringAnalysis', jumps),
      analysisWithSwitches: performance.now() - start,
    };
  });

/** ms, for the benchmark's project. */
export async function measureWindow(project) {
  return {
    ...(await measureOpening(project)),
    ...(await measureActions(project)),
    ...(await measureSwitchesDuringAnalysis(project)),
  };
}
