import { scratchFolder } from './cli.js';

// No test may write to the user's own settings.
process.env.SURFBEAT_HOME = scratchFolder();
