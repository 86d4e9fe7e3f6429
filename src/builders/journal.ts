import pLimit from "p-limit";
import type { BuildRecord, ComponentRecord, State } from "../formats/record/record.js";

/** One context's record as it moves. Each move is saved whole. */
export class Journal {
  #record: BuildRecord;
  /** Steps end side by side, and an older record must not land on a newer one. */
  readonly #inTurn = pLimit(1);
  readonly #components: Map<string, ComponentRecord>;

  constructor(
    record: BuildRecord,
    private readonly save: (record: BuildRecord) => Promise<void>,
  ) {
    this.#record = record;
    this.#components = new Map(record.components.map((component) => [component.name, component]));
  }

  get record(): BuildRecord {
    return { ...this.#record, components: [...this.#components.values()] };
  }

  component(name: string): ComponentRecord | undefined {
    return this.#components.get(name);
  }

  /** Kept until the next move. */
  note(name: string, changes: Partial<ComponentRecord>): void {
    const component = this.#components.get(name);
    if (component) this.#components.set(name, { ...component, ...changes });
  }

  /** Takes the place of all that was noted of the component. */
  put(component: ComponentRecord): void {
    this.#components.set(component.name, component);
  }

  async move(state: State, changes: Partial<BuildRecord> = {}): Promise<void> {
    this.#record = { ...this.#record, ...changes, state };
    if (changes.components) {
      this.#components.clear();
      for (const component of changes.components) this.#components.set(component.name, component);
    }
    await this.#inTurn(() => this.save(this.record));
  }

  /** Takes the record of a build that was there already, with nothing of the plan's. */
  replace(record: BuildRecord): Promise<void> {
    this.#record = record;
    return this.move(record.state, record);
  }

  end(state: State, changes: Partial<BuildRecord> = {}): Promise<void> {
    return this.move(state, { completed: new Date().toISOString(), ...changes });
  }
}
