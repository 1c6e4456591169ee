import type { ViewState } from '@core/api/project';

/** Where the window is: the view, the selection and each view's choices. It is saved with the project. */
export const viewState = $state<{ values: ViewState }>({ values: {} });

let standIn: ViewState | null = null;

/** Until its first await, `run` sees these choices instead of the window's. A saved figure is drawn this way. */
export function withChoices<Result>(choices: ViewState, run: () => Result): Result {
  standIn = choices;
  try {
    return run();
  } finally {
    standIn = null;
  }
}

/** Like `$derived`, for what is worked out from remembered choices: `withChoices` passes by its cache. */
export function fromChoices<Value>(workOut: () => Value): () => Value {
  const cached = $derived.by(workOut);
  return () => (standIn ? workOut() : cached);
}

/**
 * A choice that outlives its view and is saved with the project. Assign to `value`, and never change it in
 * place. A saved value of another shape than `initial` is passed over.
 */
export function remembered<Value>(key: string, initial: Value): { value: Value } {
  return {
    get value() {
      const saved = (standIn ?? viewState.values)[key];
      const fits =
        initial === null ||
        (typeof saved === typeof initial && Array.isArray(saved) === Array.isArray(initial));
      return saved !== undefined && fits ? (saved as Value) : initial;
    },
    set value(next) {
      viewState.values[key] = next;
    },
  };
}
