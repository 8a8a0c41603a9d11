// What needs no driver. The rest is in test/stacks/.
import { expect } from 'chai';
import { pickDevice } from '../../dist/adapters/native/device.js';
import { useWorkspace } from '../support/cli.js';

describe('picking a native device', () => {
  const names = ['Radeon RX 7600', 'llvmpipe (LLVM 15.0.6)', 'llvmpipe (LLVM 19.1.7)'];

  it('takes a number, or the first name that has the text in any case', () => {
    const picks = [undefined, 2, '1', 'LLVMpipe', 'llvm 19'].map((wanted) => pickDevice(names, wanted));
    expect(picks).to.deep.equal([0, 2, 1, 1, 2]);
  });

  it('lists the devices when none matches', () => {
    for (const wanted of ['GeForce', 3, -1]) {
      expect(() => pickDevice(names, wanted)).to.throw(`no device matches "${wanted}". The devices are:\n  0: Radeon`);
    }
    expect(() => pickDevice([], 0)).to.throw('There is none');
  });
});

describe('the opengl adapter with a bad library', () => {
  const workspace = useWorkspace();

  for (const [what, content] of Object.entries({ missing: undefined, 'not a library': 'text' })) {
    it(`exits with 2 and names a file that is ${what}`, async () => {
      const library = workspace.path('libEGL.so');
      if (content) workspace.write('libEGL.so', content);
      const { code, stderr } = await workspace.cli('run', 'gles', '--adapter', 'opengl', '--library', library);
      expect(code).to.equal(2);
      expect(stderr)
        .to.include(`${library} could not be loaded`)
        .and.not.match(/^\s+at /m);
    });
  }
});
