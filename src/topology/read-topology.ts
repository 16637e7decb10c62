import type { Cable } from '../configs/request.js';
import { InputError } from '../input/diagnostics.js';
import type { FileSource } from '../input/file-source.js';
import { readContainerlab } from './read-containerlab.js';
import { readGraphviz } from './read-graphviz.js';

/** The cables of a containerlab or Graphviz file, between routers and ports as their configurations name them. */
export function readTopology(files: FileSource, file: string): Cable[] {
  const refuse = (message: string): InputError => new InputError([{ file, line: 1, message }]);
  const text = files.read(file);
  if (text === undefined) throw refuse('There is no such topology file.');
  if (/\.(dot|gv)$/i.test(file)) return readGraphviz(text, file);
  if (/\.ya?ml$/i.test(file)) return readContainerlab(files, text, file);
  throw refuse('A topology is a containerlab file (.yml, .yaml) or a Graphviz file (.dot, .gv).');
}
