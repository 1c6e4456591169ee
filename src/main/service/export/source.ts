import type { ExportContent } from '@core/api/export';
import type { RecordRow } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';
import { InputError } from '@core/errors';
import { SETTING_LIST } from '@core/record/settings';
import type { About } from '../../formats/writers/export-table';
import { VERSION } from '../../installation';
import type { Job } from '../../jobs/job-list';
import type { Workspace } from '../workspace';

/** What one export is made from. */
export interface ExportSource {
  workspace: Workspace;
  job: Job;
  /** As it was at the start. */
  campaign: Campaign;
  /** The chosen records. */
  rows: RecordRow[];
  /** What the user should know about the file. */
  warnings: string[];
}

export function aboutOf({ campaign, rows }: ExportSource, content: ExportContent): About {
  const varyingSettings = SETTING_LIST.map(([name]) => name).filter((name) =>
    rows.some(({ settings }) => settings[name] !== rows[0].settings[name]),
  );
  return {
    campaign: campaign.name,
    content,
    synthetic: rows.some(({ record }) => record.synthetic),
    settings: {
      ...rows[0].settings,
      ...Object.fromEntries(varyingSettings.map((name) => [name, campaign.settings[name]])),
    },
    varyingSettings,
    softwareVersion: VERSION,
  };
}

/** Call it after each piece of long work: a file must not mix what was before an edit with what came after. */
export function advance({ workspace, job, campaign }: ExportSource, fraction: number): void {
  job.signal.throwIfAborted();
  if (workspace.project.campaign !== campaign) {
    throw new InputError('The project changed during the export, so nothing was written. Export again.');
  }
  job.progress(fraction);
}
