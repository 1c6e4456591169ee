// A real run may end at any moment. So none reaches the service, and the test tells the window what is running.
import { SURFBEAT_JOB } from '@core/api/surfzone';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { savedProject, smallCampaign } from '../support/service.js';

const home = scratchFolder();

describe.skipIf(!hasBrowser)('a surf-beat run', () => {
  let app, page;
  const cancelled = [];
  beforeAll(async () => {
    app = await openApp(home, await savedProject(home, smallCampaign()));
    page = app.page;
    await page.addInitScript(() => {
      window.EventSource = class {
        set onmessage(listener) {
          window.tell = (event) => listener({ data: JSON.stringify(event) });
        }
      };
    });
    await page.reload();
    await app.analysed();
    await app.hold('showTermSurfbeat');
    await page.route('**/api/cancelJob', (route) => {
      cancelled.push(route.request().postDataJSON().id);
      return route.fallback();
    });
    await app.show('Surf beat');
  });
  afterAll(() => app?.close());

  it.each([
    ['another term overtakes it', 1, () => app.button('Next term').click()],
    ['the user stops it', 2, () => app.button('Stop').click()],
    ['its view is left', 3, () => app.show('Results')],
  ])('is cancelled, and no other job, when %s', async (_, id, act) => {
    const jobs = [
      { id: 100, label: 'Exporting', progress: 0 },
      { id, label: SURFBEAT_JOB, progress: id / 10 },
    ];
    await page.evaluate((event) => window.tell(event), { type: 'jobs', jobs });
    await page.locator(`progress[aria-label="Share of the run done"][value="${id / 10}"]`).waitFor();
    await act();
    await expect.poll(() => cancelled).toContain(id);
    expect(cancelled.splice(0)).toEqual([id]);
  });
});
