import type { importMethods } from '@core/api/import';
import type { PackedCampaign, PackedRecord } from '../import/pack-records';
import type { Handlers } from './handlers';

export const importHandlers: Handlers<typeof importMethods> = {
  previewFile: ({ files }, source) => files.run('previewFile', source),

  findSpan: ({ jobs, files }, source) =>
    jobs.run('Reading times', (job) => files.run('findSpan', source, job)),

  async previewProfile({ files }, { profile }) {
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(message);
    return { profile: await files.run('readProfile', profile, { warn }), warnings };
  },

  async importFiles(workspace, description) {
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(message);
    let items: AsyncGenerator<object> | undefined;
    try {
      const records = await workspace.importRecords(
        'the import',
        async (job) => {
          items = workspace.files.stream('readCampaign', description, { ...job, warn });
          const site: Omit<PackedCampaign, 'packedRecords'> = (await items.next()).value;
          return { ...site, packedRecords: items as AsyncIterable<PackedRecord> };
        },
        warn,
      );
      return { records, warnings };
    } finally {
      // An import may be refused before its records are asked for.
      await items?.return(null);
    }
  },
};
