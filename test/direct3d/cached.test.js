import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import { cacheFolder } from '../../dist/adapters/cache.js';
import { cachedFolder } from '../../dist/adapters/direct3d/cached.js';
import { UserError } from '../../dist/spec/errors.js';
import { failureOf, useSandbox } from '../support/sandbox.js';

describe("the Direct3D adapter's cache", () => {
  const sandbox = useSandbox();
  beforeEach(() => (process.env.XDG_CACHE_HOME = sandbox.folder));

  const entry = (inputs, text, afterWriting = () => {}) => ({
    name: 'thing',
    inputs,
    async fill(folder) {
      writeFileSync(join(folder, 'file'), text);
      await afterWriting();
    },
  });
  const contentOf = (folder) => readFileSync(join(folder, 'file'), 'utf8');

  it('fills a folder once for the same inputs, and again for others', async () => {
    await cachedFolder(entry('a', 'first'));
    expect(contentOf(await cachedFolder(entry('a', 'second')))).to.equal('first');
    expect(contentOf(await cachedFolder(entry('b', 'third')))).to.equal('third');
  });

  it('keeps nothing of a fill that failed', async () => {
    const error = await failureOf(cachedFolder(entry('a', 'half', () => Promise.reject(new Error('interrupted')))));
    expect(error.message).to.equal('interrupted');
    expect(readdirSync(cacheFolder())).to.deep.equal([]);
  });

  it('uses the folder of a run that finished meanwhile', async () => {
    const folder = await cachedFolder(entry('a', 'slow', () => cachedFolder(entry('a', 'quick'))));
    expect(contentOf(folder)).to.equal('quick');
    expect(readdirSync(cacheFolder())).to.deep.equal([basename(folder)]);
  });

  it('names the remedy when it cannot be written', async () => {
    writeFileSync(cacheFolder(), 'a file in the way');
    const error = await failureOf(cachedFolder(entry('a', 'text')));
    expect(error).to.be.instanceOf(UserError);
    expect(error.message).to.include('XDG_CACHE_HOME');
  });
});
