/** The test of one declaration, as data for the template. */
import type { Expr } from "../../core/language.js";
import type { CoreModule, Definition, Theorem } from "../../core/module.js";
import { Viewer } from "../../lower/bounds/view.js";
import type { CodeFile } from "../code-file.js";
import type { Generation } from "../generation.js";
import {
  applicationOf,
  asPredicate,
  inputBitsFor,
  inputsGoal,
  membersGoal,
  recursionIn,
} from "./definitions.js";
import { chosenVariables, planStatement } from "./goals.js";
import { GoalPrinter, printList } from "./print-goal.js";

export interface TestBody {
  readonly runner: string;
  readonly definition?: string;
  readonly statement?: string;
  readonly usesHints?: boolean;
  readonly isClaim?: boolean;
  /** The status with which the test fails. */
  readonly impossible?: "true" | "false";
}

function printObject(fields: Readonly<Record<string, string | false | undefined>>): string {
  const given = Object.entries(fields).flatMap(([key, code]) => (code ? [`${key}: ${code}`] : []));
  return printList(given, "{", "}");
}

export class TestWriter {
  private readonly viewer: Viewer;
  private readonly isRecursive: (id: string) => boolean;

  constructor(
    private readonly generation: Generation,
    private readonly file: CodeFile,
    private readonly module: CoreModule,
  ) {
    this.isRecursive = recursionIn(generation.project);
    this.viewer = new Viewer(generation.project, this.isRecursive);
  }

  /** Throws `CannotTranslate`. */
  bodyOf(declaration: Theorem | Definition): TestBody {
    if (declaration.kind === "theorem")
      return { ...this.statement(declaration.statement, declaration), impossible: "false" };
    if (declaration.category !== "claim") return this.definition(declaration);
    const claim: Expr = { kind: "global", id: declaration.id, type: declaration.result };
    return { ...this.statement(claim), isClaim: true, impossible: this.ruledOut(declaration) };
  }

  private statement(statement: Expr, theorem?: Theorem): TestBody {
    const { forAll, shortcut, exists, hasHypotheses } = planStatement(statement, this.viewer);
    const printer = new GoalPrinter(this.file, (expr) => this.generation.lower(expr, theorem?.justifies));
    const goals = (list: typeof forAll): string | false =>
      list.length > 0 && `[${list.map((goal) => printer.goal(goal)).join(", ")}]`;
    return {
      runner: this.file.runtime("searchStatement"),
      usesHints: [...forAll, ...exists].some((goal) => chosenVariables(goal).length > 0),
      statement: printObject({
        forAll: goals(forAll),
        shortcut: shortcut && printer.goal(shortcut),
        exists: goals(exists),
        hasHypotheses: hasHypotheses && "true",
        specialised: theorem?.specialised && "true",
      }),
    };
  }

  private definition(definition: Definition): TestBody {
    const { project } = this.generation;
    const printer = new GoalPrinter(this.file, (expr) => this.generation.lower(expr));
    const application = applicationOf(definition);
    const predicate = definition.plainParameters ? asPredicate(application) : undefined;
    const goal = predicate && membersGoal(predicate, this.viewer);
    const order = goal && predicate.parameters.map((parameter) => chosenVariables(goal).indexOf(parameter));
    return {
      runner: this.file.runtime("sampleDefinition"),
      definition: printObject({
        parameters: printer.goal(inputsGoal(application, project)),
        result: printer.shape(application.call.type, application.parameters),
        compute: printer.code(application.call, application.parameters),
        inputBits: definition.plainParameters && String(inputBitsFor(definition, project, this.isRecursive)),
        members: goal && printObject({ goal: printer.goal(goal), order: `[${order?.join(", ")}]` }),
      }),
    };
  }

  /** What a proof in the claim's own module rules out. */
  private ruledOut(claim: Definition): TestBody["impossible"] {
    for (const theorem of this.module.declarations) {
      if (theorem.kind !== "theorem" || theorem.admitted || !theorem.uses.includes(claim.id)) continue;
      const stated = this.viewer.head(theorem.statement);
      const subject = stated.kind === "not" ? this.viewer.head(stated.operand) : stated;
      if (subject.kind === "global" && subject.id === claim.id) return subject === stated ? "false" : "true";
    }
    return undefined;
  }
}
