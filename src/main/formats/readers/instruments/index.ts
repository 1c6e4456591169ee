import type { InstrumentReader } from '../segment';
import { cdipReader } from './cdip';
import { datawellReader } from './datawell';
import { nortekClassicReader } from './nortek/classic';
import { signatureReader } from './nortek/signature';
import { nortekTextReader } from './nortek/text-export';
import { seaBirdReader } from './sea-bird';

/** They are asked before the readers of tables. The first that recognises a file reads it. */
export const INSTRUMENT_READERS: InstrumentReader[] = [
  nortekClassicReader,
  cdipReader,
  seaBirdReader,
  datawellReader,
  nortekTextReader,
  signatureReader,
];
