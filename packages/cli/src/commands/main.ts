import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import {
  type CommandDefinition,
  COMMANDS,
  DESCRIPTION,
  EXIT_CODES,
  GLOBAL_FLAGS,
  type Parameter,
} from './definitions.js';
import { describeFailure, EXIT, Session, type SessionOptions } from './session.js';
import { processTerminal, type Terminal } from './terminal.js';

type ExitCode = number | Promise<number>;

function toOption({ usage, description, choices, defaultValue }: Parameter): Option {
  const option = new Option(usage, description).default(defaultValue);
  return choices ? option.choices(choices) : option;
}

function closingHelpOf({ examples, failsWhen }: CommandDefinition): string {
  const lines = ['', 'Examples:', ...examples.map((example) => `  ${example}`)];
  if (failsWhen) lines.push('', `It exits with 1 when ${failsWhen}.`);
  return lines.join('\n');
}

function createProgram(terminal: Terminal, finish: (exitCode: ExitCode) => void): Command {
  const { version } = createRequire(import.meta.url)('@errs/cli/package.json') as { version: string };
  const program = new Command('errs')
    .description(DESCRIPTION)
    .version(version, '-V, --version', 'Print the version.')
    .helpOption('-h, --help', 'Print this help.')
    .helpCommand('help [command]', "Print a command's help")
    .addHelpText('after', `\nExit codes: ${EXIT_CODES.map((pair) => pair.join(' ')).join(', ')}.`)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => terminal.out(text.trimEnd()),
      writeErr: (text) => terminal.err(text.trimEnd()),
    })
    .exitOverride();
  for (const flag of GLOBAL_FLAGS) program.addOption(toOption(flag));

  for (const definition of COMMANDS) {
    const command = program
      .command(definition.name)
      .summary(definition.summary)
      .description(definition.description)
      .addHelpText('after', closingHelpOf(definition));
    for (const { usage, description } of definition.arguments) command.argument(usage, description);
    for (const flag of definition.flags) command.addOption(toOption(flag));
    command.action(() => {
      const session = new Session(command.optsWithGlobals<SessionOptions>(), terminal);
      finish(definition.run(session, command.args, command.opts()));
    });
  }
  return program;
}

function fail(error: unknown, terminal: Terminal): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.cannotRun;
  terminal.err(describeFailure(error, terminal));
  return EXIT.cannotRun;
}

/** Runs the command line, and returns the exit code. Only a command that keeps running returns a promise. */
export function main(args: readonly string[], terminal = processTerminal()): ExitCode {
  let exitCode = EXIT.fine as ExitCode;
  try {
    createProgram(terminal, (code) => {
      exitCode = code;
    }).parse(args, { from: 'user' });
  } catch (error) {
    return fail(error, terminal);
  }
  return typeof exitCode === 'number' ? exitCode : exitCode.catch((error: unknown) => fail(error, terminal));
}
