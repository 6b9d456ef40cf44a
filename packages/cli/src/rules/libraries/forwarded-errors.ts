import type { Rule } from '../../engine/rule.js';
import { FOREIGN, library, UNKNOWN } from '../../values/create.js';
import { fieldOf, truthOf } from '../../values/inspect.js';
import { appError, ERRS_ANSWER } from '../errs/app-errors.js';
import { errorOf } from '../language/errors.js';

/** Another service's error, which errs answers with as it is. */
const FORWARDED = errorOf(library('@errs/client', 'ApiError'), [], {
  statusCode: FOREIGN,
  errorCode: FOREIGN,
  details: FOREIGN,
  [ERRS_ANSWER]: appError(FOREIGN),
});

/** `safeFetch` with `forwardErrors`, which makes a route open to whatever status the other service answers with. */
export const forwardedErrors: Rule = {
  alongside({ module, name, args: [, options = UNKNOWN] }, site) {
    if (module !== '@errs/client' || name !== 'safeFetch') return;
    if (truthOf(fieldOf(options, 'forwardErrors')) === true) site.raise(FORWARDED);
  },
};
