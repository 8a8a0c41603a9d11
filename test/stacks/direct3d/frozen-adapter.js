// The real Direct3D adapter, whose host hangs on its first scene as it would in a stuck driver.
import { direct3dAdapter } from '../../../dist/adapters/direct3d/index.js';
import { HOST, MARK, markedProcesses } from './processes.js';

let frozen = false;

export default async function start(context) {
  const adapter = await direct3dAdapter()(context);
  return {
    ...adapter,
    render(scene) {
      if (!frozen) {
        frozen = true;
        process.kill(markedProcesses(process.env[MARK]).find(({ command }) => HOST.test(command)).pid, 'SIGSTOP');
        console.error('The host is frozen.');
      }
      return adapter.render(scene);
    },
  };
}
