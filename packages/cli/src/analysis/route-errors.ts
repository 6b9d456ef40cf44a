import { type Answer, isOpen } from '../nest/answers.js';

/** One status and code of a route, with each way in which it comes about. */
export interface RouteError {
  status: number;
  code: string;
  answers: Answer[];
}

interface Addressed {
  method: string;
  path: string;
}

/** Orders text alike on every machine. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** A route's name: `POST /orders`. */
export function keyOf({ method, path }: Addressed): string {
  return `${method} ${path}`;
}

/** Orders routes by path, and then by method. */
export function byKey(a: Addressed, b: Addressed): number {
  return compareText(a.path, b.path) || compareText(a.method, b.method);
}

/** Groups the answers whose status is known by status and code, in that order. */
export function distinctErrors(answers: readonly Answer[]): RouteError[] {
  const errors = new Map<string, RouteError>();
  for (const answer of answers) {
    if (isOpen(answer)) continue;
    const { status, code } = answer;
    const known = errors.get(`${status} ${code}`);
    if (known) known.answers.push(answer);
    else errors.set(`${status} ${code}`, { status, code, answers: [answer] });
  }
  return [...errors.values()].sort((a, b) => a.status - b.status || compareText(a.code, b.code));
}
