// Traits that are read off a command's fields are worded as those are. This puts them as a programmer would.

const REWORDINGS: [RegExp, string][] = [
  [/^the draw has via /, 'the draw is '],
  [/^the draw has topology (\w+)-(\w+)/, 'the draw is a $1 $2'],
  [/^the draw has depth$/, 'the pixel shader writes depth'],
  [/^the draw has depth (.*)/, 'the pixel shader writes a depth that is $1'],
  [/^the draw has shade /, 'the pixel shader reads the '],
  [/^the draw has indexStage (\w+)/, 'the $1 shader writes the index'],
  [/\bdraw with via (\w+)/, 'an $1 draw'],
  [/\bdraw with topology (\w+)-(\w+)/, 'a $1 $2'],
  [/\bdraw with indexStage (\w+)/, 'a draw with an index from the $1 shader'],
  [/\bdraw with any depth/, 'a draw that writes depth'],
  [/^draw came/, 'a draw came'],
  [/\btransfer with by mipmap/, 'the making of mip levels'],
  [/\btransfer with by (\w+)/, 'a $1'],
  [/\btransfer with rect/, 'a copy or a blit of a rectangle'],
  [/(^|is )transfer\b/, '$1a copy, blit or resolve'],
  [/\bcopyFresh( with aspect \w+)?/, 'a copy from a texture that was never written'],
  [/\bclearDepth( with (any depth|depth( \w+)? 0))?/, 'a depth clear'],
  [/\bclearRects( with rects)?/, 'a clear of rectangles'],
  [/(^|is )clear\b/, '$1a clear'],
  [/\bbeginPass with area/, 'a pass with a render area'],
  [/\bbeginPass( with (any depth|depth( \w+)? 0))?/, 'a new pass'],
  [/^setRasterizer with scissorEnable true came earlier/, 'the scissor test has been switched on'],
  [/\bsetRasterizer with scissorEnable true/, 'switching the scissor test on'],
  [/\bsetRasterizer with scissorEnable false/, 'switching the scissor test off'],
  [/\bsetRasterizer with depthClip false/, 'switching depth clipping off'],
  [/\bsetRasterizer( with depthClip true)?/, 'a change of rasterizer state'],
  [/\bsetTarget with index 0/, 'a change to the first target'],
  [/\bsetTarget( with (any index|index above 0))?/, 'a change of target'],
  [/\bset(Viewport|Scissor)Range with first above 0/, 'a call that starts beyond slot 0'],
  [/^setViewport(s|Range)? came/, 'a viewport call came'],
  [/^setScissor(Rects?|Range) came/, 'a scissor call came'],
  [/\bexecuteCommandList with restore true/, 'a command list that restores the state'],
  [/\bexecuteCommandList with restore false/, 'a command list that does not restore the state'],
  [/\bexecuteCommandList( of \w+)?/, 'a command list'],
  [/\bexecuteBundle( of \w+)?/, 'a bundle'],
  [/\bbindPipeline with (any )?(viewports|rects)/, 'a pipeline with a count of its own'],
  [/^restart came/, 'a reset came'],
];

export function reworded(phrase: string): string {
  const found = REWORDINGS.find(([pattern]) => pattern.test(phrase));
  return found ? phrase.replace(...found) : phrase;
}
