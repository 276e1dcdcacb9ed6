import type { Command } from 'commander';
import { collect } from './option-values';

/** Gives a command --service. The services are on the list before its action starts. */
export function takingServices(command: Command): Command {
  return command
    .option('--service <folder>', 'a folder with a service of your own; may be repeated', collect)
    .hook('preAction', async () => {
      const { service: folders } = command.opts<{ service?: string[] }>();
      if (!folders) return;
      const { loadOutsideService } = await import('../bench/outside-service.js');
      for (const folder of folders) loadOutsideService(folder);
    });
}
