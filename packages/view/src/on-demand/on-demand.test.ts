import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { onDemand } from './on-demand.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('fetches once for all subscribers, and tries again with growing waits until it has come', async () => {
  const importModule = vi.fn().mockRejectedValue(new Error('offline'));
  const code = onDemand(importModule);
  const seen = [];
  expect(importModule).not.toHaveBeenCalled();
  code.subscribe(() => seen.push(code.getState()));
  code.subscribe(() => undefined);
  await vi.advanceTimersByTimeAsync(1000 + 2000 + 3999);
  expect(importModule).toHaveBeenCalledTimes(3);

  importModule.mockResolvedValue('parts');
  await vi.advanceTimersByTimeAsync(1);
  expect(seen).toEqual([{ hasFailed: true }, { module: 'parts' }]);
  expect(vi.getTimerCount()).toBe(0);
});

it('stops trying when the last subscriber goes, and starts again with the next', async () => {
  const importModule = vi
    .fn()
    .mockRejectedValueOnce(new Error('offline'))
    .mockResolvedValue('parts');
  const code = onDemand(importModule);
  const unsubscribe = code.subscribe(() => undefined);
  await vi.advanceTimersByTimeAsync(0);
  unsubscribe();
  expect(vi.getTimerCount()).toBe(0);

  code.subscribe(() => undefined);
  await vi.advanceTimersByTimeAsync(0);
  expect(code.getState()).toEqual({ module: 'parts' });
});

it('counts a fetch that has stalled as failed, and still takes what it brings', async () => {
  let arrive;
  const code = onDemand(() => new Promise((resolve) => (arrive = resolve)));
  code.subscribe(() => undefined);
  await vi.advanceTimersByTimeAsync(19_999);
  expect(code.getState()).toEqual({});
  await vi.advanceTimersByTimeAsync(1);
  expect(code.getState()).toEqual({ hasFailed: true });

  arrive('parts');
  await vi.advanceTimersByTimeAsync(0);
  expect(code.getState()).toEqual({ module: 'parts' });
});
