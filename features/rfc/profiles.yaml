- name: rfc
  title: SCIM 2.0 (RFC 7643, 7644 and 9865)
  surface: rfc
  discovery: true
  attributes: [User.name, User.displayName, User.active, User.emails, Group.members]
  fixtures:
    User: |
      {
        "userName": "${tag}-${name}@${domain}",
        "externalId": "${tag}-${name}-ext",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "displayName": "${Name} Quill ${tag}",
        "emails": [{"value": "${tag}-${name}@${domain}", "type": "work", "primary": true}],
        "active": true
      }
    Group: |
      {"displayName": "${tag}-${name}"}
