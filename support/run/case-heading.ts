import { basename } from 'node:path';
import type { CaseHeading } from '../sap/operator/person';
import { purposeOfOptions } from '../sap/operator/phrasebook';
import { SERVICES } from '../services';
import { SHIPPED_FEATURES, type TestCase } from '../suite/suite';

const ASKS_WHAT_IS_SHOWN = /^(the user|radio \S+) (gets|has got) /;
const PROTOCOL_NAME = /[A-Z]{3}/;

/** An id ends in the name of its example row, and one that no tag gives is made of the title. */
function labelOf({ summary: { tags, feature } }: TestCase): string {
  const tag = tags.findLast((one) => one.startsWith('@id:'));
  return tag?.slice('@id:'.length) ?? `${basename(feature.file)}, line ${feature.line}`;
}

/** A title states the outcome, which does no harm where nothing is asked. A user's own step may ask anything. */
function hasHarmlessTitle({ summary, steps, source }: TestCase): boolean {
  const asks = !source.path.startsWith(SHIPPED_FEATURES) || steps.some(({ text }) => ASKS_WHAT_IS_SHOWN.test(text));
  return !asks && !PROTOCOL_NAME.test(summary.title);
}

function purposeOf(test: TestCase): string {
  const { tags, title } = test.summary;
  const services = SERVICES.flatMap(({ statements }) => statements).filter(({ tag }) => tags.includes(`@${tag}`));
  const subject = services.map((service) => service.title).join(' and ') || 'General rules of the services';
  const options = Object.keys(test.pics).filter((option) => test.pics[option]);
  const activity = services.length > 0 ? purposeOfOptions([...services.map(({ tag }) => tag), ...options]) : undefined;
  return `${subject}: ${hasHarmlessTitle(test) ? title : (activity ?? 'what the radio sends and shows')}`;
}

/** What a person may be told of a case before it is over, none of which follows from what it expects. */
export function headingOf(test: TestCase): Pick<CaseHeading, 'id' | 'label' | 'purpose'> {
  return { id: test.summary.id, label: labelOf(test), purpose: purposeOf(test) };
}
