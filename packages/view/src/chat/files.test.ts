import { expect, it } from 'vitest';
import { createWording } from '../wording/whole-wording.js';
import { admitFiles, describeFileLimits, describeRefusedFiles, fileLimits } from './files.js';

const limits = { maxFiles: 3, maxFileBytes: 10, maxTotalBytes: 15 };
const sized = (sizes) => sizes.map((size) => ({ size, name: `${size}` }));

it.each([
  ['one over the size of a file', [], [11, 10], [11], 'maxFileBytes'],
  ['one that would pass the total', [10], [6, 5], [6], 'maxTotalBytes'],
  ['those past the count', [1, 1], [2, 3, 0], [3, 0], 'maxFiles'],
])('refuses %s, and admits the rest', (_name, attached, offered, refused, passed) => {
  const result = admitFiles(sized(attached), sized(offered), limits);
  expect(result.refused).toEqual(refused.map((size) => ({ name: `${size}`, passed })));
  expect(result.files).toEqual(
    sized([...attached, ...offered.filter((size) => !refused.includes(size))]),
  );
});

it('names the limit that each refused file passed', () => {
  const refused = [
    { name: 'a', passed: 'maxFileBytes' },
    { name: 'b', passed: 'maxFiles' },
    { name: 'c', passed: 'maxFileBytes' },
  ];
  expect(describeRefusedFiles(refused, fileLimits({ maxFileBytes: 51_200 }), createWording())).toBe(
    'a, c was not attached. A file can be up to 50 kB. ' +
      'b was not attached. The limit on files in a message is 10.',
  );
});

it("states the gateway's limits by default", () => {
  expect(describeFileLimits(fileLimits(), createWording())).toBe(
    'Up to 10 files, 10 MB each, 25 MB in all',
  );
});
