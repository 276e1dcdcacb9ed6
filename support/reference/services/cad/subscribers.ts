import type { Provision, Subscriber } from '../../swmi/directory';
import { type CadDefinition, DATA, NO_RESTRICTIONS, SPEECH } from './definition';

declare module '../../swmi/directory' {
  interface Subscriber {
    cad?: CadDefinition;
    /** Dispatchers and authorized users may manage its CAD. */
    managed?: boolean;
  }
}

export const subscribers: Provision = (enrol, { neighbours: [n1] }) => {
  const dispatcher = enrol(24, 'dispatcher', { rights: 'dispatcher' });
  const second = enrol(25, 'second dispatcher', { rights: 'dispatcher' });
  const remote = enrol(26, 'remote dispatcher', { rights: 'dispatcher', mni: n1, location: n1 });
  enrol(27, 'authorized user', { rights: 'authorized user' });
  enrol(28, 'unauthenticated user', { rights: 'authorized user', authenticated: false });
  enrol(29, 'remote authorized user', { rights: 'authorized user', mni: n1, location: n1 });
  enrol(30, 'CAD managed', { managed: true, cad: NO_RESTRICTIONS }, 4);
  const listed = enrol(34, 'listed party');

  const cad = (definition: Partial<CadDefinition>): Partial<Subscriber> => ({
    cad: { ...NO_RESTRICTIONS, activationType: 1, dispatcher: [dispatcher], ...definition },
  });
  const outgoing = cad({ callingRestriction: SPEECH });
  const incoming = cad({ calledRestriction: SPEECH });
  const destination = cad({ restrictedDestination: [listed] });
  enrol(35, 'CAD outgoing speech', outgoing);
  enrol(36, 'CAD outgoing data', cad({ callingRestriction: DATA }));
  enrol(37, 'CAD incoming speech', incoming);
  enrol(38, 'CAD incoming speech, second dispatcher', cad({ calledRestriction: SPEECH, dispatcher: [second] }));
  enrol(39, 'CAD immediate', cad({ callingRestriction: SPEECH, interceptionType: 0 }));
  enrol(40, 'CAD destination', destination);
  enrol(41, 'CAD source', cad({ restrictedSource: [listed] }));
  enrol(42, 'CAD area', cad({ restrictedArea: [3] }));
  enrol(43, 'CAD remote dispatcher', cad({ callingRestriction: SPEECH, dispatcher: [remote] }));
  enrol(69, 'CAD group', { ...incoming, attachedIn: [n1] });

  enrol(44, 'CAD destination with CLIR', { ...destination, clir: 'permanent' });
  const listedWithColr = enrol(45, 'listed party with COLR', { colr: 'permanent' });
  enrol(46, 'CAD destination with a COLR party', cad({ restrictedDestination: [listedWithColr] }));
  enrol(47, 'CAD incoming with COLR', { ...incoming, colr: 'permanent' });
  enrol(48, 'CAD outgoing and barred', { ...outgoing, barredOutgoing: true });
  enrol(49, 'CAD incoming and barred', { ...incoming, barredIncoming: true });
};
