/** Nest's exception class for each status that has one. A test keeps this in step with @nestjs/common. */
const CLASSES: ReadonlyMap<number, string> = new Map([
  [400, 'BadRequestException'],
  [401, 'UnauthorizedException'],
  [403, 'ForbiddenException'],
  [404, 'NotFoundException'],
  [405, 'MethodNotAllowedException'],
  [406, 'NotAcceptableException'],
  [408, 'RequestTimeoutException'],
  [409, 'ConflictException'],
  [410, 'GoneException'],
  [412, 'PreconditionFailedException'],
  [413, 'PayloadTooLargeException'],
  [415, 'UnsupportedMediaTypeException'],
  [418, 'ImATeapotException'],
  [421, 'MisdirectedException'],
  [422, 'UnprocessableEntityException'],
  [500, 'InternalServerErrorException'],
  [501, 'NotImplementedException'],
  [502, 'BadGatewayException'],
  [503, 'ServiceUnavailableException'],
  [504, 'GatewayTimeoutException'],
  [505, 'HttpVersionNotSupportedException'],
]);

const STATUSES: ReadonlyMap<string, number> = new Map(
  Array.from(CLASSES, ([status, name]) => [name, status]),
);

/** The name of the class that `defineExceptions` uses for a status, unless that is `HttpException` itself. */
export function nestClassFor(status: number): string | undefined {
  return CLASSES.get(status);
}

/** The status of one of Nest's exception classes, by its name. */
export function statusOfNestClass(name: string): number | undefined {
  return STATUSES.get(name);
}
