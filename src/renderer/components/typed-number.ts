import { parseTypedNumber } from '@core/text/parse-number';
import { typedText } from './typing.svelte';

/** `typedText` for a number. Where it may be empty, that is null. */
export function typedNumber(
  saved: () => number | null,
  save: (value: number | null) => unknown,
  mayBeEmpty: () => boolean = () => true,
): ReturnType<typeof typedText> {
  return typedText(
    () => String(saved() ?? ''),
    (text) => save(parseTypedNumber(text)),
    (text) => parseTypedNumber(text) !== null || (mayBeEmpty() && text.trim() === ''),
  );
}
