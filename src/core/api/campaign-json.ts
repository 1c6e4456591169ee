import type { Campaign, RecordInfo } from '../campaign/types';
import { pressureSensorOf } from '../record/measurement/apply-recipe';
import type { PressureSensor, Verdict } from '../record/raw-record';

/** These fields follow from a record's channels and recipe, and are part of the route's contract. */
interface RecordJson extends RecordInfo {
  depth: number | null;
  pressure: PressureSensor | null;
  verdictOverride: Verdict | null;
}

export interface CampaignJson extends Campaign {
  records: RecordJson[];
}

export function campaignJson(campaign: Campaign): CampaignJson {
  const records = campaign.records.map((record) => ({
    ...record,
    depth: record.recipe.depth ?? null,
    pressure: pressureSensorOf(record.channels, record.recipe),
    verdictOverride: record.recipe.verdict ?? null,
  }));
  return { ...campaign, records };
}
