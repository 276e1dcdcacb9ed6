# yaml-language-server: $schema=../schemas/pics.schema.json
# A handheld with Call Identification and CAD, which is no dispatcher and has no CCBS.
default: yes # the answer to every option that is not listed
cad.dispatcher: no
cad.definition: no
ccbs: no # and so no to every option that needs it
