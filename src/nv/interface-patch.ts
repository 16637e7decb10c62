import type { Workspace } from '../input/workspace.js';
import { makePatch } from '../interface-file/patch.js';
import type { Model } from '../problem/model.js';
import type { Patch } from '../report/report.js';
import { NvModel } from './nv-model.js';

/** One patch that makes an NV program's interface right in every scenario, if there is one. */
export function nvInterfacePatch(model: Model, workspace: Workspace): Patch | null {
  const update = model instanceof NvModel ? model.updatedInterface() : undefined;
  return update ? makePatch(workspace, update.source.file, update.source.text, update.text) : null;
}
