import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import { parseScene } from 'viewport-cts';
import { scenes } from '../../dist/harness/fuzz/scenes.js';
import { predict } from '../../dist/reference/render.js';
import { PROFILES } from '../../dist/spec/profiles.js';
import { fromRoot, unruly, useWorkspace } from '../support/cli.js';
import { drawAll, rect, sceneOf, setRects, setViewports, viewport } from '../support/scenes.js';

const WIDE_SCISSOR = `import { referenceAdapter } from '${pathToFileURL(fromRoot('dist/index.js'))}';
  const reference = referenceAdapter();
  const widen = (command) => command.rects ? { ...command, rects: command.rects.map((r) => ({ ...r, right: r.right + 1 })) } : command;
  export default { ...reference, name: 'wide', render: (scene) => reference.render({ ...scene, commands: scene.commands.map(widen) }) };`;

describe('fuzz', () => {
  const workspace = useWorkspace();
  const { cli } = workspace;

  for (const profile of PROFILES) {
    it(`makes ${profile} scenes that are valid, and of which most have pixels to check`, () => {
      const lit = fc.sample(scenes(profile, { features: ['depth'] }), { seed: 1, numRuns: 200 }).filter((scene) => {
        const [{ data, open }] = predict(parseScene(scene), 4).expected.planes;
        return open.filter((isOpen, pixel) => !isOpen && data[pixel * 4] !== 0).length >= 20;
      });
      expect(lit.length).to.be.above(140);
    });
  }

  it('finds no difference on WebGPU', async () => {
    const { code, stdout } = await cli(
      'fuzz',
      '--adapter',
      'webgpu',
      '--seed',
      '7',
      '--runs',
      '2000',
      '--timeout',
      '60',
    );
    expect(code, stdout).to.equal(0);
    expect(stdout.match(/400 of 400 scenes agree/g)).to.have.length(5);
  });

  it('shrinks a disagreement to a scene that `check` replays, the same for the same seed', async () => {
    workspace.write('wide.mjs', WIDE_SCISSOR);
    const fuzz = (out) =>
      cli('fuzz', '--adapter', './wide.mjs', '--profile', 'd3d12', '--seed', '3', '--runs', '200', '--out', out);
    expect((await fuzz('a')).code).to.equal(1);
    const file = 'a/fuzz-d3d12-3.json';
    const { commands } = JSON.parse(workspace.read(file));
    expect(commands.map(({ op }) => op)).to.have.members(['setViewports', 'setScissorRects', 'draw']);
    expect(commands.at(-1).vertices).to.have.length(3);

    const replay = await cli('check', file, '--adapter', './wide.mjs');
    expect(replay.code).to.equal(1);
    expect(replay.stdout).to.include("outside slot 0's scissor rectangle");
    expect((await cli('check', file, '--adapter', 'reference')).code).to.equal(0);
    await fuzz('b');
    expect(workspace.read('b/fuzz-d3d12-3.json')).to.equal(workspace.read(file));
  });
});

describe('check', () => {
  const workspace = useWorkspace();
  const check = (content, ...args) => {
    workspace.write('scene.json', content);
    return workspace.cli('check', 'scene.json', ...(args.length > 0 ? args : ['--adapter', 'reference']));
  };

  it('passes the example on the default backends', async () => {
    expect((await workspace.cli('check', fromRoot('examples/scene.json'))).code).to.equal(0);
    expect(workspace.results().runs.map(({ results }) => results[0].status)).to.deep.equal(['pass', 'pass']);
  });

  it('reads a scene in UTF-16, with CRLF, a comment and a trailing comma', async () => {
    const scene = sceneOf('metal', [drawAll()]);
    const typed = `\uFEFF// by hand\n${JSON.stringify(scene, null, 2).replace(/\n\}$/, ',\n}')}`.replaceAll(
      '\n',
      '\r\n',
    );
    expect((await check(Buffer.from(typed, 'utf16le'))).code).to.equal(0);
    expect(workspace.results().runs[0].results[0].evidence.scene).to.deep.equal(scene);
  });

  it('gives a failure the command with the files before it, and no rule', async () => {
    workspace.write('first.json', JSON.stringify(sceneOf('metal', [])));
    workspace.write('wide.mjs', WIDE_SCISSOR);
    const scene = sceneOf('metal', [setViewports(viewport(0, 0, 8, 8)), setRects(rect(0, 0, 4, 4)), drawAll(0)]);
    workspace.write('second.json', JSON.stringify(scene));
    const { code, stdout } = await workspace.cli('check', 'first.json', 'second.json', '--adapter', './wide.mjs');
    expect(code).to.equal(1);
    expect(stdout)
      .to.match(/Run it again: .*check first.json second.json --adapter/)
      .and.not.include('Rule ');
  });

  it('names the line of bad JSON, and the path of a bad field', async () => {
    const broken = await check('{\n  "profile": "metal"\n  "target": {}\n}');
    expect([broken.code, broken.stderr]).to.deep.equal([
      2,
      'error: scene.json:3:3: not valid JSON: comma expected at "\\"target\\""\n',
    ]);
    expect((await check(JSON.stringify(sceneOf('metal', [drawAll(0.5)])))).stderr).to.include(
      'scene.json: commands[0].viewportIndices[0]:',
    );
  });

  it('says so when brackets are nested too deeply', async () => {
    const { code, stderr } = await check(`// a comment\n${'['.repeat(20_000)}`);
    expect([code, stderr]).to.deep.equal([2, 'error: scene.json: its brackets are nested too deeply to be read\n']);
  });

  it('keeps the time limit on a scene that is legal but very heavy', async () => {
    const heavy = { ...drawAll(), vertices: Array(50_000).fill(drawAll().vertices).flat() };
    const scene = sceneOf('webgpu', [heavy], { target: { width: 4096, height: 4096 } });
    const { code, stderr } = await check(JSON.stringify(scene), '--adapter', 'reference', '--timeout', '0.3');
    expect(code).to.equal(2);
    expect(stderr).to.include('raise --timeout');
  });

  it("runs a scene beyond the backend's limits where the API clamps, and skips it where it does not", async () => {
    const huge = [setViewports(viewport(0, 0, 100_000, 8)), setRects(rect(0, 0, 8, 8)), drawAll()];
    for (const [profile, status] of [
      ['opengl', 'pass'],
      ['vulkan', 'skip'],
    ]) {
      await check(JSON.stringify(sceneOf(profile, huge)));
      expect(workspace.results().runs[0].results[0].status).to.equal(status);
    }
  });

  it('only warns where the documents leave the result open', async () => {
    const scene = sceneOf('d3d12', [setViewports(viewport(0, 0, 8, 8)), setRects(rect(6, 0, 2, 8)), drawAll(3)]);
    const { code, stderr } = await check(JSON.stringify(scene), '--exec', unruly('wrong'));
    expect(code).to.equal(0);
    expect(stderr).to.include('commands[1]: an inverted scissor rectangle');
    expect(workspace.results().runs[0].results[0].status).to.equal('warn');
  });
});
