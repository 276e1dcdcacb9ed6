/*
 * A QSIG exchange between two links, each of which a libpri instance of its own terminates.
 *
 * Standard input and output carry one PSS1 message a line: the link (0 or 1), a space, and hexadecimal octets.
 * Further output lines are "error <text>" for what libpri finds wrong, and "invoke" for each invoke that it has read
 * as far as an operation value that it does not know. The input "restart <link> <channel>" sends RESTART, and the
 * output "restarted" says that libpri has taken its acknowledgement.
 *
 * libpri decodes every message, keeps the call states and composes every message that goes out. This program only
 * turns its events into requests on the other link, and copies the contents of Facility elements across, since libpri
 * has no interface for an operation that it does not know. It also stands in for the far end of layer 2.
 */
#include <libpri.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* libpri exports these, but its header does not declare them. */
int pri_call_apdu_queue(q931_call *call, int message, const unsigned char *apdu, int length, void *response);
int q931_facility(struct pri *pri, q931_call *call);

enum { ANY_MESSAGE = -1, SETUP = 0x05, FACILITY = 0x62 };
enum { CHANNEL_ELEMENT = 0x18, FACILITY_ELEMENT = 0x1c, D_CHANNEL_BIT = 0x04 };
enum { UA = 0x73, RR = 0x01 };
enum { HEADER_OCTETS = 5, MAX_MESSAGE = 1000, FCS_OCTETS = 2, REFERENCES = 0x10000, TO_ORIGINATOR = 0x8000 };

struct link {
  struct pri *pri;
  /* Layer 2's next numbers to send and to receive. */
  int sent, received;
  unsigned char frame[MAX_MESSAGE + 8];
  int frame_length;
};

/* One connection on one link, and the call reference by which the other link knows its continuation. */
struct leg {
  q931_call *call;
  int onward;
  int channel;
};

struct message {
  unsigned char octets[MAX_MESSAGE];
  int length;
};

static struct link links[2];
/* By link, and by call reference as it is received. */
static struct leg legs[2][REFERENCES];

/* Layer 2 */

static int read_frame(struct pri *pri, void *buffer, int size) {
  struct link *link = pri_get_userdata(pri);
  int length = link->frame_length + FCS_OCTETS;
  if (length > size) return 0;
  memcpy(buffer, link->frame, length);
  return length;
}

static int write_frame(struct pri *pri, void *buffer, int size) {
  struct link *link = pri_get_userdata(pri);
  const unsigned char *frame = buffer;
  int is_information = !(frame[2] & 1);
  if (!is_information) return size;
  link->received = (link->received + 1) % 128;
  printf("%d ", (int)(link - links));
  for (int at = 4; at < size - FCS_OCTETS; at++) printf("%02x", frame[at]);
  putchar('\n');
  return size;
}

static pri_event *give_frame(struct link *link, const unsigned char *head, int head_length, const struct message *body) {
  memcpy(link->frame, head, head_length);
  if (body) memcpy(link->frame + head_length, body->octets, body->length);
  link->frame_length = head_length + (body ? body->length : 0);
  return pri_check_event(link->pri);
}

static pri_event *give_message(struct link *link, const struct message *message) {
  unsigned char head[] = {0x02, 0x01, link->sent << 1, link->received << 1};
  link->sent = (link->sent + 1) % 128;
  return give_frame(link, head, sizeof head, message);
}

/* An acknowledgement may let out frames that were waiting for the window to open. */
static void acknowledge_frames(struct link *link) {
  for (int acknowledged = -1; acknowledged != link->received;) {
    acknowledged = link->received;
    unsigned char head[] = {0x00, 0x01, RR, acknowledged << 1};
    give_frame(link, head, sizeof head, NULL);
  }
}

/* Layer 3 */

/* The offset of the next element with this identifier, from `at` on, or 0. */
static int find_element(const struct message *message, int identifier, int at) {
  while (at + 1 < message->length) {
    if (message->octets[at] == identifier) return at;
    at += message->octets[at] & 0x80 ? 1 : 2 + message->octets[at + 1];
  }
  return 0;
}

static void copy_facilities(const struct message *message, q931_call *call) {
  const unsigned char *octets = message->octets;
  for (int at = HEADER_OCTETS; (at = find_element(message, FACILITY_ELEMENT, at)); at += 2 + octets[at + 1]) {
    if (pri_call_apdu_queue(call, ANY_MESSAGE, octets + at + 2, octets[at + 1], NULL)) puts("error APDU not queued");
  }
}

/*
 * libpri refuses, with cause 69, a call-independent SETUP that holds no operation of its own. With the D-channel
 * indicator cleared it takes the same SETUP as a call without a B-channel. Returns whether the indicator was set.
 */
static int hide_d_channel(struct message *setup) {
  int at = find_element(setup, CHANNEL_ELEMENT, HEADER_OCTETS);
  if (!at || !(setup->octets[at + 2] & D_CHANNEL_BIT)) return 0;
  setup->octets[at + 2] &= ~D_CHANNEL_BIT;
  return 1;
}

static void forward_setup(int side, int reference, pri_event_ring *ring, int independent, const struct message *setup) {
  struct pri *onward = links[!side].pri;
  q931_call *call = pri_new_call(onward);
  int low_bits;
  int onward_reference = pri_get_crv(onward, call, &low_bits) << 3;
  onward_reference |= low_bits | TO_ORIGINATOR;
  int channel = independent ? 0 : ring->channel;
  legs[side][reference] = (struct leg){ring->call, onward_reference, channel};
  legs[!side][onward_reference] = (struct leg){call, reference, channel};

  struct pri_sr *request = pri_sr_new();
  if (independent) pri_sr_set_no_channel_call(request);
  else pri_sr_set_channel(request, channel, 1, 0);
  pri_sr_set_bearer(request, ring->ctype, ring->layer1);
  pri_sr_set_called(request, ring->callednum, PRI_UNKNOWN, 1);
  pri_sr_set_caller(request, ring->callingnum, "Exchange", PRI_UNKNOWN, PRES_ALLOWED_USER_NUMBER_NOT_SCREENED);
  copy_facilities(setup, call);
  if (pri_setup(onward, call, request)) puts("error SETUP not sent");
  pri_sr_free(request);
}

/* The name makes libpri add the operation connectedName, as the caller's name makes it add callingName. */
static void forward_connect(struct pri *pri, struct leg *leg) {
  struct pri_party_name name = {.valid = 1, .char_set = PRI_CHAR_SET_ISO8859_1, .str = "Exchange"};
  struct pri_party_connected_line line = {.id.name = name};
  pri_connected_line_update(pri, leg->call, &line);
  pri_answer(pri, leg->call, leg->channel, 0);
}

/* libpri puts no Facility element in PROGRESS, so any that came in one follow it in a FACILITY. */
static void forward_progress(struct pri *pri, struct leg *leg, const struct message *progress) {
  pri_progress(pri, leg->call, leg->channel, 1);
  if (find_element(progress, FACILITY_ELEMENT, HEADER_OCTETS)) q931_facility(pri, leg->call);
}

static void receive(int side, struct message *message) {
  int reference = message->octets[2] << 8 | message->octets[3];
  int type = message->octets[4];
  int independent = type == SETUP && hide_d_channel(message);
  pri_event *event = give_message(&links[side], message);
  int kind = event ? event->e : 0;
  if (kind == PRI_EVENT_RESTART_ACK) puts("restarted");
  if (kind == PRI_EVENT_RING) {
    forward_setup(side, reference, &event->ring, independent, message);
    return;
  }

  struct leg *leg = &legs[side][reference];
  struct leg *next = leg->call ? &legs[!side][leg->onward] : NULL;
  struct pri *onward = links[!side].pri;
  int clears = kind == PRI_EVENT_HANGUP || kind == PRI_EVENT_HANGUP_REQ;
  if (next) {
    copy_facilities(message, next->call);
    if (type == FACILITY) q931_facility(onward, next->call);
    else if (kind == PRI_EVENT_PROCEEDING) pri_proceeding(onward, next->call, next->channel, 0);
    else if (kind == PRI_EVENT_PROGRESS) forward_progress(onward, next, message);
    else if (kind == PRI_EVENT_RINGING) pri_acknowledge(onward, next->call, next->channel, 0);
    else if (kind == PRI_EVENT_ANSWER) forward_connect(onward, next);
    else if (clears) pri_hangup(onward, next->call, event->hangup.cause);
    if (clears) leg->call = next->call = NULL;
  }
  if (clears) pri_hangup(links[side].pri, event->hangup.call, event->hangup.cause);
}

static void on_error(struct pri *pri, char *text) {
  (void)pri;
  printf("error %.*s\n", (int)strcspn(text, "\n"), text);
}

static void on_debug(struct pri *pri, char *text) {
  if (strstr(text, "ROSE invoke operation not handled")) puts("invoke");
  /* So it marks an anomaly, such as an element out of order. */
  if (strstr(text, "XXX")) on_error(pri, text);
}

/* Both are the user side, which is the stricter about channel identification. */
static void open_link(struct link *link) {
  link->pri = pri_new_cb(-1, PRI_CPE, PRI_SWITCH_QSIG, read_frame, write_frame, link);
  if (!link->pri) exit(1);
  pri_set_debug(link->pri, PRI_DEBUG_APDU | PRI_DEBUG_Q931_ANOMALY);
  pri_facility_enable(link->pri);
  pri_hangup_fix_enable(link->pri, 1);
  unsigned char established[] = {0x00, 0x01, UA};
  give_frame(link, established, sizeof established, NULL);
}

static void obey(const char *line) {
  int side, channel;
  if (sscanf(line, "restart %d %d", &side, &channel) == 2) {
    pri_reset(links[side == 1].pri, channel);
    return;
  }
  struct message message = {.length = 0};
  const char *digits = line + 2;
  while (message.length < MAX_MESSAGE && sscanf(digits, "%2hhx", &message.octets[message.length]) == 1) {
    message.length++;
    digits += 2;
  }
  if (message.length >= HEADER_OCTETS) receive(line[0] == '1', &message);
}

int main(void) {
  pri_set_error(on_error);
  pri_set_message(on_debug);
  for (int side = 0; side < 2; side++) open_link(&links[side]);
  char line[2 * MAX_MESSAGE + 4];
  while (fgets(line, sizeof line, stdin)) {
    obey(line);
    for (int side = 0; side < 2; side++) acknowledge_frames(&links[side]);
    fflush(stdout);
  }
  return 0;
}
