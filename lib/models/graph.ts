import { groupBy } from '../base/collections.ts';
import { UsageError } from '../base/errors.ts';
import { suggest } from '../base/text.ts';
import type { Model } from './model.ts';

/** The models and what each is made from. A graph that exists has no cycle, unknown input or repeated name. */
export class Graph {
  /** Each after its inputs. */
  readonly models: Model[];
  private readonly byName = new Map<string, Model>();
  private readonly depths = new Map<string, number>();

  constructor(models: Model[]) {
    for (const model of models) {
      if (this.byName.has(model.name)) throw new UsageError(`Two models are named ${model.name}.`);
      this.byName.set(model.name, model);
    }
    for (const model of models) this.depthOf(model, []);
    this.models = models.toSorted((a, b) => this.depthOf(a, []) - this.depthOf(b, []));
  }

  /** Takes `gold.fact_matches`, or `fact_matches` where only one layer has that name. */
  get(name: string): Model {
    const namesakes = this.models.filter((model) => model.name.endsWith(`.${name}`));
    const model = this.byName.get(name) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
    if (!model)
      throw new UsageError(`There is no table "${name}". ${suggest(name, [...this.byName.keys()])}`);
    return model;
  }

  /** Those models and all that they are made from, or every model if none is named. */
  upstreamOf(names: string[] = []): Model[] {
    const wanted = new Set(names.map((name) => this.get(name)));
    for (const model of wanted) for (const input of model.inputs) wanted.add(this.get(input));
    return this.models.filter((model) => names.length === 0 || wanted.has(model));
  }

  /** The names of the models that a run builds after its loads. Those of one level can be built at once. */
  levels(selected: string[] = []): string[][] {
    const built = this.upstreamOf(selected).filter(({ kind }) => kind === 'sql' || kind === 'computed');
    const levels = groupBy(built, (model) => this.depthOf(model, []));
    return [...levels.values()].map((level) => level.map(({ name }) => name));
  }

  private depthOf(model: Model, path: string[]): number {
    const known = this.depths.get(model.name);
    if (known !== undefined) return known;
    const longerPath = [...path, model.name];
    if (path.includes(model.name))
      throw new UsageError(`These models read each other: ${longerPath.join(' -> ')}.`);
    const depths = model.inputs.map((name) => {
      const input = this.byName.get(name);
      if (input) return this.depthOf(input, longerPath);
      const file = model.parts.find(({ sql }) => sql.includes(name))?.file ?? model.name;
      throw new UsageError(
        `${file} reads ${name}, which is no table. ${suggest(name, [...this.byName.keys()])}`,
      );
    });
    const depth = Math.max(0, ...depths) + 1;
    this.depths.set(model.name, depth);
    return depth;
  }
}
