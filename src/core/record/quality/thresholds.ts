// Every threshold of quality control. docs/quality.md explains the tests that use them.

/** Samples, below which nothing is analysed. */
export const MIN_SAMPLES = 32;

/** A fault is bridged when it lasts no longer than this many seconds and mean waves, */
export const BRIDGE_SECONDS = 2;
export const BRIDGE_WAVES = 0.5;
/** or than this many samples. */
export const BRIDGE_SAMPLES = 3;
/** Shares of the analysed samples that may be bridged. */
export const SUSPECT_BRIDGED_SHARE = 0.005;
export const REJECTED_BRIDGED_SHARE = 0.05;

/** A stretch between long faults is analysed when it holds this many mean waves. */
export const STRETCH_WAVES = 8;
/** A record is rejected when its stretches together fall short of both of these. */
export const MIN_KEPT_SHARE = 0.5;
export const MIN_KEPT_SECONDS = 900;

/** A flat line repeats one value for at least this many samples and seconds, */
export const FLAT_SAMPLES = 6;
export const FLAT_SECONDS = 1;
/** and this many times longer than the record's own resolution makes likely, */
export const FLAT_CHANCE_FACTOR = 3;
/** or for this many seconds whatever the resolution. */
export const CERTAIN_FLAT_SECONDS = 30;

/** A held value stays within this many counts of the sensor, or this many σ, */
export const HELD_COUNTS = 4.5;
export const HELD_SIGMAS = 0.02;
/** which tells nothing of a sensor so coarse that they pass this many σ. */
export const HELD_COARSEST_SIGMAS = 0.25;
/** It lasts this many samples and waves, and ends with a step of this many times its jitter. */
export const HELD_SAMPLES = 4;
export const HELD_WAVES = 0.1;
export const HELD_EXIT_JITTERS = 2;
/** A sensor holds its values when one such step passes this many usual steps, or ends a run of this many waves, */
export const HELD_CERTAIN_STEPS = 2.5;
export const HELD_CERTAIN_WAVES = 0.4;
/** or HELD_PLACES of them pass this many. */
export const HELD_LIKELY_STEPS = 1.5;
export const HELD_PLACES = 3;

/** The most samples in one spike. */
export const SPIKE_WIDTH = 3;
/** Both steps of a spike pass this many rms steps. The sharpest crest at Egmond reaches 3.9. */
export const SPIKE_STEPS = 5;
/** At an end of the record there is one step to judge by. The steepest front at Egmond reaches 6.0. */
export const EDGE_SPIKE_STEPS = 7;
/** A sample this many σ from the mean level is a spike with steps of only OUTLIER_STEPS. */
export const OUTLIER_SIGMAS = 5.5;
export const OUTLIER_STEPS = 3;
/** The steps must also pass this many times the usual step among these neighbours on each side. */
export const LOCAL_SPIKE_STEPS = 3;
export const LOCAL_OUTLIER_STEPS = 2;
export const SPIKE_NEIGHBOURS = 30;
/** A wider spike lasts up to this long, and both its steps pass this many rms steps and this many σ. */
export const WIDE_SPIKE_SECONDS = 10;
export const WIDE_SPIKE_STEPS = 7;
export const WIDE_SPIKE_SIGMAS = 2;
/** Steps beyond this many robust σ stay out of the rms step. */
export const STEP_CLIP_SIGMAS = 8;

/** Small spikes are sought when several samples stand this many σ from the mean of their neighbours. */
export const SMALL_SPIKE_RISE = 2.5;
/** One misses what the samples around it predict by this many σ, and this many times the usual miss. */
export const SMALL_SPIKE_SIGMAS = 3;
export const SMALL_SPIKE_ERRORS = 5;
/** They count when there are this many, and this share of the samples. */
export const SMALL_SPIKE_PLACES = 5;
export const SMALL_SPIKE_SHARE = 0.002;

/** A transient passes this many robust σ. The Draupner wave's crest stood about 6.2 σ high. */
export const TRANSIENT_SIGMAS = 7;
/** It also passes this many times the usual peak of a block, which leaves room for a skewed sea's crests. */
export const TRANSIENT_PEAKS = 3;
/** It lasts until the record has stayed within CALM_SIGMAS for CALM_SECONDS. */
export const CALM_SIGMAS = 3;
export const CALM_SECONDS = 30;
/** The sea state is taken as steady for this long. */
export const STEADY_SECONDS = 3 * 3600;
/** σ over robust σ, which is 1 for a Gaussian sea. Beyond it the energy comes in bursts. */
export const UNSTEADY_RATIO = 1.35;
/** The highest σ of a record's thirds over the lowest. With this many waves, a JONSWAP sea's groups stay below it. */
export const HEIGHT_CHANGE = 2;
export const HEIGHT_CHANGE_WAVES = 150;

/** Clipping holds this many samples at an extreme, in this many separate places, */
export const CLIP_SAMPLES = 6;
export const CLIP_PLACES = 3;
/** and this many times more than at the next value in. */
export const CLIP_EXCESS = 4;
export const REJECTED_CLIPPED_SHARE = 0.02;

/** The mean level is taken over blocks this long, or of LEVEL_WAVES waves if that is shorter. */
export const LEVEL_SECONDS = 60;
export const LEVEL_WAVES = 10;
/** A jump passes this many σ of the waves, and this many robust σ of the level's usual change. */
export const JUMP_SIGMAS = 0.75;
export const JUMP_CHANGES = 7;
/** A lift takes the level this many σ of the waves, and this many of its own, from its median over this many waves each way. */
export const LIFT_SIGMAS = 1;
export const LIFT_CHANGES = 6;
export const LIFT_REACH_WAVES = 24;
/** The levels just before and after it lie within this share of its size. */
export const LIFT_FLANK_SHARE = 0.75;
/** It lasts while the level is this many of its own σ away. */
export const LIFT_EDGE_CHANGES = 2;
/** m/h, for a level that moves by more than Hm0. The fastest tides rise about 4 m/h. */
export const SUSPECT_DRIFT = 1.5;
export const REJECTED_DRIFT = 10;
/** The share of its depth by which the level over a pressure sensor may move. */
export const SUSPECT_DEPTH_CHANGE = 0.3;

/** Still water is sought in blocks of this many waves. A run has RUN_BLOCKS of them, and this share of the record. */
export const STILL_BLOCK_WAVES = 2;
export const RUN_BLOCKS = 8;
export const RUN_SHARE = 0.1;
/** A block's σ over the run's usual one: above the first in the run, mostly below the second in still water. */
export const RUN_RATIO = 0.5;
export const STILL_RATIO = 0.2;
/** Below this, a sensor in the field is stuck. */
export const STUCK_RATIO = 1e-4;
/** Still water lasts this many blocks at an end of the record, and this many between two runs. */
export const STILL_END_BLOCKS = 3;
export const STILL_PAUSE_BLOCKS = 15;
/** Its level is within this many σ of the run's. */
export const STILL_LEVEL_SIGMAS = 2;
/** Hz. A slower logger is not in a flume. */
export const FLUME_LOGGER_RATE = 5;

/** m of head, below which a sensor is out of the water. */
export const DRY_HEAD = 0.02;
/** An error in air pressure can look like this much head (m). Below it, noise without waves means air. */
export const DOUBTFUL_HEAD = 0.5;
/** m. The σ of that noise, over blocks of DRY_SECONDS. */
export const DRY_SIGMA = 0.01;
export const DRY_SECONDS = 20;
/** Noise has an rms step of 1.4 σ, and sampled waves far less than this. */
export const NOISE_STEP_RATIO = 0.8;
/** Waves of few samples have large steps too, but half a wave on, their correlation falls below this. */
export const WAVE_CORRELATION = -0.4;
/** It is also this many standard errors below 0. */
export const WAVE_CORRELATION_ERRORS = 4;
export const REJECTED_DRY_SHARE = 0.1;
/** A record is dry when this share of it is out of the water or flat, near a head of 0 and with no waves. */
export const DRY_SHARE = 0.9;

/** Pa. A mean pressure above it may include the atmosphere. */
export const LOWEST_SEA_LEVEL_AIR = 95_000;
/** A mean wave with a pressure response below this would hardly be felt at the supposed depth. */
export const UNFELT_RESPONSE = 0.1;
/** m, between a stated depth and the measured one. Tides move it by less. */
export const DEPTH_MISMATCH = 5;

/** m. The highest Hm0 measured at sea is near 19 m. */
export const HIGHEST_HM0 = 25;
/** Hm0 over the deep-water length of the mean wave. A single wave breaks at 1/7. */
export const HIGHEST_STEEPNESS = 0.25;

/** White noise makes a wave of about 4 samples, so fewer than this may be noise. */
export const NOISE_WAVE_SAMPLES = 6;
/** It is, if the correlation stays below this at lags of both one and two samples. */
export const NOISE_CORRELATION = 0.2;

/** Fewer waves than these reject a record, make it suspect, and are noted. */
export const REJECTED_WAVE_COUNT = 10;
export const SUSPECT_WAVE_COUNT = 50;
export const NOTED_WAVE_COUNT = 100;
/** With this many transients, a record with fewer than NOTED_WAVE_COUNT waves is rejected too. */
export const RECURRING_TRANSIENTS = 2;

/** Ranges kept with one flag. */
export const MAX_FLAG_RANGES = 100;
