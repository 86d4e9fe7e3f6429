/** The names in a requirement, of which a rich one has several. */
export function namesInRequirement(requirement: string): string[] {
  return requirement.startsWith("(") ? (requirement.match(/[^\s()]+(?:\([^\s()]*\))*/g) ?? []) : [requirement];
}
