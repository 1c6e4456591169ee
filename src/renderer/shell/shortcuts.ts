import { type CommandId, COMMANDS } from '@core/api/commands';
import { runCommand } from '../state/actions';
import { dialogs } from '../state/dialogs.svelte';
import { project } from '../state/project.svelte';
import { selection } from '../state/selection.svelte';

const isMac = navigator.userAgent.includes('Macintosh');

export function shortcutText(command: CommandId): string | undefined {
  const { key } = COMMANDS[command];
  return key ? `${isMac ? '⌘' : 'Ctrl+'}${key}` : undefined;
}

function neighbour<Item>(items: Item[], current: Item | undefined, step: number): Item | undefined {
  return items[items.indexOf(current!) + step];
}

const STEPS: Record<string, () => void> = {
  ',': () => selection.select({ term: neighbour(project.campaign.terms, selection.term, -1) }),
  '.': () => selection.select({ term: neighbour(project.campaign.terms, selection.term, 1) }),
  '[': () => selection.select({ gauge: neighbour(project.campaign.gauges, selection.gauge, -1) }),
  ']': () => selection.select({ gauge: neighbour(project.campaign.gauges, selection.gauge, 1) }),
};

export function runShortcut(event: KeyboardEvent): void {
  const hasModifier = isMac ? event.metaKey : event.ctrlKey && !event.altKey;
  if (!hasModifier) {
    const isInField = (event.target as Element).matches('input[type=text], textarea');
    if (!isInField && !dialogs.isOpen) STEPS[event.key]?.();
    return;
  }
  const command = commandOf(event);
  if (!command) return;
  // This keeps the key from Chromium's text undo, and from the desktop menu, which would run the command again.
  event.preventDefault();
  runCommand(command);
}

function commandOf({ key, code, shiftKey }: KeyboardEvent): CommandId | undefined {
  // On a Greek or Cyrillic keyboard a shortcut goes by the key's place.
  const letter = /^(?![a-z])\p{L}$/iu.test(key) ? code.replace('Key', '') : key.toUpperCase();
  const keys = `${shiftKey ? 'Shift+' : ''}${letter}`;
  if (keys === 'Y' && !isMac) return 'redo';
  return (Object.keys(COMMANDS) as CommandId[]).find((id) => COMMANDS[id].key === keys);
}

/** The other ways to a text undo, such as Alt+Backspace or a browser's menu, would bring a saved value back as typing. */
export function redirectTextUndo(event: InputEvent): void {
  if (event.inputType !== 'historyUndo' && event.inputType !== 'historyRedo') return;
  event.preventDefault();
  runCommand(event.inputType === 'historyUndo' ? 'undo' : 'redo');
}
