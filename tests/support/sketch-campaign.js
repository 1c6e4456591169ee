import { emptyCampaign } from '@core/campaign/edit';

/**
 * A campaign and its rows from made-up results, on a 1:50 plane whose shoreline is at x = 500 m.
 * `terms` holds, for each term, `{x, hs}` of each gauge with any of its row's other values.
 */
export function sketchCampaign(terms, changes = {}) {
  const gauges = terms[0].map(({ x }, i) => ({ id: i + 1, name: `G${i + 1}`, x, bedLevel: null }));
  const blank = {
    start: null,
    waterLevel: 0,
    waveAngle: null,
    breakPointOverride: null,
    stageOverride: null,
  };
  const campaign = {
    ...emptyCampaign('Sketch'),
    profile: { x: [0, 600], z: [-10, 2] },
    gauges,
    terms: terms.map((_, i) => ({ ...blank, id: i + 1, label: `T${i + 1}` })),
    ...changes,
  };
  const rows = terms.flatMap((records, t) =>
    records.map(
      ({ x, hs, period = 8, depth = 10 - x / 50, verdict = 'good', group = hs / 3, lfw = 0.1 }, g) => ({
        record: { id: 100 * t + g + 1, channels: [{ role: 'elevation' }], recipe: {} },
        gauge: gauges[g],
        term: campaign.terms[t],
        products: {},
        verdict,
        depth,
        result: {
          orbital: { h13: hs, hRms: hs / 1.416, tMean: period },
          spectral: { hm0: hs, tp: period },
          groups: { hMean: group, tMean: 6 * period },
          lfw: { hMean: lfw },
          shape: { skewness: 0.3 },
        },
      }),
    ),
  );
  return { campaign, rows };
}
