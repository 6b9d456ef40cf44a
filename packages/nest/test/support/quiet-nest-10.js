// Nest 10 warns when a module takes over 10 ms to serialize. On a busy machine that happens to any module, and the
// warning would fail a test that counts log lines.
import { Logger } from '@nestjs/common';

const { warn } = Logger.prototype;
Logger.prototype.warn = function (...args) {
  if (this.context !== 'ModuleTokenFactory') warn.apply(this, args);
};
