/** Makes a function work out its answer once for each list of arguments. */
export function remembered<Args extends readonly string[], Answer>(
  work: (...args: Args) => Promise<Answer>,
): (...args: Args) => Promise<Answer> {
  const answers = new Map<string, Promise<Answer>>();
  return (...args) => {
    const key = JSON.stringify(args);
    const answer = answers.get(key) ?? work(...args);
    answers.set(key, answer);
    return answer;
  };
}
