import { withErrorDigest } from '@errs/client/next';
import { CommonErrors } from '@errs/core';

export default withErrorDigest(async function Page({ searchParams }) {
  throw CommonErrors.NotFound(await searchParams);
});
