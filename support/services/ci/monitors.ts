import { identityMonitors } from './identity-monitors';
import { restrictionMonitors } from './restriction-monitors';

/** Who may learn whose identity, in every call that a SwMI handles (EN 300 392-12-1). */
export const ciMonitors = [...restrictionMonitors, ...identityMonitors];
