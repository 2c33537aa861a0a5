/** By this name a copy of the bundle knows that it was started as SoftGL's own worker. */
export const WORKER_NAME = 'SoftGL renderer';
