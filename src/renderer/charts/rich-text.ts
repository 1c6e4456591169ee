/** Text with subscripts and superscripts, for titles and legends. */
import { type Context, drawText, setFont } from './drawing';
import { FONT } from './theme';

/** px from one line to the next. */
export const LINE_HEIGHT = 15;

/** Symbols are written flat everywhere, as in "Hrms". These are the letters, and the subscripts that they take. */
const SUBSCRIPTS = {
  '[HTNQ]': String.raw`(?:LFW|m0[12]?|1/\d+|mean|max|rms|rmq|gr|[0spem])(?:,[A-Za-z]+)*|,z`,
  '[FRST]': 'in|out|min|nl|shore',
  '[rτ]': 'min|max|b',
  K: '[pr]',
  'Frequency f': '[12]',
  β: 'H',
  '[αθσ]': 'θp|[θmp]',
};
const SYMBOL = new RegExp(
  Object.entries(SUBSCRIPTS)
    .map(([letter, subscript]) => String.raw`(?<=(?<![\p{L}\d])${letter})(?:${subscript})(?![\p{L}\d])`)
    .join('|'),
  'gu',
);
/** A gauge or term called T0 keeps its name. */
const NAME = /^[A-Z]0(,|$)/;
/** H_{in} and m^{2} */
const MARKUP = /([_^])\{([^{}]*)\}/;
const SCRIPT_SIZE = 0.75 * FONT.size;
/** px down. */
const DROPS: Record<string, number> = { _: 3.5, '^': -3.5 };

export function splitScripts(text: string): { text: string; drop: number }[] {
  if (NAME.test(text)) return [{ text, drop: 0 }];
  const pieces = text.split(MARKUP);
  return pieces
    .flatMap((piece, i) => (i % 3 === 0 ? piece.replace(SYMBOL, '_{$&}').split(MARKUP) : piece))
    .map((piece, i, all) => ({ text: i % 3 === 1 ? '' : piece, drop: i % 3 === 2 ? DROPS[all[i - 1]] : 0 }))
    .filter((part) => part.text !== '');
}

let ruler: Context | undefined;

function plainWidth(text: string, size: number): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  setFont(ruler, size);
  return ruler.measureText(text).width;
}

/** px */
export function textWidth(text: string): number {
  return splitScripts(text).reduce(
    (sum, part) => sum + plainWidth(part.text, part.drop ? SCRIPT_SIZE : FONT.size),
    0,
  );
}

/** Lines of at most `room` px, broken between words. */
export function wrapText(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/ (?![^{]*\})/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** From `x`, centred vertically on `y`. */
export function drawRichText(context: Context, text: string, x: number, y: number, color: string): void {
  for (const part of splitScripts(text)) {
    const size = part.drop ? SCRIPT_SIZE : FONT.size;
    setFont(context, size);
    // SVG drops leading spaces.
    const indent = plainWidth(/^\s*/.exec(part.text)![0], size);
    drawText(context, part.text.trim(), x + indent, y + part.drop, color, 'left');
    x += plainWidth(part.text, size);
  }
}

/** Centred lines, of which the first has its middle at (x, y). One longer than `room` px is made smaller. */
export function drawTitle(
  context: Context,
  lines: string[],
  { x, y, isUpright, room = Infinity }: { x: number; y: number; isUpright?: boolean; room?: number },
  color: string,
): void {
  const scale = Math.min(1, room / Math.max(...lines.map(textWidth)));
  context.save();
  context.translate(x, y);
  if (isUpright) context.rotate(-Math.PI / 2);
  context.scale(scale, scale);
  lines.forEach((line, i) => drawRichText(context, line, -textWidth(line) / 2, i * LINE_HEIGHT, color));
  context.restore();
}
