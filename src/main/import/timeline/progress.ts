import type { ReadHooks } from '../../formats/readers/table';
import type { SourcePlan } from './plan';

/** Progress over several files, each with an equal share. */
export class SharedProgress {
  private readonly done: Map<SourcePlan, number>;
  private readonly hooks: ReadHooks;
  private total = 0;

  constructor(plans: SourcePlan[], hooks: ReadHooks) {
    this.done = new Map(plans.map((plan) => [plan, 0]));
    this.hooks = hooks;
  }

  hooksFor(plan: SourcePlan, from: number, to: number): ReadHooks {
    const progress = (fraction: number): void => {
      const gain = Math.max(0, from + (to - from) * fraction - this.done.get(plan)!);
      this.done.set(plan, this.done.get(plan)! + gain);
      this.total += gain;
      this.hooks.progress(Math.min(1, this.total / this.done.size));
    };
    return { ...this.hooks, progress };
  }
}
