import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { BrowserSetup } from './process.js';

/** Firefox adds its own preferences for automation when remote debugging is on. */
const PREFERENCES = {
  'dom.max_script_run_time': 0,
  // The page's request waits for as long as the adapter is idle.
  'network.http.response.timeout': 0,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.page': 0,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.newtabpage.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'fission.webContentIsolationStrategy': 0,

  // With no name look-ups and no proxy, no background service reaches its server.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.manage-offline-status': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

/** `needs` is what the API needs on Linux. */
export const firefox = (preferences: Record<string, boolean>, needs: string): BrowserSetup => ({
  prepare(profile) {
    // Otherwise Firefox makes a Downloads folder in the user's home.
    const downloads = { 'browser.download.folderList': 2, 'browser.download.dir': profile };
    const lines = Object.entries({ ...PREFERENCES, ...preferences, ...downloads }).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join('\n'));
    const platformArguments = process.platform === 'win32' ? ['--wait-for-browser'] : [];
    return ['--headless', '--no-remote', ...platformArguments, '--remote-debugging-port=0', '--profile', profile];
  },
  // Headless, it has no X display for GLX, so its WebGL must go through EGL.
  env: { MOZ_CRASHREPORTER_DISABLE: '1', ...(process.platform === 'linux' && { MOZ_WEBGL_FORCE_EGL: '1' }) },
  connection: (child) =>
    new Promise((resolve) => {
      for (const input of [child.stdout!, child.stderr!]) {
        createInterface({ input }).on('line', (line) => {
          const address = /^WebDriver BiDi listening on (ws:\S+)/.exec(line)?.[1];
          if (address) resolve({ browserWSEndpoint: `${address}/session`, protocol: 'webDriverBiDi' });
        });
      }
    }),
  remedy: () => `Install a current Firefox, or name one with --browser-path. On Linux it needs ${needs}.`,
});
