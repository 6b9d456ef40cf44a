// Generating a client needs no schema engine. Naming any executable keeps Prisma from downloading one.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
process.env.CHECKPOINT_DISABLE = '1';

export default { schema: 'prisma/schema.prisma' };
