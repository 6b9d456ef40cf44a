// TypeDoc says everything that it knows, and much of that only repeats a signature. These steps take that out.
import { marked, type MarkedToken } from 'marked';
import { type DeclarationReflection, type ProjectReflection, ReflectionKind } from 'typedoc';

function isRepeated(member: DeclarationReflection): boolean {
  // A method of Nest's or OpenTelemetry's interface has that library's comment, which changes with its version.
  const isForeign = member.implementationOf !== undefined && !member.implementationOf.reflection;
  // A list of options stays whole, because readers look an option up there.
  const isListedByParent = member.inheritedFrom?.reflection && !member.parent?.name.endsWith('Options');
  return (isForeign && member.kindOf(ReflectionKind.Method)) || Boolean(isListedByParent);
}

/** Removes the members that another type documents. */
export function removeRepeatedMembers(project: ProjectReflection): void {
  for (const reflection of Object.values(project.reflections)) {
    if (reflection.isDeclaration() && isRepeated(reflection)) project.removeReflection(reflection);
  }
}

const NEVER_NEEDED = ['Inherited from', 'Implementation of', 'Overrides', 'Extended by'];

function saysNothingNew([heading, ...body]: MarkedToken[]): boolean {
  if (heading?.type !== 'heading') return false;
  const blocks = body.filter(({ type }) => type !== 'space');
  const [first] = blocks;
  if (heading.text === 'Returns') return blocks.length === 1;
  if (heading.text.endsWith('Parameters'))
    return first?.type === 'table' && !first.header.some(({ text }) => text === 'Description');
  return NEVER_NEEDED.includes(heading.text);
}

/** Removes the sections that list types without describing them. The signature above them has those types. */
export function removeBareSections(page: string): string {
  const sections: MarkedToken[][] = [[]];
  for (const token of marked.lexer(page) as MarkedToken[]) {
    if (token.type === 'heading' || token.type === 'hr') sections.push([]);
    sections.at(-1)?.push(token);
  }
  const kept = sections.filter((section) => !saysNothingNew(section)).flat();
  // This is TypeDoc's name for a parameter that is destructured.
  return kept
    .map(({ raw }) => raw)
    .join('')
    .replaceAll('__namedParameters', 'options');
}
