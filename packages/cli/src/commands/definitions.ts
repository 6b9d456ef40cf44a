// Every command, argument and flag, described once. `--help` is printed from these, and the reference page in the docs
// is generated from them. Texts are plain sentences, with backticks around what a user types.
import { watch } from '../watch/watch.js';
import { check } from './check.js';
import { diff } from './diff.js';
import { explain } from './explain.js';
import { generate } from './generate.js';
import { init } from './init.js';
import { migrate } from './migrate.js';
import { routes } from './routes.js';
import { EXIT, type Session } from './session.js';

/** A flag, or an argument of a command. */
export interface Parameter {
  /** As the help shows it: `--format <format>`, `<ref>`, or `[code]` for an argument that may be left out. */
  usage: string;
  description: string;
  choices?: string[];
  defaultValue?: string;
}

/** The flags that were given, by their names in camel case. */
type Flags = Readonly<Record<string, string | boolean | undefined>>;

/** One command of `errs`. */
export interface CommandDefinition {
  name: string;
  /** One line, for the list of commands. */
  summary: string;
  description: string;
  arguments: Parameter[];
  flags: Parameter[];
  examples: string[];
  /** When it exits with 1, if it ever does: the end of the sentence "It exits with 1 when …". */
  failsWhen?: string;
  /** Does the work, and returns the exit code. */
  run(session: Session, args: readonly (string | undefined)[], flags: Flags): number | Promise<number>;
}

/** What `errs` is for. */
export const DESCRIPTION = "Finds each route's errors in the code of a NestJS app.";

/** What each exit code means. */
export const EXIT_CODES: readonly (readonly [code: number, meaning: string])[] = [
  [EXIT.fine, 'fine'],
  [EXIT.findings, 'findings'],
  [EXIT.cannotRun, 'could not run'],
];

/** The flags that every command takes. */
export const GLOBAL_FLAGS: readonly Parameter[] = [
  {
    usage: '-p, --project <tsconfig>',
    description:
      'The tsconfig of the app, or its folder. By default it is the one that `nest-cli.json` names, or else the nearest `tsconfig.build.json`, `tsconfig.app.json` or `tsconfig.json`.',
  },
  {
    usage: '--manifest <file>',
    description: 'The manifest. By default it is `errs.manifest.json` beside the tsconfig.',
  },
  {
    usage: '--client <file>',
    description:
      "The frontend's file, which has a catalog for each route. By default it is `src/route-errors.ts`, if `@errs/core` is installed. The manifest remembers this flag.",
  },
  {
    usage: '--prefix <path>',
    description:
      'The prefix of all paths, for an app whose code does not show the argument of `setGlobalPrefix`. The manifest remembers this flag.',
  },
];

const DOCS_FLAG: Parameter = {
  usage: '--docs <file>',
  description:
    "A Markdown file for the reference of all codes, which is written for support and for the API's users. The manifest remembers this flag.",
};

const EDIT_FLAGS: Parameter[] = [
  { usage: '--dry-run', description: 'Print the changes as a diff, and write nothing.' },
  { usage: '--force', description: 'Write even if the work tree has uncommitted changes.' },
];

/** The commands, in the order in which the help lists them. */
export const COMMANDS: readonly CommandDefinition[] = [
  {
    name: 'init',
    summary: 'Add errs to an existing app',
    description:
      "Adds `ErrsModule` in the format that keeps the app's responses, and the lines that keep secrets out of its logs, Sentry and OpenTelemetry. It lists what needs a person, and the packages to install. It writes every file or none.",
    arguments: [],
    flags: EDIT_FLAGS,
    examples: ['errs init --dry-run', 'errs init --project apps/api'],
    run: (session, _args, flags) => init(session, flags),
  },
  {
    name: 'migrate',
    summary: "Give the app's exceptions codes",
    description:
      "Moves the messages of Nest's exceptions into catalogs, and gives each of the app's exception classes a code. It lists what it cannot keep the same, and never changes a code that exists. It writes every file or none.",
    arguments: [{ usage: '[path]', description: 'Change only the throws in this file or folder.' }],
    flags: EDIT_FLAGS,
    examples: ['errs migrate --dry-run', 'errs migrate src/orders'],
    run: (session, [path], flags) => migrate(session, path, flags),
  },
  {
    name: 'routes',
    summary: 'List each route with its errors',
    description:
      'Lists each route with the errors that it can answer with, then the errors that any route can answer with, and then the code that could not be followed.',
    arguments: [],
    flags: [{ usage: '--json', description: 'Print JSON.' }],
    examples: ['errs routes', 'errs routes --json --project apps/api'],
    run: (session, _args, { json }) => routes(session, { json: json === true }),
  },
  {
    name: 'explain',
    summary: "Show where a route's errors come from, or all about one code",
    description:
      'For a route, shows the path of calls from its handler, guards and pipes to each throw. For a code, shows its status, message, routes and throws.',
    arguments: [
      {
        usage: '<route>',
        description:
          "A route such as `POST /orders`, or a path for all of its methods. It may also be a code, an entry's name or a status.",
      },
      { usage: '[code]', description: "Show only this code, or this status, of the route's errors." },
    ],
    flags: [],
    examples: ['errs explain "POST /orders"', 'errs explain "POST /orders" 409', 'errs explain OUT_OF_STOCK'],
    failsWhen: 'the route does not answer with the given code',
    run: (session, [subject = '', code]) => explain(session, subject, code),
  },
  {
    name: 'generate',
    summary: "Write the manifest, the frontend's file and a reference of the codes",
    description:
      "Writes the manifest, the frontend's file and, with `--docs`, a reference of the codes. It writes all of them or none, and never overwrites a file that it did not write. Commit the files.",
    arguments: [],
    flags: [
      DOCS_FLAG,
      {
        usage: '-w, --watch',
        description: 'Keep running, and write the files again whenever the code changes.',
      },
    ],
    examples: [
      'errs generate --client ../web/src/route-errors.ts',
      'errs generate --docs docs/errors.md',
      'errs generate --watch',
    ],
    run: (session, _args, flags) => (flags.watch ? watch(session) : generate(session)),
  },
  {
    name: 'check',
    summary: 'Fail if a generated file is stale, and warn of leaks',
    description:
      "Compares the generated files with the code by meaning, so formatting does not count. It warns where a caught error's text is handed to a caller, and of code that could not be followed. It counts the throws that have no code, and writes nothing.",
    arguments: [],
    flags: [
      DOCS_FLAG,
      {
        usage: '--max-uncoded <number>',
        description:
          "Fail if more throws than this have no code. Pass today's count to keep it from growing.",
      },
    ],
    examples: ['errs check', 'errs check --max-uncoded 12'],
    failsWhen:
      'a generated file is missing or stale, or more throws have no code than `--max-uncoded` allows',
    run: (session, _args, { maxUncoded }) => check(session, maxUncoded?.toString()),
  },
  {
    name: 'diff',
    summary: 'Show what has changed for clients since a commit',
    description:
      'Compares the manifest at a commit with the code as it is now, and says which changes break a client.',
    arguments: [{ usage: '<ref>', description: 'A branch, a tag or a commit.' }],
    flags: [
      {
        usage: '--format <format>',
        description: 'How to print the changes.',
        choices: ['text', 'markdown'],
        defaultValue: 'text',
      },
    ],
    examples: ['errs diff origin/main', 'errs diff v1.4.0 --format markdown'],
    failsWhen: 'a route or a code is gone, a status has changed, or details have lost a field or a value',
    run: (session, [ref = ''], { format }) => diff(session, ref, { format: String(format) }),
  },
];
