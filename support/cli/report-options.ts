import type { Command } from 'commander';

/** The options of every command that writes reports. */
export function writingReports(command: Command): Command {
  return command
    .optionsGroup('Options for the reports:')
    .option('--pdf', 'also print the conformance report to PDF, with an installed Chrome, Chromium or Edge')
    .option('--no-allure', "do not render Allure's page")
    .option('--client <name>', 'who the report is for (default: laboratory.client in the bench file)')
    .option('--serial-number <text>', 'of the item tested (default: iut.serialNumber)')
    .option('--remarks <text>', 'for the first page (default: laboratory.remarks)')
    .optionsGroup('Options:');
}
