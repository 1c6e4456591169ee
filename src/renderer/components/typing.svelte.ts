/** Fields whose value comes from the service. Its answers arrive at any moment, and must never undo what the user did. */
import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

type TextField = HTMLInputElement | HTMLTextAreaElement;

/** Text that was selected to be typed over stays selected. */
export function replaceText(field: TextField, text: string): void {
  if (field.value === text) return;
  const isSelected =
    field === document.activeElement &&
    field.selectionStart === 0 &&
    field.selectionEnd === field.value.length;
  field.value = text;
  if (isSelected) field.select();
}

const abandoners = new WeakMap<TextField, () => void>();

/** Puts the saved text back. Gives what had been typed, or null where nothing had. */
export function abandonTyping(field: TextField): string | null {
  const typed = field.dataset.saved === 'false' ? field.value : null;
  abandoners.get(field)?.();
  return typed;
}

/**
 * Makes a text field show `saved`, except while the user types in it or `save` is under way. Enter or leaving saves
 * the typing, and Escape abandons it. Text that is not valid is marked, and never saved.
 */
export function typedText(
  saved: () => string,
  save: (text: string) => unknown,
  isValid: (text: string) => boolean = () => true,
): Attachment<TextField> {
  return (field) => {
    const savedText = $derived(saved());
    /** What the field held before the user's typing. */
    let untyped = field.value;
    let saving = 0;
    const isTyped = (): boolean => field.value !== untyped;

    function mark(): void {
      field.dataset.saved = String(!isTyped());
      field.ariaInvalid = String(!isValid(field.value));
    }

    function show(text: string): void {
      replaceText(field, text);
      untyped = field.value;
      mark();
    }

    function follow(): void {
      if (saving === 0 && !(isTyped() && field === document.activeElement)) show(savedText);
    }

    async function commit(): Promise<void> {
      if (!isValid(field.value)) return;
      if (isTyped()) {
        show(field.value);
        saving++;
        try {
          await save(field.value);
        } finally {
          saving--;
        }
      }
      if (field.isConnected) follow();
    }

    const abandon = (): void => show(saving === 0 ? savedText : untyped);
    abandoners.set(field, abandon);

    $effect(() => {
      void savedText;
      untrack(follow);
    });

    const listeners = [
      on(field, 'input', mark),
      on(field, 'blur', commit),
      // A choice from a list of suggestions is a change. A date reports one at each digit.
      on(field, 'change', () => field.type === 'text' && commit()),
      on(field as HTMLElement, 'keydown', ({ key, isComposing }) => {
        if (isComposing) return;
        if (key === 'Escape') abandon();
        if (key === 'Enter' && field instanceof HTMLInputElement) void commit();
      }),
    ];
    return () => listeners.forEach((remove) => remove());
  };
}

/** For a list or a box: `value` is the user's last choice until that has been saved, and `saved` otherwise. */
export function chosenValue<Value>(saved: () => Value, save: (value: Value) => unknown): { value: Value } {
  let unsaved = $state.raw<{ value: Value } | null>(null);

  async function choose(value: Value): Promise<void> {
    const own = (unsaved = { value });
    try {
      await save(value);
    } finally {
      if (unsaved === own) unsaved = null;
    }
  }

  return {
    get value() {
      return unsaved ? unsaved.value : saved();
    },
    set value(next) {
      void choose(next);
    },
  };
}
