/**
 * The answers in the order of `items`, with at most `lanes` of them under way, so that only a few records are in
 * memory at a time. After a failure nothing more is begun, and it is thrown once the rest have ended.
 */
export async function inLanes<Item, Answer>(
  items: readonly Item[],
  lanes: number,
  work: (item: Item) => Promise<Answer>,
  progress: (fraction: number) => void,
): Promise<Answer[]> {
  const answers = new Array<Answer>(items.length);
  let [next, done] = [0, 0];
  const lane = async (): Promise<void> => {
    while (next < items.length) {
      const index = next++;
      answers[index] = await work(items[index]);
      progress(++done / items.length);
    }
  };
  const outcomes = await Promise.allSettled(
    Array.from({ length: lanes }, () => lane().finally(() => (next = items.length))),
  );
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return answers;
}
