import type { Provision } from '../../swmi/directory';

declare module '../../swmi/directory' {
  interface Subscriber {
    ccbs?: boolean;
  }
}

export const subscribers: Provision = (enrol) => {
  enrol(50, 'CCBS', { ccbs: true }, 2);
  enrol(52, 'CCBS with CLIR', { ccbs: true, clir: 'allowed' });
};
