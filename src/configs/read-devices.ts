import { InputError } from '../input/diagnostics.js';
import type { FileSource } from '../input/file-source.js';
import type { Device } from './device.js';
import { detectDialect, DIALECTS } from './dialect.js';
import { parseDevice } from './parse-device.js';
import type { Remarks } from './remarks.js';
import type { ConfigRequest } from './request.js';

function readDevice(
  files: FileSource,
  { file, dialect, location }: ConfigRequest['configs'][number],
  remarks: Remarks,
): Device {
  const text = files.read(file);
  if (text === undefined) throw new InputError([{ ...location, message: `There is no file "${file}".` }]);
  const chosen = dialect ?? detectDialect(text, file);
  if (chosen) return parseDevice(text, file, chosen, remarks);
  const message = `The dialect of "${file}" cannot be told from its text. If it is a device configuration, list it as {files: ${file}, dialect: ${DIALECTS.join('|')}}.`;
  throw new InputError([{ ...location, message }]);
}

/** Parses every file. Throws `InputError` with the problems of all of them. */
export function readDevices(files: FileSource, request: ConfigRequest, remarks: Remarks): Device[] {
  const devices = new Map<string, Device>();
  for (const config of request.configs) {
    try {
      const device = readDevice(files, config, remarks);
      const { name, line } = device;
      const twin = devices.get(name)?.line.location;
      if (twin)
        remarks.fail({
          ...line.location,
          message: `The device "${name}" is defined twice: also at ${twin.file}:${twin.line}.`,
        });
      else if (/[~\s]/.test(name))
        remarks.fail({ ...line.location, message: 'A device name cannot hold "~" or a space.' });
      else devices.set(name, device);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const diagnostic of error.diagnostics) remarks.fail(diagnostic);
    }
  }
  remarks.throwErrors();
  return [...devices.values()];
}
