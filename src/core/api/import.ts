import { z } from 'zod';
import type { Profile } from '../beach/profile';
import type { FilePreview } from './import/preview';
import { descriptionSchema, profileSchema, sourceSchema } from './import/schema';
import { method } from './method';

export const importMethods = {
  /** A fault of the file is part of the answer, not a refusal. */
  previewFile: method<FilePreview>()(sourceSchema),
  previewProfile: method<{ profile: Profile; warnings: string[] }>()(
    z.strictObject({ profile: profileSchema }),
  ),
  /** Adds to the open project as one undoable step, and starts the analysis. */
  importFiles: method<{ records: number; warnings: string[] }>()(descriptionSchema),
};
