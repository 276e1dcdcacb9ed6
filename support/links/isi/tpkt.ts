import { type Channel, ignore, LinkError } from '../channel';

const VERSION = 3;
const HEADER_OCTETS = 4;
/** The length field has 16 bits and counts the header. */
export const MAX_TPKT_PAYLOAD_OCTETS = 0xffff - HEADER_OCTETS;

/** Makes a message channel of a stream, with the TPKT header of RFC 1006. An empty packet is a keep-alive. */
export function tpkt(stream: Channel, onNoise?: (what: string) => void): Channel {
  let pending: Buffer = Buffer.alloc(0);
  let open = true;
  const channel: Channel = {
    write(bytes) {
      if (bytes.length > MAX_TPKT_PAYLOAD_OCTETS) throw new LinkError(`TPKT cannot carry ${bytes.length} octets`);
      const length = bytes.length + HEADER_OCTETS;
      if (open) stream.write(Buffer.concat([Buffer.of(VERSION, 0, length >> 8, length), bytes]));
    },
    close() {
      open = false;
      return stream.close();
    },
    onData: ignore,
    onClose: ignore,
  };
  // TPKT has no marker by which to find the next packet.
  const loseFraming = (): void => {
    const reason = `TPKT framing lost: a header starts ${pending.toString('hex', 0, HEADER_OCTETS)}`;
    void channel.close();
    onNoise?.(reason);
    channel.onClose(reason);
  };
  stream.onData = (bytes) => {
    if (!open) return;
    pending = pending.length > 0 ? Buffer.concat([pending, bytes]) : bytes;
    while (open && pending.length > 0) {
      if (pending[0] !== VERSION) return loseFraming();
      if (pending.length < HEADER_OCTETS) return;
      const length = pending.readUInt16BE(2);
      if (length < HEADER_OCTETS) return loseFraming();
      if (pending.length < length) return;
      const message = pending.subarray(HEADER_OCTETS, length);
      pending = pending.subarray(length);
      if (message.length > 0) channel.onData(message);
    }
  };
  stream.onClose = (reason) => {
    if (!open) return;
    open = false;
    if (pending.length > 0) onNoise?.('the stream ended inside a TPKT packet');
    channel.onClose(reason);
  };
  return channel;
}
