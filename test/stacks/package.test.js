// The package as a user gets it: packed, and installed outside the checkout. This needs the npm registry.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { fromRoot } from '../support/cli.js';

describe('the packed package', () => {
  let project;
  let packed;

  function run(command, args, env) {
    const options = { cwd: project, encoding: 'utf8', env: { ...process.env, GITHUB_STEP_SUMMARY: '', ...env } };
    const { status, stdout, stderr } = spawnSync(command, args, options);
    expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).to.equal(0);
    return stdout;
  }

  before(() => {
    project = mkdtempSync(join(tmpdir(), 'a project '));
    [packed] = JSON.parse(run('npm', ['pack', '--json', fromRoot('')]));
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    run('npm', ['install', `./${packed.filename}`]);
  });
  after(() => rmSync(project, { recursive: true, force: true }));

  it('ships no tests', () => {
    expect(packed.files.filter(({ path }) => /^(test|bench)\/|\.test\./.test(path))).to.deep.equal([]);
  });

  it('does the main job', () => {
    expect(run('npx', ['viewport-cts', 'run', '--timeout', '60'])).to.include('Passed: nothing unexpected');
    const { runs } = JSON.parse(readFileSync(join(project, 'viewport-cts-results/results.json'), 'utf8'));
    expect(runs.map(({ adapter }) => adapter.name)).to.deep.equal(['reference', 'webgpu']);
    expect(existsSync(join(project, 'viewport-cts-results/index.html'))).to.equal(true);
  });

  it('exports exactly its public functions', () => {
    const names = run('node', [
      '--input-type=module',
      '-e',
      "console.log(Object.keys(await import('viewport-cts')).join())",
    ]);
    expect(names.trim()).to.equal(
      'describeConformance,direct3dAdapter,openglAdapter,parseScene,processAdapter,referenceAdapter,vulkanAdapter,webglAdapter,webgpuAdapter',
    );
  });

  it("runs in the user's own mocha", () => {
    cpSync(join(project, 'node_modules/viewport-cts/examples'), join(project, 'examples'), { recursive: true });
    const mocha = [
      fromRoot('node_modules/mocha/bin/mocha.js'),
      'examples/conformance.spec.js',
      '--grep',
      'single-slot',
      '--reporter',
      'json',
    ];
    expect(JSON.parse(run('node', mocha)).stats).to.include({ passes: 5, failures: 0 });
  });

  it('has types that accept a backend and refuse a wrong one', () => {
    const source = `import { referenceAdapter, type Adapter, type Outcome, type Scene } from 'viewport-cts';
      const render = (scene: Scene): Outcome | Promise<Outcome> => referenceAdapter().render(scene);
      export default { name: 'typed', profiles: ['d3d11'], render } satisfies Adapter;
      // @ts-expect-error A rendered outcome has pixels.
      export const wrong: Outcome = { status: 'rendered' };
      // @ts-expect-error There is no such profile.
      export const profile: Scene['profile'] = 'd3d9';`;
    writeFileSync(join(project, 'backend.ts'), source);
    run('node', [
      fromRoot('node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'backend.ts',
    ]);
    expect(run('npx', ['viewport-cts', 'run', 'd3d11/fill-rule', '--adapter', './backend.ts'])).to.include('9 pass');
  });

  const ONE_RULE_EACH = {
    webgl: 'webgl2/viewport-transform',
    vulkan: 'vulkan/viewport-transform',
    opengl: 'opengl/viewport-transform',
    direct3d: 'd3d11/atomic-set',
  };
  for (const [adapter, pattern] of Object.entries(ONE_RULE_EACH)) {
    it(`runs the ${adapter} adapter`, () => {
      const stdout = run('npx', ['viewport-cts', 'run', pattern, '--adapter', adapter, '--timeout', '60']);
      expect(stdout)
        .to.match(/\d+ pass/)
        .and.to.include('Passed: nothing unexpected');
    });
  }
});
