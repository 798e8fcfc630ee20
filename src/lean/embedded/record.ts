/** What is kept of one run of the embedded Lean on a module. */
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Place } from "../../core/module.js";
import type { LeanMessage } from "../messages.js";
import type { StagedModule } from "../stage.js";
import { findAssumptions, type Assumption } from "./assumptions.js";
import { Definitions, mayBeStuck } from "./limits.js";
import { Olean, type ConstantName } from "./olean.js";
import type { CompiledImport } from "./run.js";

/** A constant that the kernel accepted, at the place of its name in the source. */
export interface PlacedConstant extends Place {
  readonly name: ConstantName;
  /** Where a proof got stuck: a library definition without a body that the statement computes with. */
  readonly hidden?: ConstantName;
}

export interface ModuleRecord {
  /** The files beside the record, with their sizes. */
  readonly artifacts: Readonly<Record<string, number>>;
  readonly errors: readonly LeanMessage[];
  readonly constants: readonly PlacedConstant[];
  /** For every constant that has any, auxiliary ones too. */
  readonly assumptions: readonly (readonly [ConstantName, readonly Assumption[]])[];
}

export interface CheckedModule extends CompiledImport {
  readonly key: string;
  readonly record: ModuleRecord;
}

function readOlean({ folder, artifacts }: CompiledImport): Olean {
  const parts = artifacts.filter((name) => name.includes(".olean"));
  return new Olean(parts.map((name) => readFileSync(path.join(folder, name))));
}

export function makeRecord(
  compiled: CompiledImport,
  run: {
    staged: StagedModule;
    errors: readonly LeanMessage[];
    imports: readonly CheckedModule[];
    libraryDir?: string;
  },
): Omit<ModuleRecord, "artifacts"> {
  const { staged, imports, libraryDir } = run;
  const olean = readOlean(compiled);
  const constants = olean.constants();
  const places = new Map([...olean.places()].map(([name, place]) => [name, staged.restore(place)]));
  const inherited = new Map(imports.flatMap(({ record }) => record.assumptions));
  const assumptions = findAssumptions(compiled.name, constants, places, (name) => inherited.get(name) ?? []);

  const definitions =
    libraryDir && run.errors.some(mayBeStuck)
      ? new Definitions([...imports.map(readOlean), olean], libraryDir)
      : undefined;
  return {
    errors: run.errors.map((error) => ({ ...error, ...staged.restore(error) })),
    constants: constants.flatMap((constant): PlacedConstant[] => {
      const { name } = constant;
      const place = places.get(name);
      if (!place) return [];
      return [
        { name, ...place, hidden: assumptions.has(name) ? definitions?.hiddenIn(constant) : undefined },
      ];
    }),
    assumptions: [...assumptions],
  };
}
