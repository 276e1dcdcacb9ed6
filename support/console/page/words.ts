export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function timeLeftInWords(ms: number | undefined): string {
  if (ms === undefined) return 'time left not known yet';
  if (ms < 60_000) return 'under a minute left';
  const minutes = Math.round(ms / 60_000);
  return minutes < 60 ? `about ${minutes} min left` : `about ${Math.floor(minutes / 60)} h ${minutes % 60} min left`;
}
