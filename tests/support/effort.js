/**
 * Does a job as a user would, and counts its clicks and typed fields. A drop, a drag, a key, a pasted block and a
 * choice from a list count as one each.
 */
export function countEffort(app) {
  const steps = [];
  const counted =
    (name, act) =>
    (target, ...rest) => {
      steps.push(`${name} ${target}`);
      return act(target, ...rest);
    };

  return {
    /** What was done, in order. Its length is the effort. */
    steps,
    show: counted('show', (view) => app.show(view)),
    drop: counted('drop', (...paths) => app.drop(...paths)),
    click: counted('click', (locator, options) => locator.click(options)),
    choose: counted('choose', (locator, label) => locator.selectOption({ label })),
    press: counted('press', (key) => app.page.keyboard.press(key)),

    /** Fills a field and leaves it. */
    type: counted('type', async (locator, text) => {
      await locator.fill(String(text));
      await locator.blur();
    }),

    paste: counted('paste', async (locator, text) => {
      await locator.focus();
      await locator.evaluate((field, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      }, text);
    }),

    /** Along a chart's canvas, between two values of its linear x axis. */
    drag: counted('drag', async (canvas, from, to) => {
      await canvas.scrollIntoViewIfNeeded();
      const box = await canvas.boundingBox();
      const { left, right, range } = JSON.parse(await canvas.getAttribute('data-plot'));
      const moveTo = (value) =>
        app.page.mouse.move(
          box.x + left + ((right - left) * (value - range[0])) / (range[1] - range[0]),
          box.y + box.height / 2,
          { steps: 3 },
        );
      await moveTo(from);
      await app.page.mouse.down();
      await moveTo(to);
      await app.page.mouse.up();
    }),
  };
}
