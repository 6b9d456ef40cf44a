// Edits to the options that an app passes to Nest or to an SDK.
import type { FileEditor } from '../edit/file-editor.js';
import { initializerOf } from '../edit/origins.js';
import { printBraces } from '../edit/print.js';
import { ts } from '../project/compiler.js';
import { unwrap } from '../project/syntax.js';

/** Puts code around a value. `{ logger }` becomes `{ logger: before + logger + after }`. */
export function wrapValue(value: ts.Expression, before: string, after: string, editor: FileEditor): void {
  const key = ts.isShorthandPropertyAssignment(value.parent) ? `${value.getText()}: ` : '';
  editor.wrap(value, key + before, after);
}

/** Adds an item to the list under a key, and the key itself if the object has none. */
export function addToList(
  object: ts.ObjectLiteralExpression,
  key: string,
  item: string,
  editor: FileEditor,
): void {
  const value = initializerOf(object, key);
  if (!value) {
    editor.append(object, [`${key}: [${item}]`]);
    return;
  }
  const list = unwrap(value);
  if (ts.isArrayLiteralExpression(list)) {
    editor.append(list, [item]);
    return;
  }
  const needsBrackets = ts.isConditionalExpression(value) || ts.isBinaryExpression(value);
  wrapValue(value, needsBrackets ? '[...(' : '[...', `${needsBrackets ? ')' : ''}, ${item}]`, editor);
}

/** Adds an object with one property as a call's last argument. */
export function addOptionsArgument(call: ts.CallExpression, property: string, editor: FileEditor): void {
  const last = call.arguments.at(-1);
  const options = printBraces([property], editor.style);
  if (last) editor.insert(last.end, `, ${options}`);
  else editor.insert(call.arguments.pos, options);
}
