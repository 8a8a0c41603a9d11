import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Readable, Writable } from 'node:stream';
import type { ConnectionTransport } from 'puppeteer-core';
import type { BrowserSetup } from './process.js';

const HEADLESS = [
  '--headless',
  '--remote-debugging-pipe',
  '--no-first-run',
  // From version 138, Chrome started by an elevated Windows shell would otherwise relaunch itself without the pipes.
  '--do-not-de-elevate',
  '--no-default-browser-check',
  '--disable-default-apps',
  '--disable-extensions',
  '--disable-component-extensions-with-background-pages',
  '--disable-breakpad',
  '--disable-dev-shm-usage',
  '--disable-hang-monitor',
  '--disable-renderer-backgrounding',
  '--password-store=basic',
  '--use-mock-keychain',
  '--mute-audio',
];

/** The first render nodes, NVIDIA's own driver, and WSL. A server's display-only chip has none of them. */
const LINUX_GPU_DEVICES = ['/dev/dri/renderD128', '/dev/dri/renderD129', '/dev/nvidiactl', '/dev/dxg'];

const LOOPBACK_ONLY = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--disable-quic',
  '--no-pings',
];

const DISABLED_FEATURES = [
  'MediaRouter',
  'OptimizationHints',
  'Translate',
  // Even headless, these start renderers for parts of the window, at about a third of a whole run's work.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

/** The ways to start Chrome, best first, given an API's own flags for a GPU and for SwiftShader. */
export function chromeSetups(flags: { gpu: string[]; software: string[] }, hasGpu = mayHaveGpu()): BrowserSetup[] {
  // Headless Chrome leaves the GPU alone unless asked.
  const [gpu, software] = [
    ['--enable-gpu', ...flags.gpu],
    ['--enable-unsafe-swiftshader', ...flags.software],
  ];
  return (hasGpu ? [gpu, software] : [software]).map((graphics) => ({
    prepare: (profile) => [
      ...HEADLESS,
      ...LOOPBACK_ONLY,
      ...graphics,
      `--disable-features=${DISABLED_FEATURES.join()}`,
      // Chrome refuses to run its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      `--user-data-dir=${profile}`,
      'about:blank',
    ],
    connection: (child) => Promise.resolve({ transport: pipeTransport(child) }),
    remedy,
  }));
}

/** Asking Chrome for a GPU that is not there costs a failed start. */
function mayHaveGpu(): boolean {
  return process.platform !== 'linux' || LINUX_GPU_DEVICES.some((path) => existsSync(path));
}

function remedy(log: string): string {
  if (/No usable sandbox|SUID sandbox|Failed to move to new namespace/.test(log)) {
    return "The browser's sandbox cannot start for this user. Allow unprivileged user namespaces (Ubuntu: `sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0`; Docker: a seccomp profile that permits them), or install Chrome or Chromium with its sandbox helper. Only root runs without the sandbox.";
  }
  return 'Install a current Chrome, Chromium or Edge, or name one with --browser-path. For Firefox, add --browser firefox.';
}

/** The debugging protocol on descriptors 3 and 4. It opens no port, and Chrome exits when Node's end closes. */
function pipeTransport(child: ChildProcess): ConnectionTransport {
  const [toBrowser, fromBrowser] = [child.stdio[3] as Writable, child.stdio[4] as Readable];
  const transport: ConnectionTransport = {
    send: (message) => void toBrowser.write(`${message}\0`),
    close: () => void toBrowser.end(),
  };
  let unfinished = '';
  fromBrowser.setEncoding('utf8').on('data', (text: string) => {
    const messages = (unfinished + text).split('\0');
    unfinished = messages.pop() ?? '';
    // Puppeteer expects the promises of one message to have settled before the next arrives.
    for (const message of messages) setImmediate(() => transport.onmessage?.(message));
  });
  // Puppeteer then drops its pending calls and their timers.
  fromBrowser.on('close', () => setImmediate(() => transport.onclose?.()));
  return transport;
}
