import type { Unsupported } from '../input/diagnostics.js';
import type { FileSource } from '../input/file-source.js';
import type { Model } from '../problem/model.js';
import { opaque, type Problem } from '../problem/problem.js';
import type { Solver } from '../solver/query.js';
import { compileNetwork } from './compile/compile-network.js';
import { lazy } from './memoize.js';
import { arrangedFragments } from './problem/arrangement.js';
import { buildProblem, type Compiled } from './problem/build-problem.js';
import { Contest } from './problem/contest.js';
import { fingerprinter } from './problem/fingerprint.js';
import { reduce, type Reduced } from './problem/invariant.js';
import { proveContest } from './problem/lemmas.js';
import { gatheringRouting, mergingRouting, solutionsRead } from './problem/merging.js';
import { guessOrder } from './problem/order.js';
import { Prover } from './problem/prover.js';
import { rankingRouting } from './problem/ranking.js';
import type { Routing } from './problem/route.js';
import { checkDecomposition, checkRequirements, warningsOf } from './problem/sanity.js';
import { NvScenarios } from './problem/scenarios.js';
import { loadDeclarations } from './syntax/load-declarations.js';
import { assembleProgram } from './syntax/program.js';
import { Source, withinLimits } from './syntax/source.js';
import { checkProgram } from './types/check-program.js';

interface NvOptions {
  readonly monolithic: boolean;
  readonly solver: Solver;
}

/** Rejects with `InputError`, as may the model's `prepare`. Only `prepare` uses the solver. */
export function readNv(files: FileSource, file: string, options: NvOptions): Promise<Model> {
  return new Promise((resolve) => resolve(read(files, file, options)));
}

function read(files: FileSource, file: string, { monolithic, solver }: NvOptions): Model {
  const start = { source: new Source(file, ''), offset: 0 };
  const program = withinLimits(start, () => assembleProgram(loadDeclarations(files, file), start));
  const typing = checkProgram(program);
  const network = withinLimits(start, () => compileNetwork(program, typing, monolithic));

  const compiled = lazy((): Compiled => ({ program, typing, network, scenarios: new NvScenarios(network) }));
  const reduced = lazy(() => withinLimits(start, () => reduce(network)));
  const reads = solutionsRead(network);
  const isDependent = reads.some((nodes) => nodes.length > 0);
  const fingerprint = lazy(() => fingerprinter(network));
  const unsupported: Unsupported[] = [];
  let ranking: Routing | undefined;
  let problems: readonly Problem[] | undefined;

  return {
    nodes: network.graph.nodes,
    graph: network.graph,
    fragments: arrangedFragments(network),
    prepare: lazy(async () => {
      const prover = new Prover(solver, network.space, compiled().scenarios);
      unsupported.push(
        ...(await checkRequirements(compiled(), prover)),
        ...(await checkDecomposition(compiled(), prover)),
      );
      ranking = isDependent ? undefined : await findRanking(compiled(), reduced(), prover);
      if (ranking) problems = undefined;
    }),
    get problems(): readonly Problem[] {
      const folding = (): Routing =>
        isDependent ? gatheringRouting(network, reduced(), reads) : mergingRouting(network, reduced());
      return (problems ??= [opaque(buildProblem(compiled(), ranking ?? folding()))]);
    },
    fingerprint: (fragment) => fingerprint()(fragment),
    location: { file, line: 1 },
    notices: warningsOf({ program, typing, network }),
    unsupported,
    waivers: [],
  };
}

async function findRanking(
  { network, scenarios }: Compiled,
  reduced: Reduced,
  prover: Prover,
): Promise<Routing | undefined> {
  const order = guessOrder(network, reduced);
  if (!order) return undefined;
  const contest = new Contest(network, reduced, order);
  const proved = await proveContest(contest, scenarios, prover);
  return proved && rankingRouting(contest, proved);
}
