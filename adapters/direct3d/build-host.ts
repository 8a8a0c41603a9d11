import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedFolder } from './cached.js';
import { missingTool, requireTool, runTool } from './tools.js';

const SOURCE_FOLDER = fileURLToPath(new URL('host', import.meta.url));
const EXECUTABLE = 'viewport-cts-direct3d.exe';
const COMPILER_FLAGS = ['-std=c++17', '-O1', '-municode', '-static', '-s'];
const LIBRARIES = ['-lgdi32'];
const JSON_HEADER = 'nlohmann/json.hpp';
const INCLUDE_FOLDERS = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

/** The path of the host's executable, which is compiled when its source has changed. */
export async function buildHost(signal: AbortSignal): Promise<string> {
  const files = readdirSync(SOURCE_FOLDER)
    .sort()
    .map((name) => join(SOURCE_FOLDER, name));
  const folder = await cachedFolder({
    name: 'direct3d-host',
    inputs: [COMPILER_FLAGS, LIBRARIES, files.map((file) => readFileSync(file, 'utf8'))],
    async fill(output) {
      const { compiler, includes } = findToolchain();
      process.stderr.write('Compiling the Direct3D host (first use only)...\n');
      const sources = files.filter((file) => file.endsWith('.cpp'));
      const args = [...COMPILER_FLAGS, ...includes, ...sources, ...LIBRARIES, '-o', join(output, EXECUTABLE)];
      // An interrupted compiler leaves its object files behind, so they go where they are cleaned up.
      await runTool(compiler, args, { env: { ...process.env, TMPDIR: output }, signal });
    },
  });
  return join(folder, EXECUTABLE);
}

function findToolchain(): { compiler: string; includes: string[] } {
  if (process.platform === 'win32') {
    const compiler = requireTool('g++.exe');
    if (!existsSync(join(compiler, '../../include', JSON_HEADER))) throw missingTool(JSON_HEADER);
    return { compiler, includes: [] };
  }
  const compiler = requireTool('x86_64-w64-mingw32-g++-posix', 'x86_64-w64-mingw32-g++');
  const folder = INCLUDE_FOLDERS.find((candidate) => existsSync(join(candidate, JSON_HEADER)));
  if (!folder) throw missingTool(JSON_HEADER);
  // That folder also holds this system's C headers. Searching it last lets MinGW's own win.
  return { compiler, includes: ['-idirafter', folder] };
}
