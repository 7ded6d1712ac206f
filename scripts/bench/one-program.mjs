// Runs the program on standard input in a process of its own, and prints its warm time and the peak memory.
import { readFileSync } from 'node:fs';
import { run } from '../../dist/api.js';
import { medianTime } from './figures.mjs';

const { source, options, repeats } = JSON.parse(readFileSync(0, 'utf8'));
const { outcome, message } = run(source, options);
if (outcome !== 'exit') throw new Error(message);
// `resourceUsage` would count the memory that the parent had when it started this process.
const memory = Number(/^VmHWM:\s+(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))[1]) * 1024;
console.log(JSON.stringify({ memory, duration: medianTime(repeats, () => run(source, options)) }));
