// Each function here returns `NEVER` if the code after its statement cannot be reached.
import { ts } from '../project/compiler.js';
import { excerptOf } from '../project/syntax.js';
import { FOREIGN, NEVER, UNDEFINED, UNKNOWN } from '../values/create.js';
import { anyOf, areEqual, elementOf, entriesOf, isOpaque } from '../values/inspect.js';
import { filterOptions, loosen, mapOptions, optionsOf } from '../values/union.js';
import type { Scope, Value } from '../values/value.js';
import { choose } from './conditions.js';
import { evaluate } from './expressions.js';
import { type Frame, joinScopes } from './frame.js';
import { Site } from './site.js';
import { errorsOfType } from './types.js';
import { bind } from './variables.js';

/** Enough for a variable that one pass changes to be seen changed by the next. */
const LOOP_PASSES = 2;
const MAX_UNROLLED = 24;

/** Follows statements in order. */
export function executeAll(statements: readonly ts.Statement[], frame: Frame): Value {
  for (const statement of statements) if (execute(statement, frame) === NEVER) return NEVER;
  return UNDEFINED;
}

function declare({ declarations }: ts.VariableDeclarationList, frame: Frame): Value {
  for (const declaration of declarations) {
    const value = declaration.initializer ? evaluate(declaration.initializer, frame) : UNDEFINED;
    if (value === NEVER) return NEVER;
    bind(declaration, value, frame);
  }
  return UNDEFINED;
}

function executeThrow(node: ts.ThrowStatement, frame: Frame): Value {
  const site = new Site(frame, node);
  const thrown = evaluate(node.expression, frame);
  const known = new Set(optionsOf(thrown).map((option) => option.kind === 'instance' && option.type));
  const error = mapOptions(thrown, (option) => {
    if (option === FOREIGN || !isOpaque(option)) return option;
    const typed = errorsOfType(node.expression, site);
    if (!typed)
      site.reportGap(`cannot tell what ${excerptOf(node.expression)} is`, 'cannot tell what is thrown');
    // What has been seen of a class says more than its type does.
    return filterOptions(typed ?? NEVER, (each) => each.kind !== 'instance' || !known.has(each.type));
  });
  let marked = error;
  for (const rule of frame.engine.rulesWith('throws'))
    marked = mapOptions(marked, (option) => rule.throws?.(option, site) ?? option);
  site.raise(marked);
  return NEVER;
}

function executeCatch({ variableDeclaration, block }: ts.CatchClause, error: Value, frame: Frame): Value {
  if (variableDeclaration) bind(variableDeclaration, error, frame);
  return execute(block, frame);
}

/** The scope at any moment between two others. */
function scopeBetween(before: Scope, after: Scope): Map<ts.Node | 'this', Value> {
  const scope = joinScopes([before, after]);
  for (const [key, value] of scope)
    if (key !== 'this' && before.get(key) !== value) scope.set(key, loosen(value));
  return scope;
}

function executeTry({ tryBlock, catchClause, finallyBlock }: ts.TryStatement, frame: Frame): Value {
  const before = new Map(frame.scope);
  const thrownBefore = frame.throws.length;
  let end: Value;
  if (catchClause) {
    const { result, throws } = frame.attempt(() => execute(tryBlock, frame));
    end = frame.branch([
      () => result,
      () => {
        frame.scope = scopeBetween(before, frame.scope);
        return new Site(frame, catchClause).recover(throws, (error) =>
          executeCatch(catchClause, error, frame),
        );
      },
    ]);
  } else end = execute(tryBlock, frame);
  if (!finallyBlock) return end;

  const after = frame.scope;
  frame.scope = scopeBetween(before, after);
  const pending = frame.throws.length - thrownBefore;
  if (execute(finallyBlock, frame) === NEVER) {
    // A `finally` that always returns or throws drops the error that was on its way.
    frame.throws.splice(thrownBefore, pending);
    return NEVER;
  }
  frame.scope = after;
  return end === NEVER ? NEVER : execute(finallyBlock, frame);
}

/** Follows the inside of a loop, a `switch` or a label, and goes on from its end and from each jump that it takes. */
function withJumps(
  frame: Frame,
  takes: (jump: ts.BreakOrContinueStatement) => boolean,
  inside: () => Value,
): Value {
  const outer = frame.jumps;
  frame.jumps = [];
  const ends: Scope[] = inside() === NEVER ? [] : [frame.scope];
  for (const jump of frame.jumps) {
    if (takes(jump.statement)) ends.push(jump.scope);
    else outer.push(jump);
  }
  frame.jumps = outer;
  if (ends.length === 0) return NEVER;
  frame.scope = joinScopes(ends);
  return UNDEFINED;
}

function executeSwitch({ expression, caseBlock: { clauses } }: ts.SwitchStatement, frame: Frame): Value {
  const subject = evaluate(expression, frame);
  if (subject === NEVER) return NEVER;

  const matches = new Map<ts.Node, boolean | undefined>();
  for (const clause of clauses.filter(ts.isCaseClause)) {
    const isTaken = anyOf([...matches.values()]) === true;
    matches.set(clause, isTaken ? false : areEqual(subject, evaluate(clause.expression, frame)));
  }
  const mayMatchNone = anyOf([...matches.values()]) !== true;

  const start = frame.scope;
  const isOwnBreak = (jump: ts.BreakOrContinueStatement): boolean => ts.isBreakStatement(jump) && !jump.label;
  return withJumps(frame, isOwnBreak, () => {
    let end = NEVER;
    for (const clause of clauses) {
      const ways: Scope[] = end === NEVER ? [] : [frame.scope];
      if (ts.isCaseClause(clause) ? matches.get(clause) !== false : mayMatchNone) ways.push(start);
      if (ways.length === 0) continue;
      frame.scope = joinScopes(ways);
      end = executeAll(clause.statements, frame);
    }
    if (!mayMatchNone || clauses.some(ts.isDefaultClause)) return end;
    frame.scope = joinScopes(end === NEVER ? [start] : [start, frame.scope]);
    return UNDEFINED;
  });
}

function executeBody(loop: ts.IterationStatement, frame: Frame): Value {
  return withJumps(
    frame,
    ({ label }) => !label,
    () => execute(loop.statement, frame),
  );
}

/** Follows a loop that runs any number of times. */
function repeat(frame: Frame, pass: () => Value): Value {
  for (let count = 0; count < LOOP_PASSES; count++) {
    const before = frame.scope;
    frame.branch([() => UNDEFINED, pass]);
    if ([...before].every(([key, value]) => frame.scope.get(key) === value)) break;
  }
  return UNDEFINED;
}

/** Follows a loop over a short, known list item by item, so that a `return` in it is known to be reached. */
function unroll(
  loop: ts.ForOfStatement,
  variable: ts.VariableDeclaration,
  items: readonly Value[],
  frame: Frame,
): Value {
  const isOwnBreak = (jump: ts.BreakOrContinueStatement): boolean => ts.isBreakStatement(jump) && !jump.label;
  const isOwnContinue = (jump: ts.BreakOrContinueStatement): boolean =>
    ts.isContinueStatement(jump) && !jump.label;
  return withJumps(frame, isOwnBreak, () => {
    let end: Value = UNDEFINED;
    for (const item of items) {
      const exits = frame.returned.length + frame.jumps.length;
      bind(variable, item, frame);
      if (withJumps(frame, isOwnContinue, () => execute(loop.statement, frame)) !== NEVER) continue;
      end = NEVER;
      // An item that seems always to throw may have been misread, so it does not hide the others.
      if (frame.returned.length + frame.jumps.length > exits) break;
    }
    return end;
  });
}

function executeForEach(loop: ts.ForInOrOfStatement, frame: Frame): Value {
  const list = evaluate(loop.expression, frame);
  if (list === NEVER) return NEVER;
  let element = ts.isForOfStatement(loop) ? elementOf(list) : UNKNOWN;
  if (ts.isForOfStatement(loop) && loop.awaitModifier) element = new Site(frame, loop).settle(element);
  if (element === NEVER) return UNDEFINED;

  const [declaration] = ts.isVariableDeclarationList(loop.initializer) ? loop.initializer.declarations : [];
  const items = list.kind === 'array' && !list.isOpen ? list.items : entriesOf(list);
  const isShort = items !== undefined && items.length <= MAX_UNROLLED;
  const isPlain = ts.isForOfStatement(loop) && !loop.awaitModifier && !ts.isLabeledStatement(loop.parent);
  if (isShort && isPlain && declaration) return unroll(loop, declaration, items, frame);
  return repeat(frame, () => {
    if (declaration) bind(declaration, element, frame);
    return executeBody(loop, frame);
  });
}

function executeLoop(loop: ts.ForStatement | ts.WhileStatement | ts.DoStatement, frame: Frame): Value {
  const { initializer, incrementor, condition } = ts.isForStatement(loop)
    ? loop
    : { condition: loop.expression, initializer: undefined, incrementor: undefined };
  if (initializer && ts.isVariableDeclarationList(initializer)) declare(initializer, frame);
  else if (initializer) evaluate(initializer, frame);

  const pass = (): Value => {
    const end = executeBody(loop, frame);
    return end !== NEVER && incrementor ? evaluate(incrementor, frame) : end;
  };
  if (ts.isDoStatement(loop) && pass() === NEVER) return NEVER;
  return repeat(frame, () => (condition ? choose(condition, frame, pass, () => UNDEFINED) : pass()));
}

function execute(node: ts.Statement, frame: Frame): Value {
  if (ts.isExpressionStatement(node)) return evaluate(node.expression, frame) === NEVER ? NEVER : UNDEFINED;
  if (ts.isVariableStatement(node)) return declare(node.declarationList, frame);
  if (ts.isBlock(node)) return executeAll(node.statements, frame);
  if (ts.isIfStatement(node)) {
    const { expression, thenStatement, elseStatement } = node;
    return choose(
      expression,
      frame,
      () => execute(thenStatement, frame),
      () => (elseStatement ? execute(elseStatement, frame) : UNDEFINED),
    );
  }
  if (ts.isReturnStatement(node)) {
    frame.returned.push(node.expression ? evaluate(node.expression, frame) : UNDEFINED);
    return NEVER;
  }
  if (ts.isBreakOrContinueStatement(node)) {
    frame.jumps.push({ statement: node, scope: new Map(frame.scope) });
    return NEVER;
  }
  if (ts.isThrowStatement(node)) return executeThrow(node, frame);
  if (ts.isTryStatement(node)) return executeTry(node, frame);
  if (ts.isSwitchStatement(node)) return executeSwitch(node, frame);
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return executeForEach(node, frame);
  if (ts.isForStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node))
    return executeLoop(node, frame);
  if (ts.isLabeledStatement(node)) {
    return withJumps(
      frame,
      ({ label }) => label?.text === node.label.text,
      () => execute(node.statement, frame),
    );
  }
  return UNDEFINED;
}
