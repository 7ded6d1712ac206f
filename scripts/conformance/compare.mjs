// Compares the engine's result for a program with rustc's, column by column.
import { ROOMY_STACK } from './corpus.mjs';

export const COLUMNS = ['behaviour', 'honest', 'allocations', 'debug-stack', 'release-stack'];
const BEHAVIOUR = ['outcome', 'stdout', 'exitCode', 'panicMessage', 'code', 'kind', 'line'];

const isRefusal = ({ outcome }) => outcome === 'unsupported' || outcome === 'limit';
const differ = (what, real, ours) => `${what}: rustc ${JSON.stringify(real)}, here ${JSON.stringify(ours)}`;

function listMismatch(what, real, ours) {
  for (let at = 0; at < Math.max(real.length, ours.length); at += 1) {
    if (real[at] !== ours[at]) return differ(`${what} ${at + 1}`, real[at], ours[at]);
  }
  return null;
}

function behaviourMismatch(truth, result) {
  const key = BEHAVIOUR.find((name) => (truth[name] ?? result[name]) !== result[name]);
  if (key === 'stdout') return listMismatch('output line', truth.stdout.split('\n'), result.stdout.split('\n'));
  return key ? `${differ(key, truth[key], result[key])} (${result.message})` : null;
}

function allocationMismatch(truth, result) {
  if (result.outcome !== 'exit') return `ended as ${result.outcome}`;
  const calls = result.allocations.map(({ op, from, size }) =>
    [op, from, size].filter((part) => part !== undefined).join(' '),
  );
  return listMismatch('call', truth.heap, calls);
}

function stackMismatch(real, result) {
  if (isRefusal(result) || result.outcome === 'internal-error') return `ended as ${result.outcome}`;
  if (Math.abs(result.peakStack - real) <= Math.max(real / 20, 32 * 1024)) return null;
  return differ(result.peakStack < real ? 'too low' : 'too high', real, result.peakStack);
}

/** For each column that applies: `null` when it holds, or else what differs. `run` is the package's API. */
export function compare({ source, directives, truth }, run) {
  const result = run(source, { heapLimit: directives['heap-limit'], allocations: true });
  const behaviour = behaviourMismatch(truth, result);
  const columns = { behaviour, honest: isRefusal(result) ? null : behaviour };
  const { debug, release } = truth.peakStack ?? {};
  const roomy = debug === undefined ? result : run(source, { stack: ROOMY_STACK, allocations: true });
  if (truth.heap) columns.allocations = allocationMismatch(truth, roomy);
  if (debug !== undefined) columns['debug-stack'] = stackMismatch(debug, roomy);
  if (release !== undefined) {
    columns['release-stack'] = stackMismatch(release, run(source, { stack: ROOMY_STACK, profile: 'release' }));
  }
  return columns;
}
