import type { Source } from '@core/api/import/description';
import { InputError } from '@core/errors';

/** Something that a file does not tell and that must not be guessed. `option` is the choice that answers it. */
export class Question extends InputError {
  readonly question: string;
  readonly option: keyof Source;

  constructor(question: string, option: keyof Source) {
    const flag =
      option === 'columns' || option === 'gauges'
        ? option.slice(0, -1)
        : option.replace(/[A-Z]/g, '-$&').toLowerCase();
    super(`${question} (--${flag}, or "${option}" in a campaign description)`);
    this.question = question;
    this.option = option;
  }
}
