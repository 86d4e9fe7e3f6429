/** Who is asking: a `Host`, or a request that remembers it. */
export interface Asker {
  /** True in the Action, whose user writes inputs where the CLI's writes flags. */
  readonly inWorkflow?: boolean;
}

/** How a message names an option: `--stream` in a terminal, and "the input `stream`" in a workflow. */
export function optionLabel({ inWorkflow }: Asker, name: string): string {
  return inWorkflow ? `the input \`${name}\`` : `--${name}`;
}
