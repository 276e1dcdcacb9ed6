# yaml-language-server: $schema=node_modules/tetra-ss-conformance/schemas/pics.schema.json
# Which options the IUT implements. A "no" makes cases NOT_APPLICABLE.

group: yes # Group calls (392-12-1 1)

gateway: yes # Calls to and from external numbers (392-12-1 4.5.3)

clip: yes # Calling line identification presentation (392-12-1 4.1.1)

clir: yes # Calling line identification restriction (392-12-1 4.1.3)
clir.temporary: yes # CLIR chosen call by call (392-12-1 4.1.3.2.1)
clir.readback: yes # The PEI reports the CLIR choice in answer to AT+CTSDC? (392-5 6.14.5)
clir.override: yes # Override of CLIR (392-12-1 4.1.3.2.3)
clir.inform3: yes # INFORM3 tells the called user of an override (392-12-1 4.5.2.2)

colp: yes # Connected line identification presentation (392-12-1 5.1.1)

colr: yes # Connected line identification restriction (392-12-1 5.1.3)
colr.temporary: yes # COLR chosen call by call (392-12-1 5.5.2.1)
colr.override: yes # Override of COLR (392-12-1 5.5.2.2)
colr.inform6: yes # INFORM6 tells the calling user of an override (392-12-1 5.5.2.2)

cad: yes # Call authorized by dispatcher (392-12-6 1)
cad.restricted: yes # The restricted user's agent (FE1) (392-12-6 5.2)
cad.dispatcher: yes # The dispatcher's agent (FE7) (392-12-6 5.2)
cad.concurrent: yes # A dispatcher can have several requests open at once (392-12-6 6.5.5)
cad.activation: yes # CAD activation and deactivation by a user (392-9 4.1.3)
cad.definition: yes # CAD definition by a user (392-9 4.1.3)
cad.interrogation: yes # CAD interrogation by a user (392-9 4.1.3)
cad.lists: yes # Lists and ranges of restricted users (392-9 8.3.2)

ccbs: no # Call completion to busy subscriber (392-12-13 4.1)
ccbs.recall: no # CCBS recall and its acceptance (392-12-13 4.2.9)
ccbs.cancel: no # CCBS cancellation by the user (392-12-13 5.2.1.3)
ccbs.list: no # The list of CCBS requests (392-12-13 5.2.1.10)
