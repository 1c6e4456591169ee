import type { importMethods } from '@core/api/import';
import { once } from '../formats/readers/table';
import { readCampaign } from '../import/description';
import { spanOf } from '../import/loose-files';
import { previewFile } from '../import/preview';
import { readProfile } from '../import/site/profile';
import { planSources } from '../import/timeline/source-plan';
import type { Handlers } from './handlers';

export const importHandlers: Handlers<typeof importMethods> = {
  previewFile: (_, source) => previewFile(source),

  findSpan: ({ jobs }, source) =>
    jobs.run('Reading times', async (job) => {
      const hooks = { ...job, warn() {} };
      const [plan] = await planSources([source], hooks);
      return spanOf(plan, hooks);
    }),

  async previewProfile(_, { profile }) {
    const warnings: string[] = [];
    return {
      profile: await readProfile(
        profile,
        once((message) => warnings.push(message)),
      ),
      warnings,
    };
  },

  async importFiles(workspace, description) {
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(message);
    const records = await workspace.importRecords(
      'the import',
      (job) => readCampaign(description, { ...job, warn }),
      warn,
    );
    return { records, warnings };
  },
};
