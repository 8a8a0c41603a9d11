import { serve } from '../../browser/page/serve.js';
import { greetingOf, openContext } from './context.js';
import { createRenderer } from './render.js';

serve((fail) => {
  const context = openContext(() => fail('the WebGL context was lost'));
  return { greeting: greetingOf(context), render: createRenderer(context), close: () => context.close() };
});
