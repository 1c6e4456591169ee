/** Of a storm, after Veltcheva & Nakamura (2000). */
export const SEA_STAGES = ['calm', 'growing', 'decay', 'post-storm'] as const;
export type SeaStage = (typeof SEA_STAGES)[number];
