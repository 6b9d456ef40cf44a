// Reads the code blocks of docs/tutorial.md as steps. A block's language and its first line say what to do with it.
import assert from 'node:assert/strict';

function toCommand(language, [comment, ...lines]) {
  const [, folder, note] = /^# In (the clone|shop[\w/]*)(?:, (.+))?$/.exec(comment) ?? [];
  assert(folder, `A command must say where it runs, and this one starts with: ${comment}`);
  if (folder === 'the clone') return { kind: 'pack', command: lines.join('\n') };
  if (note === 'and leave it running') return { kind: 'serve', folder, command: lines.join('\n') };
  if (language === 'sh') return { kind: 'run', folder, command: lines.join('\n') };

  const [prompt, ...output] = lines;
  const fails = note === 'where this fails';
  return { kind: 'run', folder, command: prompt.replace(/^\$ /, ''), output: output.join('\n'), fails };
}

function fileOf([comment]) {
  assert.match(comment, /^\/\/ (api|web)\/\S+$/, 'A file must start with its path');
  return `shop/${comment.slice('// '.length)}`;
}

function toEdit(lines) {
  const without = (mark) =>
    lines
      .slice(1)
      .filter((line) => !line.startsWith(mark))
      .map((line) => line.slice(1))
      .join('\n');
  return { kind: 'edit', file: fileOf(lines), before: without('+'), after: without('-') };
}

function toStep(language, text) {
  const lines = text.split('\n');
  if (language === 'sh' || language === 'console') return toCommand(language, lines);
  if (language === 'ts' || language === 'tsx') return { kind: 'write', file: fileOf(lines), text };
  if (language === 'diff') return toEdit(lines);
  if (language === 'log') return { kind: 'log', text };
  if (language === 'text') return { kind: 'page', text };
  assert.fail(`The tutorial's test does not know what to do with a block of "${language}"`);
}

export function readSteps(page) {
  const blocks = page.replaceAll('\r\n', '\n').matchAll(/^```(\w*)\n(.*?)\n```$/gms);
  return [...blocks].map(([, language, text]) => toStep(language, text));
}

/** A pattern for output as the tutorial shows it. `…` stands for any text, and a line may have been wrapped. */
export function patternOf(shown) {
  const escaped = shown.trim().replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(escaped.replace(/\s+/g, '\\s*').replaceAll('…', '.*?'), 's');
}
