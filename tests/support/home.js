import { scratchFolder } from './cli.js';

// No test may write to the user's own settings, or on Linux to their cache.
process.env.SURFBEAT_HOME = scratchFolder();
process.env.XDG_CACHE_HOME = scratchFolder();
