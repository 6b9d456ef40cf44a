import { isatty } from 'node:tty';
import picocolors from 'picocolors';
import { printable } from '../manifest/printable.js';

/** Where a command runs and prints. */
export interface Terminal {
  cwd: string;
  /** Prints the result. */
  out(text: string): void;
  /** Prints warnings and errors. */
  err(text: string): void;
  /** Replaces the line that shows progress, or clears it for an empty text. Only a real terminal has one. */
  progress?(text: string): void;
  colors: ReturnType<typeof picocolors.createColors>;
}

/** The terminal of this process. It has colours only on a terminal, or with `FORCE_COLOR`, and never with `NO_COLOR`. */
export function processTerminal(): Terminal {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isatty(process.stdout.fd) && TERM !== 'dumb';
  // A reader that has seen enough, such as `head`, closes the pipe.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return {
    cwd: process.cwd(),
    out: (text) => process.stdout.write(`${text}\n`),
    err: (text) => process.stderr.write(`${text}\n`),
    ...(isatty(process.stderr.fd) &&
      TERM !== 'dumb' && { progress: (text: string) => process.stderr.write(`\r\x1b[2K${text}`) }),
    colors: picocolors.createColors(isWanted && !NO_COLOR),
  };
}

export { printable };

/** Moves every line of a text to the right. */
export function indent(text: string, spaces: number): string {
  return text.replace(/^/gm, ' '.repeat(spaces));
}

/** `404 PRODUCT_NOT_FOUND` */
export function errorLabel({ status, code }: { status: number; code: string }, { colors }: Terminal): string {
  return `${(status < 500 ? colors.yellow : colors.red)(status)} ${printable(code)}`;
}

/** `POST /orders  OrdersController.place` */
export function routeLabel(
  route: { method: string; path: string; handler: string },
  { colors }: Terminal,
): string {
  return `${colors.bold(`${colors.cyan(route.method)} ${printable(route.path)}`)}  ${colors.dim(printable(route.handler))}`;
}

/** `1 route`, `2 routes` */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
