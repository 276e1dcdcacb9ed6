/** The air between the reference's live radios and its SwMI, for a tap. */
import type { TappedPdu } from '../links/tap';
import type { Terminal } from '../reference/terminal/terminal';

export function overhear(radios: readonly Terminal[], onPdu: (pdu: TappedPdu) => void): void {
  for (const { air } of radios) {
    const { transmit } = air;
    air.transmit = (pdu) => {
      onPdu({ uplink: true, ...pdu });
      transmit(pdu);
    };
  }
  // Every radio is handed the whole downlink.
  const { air } = radios[0] as Terminal;
  const receive = air.receive.bind(air);
  air.receive = (pdu) => {
    onPdu({ uplink: false, ...pdu });
    receive(pdu);
  };
}

/** A PDU as a line of FlowStation's log, with only the fields that its reader needs. */
export function stationLogLine({ uplink, ssi, group, bits }: TappedPdu, time: Date): string {
  const [entity, primitive] = uplink ? ['mle', 'TlaTlDataIndBl'] : ['llc', 'TlaTlUnitdataReqBl'];
  const address = `main_address: TetraAddress { ssi: ${ssi}, ssi_type: ${group ? 'Gssi' : 'Issi'} }`;
  const sdu = `tl_sdu: BitBuffer { <0 ^0 >${bits.length + 3} ^010${bits} }`;
  const prefix = `${time.toISOString().slice(11, 23)} DEBUG [entities/${entity}] simulated.rs:1:`;
  return `${prefix}   rx_prim: SapMsg { sap: TlaSap, msg: ${primitive}(${primitive} { ${address}, ${sdu} }) }\n`;
}
