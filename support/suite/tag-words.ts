/** The words of a tag expression, but for its operators. */
export function tagsIn(expression: string): string[] {
  const words: string[] = expression.match(/(?:\\.|[^\s()])+/g) ?? [];
  return words.filter((word) => !['and', 'or', 'not'].includes(word));
}
