import { UserError } from '../../spec/errors.js';

/** The place in `names` of the device with this number, or of the first whose name contains this text in any case. */
export function pickDevice(names: readonly string[], wanted: string | number = 0): number {
  const text = String(wanted).toLowerCase();
  const at = /^\d+$/.test(text) ? Number(text) : names.findIndex((name) => name.toLowerCase().includes(text));
  if (names[at] !== undefined) return at;
  const list = names.map((name, number) => `\n  ${number}: ${name}`).join('');
  throw new UserError(`no device matches "${wanted}". ${list ? `The devices are:${list}` : 'There is none.'}`);
}
