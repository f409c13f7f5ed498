- name: rfc
  title: SCIM 2.0 (RFC 7643, 7644 and 9865)
  surface: rfc
  discovery: true
  probe: true
  sources:
    practice: {title: by practice and not by its words}
  areas:
    - {name: group membership, shown-by: [rfc.patch.add-member, rfc.patch.remove-one-member, rfc.replace.members, rfc.quick.add-member, rfc.quick.put-members]}
    - {name: deactivation, shown-by: [rfc.patch.deactivate, rfc.patch.deactivate-without-path, rfc.replace.deactivate, rfc.quick.deactivate*]}
    - {name: lookup, shown-by: [rfc.filter.eq, rfc.quick.lookup]}
    - {name: PATCH, shown-by: [rfc.patch.replace-attribute, rfc.patch.deactivate, rfc.patch.add-member, rfc.quick.replace, rfc.quick.deactivate]}
  attributes: [User.name.givenName, User.name.familyName, User.displayName, User.active, User.emails, Group.members]
  fixtures:
    User: |
      {
        "userName": "${tag}-${name}@${domain}",
        "externalId": "${tag}-${name}-ext",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "displayName": "${Name} Quill ${tag}",
        "emails": [{"value": "${tag}-${name}.mail@${domain}", "type": "work", "primary": true}],
        "active": true
      }
    Group: |
      {"displayName": "${tag}-${name}"}
