/** Completes a message about a name that `isValidName` refuses. */
export const NAME_RULE: string =
  'Use up to 255 characters without white space, control characters or any of : / \\ , *, and do not start with "-".';

/** Whether text can name a module, a stream or a component: it becomes part of NSVCs, Koji tags and file names. */
export function isValidName(text: string): boolean {
  return /^[^\s\p{Cc}\p{Cf}:/\\,*]{1,255}$/u.test(text) && !/^(-|\.\.?$|~$)/.test(text);
}

export function isValidArch(text: string): boolean {
  return /^\w+$/.test(text);
}
