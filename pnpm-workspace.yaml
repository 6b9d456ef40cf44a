packages:
  - packages/*
  - packages/client/test/react-18
  - packages/core/test/older-majors
  - packages/nest/test/nest-*
  - packages/nest/test/bullmq-6
  - apps/*
  - apps/web/e2e/next-15

# `pnpm demo` and `pnpm test` work in a fresh clone because they install first.
verifyDepsBeforeRun: install

allowBuilds:
  '@apollo/protobufjs': false
  '@nestjs/core': false
  '@prisma/client': false
  '@prisma/engines': false
  '@scarf/scarf': false
  esbuild: false
  msgpackr-extract: false
  msw: false
  pnpm: true
  prisma: false
  protobufjs: false

catalog:
  '@electric-sql/pglite': ~0.6.3
  '@electric-sql/pglite-socket': ~0.3.4
  '@nestjs/common': ^12.0.0
  '@nestjs/core': ^12.0.0
  '@nestjs/platform-express': ^12.0.0
  '@nestjs/platform-fastify': ^12.0.0
  '@nestjs/swagger': ^12.1.3
  '@nestjs/throttler': ^6.8.0
  '@prisma/adapter-pg': ~7.10.0
  '@prisma/client': ~7.10.0
  '@tanstack/react-query': ^5.108.0
  '@types/node': ^20.19.0
  '@types/pg': ^8.15.0
  '@types/react': ^19.2.0
  '@types/react-dom': ^19.2.0
  axios: ^1.22.0
  class-transformer: ^0.5.1
  class-validator: ^0.15.1
  esbuild: ^0.28.2
  fast-check: ^4.3.0
  http-errors: ^2.0.1
  nestjs-pino: ^5.3.2
  next: ~16.5.2
  pg: ^8.23.1
  pino: ^10.4.0
  pino-http: ^11.0.0
  prisma: ~7.10.0
  react: ^19.3.1
  react-dom: ^19.3.1
  reflect-metadata: ^0.2.2
  rxjs: ^7.8.2
  typescript: ~6.0.3
  vitest: ~4.1.12
  zod: ^4.6.7

# These dependencies offer files for coding assistants, which the project does not use.
permissions:
  '@apollo/client':
    skills: false
  '@reduxjs/toolkit':
    skills: false
  '@trpc/client':
    skills: false
  '@trpc/server':
    skills: false
  arktype:
    skills: false
