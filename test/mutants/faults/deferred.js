// Direct3D 11's deferred contexts: what a command list starts with, and what it leaves to each context.
import { after, altering, around, commandAs, each, eachKind, fault, isOp, missing, needing, same } from './fault.js';
import { skipping } from './fault.js';

const D3D11 = ['d3d11'];
const PARTS = ['viewports', 'rects', 'scissorEnable', 'depthClip'];

/** After a list that was executed with this `restore`, one part of the state is that of `source`. */
const afterList = (wanted, part, source) =>
  altering('stateAfterList', (state, layer, immediate, last, restore) =>
    restore === wanted
      ? { ...state, [part]: { immediate, last, defaults: layer.defaultState() }[source][part] }
      : state,
  );

export default needing('deferred', [
  ...each(PARTS, (part) => [
    fault(
      `list-inherits-${part}`,
      D3D11,
      altering('listStartState', (state, { deferredState }, immediate) =>
        deferredState ? state : { ...state, [part]: immediate[part] },
      ),
    ),
    // DXVK: the state was not restored after a command list.
    fault(`restore-leaves-the-${part}-of-the-list`, D3D11, afterList(true, part, 'last')),
    fault(`restore-resets-${part}`, D3D11, afterList(true, part, 'defaults')),
    fault(`list-without-restore-leaves-its-${part}`, D3D11, afterList(false, part, 'last')),
    fault(`list-without-restore-restores-${part}`, D3D11, afterList(false, part, 'immediate')),
    fault(
      `finished-list-keeps-${part}`,
      D3D11,
      altering('keptListState', (kept, layer, last) => kept ?? { ...layer.defaultState(), [part]: last[part] }),
    ),
    fault(
      `kept-list-loses-${part}`,
      D3D11,
      altering('keptListState', (kept, layer) => kept && { ...kept, [part]: layer.defaultState()[part] }),
    ),
  ]),
  ...eachKind((kind) => [
    fault(
      `restored-${kind}-not-uploaded`,
      D3D11,
      missing('endList', (_, given) => given === kind),
    ),
    fault(
      `list-starts-with-the-uploaded-${kind}`,
      D3D11,
      missing('beginList', (_, given) => given === kind),
    ),
    fault(
      `restore-brings-back-only-slot-0-of-${kind}`,
      D3D11,
      altering('stateAfterList', (state) => ({ ...state, [kind]: state[kind].slice(0, 1) })),
    ),
    fault(
      `restore-keeps-the-tail-of-${kind}-from-the-list`,
      D3D11,
      altering('stateAfterList', (state, _, _immediate, last, restore) =>
        restore ? { ...state, [kind]: [...state[kind], ...last[kind].slice(state[kind].length)] } : state,
      ),
    ),
    fault(
      `restore-brings-back-the-${kind}-of-the-last-draw`,
      D3D11,
      after('flush', ({ state }) => (state.drawnWith = state[kind])),
      altering('stateAfterList', (state) => ({ ...state, [kind]: state.drawnWith ?? state[kind] })),
    ),
    fault(
      `list-draws-with-its-last-${kind}`,
      D3D11,
      commandAs(isOp('executeCommandList'), ({ commands }) => ({
        commands: commands.map((inner) => (kind in inner ? commands.findLast((one) => kind in one) : inner)),
      })),
    ),
    fault(
      `${kind}-filter-outlives-a-list`,
      D3D11,
      altering('stateAfterList', (state, _, immediate, _last, restore) =>
        restore ? state : { ...state, shadow: immediate[kind] },
      ),
      skipping(kind, (list, _, { state }) => same(list, state.shadow)),
    ),
    fault(
      `${kind}-filter-of-a-list-starts-from-the-immediate-context`,
      D3D11,
      altering('listStartState', (state, _, immediate) => ({ ...state, shadow: immediate[kind] })),
      skipping(kind, (list, _, { state }) => same(list, state.shadow)),
    ),
    fault(
      `${kind}-filter-of-the-deferred-context-outlives-its-list`,
      D3D11,
      altering('keptListState', (kept, layer, last) => kept ?? { ...layer.defaultState(), shadow: last[kind] }),
      skipping(kind, (list, _, { state }) => same(list, state.shadow)),
    ),
  ]),
  fault(
    'list-without-draws-is-dropped',
    D3D11,
    around(isOp('executeCommandList'), (_, { commands }, run) => commands.some(isOp('draw')) && run()),
  ),
  fault(
    'keep-is-read-as-restore',
    D3D11,
    commandAs(isOp('executeCommandList'), ({ restore }) => ({ keep: restore })),
  ),
  fault(
    'ClearState-resets-the-deferred-context',
    D3D11,
    after('restart', (layer) => (layer.deferredState = undefined)),
  ),
  fault(
    'list-does-not-validate-viewports',
    D3D11,
    around(isOp('executeCommandList'), (layer, _, run) => {
      layer.isValidViewport = () => true;
      run();
      delete layer.isValidViewport;
    }),
  ),
]);
