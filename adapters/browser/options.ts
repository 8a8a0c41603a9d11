export interface BrowserOptions {
  /** `chrome`, the default, also stands for Chromium and Edge. */
  browser?: 'chrome' | 'firefox';
  /** The browser's executable. By default PUPPETEER_EXECUTABLE_PATH, an installed browser, or the packaged Chromium. */
  browserPath?: string;
}
