/** The same for messages that differ only in their ids, numbers and quoted values, so that repeats can be folded. */
export function kindOf(message: string): string {
  return message.slice(0, 500).replace(/'[^']*'|\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b|\d+([,.]\d+)*/g, '#');
}
