import { showPorts } from '../../contact/draft-radios';
import { type InitOptions, writeBench } from '../../contact/init';
import { Interview } from '../../contact/interview';
import { EXIT } from '../../judge/results';

async function write(options: InitOptions, interview: Interview): Promise<void> {
  const { picsFile, assumed } = await writeBench(options, interview);
  if (assumed > 0)
    console.log(
      `Nobody answered ${assumed} of the PICS questions, so they say yes and are marked ASSUMED in ${picsFile}. Correct them: an option that is not implemented will FAIL.`,
    );
  if (!options.sheets && assumed > 0)
    console.log(`For sheets to fill in: tnss plan --bench ${options.out} --sheets xlsx`);
  console.log(`Next: tnss doctor --bench ${options.out}`);
}

export async function init(options: InitOptions & { list?: boolean }): Promise<number> {
  const { stdin, stdout } = process;
  const interview = new Interview(stdin, stdout, stdin.isTTY === true && stdout.isTTY === true);
  try {
    await (options.list ? showPorts(interview) : write(options, interview));
    return EXIT.ok;
  } finally {
    interview.close();
  }
}
