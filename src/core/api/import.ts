import { z } from 'zod';
import type { Profile } from '../beach/profile';
import type { LooseFile } from './import/loose-names';
import type { FilePreview } from './import/preview';
import { descriptionSchema, profileSchema, sourceSchema } from './import/schema';
import { method } from './method';

export const importMethods = {
  /** A fault of the file is part of the answer, not a refusal. */
  previewFile: method<FilePreview>()(sourceSchema),
  /** From a dated file's first sample to its last, in s since 1970. Null for a file without dates. */
  findSpan: method<LooseFile['span']>()(sourceSchema),
  previewProfile: method<{ profile: Profile; warnings: string[] }>()(
    z.strictObject({ profile: profileSchema }),
  ),
  /** Adds to the open project as one undoable step, and starts the analysis. */
  importFiles: method<{ records: number; warnings: string[] }>()(descriptionSchema),
};
