import { groupPoints, groupRatios } from '@core/campaign/group-ratios';
import { classifyStages, seaStages } from '@core/campaign/stages';
import { mergeRemarks } from '@core/campaign/term-remarks';
import { lfwTerms, termSummaries } from '@core/campaign/term-summaries';
import { surfZoneOf, surfZones, zoneOf } from '@core/campaign/zones';
import { HAZAKI_TERMS } from '@core/beach/hazaki';
import { fitLfw, hazakiFits, lfwFormula, predictLfw } from '@core/beach/lfw-relation';
import { describe, expect, test } from 'vitest';
import { sketchCampaign } from '../support/sketch-campaign.js';

// Hs/h is 0.2, 0.4, 0.5 and 0.6. The gauges are not in order of x.
const ARRAY = [
  { x: 350, hs: 1.5, group: 0.375, lfw: 0.2 },
  { x: 0, hs: 2 },
  { x: 450, hs: 0.6, group: 0.09, lfw: 0.4 },
  { x: 250, hs: 2 },
];
const zonesIn = ({ campaign, rows }) => rows.map((row) => zoneOf(surfZones(campaign, rows), row));
const zoneIn = ({ campaign, rows }) => surfZoneOf(campaign, rows);

describe('break point and zones', () => {
  test('the break point is interpolated, and the inner zone starts halfway to the shoreline', () => {
    const sketch = sketchCampaign([ARRAY]);
    expect(zoneIn(sketch)).toMatchObject({
      breakPoint: expect.closeTo(300),
      innerStart: expect.closeTo(400),
      end: 500,
    });
    expect(zonesIn(sketch)).toEqual(['outer', 'outside', 'inner', 'outside']);
  });

  test("the user's break point replaces it", () => {
    const sketch = sketchCampaign([ARRAY]);
    sketch.campaign.terms[0].breakPointOverride = 100;
    expect(zoneIn(sketch)).toMatchObject({ breakPoint: 100, automaticBreakPoint: expect.closeTo(300) });
    expect(zonesIn(sketch)).toEqual(['inner', 'outside', 'inner', 'outer']);
  });

  test('a rejected record moves neither the break point nor a ratio', () => {
    const { campaign, rows } = sketchCampaign([[...ARRAY, { x: 100, hs: 9, group: 9, verdict: 'rejected' }]]);
    expect(surfZoneOf(campaign, rows).breakPoint).toBeCloseTo(300);
    const [before, after, outer, inner] = groupRatios(groupPoints(rows, surfZones(campaign, rows)));
    expect([before, outer, inner].map(({ fit }) => fit.ratio)).toEqual(
      [1 / 3, 0.25, 0.15].map((r) => expect.closeTo(r, 9)),
    );
    expect(after.fit.count).toBe(2);
  });

  test('without depths the fall of Hs decides, and without positions it says so', () => {
    const shallow = sketchCampaign([ARRAY.map((gauge) => ({ ...gauge, depth: null }))], { profile: null });
    expect(zoneIn(shallow)).toMatchObject({
      breakPoint: 300,
      end: 450,
      remarks: [expect.stringMatching(/Without depths/)],
    });
    const unplaced = sketchCampaign([ARRAY.map((gauge) => ({ ...gauge, x: null }))]);
    expect(zoneIn(unplaced).remarks[0]).toMatch(/Give the gauges their x/);
    expect(zonesIn(unplaced)).toEqual([null, null, null, null]);
  });

  test('an array wholly outside or inside the surf zone, or behind a bar, is remarked on', () => {
    const remark = (...heights) =>
      zoneIn(sketchCampaign([heights.map((hs, i) => ({ x: 100 * i, hs }))])).remarks.join();
    expect(remark(1, 1)).toMatch(/no gauge is in the surf zone/);
    expect(remark(5, 4)).toMatch(/break at G1 already/);
    expect(remark(2, 1, 3)).toMatch(/energy flux falls by 7\d % from G1 to G2/);
  });
});

describe('sea stages', () => {
  const printed = HAZAKI_TERMS.map(({ stage }) => stage);

  test("the rule gives the paper's stage to all 15 Hazaki terms, and again to a second storm", () => {
    expect(classifyStages(HAZAKI_TERMS)).toEqual(printed);
    expect(classifyStages([...HAZAKI_TERMS, ...HAZAKI_TERMS])).toEqual([...printed, ...printed]);
  });

  test('a short or steady campaign gets a reason', () => {
    expect(classifyStages(HAZAKI_TERMS.slice(0, 2)).reason).toMatch(/at least 4 terms/);
    expect(classifyStages(HAZAKI_TERMS.slice(3, 8)).reason).toMatch(/varies too little/);
  });

  test('terms are taken in order of time, and an override wins', () => {
    const { campaign, rows } = sketchCampaign(
      HAZAKI_TERMS.toReversed().map(({ hs, period }) => [{ x: 0, hs, period }]),
    );
    campaign.terms.forEach((term, i) => (term.start = -i));
    campaign.terms[0].stageOverride = 'calm';
    const stages = [...seaStages(campaign, rows).values()];
    expect(stages.map(({ automaticStage }) => automaticStage)).toEqual(printed.toReversed());
    expect(stages[0].stage).toBe('calm');
  });
});

describe('LFW height from offshore groups', () => {
  test('Table 1 gives the published fits', () => {
    const fits = hazakiFits();
    expect(fits.slice(0, 2).map(lfwFormula)).toEqual([
      '0.1626 + 0.005628·Hgr·Tgr',
      '0.03825·(Hgr·Tgr)^0.6334',
    ]);
    expect(fits.map(({ predictor, line }) => [predictor, line.rSquared.toFixed(3)])).toEqual([
      ['product', '0.869'],
      ['power', '0.919'],
      ['height', '0.455'],
      ['period', '0.905'],
    ]);
  });

  test("the prediction interval is SciPy's, and extrapolation is marked", () => {
    const [line, power] = hazakiFits().map((fit) => predictLfw(fit, { groupHeight: 1, groupPeriod: 50 }));
    expect([line.low, line.high, power.low, power.high]).toEqual(
      [0.335444, 0.552581, 0.35902, 0.578794].map((value) => expect.closeTo(value, 5)),
    );
    expect(line.extrapolated).toBe(false);
    expect(predictLfw(hazakiFits()[0], { groupHeight: 3, groupPeriod: 50 }).extrapolated).toBe(true);
  });

  test('a term gives the mean over its surf-zone gauges, and too few terms give no fit', () => {
    const inside = ARRAY.map((gauge) => ({ ...gauge, hs: 6 }));
    const { campaign, rows } = sketchCampaign([ARRAY, inside]);
    const { terms, remarks } = lfwTerms(termSummaries(campaign, rows));
    expect(terms).toMatchObject([{ groupHeight: 2 / 3, groupPeriod: 48, lfwHeight: expect.closeTo(0.3) }]);
    expect(remarks).toEqual([
      expect.stringMatching(/Too few terms/),
      'T2: The offshore gauge, G2, is inside the surf zone.',
    ]);
    expect(fitLfw(HAZAKI_TERMS.slice(0, 4))).toEqual([]);
  });
});

test('a remark is said once, with its terms', () => {
  const terms = ['a', 'b', 'c', 'd', 'e'].map((label, i) => [label, i > 0 ? ['All.', 'Most.'] : ['All.']]);
  expect(mergeRemarks(terms)).toEqual(['All terms: All.', 'b, c, d and 1 more term: Most.']);
});
