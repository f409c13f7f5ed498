# Each fault was model-checked against its source and with curl. "The launcher" is the file in test/interop.
version: 1
known:
  - id: explore.user.stored.put-emails-set-null
    reason: &explore-user-stored-put-emails-set-null "A PUT with \"emails\": [] gives the user an address made from userName, where §3.5.1 has an empty array clear all values."
  - id: explore.group.stored.patch-external-id-replace-outer-spaces
    reason: &explore-group-stored-patch-external-id-replace-outer-spaces "A PATCH trims the spaces around a group's externalId, and a create keeps them."
