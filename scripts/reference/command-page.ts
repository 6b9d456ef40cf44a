// The page of the errs command, made from the definitions that also print its --help.
import type * as definitions from '../../packages/cli/src/commands/definitions.js';
import type { CommandDefinition, Parameter } from '../../packages/cli/src/commands/definitions.js';
import { code, table } from './markdown.js';

// Only the built command can be loaded, and only its source has types.
const BUILT = new URL('../../packages/cli/dist/esm/commands/definitions.js', import.meta.url);
const { COMMANDS, DESCRIPTION, EXIT_CODES, GLOBAL_FLAGS } = (await import(BUILT.href)) as typeof definitions;

function describe({ description, choices, defaultValue }: Parameter): string {
  const sentences = [description];
  if (choices) sentences.push(`It is one of ${choices.map(code).join(', ')}.`);
  if (defaultValue) sentences.push(`The default is ${code(defaultValue)}.`);
  return sentences.join(' ');
}

function parameterTable(title: string, parameters: readonly Parameter[]): string {
  const rows = parameters.map((parameter) => [code(parameter.usage), describe(parameter)]);
  return table([title, 'Description'], rows);
}

function commandSection(command: CommandDefinition): string[] {
  const usage = ['errs', command.name, ...command.arguments.map((each) => each.usage), '[flags]'];
  const blocks = [`## errs ${command.name}`, code(usage.join(' ')), command.description];
  if (command.arguments.length > 0) blocks.push(parameterTable('Argument', command.arguments));
  if (command.flags.length > 0) blocks.push(parameterTable('Flag', command.flags));
  if (command.failsWhen) blocks.push(`It exits with 1 when ${command.failsWhen}.`);
  blocks.push(['```sh', ...command.examples.map((example) => `npx ${example}`), '```'].join('\n'));
  return blocks;
}

export function renderCommandPage(): string {
  return [
    '# @errs/cli',
    `${DESCRIPTION} [The guide](../cli.md) shows how to use it.`,
    table(
      ['Command', 'Description'],
      COMMANDS.map(({ name, summary }) => [`[${code(`errs ${name}`)}](#errs-${name})`, summary]),
    ),
    ...COMMANDS.flatMap(commandSection),
    '## Flags of every command',
    parameterTable('Flag', [
      ...GLOBAL_FLAGS,
      { usage: '-h, --help', description: "Print the help. `errs help <command>` prints a command's too." },
      { usage: '-V, --version', description: 'Print the version.' },
    ]),
    '## Exit codes',
    table(
      ['Code', 'Meaning'],
      EXIT_CODES.map(([exitCode, meaning]) => [String(exitCode), meaning]),
    ),
  ].join('\n\n');
}
