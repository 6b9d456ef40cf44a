// Every rule by which errs hides a part of a text, in the order in which they apply.
// To add one, add a row with examples on both sides. The tests run the examples, and check that the docs name the row.
import { QUOTATIONS } from '../../libraries/libraries.js';
import { isHarmless } from '../../values/harmless.js';
import { hideAssignedValues, looksRandom, SEPARATOR } from './assignments.js';
import {
  hideIntroducedValues,
  hideQueryValues,
  hidingQuotations,
  INTRODUCED_VALUE,
  URL_IN_TEXT,
} from './echoes.js';
import { ENCODED_RUN, hideEncodedRuns } from './encoded.js';
import { hideMailboxes, isCardNumber, isIban, MAIL_DOMAIN } from './personal-data.js';
import { isExplanation } from './prose.js';
import type { TextRule } from './rule.js';
import { hideSqlLiterals, STATEMENT_START } from './sql.js';

/** Secrets. These rules apply to all text, also to what the app has put in a bag. */
export const SECRET_RULES: readonly TextRule[] = [
  {
    name: "A library's quotation",
    reason: 'Known wordings quote a row or a value, also where the message was copied without its error.',
    ...hidingQuotations(QUOTATIONS),
    hides: [
      "Duplicate entry «'ann'» for key 'users.name'",
      "Trying to set User.password of type 'string' to «12345678» of type 'number'",
    ],
    keeps: ['invalid input syntax for type integer: "NaN"'],
  },
  {
    name: 'Credentials in a URL',
    reason:
      'Drivers repeat the connection string. A password in it may hold a "/", "?" or "#" that nobody escaped.',
    pattern: /(:\/\/)(?:[^\s/?#]*|[^\s/?#:@[]*:(?!\d+[/?#])[^\s@]{1,256})(?=@)/g,
    unless: (login) => /^(?:git|undefined:undefined)$/.test(login),
    hides: ['postgres://«app:hunter2»@db:5432/shop', 'redis://«:hun/ter#2»@cache'],
    keeps: ['http://localhost:3000/@vite/client', 'ssh://git@example.com/shop.git'],
  },
  {
    name: 'A credential in a header',
    reason: 'The word after the scheme, or after the name of a custom header, is the credential.',
    pattern:
      /\b(bearer |authorization: ?(?!bearer )(?:basic|digest|token|(?:api-?)?key|bot|jwt|dpop|negotiate|ntlm|ssws) |x-[a-z-]{0,32}(?:key|token|secret): ?)[^\s"',;]+/gi,
    unless: (word, surroundings) =>
      /^(?:tokens?|auth|authentication|header|scheme)[.:)]?$|^(?:realm|error)=$/i.test(word) ||
      isExplanation(word, surroundings),
    hides: ['sent Bearer «abc.def» to it', 'Authorization: Basic «YTpi»', 'x-api-key: «abcdef»'],
    keeps: ['Bearer token missing', 'Bearer authentication failed', 'Authorization: Bearer undefined'],
  },
  {
    name: 'A Cookie header',
    reason: 'Any cookie may hold a session.',
    pattern: /\b(cookie: ?)[\w.-]{1,128}=[^\r\n]*/gi,
    hides: ['Cookie: «theme=dark; sid=abc»'],
    keeps: ['Cannot set cookie: headers were already sent'],
  },
  {
    name: 'A JWT',
    reason: 'Its header is JSON in base64, which always starts with the same three letters.',
    pattern: /\beyJ[\w-]{8,}(?:\.[\w-]*){0,4}/g,
    hides: ['jwt «eyJhbGciOiJub25lIn0.e30.abc» expired'],
    keeps: ['jwt malformed'],
  },
  {
    name: 'A secret on a command line',
    reason: "A failed command's message repeats the whole command.",
    pattern: /(\s--[a-z-]{0,32}(?:password|secret|token|api-?key) )(?!-)\S+/gi,
    unless: isExplanation,
    hides: ['dump --password «hunter» --all'],
    keeps: ['The option --token is required'],
  },
  {
    name: 'A login on a command line',
    reason: "curl takes the password after the user's name, MySQL's tools after -p, and redis-cli after -a.",
    pattern:
      /(\s(?:-u|--user) '?[\w.@-]{1,128}:(?!\d+(?:\s|$))|\b(?:mysql|mariadb)[\w-]{0,8} [^\n]{0,128}?(?<= )-p'?|\bredis-cli [^\n]{0,128}?(?<= )-a '?)[^\s']+/g,
    hides: ['curl -u app:«hunter2»', 'mysqldump -u app -p«hunter2» shop'],
    keeps: ['docker run -u 1000:1000 -p8080:80 app'],
  },
  {
    name: "A mail server's login",
    reason: 'A mail server repeats the command that it refused.',
    pattern: /\b(AUTH (?:PLAIN|LOGIN|XOAUTH2|OAUTHBEARER) )[A-Za-z\d+/]{8,}=*/g,
    unless: (word) => /^[a-z]+$/.test(word),
    hides: ['535 AUTH PLAIN «AGFubgBwdw==» refused'],
    keeps: ['504 AUTH LOGIN mechanism is not supported'],
  },
  {
    name: 'A password hash',
    reason: 'A hash can be cracked offline.',
    pattern: /\$(?:2[aby]|argon2(?:id|i|d)|scrypt|pbkdf2[\w-]{0,8})\$[\w$=,+/.-]+/g,
    hides: ['hash «$2b$10$abcdefghijklmnopqrstuv»'],
    keeps: ['there is no parameter $2'],
  },
  {
    name: 'An API key with a known prefix',
    reason: 'Providers mark their keys so that scanners can find them.',
    pattern:
      /\b(?:(?:[sr]k_(?:live|test)_|whsec_|sk-(?=[\w-]{20})|gh[pousr]_|github_pat_|xox[abprs]-)[\w*-]{8,}|(?:AIza|ya29\.|GOCSPX-|SG\.|glpat-|xapp-|shp(?:at|ca|ss)_|sq0(?:atp|csp)-|sb_secret_|hv[sb]\.|dop_v1_|lin_api_|sntry[su]_)[\w.-]{20,}|(?:npm|hf|gsk)_[A-Za-z\d]{30,}|A[KS]IA[A-Z\d]{16}\b)/g,
    hides: ['Invalid key «sk_test_example0»'],
    keeps: ['task_test_failures is not a column', 'npm_config_registry is not set'],
  },
  {
    name: 'A secret after a public id',
    reason: "Stripe's client secret completes a payment, and a webhook's URL lets anyone post to a channel.",
    pattern:
      /\b((?:pi|seti|cs)_\w{8,80}_secret_|services\/T[A-Z\d]{6,16}\/B[A-Z\d]{6,16}\/|api\/webhooks\/\d{17,20}\/|bot\d{6,12}:)[\w-]+/g,
    hides: ['pi_3MtwBwLkdIwHu7ix_secret_«abc»', '/services/T0000000/B0000000/«abc»'],
    keeps: ['No such payment_intent: pi_3MtwBwLkdIwHu7ix'],
  },
  {
    name: 'A private key',
    reason: 'PEM marks where the key starts.',
    pattern: /(-----BEGIN [A-Z ]{0,16}PRIVATE KEY-----)(?:[^-]|-(?!----))+/g,
    unless: (rest) => !/[A-Za-z\d+/]{16}|\n|\\n/.test(rest),
    hides: ['-----BEGIN PRIVATE KEY-----«\nabc\n»-----END PRIVATE KEY-----'],
    keeps: ['The key must start with -----BEGIN PRIVATE KEY----- and a line break'],
  },
  {
    name: 'The value of a sensitive key',
    reason: 'Messages repeat queries, JSON, connection strings and printed objects.',
    pattern: SEPARATOR,
    rewrite: hideAssignedValues,
    hides: [
      'Server=db;Password=«hunter»;Port=1',
      '{"apiKey":«"abc"»,"page":1}',
      'Wrong password: «sunshine»',
      'Failed to verify password: «sunshine» does not match',
      'Failed login password: «sunshine» user: bob',
      'password: «CORRECT_HORSE»',
      'Driver=x;PWD=«{sunshine}»',
      'Could not log in with password: «sunshine» was refused',
    ],
    keeps: [
      'Missing secret: STRIPE_WEBHOOK_SECRET',
      'Could not reset password: mail server is down',
      'Authorization: user 42 lacks role admin',
      'GET /reset?token=undefined',
      'update users set password = $1',
      "Access denied for user 'app'@'10.0.3.7' (using password: YES)",
      'Failed to refresh access_token: invalid_grant',
      'Failed to rotate secret: postgres rejected the new role',
    ],
  },
  {
    name: 'A sensitive element of XML',
    reason: 'SOAP services repeat the envelope that they refused.',
    pattern:
      /(<(?:\w{1,16}:)?\w{0,32}(?:password|secret|token|apikey)(?: [^<>]{1,256})?>)[^<]{1,4096}(?=<\/)/gi,
    unless: isHarmless,
    hides: ['<wsse:Password>«sunshine»</wsse:Password>'],
    keeps: ['Usage: login <user> <password> [options]'],
  },
  {
    name: 'A random word after the name of a secret',
    reason: 'A sentence may name a secret and then give it, with or without quotes.',
    pattern:
      /\b((?:password|passphrase|secret|token|(?:api|access|secret|license)[ _-]?key|session[ _-]?id)(?: is| was| provided| given)?:? ["'`]?)[^\s"'`,;()]{5,512}[^\s"'`,;().:]/gi,
    unless: (word) => !looksRandom(word),
    hides: ["Invalid token '«a1b2c3d4e5»'", 'the password is «hunter2».'],
    keeps: [
      "Cannot read secret 'prod/db-v2'",
      'The token HS256 is signed with is too short',
      'password argon2id failed',
    ],
  },
];

/** Personal data and whatever may be a key. These rules apply to the text of other libraries' errors. */
export const FORM_RULES: readonly TextRule[] = [
  {
    name: 'A literal in SQL',
    reason: 'Some drivers write the values into the statement, and put that in the message.',
    pattern: STATEMENT_START,
    rewrite: hideSqlLiterals,
    hides: ["select id from users where name = «'Ann'» and age = «41»", "INSERT INTO t VALUES («'a'»)"],
    keeps: [
      "Please select a plan from the list, e.g. 'pro' or 2 seats",
      "Failed to delete from cache 'sessions', 3 tries",
      'select id from users where name = $1 limit 10',
    ],
  },
  {
    name: "A key in a URL's query",
    reason: 'Letters mixed with digits are a key, whatever the parameter is called.',
    pattern: /([?&][\w.-]{1,64}=)(?=[A-Za-z]{0,64}\d)(?=\d{0,64}[A-Za-z])[A-Za-z\d]{12,}(?![\w-])/g,
    hides: ['/weather?appid=«a1b2c3d4e5f6»'],
    keeps: ['/orders?id=7b1f0c9e-3d52-4a86-9c41-5e2a8d6f0b37'],
  },
  {
    name: 'An e-mail address',
    reason: 'The part before the @ names a person.',
    pattern: MAIL_DOMAIN,
    rewrite: hideMailboxes,
    hides: [
      '550 <«ann.lee»@example.com> unknown',
      "open '/exports/«ann»@example.com.pdf'",
      'GET /users/«ann»@example.com/orders',
    ],
    keeps: ["open '/app/assets/logo@2x.png'", 'Cannot install next@16.0.0-canary.latest'],
  },
];

/** More forms. An id can have any of them by chance, so they do not apply under a key that ends in `id`. */
export const FORM_RULES_BUT_FOR_IDS: readonly TextRule[] = [
  {
    name: 'A telephone number',
    reason: 'Its country code sets it apart from other numbers.',
    pattern: /(?:\+|%2B)(?<![\w+](?:\+|%2B))[1-9](?:[ ()-]{0,2}\d){7,14}(?![\w+])/g,
    hides: ['The number «+1 (415) 555-0123» is not valid'],
    keeps: ['Wed Dec 23 2026 18:33:35 GMT+0100'],
  },
  {
    name: 'An IBAN',
    reason: 'Its check digits set it apart from other codes.',
    pattern: /\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){2,7}(?: ?[A-Z\d]{1,3})?\b/g,
    unless: (code) => !isIban(code),
    hides: ['Account «DE89 3704 0044 0532 0130 00» is closed'],
    keeps: ['Parcel DE12345678901234 is lost'],
  },
  {
    name: "A card's number",
    reason: 'Its length, first digit and check digit set it apart from timestamps and most ids.',
    pattern: /\b[2-6]\d{3}(?<![.-]\d{4})(?:(?:[ -]?\d{4}){3}|(?<=3[47]\d\d)[ -]?\d{6}[ -]?\d{5})(?![\w-])/g,
    unless: (digits) => !isCardNumber(digits),
    hides: ['Card «4242 4242 4242 4242» was declined'],
    keeps: ['No order 4242424242424241 at 1798050817390'],
  },
  {
    name: 'A social security number',
    reason: 'No date has its groups of three, two and four digits.',
    pattern: /\b\d{3}(?<!-\d{3})-\d\d-\d{4}(?![\w-])/g,
    hides: ['No person «000-12-3456»'],
    keeps: ['No report for 2026-12-24'],
  },
  {
    name: 'Bytes',
    reason:
      'S3 repeats the signed request, with its session token, as bytes. Node prints a Buffer in the same way.',
    pattern: /(?:(<Buffer )[\da-f]{2}|\b[\da-f]{1,2}(?: [\da-f]{1,2}){14}(?= ))(?: [\da-f]{1,2}\b)*/gi,
    hides: ['Bytes: «78 2d 61 6d 7a 2d 73 65 63 75 72 69 74 79 2d 74 6f 6b 65 6e»', 'got <Buffer «61 62»>'],
    keeps: ['The file starts with 89 50 4e 47', 'No device 00:1a:2b:3c:4d:5e'],
  },
  {
    name: 'Long hexadecimal or base64 text',
    reason: 'From 32 characters on, it may be a key, a token or a hash.',
    pattern: ENCODED_RUN,
    rewrite: hideEncodedRuns,
    hides: ['GET /reset/«9f86d081884c7d659a2feaa0c55ad015»/now'],
    keeps: [
      'violates unique constraint "UQ_97672ac88f789774dd47f7c8be3"',
      'No order 7b1f0c9e-3d52-4a86-9c41-5e2a8d6f0b37',
      'Unknown commit 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b',
    ],
  },
];

/** What a message repeats of a call. These rules apply last, since they could cut one of the request's secrets in two. */
export const ECHO_RULES: readonly TextRule[] = [
  {
    name: 'A list of arguments',
    reason: 'Redis and graphql-js print what they refused, with no quotes around the whole.',
    ...hidingQuotations([[/with args beginning with: /], [/got invalid value (?=[[{])/, '; ']]),
    hides: ['Variable "$user" got invalid value «{ name: "Ann" }»; Field "age" was not provided.'],
    keeps: ['Variable "$user" got invalid value {}; Field "age" was not provided.'],
  },
  {
    name: 'A value that the message introduces as one',
    reason: 'Servers and validators quote what they refused, and it may be anything that a user typed.',
    pattern: INTRODUCED_VALUE,
    rewrite: hideIntroducedValues,
    hides: ["Value '«Ann Lee»' at 'username' failed"],
    keeps: [
      'Invalid value "NaN" for header "x-total"',
      "The argument 'encoding' is invalid. Received 'utf9'",
    ],
  },
  {
    name: "An argument of Node's crypto functions",
    reason: 'Node prints an argument of the wrong type, such as a PIN that is a number.',
    pattern:
      /(The "(?:password|passphrase|key|secret|data|ikm)" argument [^\n]{1,256}? Received type \w{1,8} \()[^\n]{1,64}(?=\))/g,
    unless: isHarmless,
    hides: ['The "password" argument must be of type string. Received type number («4821»)'],
    keeps: ['The "path" argument must be of type string. Received type number (42)'],
  },
  {
    name: "A value in a URL's query",
    reason: 'A query holds what a user searched for. Its keys and its options stay.',
    pattern: URL_IN_TEXT,
    rewrite: hideQueryValues,
    hides: ['https://example.com/find?q=«Ann»&page=2'],
    keeps: ['https://example.com/orders?customer=undefined&sort=createdAt&limit=1000'],
  },
];
