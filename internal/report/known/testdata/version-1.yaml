# A frozen sample: every later release must read it.
version: 1
known:
  - id: rfc.patch.*
    reason: PATCH is being rewritten
  - id: rfc.patch.remove
    reason: "Zoë's team: fixed in 2.1"
