// All that only a moving diagram needs, as a chunk of its own.
export { domAnimation } from 'framer-motion';
export { StepMotion } from './step-motion';
