import { withErrorHandler } from '@errs/client/next';
import { CommonErrors } from '@errs/core';

export const GET = withErrorHandler(() => {
  throw CommonErrors.NotFound({ resource: 'Cat' });
});
