/** Makes a function of some words work out its answer once for each list of them. */
export function memoize<Args extends readonly string[], Answer>(
  work: (...args: Args) => Answer,
): (...args: Args) => Answer {
  const answers = new Map<string, Answer>();
  return (...args) => {
    const key = args.join("\0");
    const answer = answers.get(key) ?? work(...args);
    answers.set(key, answer);
    return answer;
  };
}

/** The same for a function of one object that never changes. The answer is kept for as long as the object is. */
export function memoizeByObject<Subject extends object, Answer>(
  work: (subject: Subject) => Answer,
): (subject: Subject) => Answer {
  const answers = new WeakMap<Subject, Answer>();
  return (subject) => {
    const answer = answers.get(subject) ?? work(subject);
    answers.set(subject, answer);
    return answer;
  };
}
