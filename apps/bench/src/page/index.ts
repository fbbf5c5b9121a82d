import { chromium, type Browser } from 'playwright-core';
import { chromiumLaunchOptions } from '../../../../tooling/chromium.js';
import { interleave } from '../measure.js';
import type { Result } from '../result.js';
import { cut, KB, markdown } from '../texts.js';
import { longBlocks } from './long-blocks.js';
import { heapBytes, mainThreadMs, smoothness } from './meters.js';
import { playScene, type ContenderName, type Scene } from './stage.js';
import { cited, work } from './work.js';

const OURS = { element: 'Element', react: 'React' } as const;
const OUR_NAMES = ['element', 'react'] as const;
// Each run opens a fresh page, so there is nothing to warm up.
const ROUNDS = { rounds: 3, warmUps: 0 };
/** Large replies come in large deltas, or one of 1 MB would take two minutes. */
const LARGE_DELTA_CHARS = 256;

function usual(contender: ContenderName, earlier: number): Scene {
  return { contender, earlier, work: work(), deltas: cut(cited(markdown(20 * KB))) };
}

function cpuOf(browser: Browser, scene: Scene): () => Promise<number> {
  return () => playScene(browser, scene, mainThreadMs);
}

async function besidePeers(browser: Browser, earlier: number): Promise<Result[]> {
  const ms = await interleave(
    {
      element: cpuOf(browser, usual('element', earlier)),
      react: cpuOf(browser, usual('react', earlier)),
      peer: cpuOf(browser, usual('deep-chat', earlier)),
      bare: cpuOf(browser, usual('bare', earlier)),
    },
    { ...ROUNDS, rounds: 7 },
  );
  return OUR_NAMES.flatMap((ours): Result[] => {
    const name = `${OURS[ours]}: 20 KB after ${earlier} messages`;
    const row = { name, unit: 'ms', value: ms[ours] } as const;
    return [
      { ...row, against: { name: 'deep-chat', value: ms.peer }, target: { maxRatio: 0.39 } },
      { ...row, against: { name: 'bare page', value: ms.bare } },
    ];
  });
}

async function framesAndTasks(browser: Browser): Promise<Result[]> {
  const peer = await playScene(browser, usual('deep-chat', 200), smoothness);
  const results: Result[] = [];
  for (const ours of OUR_NAMES) {
    const { layoutsPerFrame, longestTaskMs } = await playScene(
      browser,
      usual(ours, 200),
      smoothness,
    );
    results.push(
      {
        name: `${OURS[ours]}: layouts a frame`,
        unit: 'count',
        value: layoutsPerFrame,
        against: { name: 'deep-chat', value: peer.layoutsPerFrame },
        target: { maxValue: 1 },
      },
      {
        name: `${OURS[ours]}: longest task`,
        unit: 'ms',
        value: longestTaskMs,
        against: { name: 'deep-chat', value: peer.longestTaskMs },
        target: { maxValue: 50 },
      },
    );
  }
  return results;
}

async function atTenTimesTheSize(browser: Browser, ours: keyof typeof OURS): Promise<Result[]> {
  const empty = usual(ours, 0);
  const crowded = usual(ours, 10_000);
  const reply = (replyChars: number): Scene => ({
    contender: ours,
    earlier: 0,
    deltas: cut(markdown(replyChars), LARGE_DELTA_CHARS),
  });
  const ms = await interleave(
    {
      empty: cpuOf(browser, empty),
      crowded: cpuOf(browser, crowded),
      long: cpuOf(browser, reply(100 * KB)),
      longest: cpuOf(browser, reply(1000 * KB)),
    },
    ROUNDS,
  );
  return [
    {
      name: `${OURS[ours]}: 20 KB after 10,000 messages`,
      unit: 'ms',
      value: ms.crowded,
      against: { name: 'after none', value: ms.empty },
      target: { maxRatio: 1.5 },
    },
    {
      name: `${OURS[ours]}: heap with 10,000 messages`,
      unit: 'bytes',
      value: await playScene(browser, crowded, heapBytes),
      against: { name: 'with none', value: await playScene(browser, empty, heapBytes) },
    },
    {
      name: `${OURS[ours]}: a 1 MB reply`,
      unit: 'ms',
      value: ms.longest,
      against: { name: '100 KB', value: ms.long },
      target: { maxRatio: 15 },
    },
  ];
}

export async function run(): Promise<Result[]> {
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    return [
      ...(await besidePeers(browser, 0)),
      ...(await besidePeers(browser, 200)),
      ...(await framesAndTasks(browser)),
      ...(await atTenTimesTheSize(browser, 'element')),
      ...(await atTenTimesTheSize(browser, 'react')),
      ...(await longBlocks(browser, 'element', OURS.element)),
      ...(await longBlocks(browser, 'react', OURS.react)),
    ];
  } finally {
    await browser.close();
  }
}
