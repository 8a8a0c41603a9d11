// DXVK 2.6 from Debian 13's package, whose libraries also run on Debian 12. Run this file to print their folder.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedFolder } from '../../../dist/adapters/direct3d/cached.js';

const RELEASE = 'trixie';
const PACKAGE = 'dxvk-wine64';
const LIBRARIES = ['dxgi.dll', 'd3d10core.dll', 'd3d11.dll'];
const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** The folder for VIEWPORT_CTS_DLLS. The first use downloads the package into the user's cache. */
export function dxvkFolder() {
  return cachedFolder({
    name: 'dxvk',
    inputs: [RELEASE, PACKAGE, LIBRARIES],
    async fill(folder) {
      const work = join(folder, 'apt');
      unpackInto(work);
      for (const name of LIBRARIES) copyFileSync(join(work, 'usr/lib/dxvk/wine64', `${name}.so`), join(folder, name));
      rmSync(work, { recursive: true });
    },
  });
}

/** Asks the machine's own Debian mirror, with a list of sources and an index that apt otherwise never sees. */
function unpackInto(work) {
  for (const name of ['lists/partial', 'empty']) mkdirSync(join(work, name), { recursive: true });
  const run = (command, ...args) => execFileSync(command, args, { cwd: work, encoding: 'utf8', stdio: 'pipe' });
  const mirrors = run('apt-get', 'indextargets', '--format', '$(REPO_URI)', 'Origin: Debian', 'Label: Debian');
  const [mirror] = mirrors.split('\n');
  if (!mirror) throw new Error('apt knows no Debian mirror. Run "apt-get update" first');

  writeFileSync(join(work, 'sources.list'), `deb [arch=amd64 signed-by=${KEYRING}] ${mirror} ${RELEASE} main\n`);
  const privately = [
    `Dir::Etc::SourceList=${work}/sources.list`,
    `Dir::Etc::SourceParts=${work}/empty`,
    `Dir::State::Lists=${work}/lists`,
    `Dir::Cache=${work}`,
    'Acquire::Languages=none',
    'Acquire::Retries=3',
  ].flatMap((option) => ['-o', option]);
  run('apt-get', ...privately, '--error-on=any', 'update');
  run('apt-get', ...privately, 'download', `${PACKAGE}/${RELEASE}`);
  const archive = readdirSync(work).find((name) => name.endsWith('.deb'));
  run('dpkg-deb', '--extract', archive, '.');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await dxvkFolder());
