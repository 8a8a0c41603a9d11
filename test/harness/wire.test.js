// The short cuts that scenes and answers take must give what plain JSON does.
import { PassThrough } from 'node:stream';
import { expect } from 'chai';
import fc from 'fast-check';
import { pack, unpack } from '../../dist/adapters/browser/packing.js';
import { splitLines } from '../../dist/adapters/process/lines.js';
import { decodeAnswer, encodeAnswer, readMessage } from '../../dist/adapters/process/wire.js';
import { allCases } from '../../dist/suites/index.js';

describe('a scene on its way to the page', () => {
  it('arrives as it would in JSON', () => {
    const cases = allCases().filter((_, at) => at % 7 === 0);
    const scenes = cases.flatMap((one) => one.trials().map(({ scene }) => scene));
    expect(JSON.stringify(unpack(pack(scenes))) === JSON.stringify(scenes)).to.equal(true);
  });

  it('keeps every number, on both sides of what fits a word', () => {
    const numbers = [2 ** 28 - 1, 2 ** 28, -(2 ** 28), -(2 ** 28) - 1, 2 ** 32 - 1, 0.1, -1e-40, 3.4e38];
    expect(unpack(pack(numbers))).to.deep.equal(numbers);
  });
});

describe('a line from a backend', () => {
  for (const [what, line] of Object.entries({
    'an escaped slash': '{"id":1,"status":"rendered","color":"AA\\/A"}',
    'a colour in a nested object': '{"extra":{"color":"AAAA"},"id":1,"status":"rendered","color":"BBBB"}',
    'a colour in its log': '{"log":"\\"color\\":\\"AAAA\\"","id":1,"status":"rendered","color":"BBBB"}',
    'two colours': '{"id":1,"color":"AAAA","status":"rendered","color":"BBBB"}',
    'a depth before its colour': '{"id":1,"depth":"BBBB","status":"rendered","color":"AAAA"}',
    'an escape in its depth alone': '{"id":1,"status":"rendered","color":"AAAA","depth":"BB\\/B"}',
    'a depth in a nested object': '{"id":1,"status":"rendered","color":"AAAA","extra":{"depth":"BBBB"}}',
    spaces: '{"id": 1, "status": "rendered", "color": "AAAA"}',
  })) {
    it(`is read as JSON with ${what}`, () => expect(readMessage(line)).to.deep.equal(JSON.parse(line)));
  }

  it('is refused if it ends within its colour', () => {
    expect(() => readMessage('{"id":1,"status":"rendered","color":"AAAA')).to.throw('not valid JSON');
  });

  it('is the same wherever the stream cuts it', async () => {
    const lines = ['größer', 'x'.repeat(200_000), 'plain', '→'.repeat(30_000)];
    const bytes = Buffer.from(`${lines.join('\n')}\n`);
    const cutAt = async (cuts) => {
      const [stream, got] = [new PassThrough(), []];
      splitLines(stream, { limit: () => Infinity, onLine: (line) => got.push(line) });
      const ends = [0, ...cuts.toSorted((a, b) => a - b), bytes.length];
      ends.slice(1).forEach((end, at) => stream.write(bytes.subarray(ends[at], end)));
      await new Promise((resolve) => stream.end().on('end', resolve));
      return got.join('\n') === lines.join('\n');
    };
    await fc.assert(fc.asyncProperty(fc.array(fc.nat(bytes.length)), cutAt), { seed: 1, numRuns: 50 });
  });
});

describe('an answer in runs', () => {
  const scene = { target: { width: 3, height: 2 } };
  const [RED, BLUE] = [0xff0000ff, 0xffff0000];
  const answerOf = (...words) => ({
    id: 1,
    status: 'rendered',
    color: Buffer.from(Uint32Array.from(words).buffer).toString('base64'),
  });

  it('is pairs of a count and a pixel, across rows', () => {
    const color = new Uint8Array(Uint32Array.of(RED, RED, RED, RED, BLUE, BLUE).buffer);
    expect(encodeAnswer(1, { status: 'rendered', color }, true)).to.include(answerOf(4, RED, 2, BLUE));
    expect(decodeAnswer(answerOf(4, RED, 2, BLUE), scene).color).to.deep.equal(color);
  });

  it('keeps every byte of every image, wherever it starts in memory', () => {
    const size = fc.record({ width: fc.integer({ min: 1, max: 40 }), height: fc.integer({ min: 1, max: 40 }) });
    const property = fc.property(
      size,
      size,
      fc.nat(3),
      fc.integer({ min: 1, max: 900 }),
      (target, extra, shift, step) => {
        const bytesOf = ({ width, height }, start) =>
          Uint8Array.from({ length: start + 4 * width * height }, (_, at) => Math.floor(at / step) * 37).subarray(
            start,
          );
        const depth = new Float32Array(bytesOf(target, 0).buffer);
        const outcome = { status: 'rendered', color: bytesOf(target, shift), depth, extraColors: [bytesOf(extra, 0)] };
        const back = decodeAnswer(encodeAnswer(1, outcome, true), { target, extraTargets: [extra] });
        expect([back.color, back.extraColors]).to.deep.equal([outcome.color, outcome.extraColors]);
        expect(new Uint8Array(back.depth.buffer)).to.deep.equal(bytesOf(target, 0));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  for (const [what, words] of Object.entries({
    'too few pixels': [5, RED],
    'too many pixels': [4, RED, 2 ** 32 - 1, BLUE],
    'a run too many': [6, RED, 1, BLUE],
    'half a pair': [4, RED, 2],
    'plain pixels': Array(6).fill(RED),
  })) {
    it(`is refused with ${what}`, () => {
      expect(() => decodeAnswer(answerOf(...words), scene)).to.throw('color: not runs that add up to 3x2 pixels');
    });
  }
});
