import type { Command } from 'commander';

export function addContactCommands(_program: Command, _finish: (code: number) => void): void {
  // Filled in with its commands.
}
