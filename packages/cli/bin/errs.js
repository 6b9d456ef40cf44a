#!/usr/bin/env node
// Not built, so that a workspace can link the command before its first build.
import module from 'node:module';

// From Node 22.8. Most of a small project's run is spent loading the compiler.
module.enableCompileCache?.();

const { main } = await import('../dist/esm/commands/main.js');
process.exitCode = await main(process.argv.slice(2));
