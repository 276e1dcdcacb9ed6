standard: ROLL-1
title: Roll call
version: A made-up specification
requirements:
  - id: ROLL-2.1-1
    clause: '2.1'
    level: shall
    role: terminal
    summary: A terminal answers CHECK with PRESENT, which names the same round.
  - id: ROLL-2.2-1
    clause: '2.2'
    level: shall
    role: terminal
    summary: A terminal that knows its battery level gives it in PRESENT.
  - id: ROLL-2.3-1
    clause: '2.3'
    monitors: [ROLL-MON-01]
    level: shall
    role: terminal
    summary: A terminal never answers a round that was not called.
  - id: ROLL-2.4-1
    clause: '2.4'
    level: shall
    role: terminal
    summary: A terminal shows its user each CHECK.
