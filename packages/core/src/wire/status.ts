// One phrase a status, from 400 up, with a gap where there is none. A list, because this table is a sixth of the
// client's bundle and keys would add a quarter to it.
const PHRASES = /* @__PURE__ */ (
  'Bad Request,Unauthorized,Payment Required,Forbidden,Not Found,' +
  'Method Not Allowed,Not Acceptable,Proxy Authentication Required,Request Timeout,Conflict,' +
  /* 410 */ 'Gone,Length Required,Precondition Failed,Payload Too Large,URI Too Long,' +
  "Unsupported Media Type,Range Not Satisfiable,Expectation Failed,I'm a Teapot,," +
  /* 420 */ ',Misdirected Request,Unprocessable Entity,Locked,Failed Dependency,' +
  'Too Early,Upgrade Required,,Precondition Required,Too Many Requests,' +
  /* 430 */ ',Request Header Fields Too Large,,,,,,,,,,,,,,,,,,,' +
  /* 450 */ ',Unavailable For Legal Reasons,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  /* 500 */ 'Internal Server Error,Not Implemented,Bad Gateway,Service Unavailable,Gateway Timeout,' +
  'HTTP Version Not Supported,Variant Also Negotiates,Insufficient Storage,Loop Detected,,' +
  /* 510 */ 'Not Extended,Network Authentication Required'
).split(',');

const CODES: Readonly<Record<number, string>> = {
  400: 'BAD_USER_INPUT',
  404: 'RESOURCE_NOT_FOUND',
  500: 'INTERNAL_ERROR',
};

export function reasonPhrase(status: number): string {
  return PHRASES[status - 400] || 'Error';
}

/** The code of an error that declares none. */
export function defaultCode(status: number): string {
  return CODES[status] ?? reasonPhrase(status).toUpperCase().replace("'", '').replace(/ /g, '_');
}

export function isErrorStatus(status: unknown): status is number {
  return Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;
}
