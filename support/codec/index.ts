export * from './bit-text';
export * from './bits';
export * from './cursor';
export * from './element';
export * from './family';
export * from './pdu';
export * from './survey';
export * from './wrappers';
