import type { InstrumentReader } from '../segment';
import { seaBirdReader } from './sea-bird';

/** They are asked before the readers of tables. The first that recognises a file reads it. */
export const INSTRUMENT_READERS: InstrumentReader[] = [seaBirdReader];
