import { CommonErrors } from '@errs/core';
import { InBag, ThrowsExceptionBag } from '@errs/nest';
import { ApiErrors } from '@errs/nest/swagger';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiCreatedResponse } from '@nestjs/swagger';
import { type SignUpInput, type User, UserErrors } from '@shop/contract';
import { z } from 'zod';
import { Database } from '../database/database.js';
import { line } from '../text.js';

const schema = z.object({
  name: line('Enter your name'),
  email: z
    .string('Enter your email')
    .trim()
    .toLowerCase()
    .max(254, 'Use a shorter address')
    .check(z.email('Enter an email like name@example.com')),
}) satisfies z.ZodType<SignUpInput>;

@Controller('users')
@ApiErrors(CommonErrors.Internal, CommonErrors.ServiceUnavailable)
export class UsersController {
  constructor(private readonly database: Database) {}

  @Post()
  @ApiCreatedResponse({ description: 'The new user' })
  @ApiErrors(CommonErrors.ValidationFailed, CommonErrors.InvalidInput, UserErrors.EmailTaken)
  @ThrowsExceptionBag('signing up')
  signUp(@Body({ schema }) @InBag('input') input: SignUpInput): Promise<User> {
    // No check and no catch: the unique constraint refuses a duplicate, and `constraints` makes that EmailTaken.
    return this.database.user.create({ data: input, select: { id: true, name: true, email: true } });
  }
}
