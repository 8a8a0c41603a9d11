import { serve } from '../adapters/process/serve.js';
import { Supervisor } from '../harness/run/supervisor.js';
import { UserError } from '../spec/errors.js';
import type { Outcome } from '../spec/outcome.js';
import type { Scene } from '../spec/scene.js';
import { chooseBackends } from './backends.js';
import { interruptibleContext } from './interrupt.js';
import { optimiseLater } from './optimise.js';
import type { BackendOptions } from './backend-options.js';

export async function serveBackend(options: BackendOptions): Promise<void> {
  optimiseLater();
  const [backend, another] = chooseBackends(options, 'serve');
  if (another) throw new UserError('serve offers one adapter at a time');
  const context = interruptibleContext(options.timeout);
  const supervisor = await Supervisor.start(backend!.factory, context);
  let log = supervisor.startLog;
  async function render(scene: Scene): Promise<Outcome> {
    const answer = await supervisor.answerEach([scene])[0]!;
    log += answer.log ?? '';
    if (answer.status === 'error') throw new Error(answer.message);
    return answer;
  }
  function takeLog(): string {
    const taken = log;
    log = '';
    return taken;
  }
  try {
    const adapter = { ...supervisor.info, render, takeLog, reset: () => supervisor.reset() };
    await serve(adapter, { signal: context.signal, isSelfContained: true });
  } finally {
    process.stdin.destroy();
    await supervisor.close();
  }
}
