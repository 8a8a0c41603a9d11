// Rules for calls that only Direct3D has.
import type { Rule } from './rule.js';
import * as cite from './sources.js';

export const DIRECT3D_RULES: Rule[] = [
  {
    id: 'readback-counts',
    statement:
      'Given an array, RSGetViewports and RSGetScissorRects leave in their count the number of bound elements that they wrote: all that are bound if the array holds them, and 0 for a capacity of 0.',
    required: ['d3d10', 'd3d11'],
    note:
      "For an array that is too short, Direct3D 11's page promises the number bound, but Windows was seen to leave 0 for viewports and a capacity of 0, and MyGUI asserts that. " +
      "Other short arrays are advisory, and so is a long array of rectangles in Direct3D 10, which neither a page nor Wine's tests settle.",
    sources: [
      cite.methodPage('d3d11', 'RSGetViewports'),
      cite.wineTest('test_multiple_viewports'),
      {
        title: "Wine's Direct3D 11 conformance tests, test_device_context_state",
        url: 'https://github.com/wine-mirror/wine/blob/master/dlls/d3d11/tests/d3d11.c',
        profiles: ['d3d11'],
      },
      {
        title: 'DXVK pull request 1117, which reports what Windows does',
        url: 'https://github.com/doitsujin/dxvk/pull/1117',
        profiles: ['d3d11'],
      },
    ],
  },
  {
    id: 'command-list-isolation',
    statement:
      "A deferred context's command list inherits no viewport, rectangle or rasterizer state from the immediate context. It starts from the defaults, or from where the last list ended if FinishCommandList was asked to restore the state. Its calls are checked like any others.",
    required: ['d3d11'],
    sources: [
      { ...cite.functionalSpec('6.3.3 No Context State Inheritance'), profiles: ['d3d11'] },
      cite.methodPage('d3d11', 'FinishCommandList'),
      { ...cite.VIEWPORT_RANGE, profiles: ['d3d11'] },
    ],
  },
  {
    id: 'command-list-aftermath',
    statement:
      'After ExecuteCommandList the immediate context has its own viewports, rectangles and rasterizer state back if RestoreContextState was true, and otherwise the defaults. It never has those of the list.',
    required: ['d3d11'],
    sources: [
      { ...cite.functionalSpec('6.3.4 No Context State Aftermath'), profiles: ['d3d11'] },
      cite.methodPage('d3d11', 'ExecuteCommandList'),
    ],
  },
];
