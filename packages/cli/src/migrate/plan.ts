// Decides which entry each throw gets, and which code each class. Nothing is edited here.
import { declarationOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { hasModifier, memoize, nameOf, walk } from '../project/syntax.js';
import { type Catalog, type Declared, type Entry, readDeclared } from './catalogs.js';
import { Codes, namesForClass, namesForThrow } from './codes.js';
import { nameDetails, primitiveTypesOf } from './details.js';
import { allowsFields, ancestryOf, hasErrorCode, isOneKind, statusOf } from './exception-classes.js';
import { type Feature, Features } from './features.js';
import { type Throw, throwsIn } from './find-throws.js';
import { CatalogPlacer } from './place-catalogs.js';
import { type Convertible, keyOf, readThrow } from './read-throw.js';
import type { Reason } from './reasons.js';
import { singular, toCode, toPascalCase, wordsOf } from './words.js';

/** One of the app's exception classes, and the code that it gains. */
export interface CodedClass {
  node: ts.ClassLikeDeclaration;
  code: string;
  /** Another class extends it, and so must be able to have another code. */
  isExtended: boolean;
  /** A class that it extends has an `errorCode` too. */
  overrides: boolean;
}

/** What `errs migrate` is going to do. */
export interface Plan {
  catalogs: Catalog[];
  /** The entries, old and new, that throws are going to call. */
  entries: Entry[];
  classes: CodedClass[];
  /** The throws and classes that get no code. */
  left: { node: ts.Node; reason: Reason }[];
}

function groupBy<Item>(items: readonly Item[], keyFor: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** The declarations of the classes that the project makes an instance of. */
const madeClassesOf = memoize((project: Project) => {
  const made = new Set<ts.Node | undefined>();
  for (const file of project.files) {
    walk(file, (node) => {
      if (ts.isNewExpression(node)) made.add(declarationOf(node.expression, project));
    });
  }
  return made;
});

class Planner {
  readonly plan: Plan;
  private readonly features: Features;
  private readonly declared: Declared;
  private readonly codes: Codes;
  private readonly placer: CatalogPlacer;

  constructor(private readonly project: Project) {
    this.features = new Features(project);
    this.declared = readDeclared(project, this.features);
    this.codes = new Codes(this.declared.codes);
    this.placer = new CatalogPlacer(this.declared.catalogs, project);
    this.plan = { catalogs: this.placer.catalogs, entries: [], classes: [], left: [] };
  }

  /** Gives a code to each class that stands for one kind of error. */
  addClasses(files: ReadonlySet<ts.SourceFile>): void {
    const { project, plan } = this;
    const classes = project.classes.flatMap((node) => ancestryOf(node, project) ?? []);
    const extended = new Set(classes.flatMap(({ own }) => own.slice(1)));
    const mapped = new Set(
      project.callsNamed('mapError').map(({ arguments: [first] }) => first && declarationOf(first, project)),
    );

    // A base class comes before those that extend it.
    for (const ancestry of classes.toSorted((a, b) => a.own.length - b.own.length)) {
      const [node] = ancestry.own;
      if (!node?.name || !files.has(node.getSourceFile()) || hasErrorCode(ancestry, project)) continue;
      const isOnlyBase =
        hasModifier(node, ts.ModifierFlags.Abstract) ||
        (extended.has(node) && !madeClassesOf(project).has(node));
      if (isOnlyBase || ancestry.own.some((each) => mapped.has(each))) continue;
      if (ancestry.base === 'Error') plan.left.push({ node: node.name, reason: 'notHttp' });

      if (!isOneKind(ancestry, project)) continue;
      if (!allowsFields(node)) {
        plan.left.push({ node: node.name, reason: 'nestedSuper' });
        continue;
      }

      const status = statusOf(ancestry, undefined, project);
      const words = this.codes.claim(
        namesForClass(node, status, project),
        status,
        this.features.of(node.getSourceFile()),
      );
      const hasCodedBase = plan.classes.some((coded) => ancestry.own.includes(coded.node));
      const overrides = hasCodedBase || (project.nestVersion ?? 0) >= 12;
      plan.classes.push({ node, code: toCode(words), isExtended: extended.has(node), overrides });
    }
  }

  addThrows(throws: readonly Throw[]): void {
    const convertible: Convertible[] = [];
    for (const found of throws) {
      // The code goes on the class, also if that is outside this run's path.
      if (isOneKind(found.ancestry, this.project)) continue;

      const result = readThrow(found, this.project);
      if (typeof result === 'string') this.plan.left.push({ node: found.node, reason: result });
      else convertible.push(result);
    }

    // The message that is thrown most often gets the first choice of names.
    for (const alike of groupBy(convertible, keyOf)) {
      for (const inUnit of groupBy(alike, (found) => this.featureOf(found).unit)) this.addAlike(inUnit);
    }
  }

  private featureOf({ node }: Convertible): Feature {
    return this.features.of(node.getSourceFile());
  }

  /** @param throws - Throws with one key, in one unit. */
  private addAlike(throws: readonly Convertible[]): void {
    const [usual = []] = groupBy(throws, ({ form }) => form.kind);
    const [first] = usual as [Convertible];
    const known = this.declared.entries.get(keyOf(first)) ?? [];
    const present = known.find(({ catalog }) => catalog.unit === this.featureOf(first).unit);
    const entry = present ?? this.createEntry(usual, known[0]);
    this.declared.entries.set(keyOf(first), [...known, entry]);

    for (const found of throws) {
      if (found.form.kind !== entry.form.kind)
        this.plan.left.push({ node: found.node, reason: 'otherClass' });
      else if (present && !this.fitsDetails(found, entry))
        this.plan.left.push({ node: found.node, reason: 'otherDetails' });
      else entry.throws.push(found);
    }
    if (entry.throws.length > 0) this.plan.entries.push(entry);
  }

  /** A detail that may be a string takes any value, as its text. */
  private fitsDetails({ message }: Convertible, { details }: Entry): boolean {
    return details.every(({ types }, index) => {
      const given = primitiveTypesOf(message.values[index] as ts.Expression, this.project);
      return types.has('string') || (given !== undefined && [...given].every((type) => types.has(type)));
    });
  }

  /** The throw in the feature that the message is about, or else in the feature that throws it most. */
  private findOwner(throws: readonly Convertible[]): Convertible {
    const owners = groupBy(throws, (found) => this.featureOf(found)).map(([first]) => first as Convertible);
    return owners.find((found) => this.namesItsFeature(found)) ?? (owners[0] as Convertible);
  }

  private namesItsFeature(found: Convertible): boolean {
    const words = wordsOf(found.message.texts.join(' ')).map(singular);
    return this.featureOf(found).words.every((word) => words.includes(singular(word)));
  }

  /** @param twin - The entry for the same message in another unit, whose code and details the new one repeats. */
  private createEntry(throws: readonly Convertible[], twin: Entry | undefined): Entry {
    const owner = this.findOwner(throws);
    const thrower = this.featureOf(owner);
    const isShared = throws.some((found) => this.featureOf(found) !== thrower);
    // What several features say of another one belongs to that one, even if it never throws it.
    const subject =
      isShared && !this.namesItsFeature(owner)
        ? this.features.namedBy(wordsOf(owner.message.texts[0] ?? ''), thrower.unit)
        : undefined;
    const feature = subject ?? thrower;
    const catalog = this.placer.catalogFor(feature, owner.node.getSourceFile());
    const words = twin
      ? wordsOf(twin.name)
      : this.codes.claim(namesForThrow(owner, feature, this.project), owner.status, feature, isShared);

    const usedNames = [
      ...(catalog.definitions?.properties.map(nameOf) ?? []),
      ...catalog.added.map(({ name }) => name),
    ];
    let name = toPascalCase(words);
    for (let count = 2; usedNames.includes(name); count++) name = toPascalCase([...words, String(count)]);

    const names = twin?.details.map((detail) => detail.name) ?? nameDetails(owner.message.values);
    const details = names.map((detailName, index) => {
      const values = throws.map(({ message }) => message.values[index] as ts.Expression);
      const types = values.flatMap((value) => [...(primitiveTypesOf(value, this.project) ?? ['string'])]);
      return { name: detailName, types: new Set(types) };
    });

    const entry = { catalog, name, code: twin?.code ?? toCode(words), form: owner.form, details, throws: [] };
    catalog.added.push(entry);
    return entry;
  }
}

/**
 * Plans the migration of these files.
 *
 * @param onFile - Called before each file is read, with its position among them.
 */
export function planMigration(
  files: readonly ts.SourceFile[],
  project: Project,
  onFile: (index: number) => void,
): Plan {
  const throws = files.flatMap((file, index) => {
    onFile(index);
    return throwsIn(file, project);
  });
  const planner = new Planner(project);
  planner.addClasses(new Set(files));
  planner.addThrows(throws);
  return planner.plan;
}
