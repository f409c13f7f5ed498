# Each find was model-checked against RFC 7644, or the RFC that is named, and repeated with curl.
version: 1
known:
  - id: explore.user.stored.put-emails-set-null
    reason: &emails "A PUT with \"emails\": [] gives the user an address made from userName, where §3.5.1 has an empty array clear all values."
  - id: explore.group.stored.patch-external-id-replace-outer-spaces
    reason: &trimmed "A PATCH trims the spaces around a group's externalId, and a create keeps them."
