/** A click is a press and a release on one control. It is lost if the page moves in between. */

/** Not lists, sliders or scroll bars: they act on the press, and need their answers while it lasts. */
const CLICKED = 'button, a, summary, label, canvas, [type="checkbox"], [type="radio"]';
/** px. A pointer that goes further may be leaving the control, to call the click off. */
const STILL = 4;

let release = Promise.resolve();

/** Resolves once no control is pressed. What comes from the service waits for it, and keeps its order. */
export const pointerReleased = (): Promise<void> => release;

/** For every press in the window. */
export function guardClick(press: PointerEvent): void {
  const { target, pointerId } = press;
  if (press.button !== 0 || !(target instanceof Element) || !target.closest(CLICKED)) return;
  const { promise, resolve } = Promise.withResolvers<void>();
  release = release.then(() => promise);
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  const end = (): void => {
    listeners.abort();
    // After the click, which follows in the same task.
    setTimeout(resolve);
  };
  for (const type of ['pointerup', 'pointercancel', 'contextmenu']) addEventListener(type, end, options);
  addEventListener('blur', end, { signal: listeners.signal });
  // The release may have gone to another window.
  addEventListener('pointermove', ({ buttons }) => buttons === 0 && end(), options);

  // The press itself can move the page, as it ends the typing in a field. A chart keeps the pointer for its own drags.
  if (target instanceof HTMLCanvasElement) return;
  target.setPointerCapture(pointerId);
  const letGo = ({ x, y }: PointerEvent): void => {
    if (Math.hypot(x - press.x, y - press.y) > STILL) target.releasePointerCapture(pointerId);
  };
  addEventListener('pointermove', letGo, options);
}
