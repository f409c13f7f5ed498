- name: okta
  title: Okta provisioning
  surface: rfc
  discovery: true
  members-may-be-hidden: true
  # Okta needs these, or sends them, whatever /Schemas says.
  claims: [User.name, User.emails, User.active, User.password, Group.members]
  attributes: [User.displayName, User.locale]
  # Okta also sends a placeholder password with every user. One scenario does, so
  # that a password policy is one finding and hides no other.
  fixtures:
    User: |
      {
        "userName": "${tag}-${name}@${domain}",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "emails": [{"primary": true, "value": "${tag}-${name}@${domain}", "type": "work"}],
        "displayName": "${Name} Quill ${tag}",
        "locale": "en-US",
        "externalId": "${tag}-${name}-ext",
        "groups": [],
        "active": true
      }
    Group: |
      {"displayName": "${tag}-${name}", "members": []}
  sources:
    protocol:
      title: Okta's SCIM 2.0 reference
      url: https://developer.okta.com/docs/api/openapi/okta-scim/guides/scim-20/
    guide:
      title: Okta's guide to preparing a SCIM service
      url: https://developer.okta.com/docs/guides/scim-provisioning-integration-prepare/main/
    spec-test:
      title: Okta's SCIM 2.0 spec test
      url: https://developer.okta.com/standards/SCIM/SCIMFiles/Okta-SCIM-20-SPEC-Test.json
    report-rehire:
      title: A bug report (Better Auth 11111)
      url: https://github.com/better-auth/better-auth/issues/11111
    report-roles:
      title: A bug report (Tuist 13209)
      url: https://github.com/tuist/tuist/pull/13209
    report-stale-groups:
      title: A bug report (authentik 24173)
      url: https://github.com/goauthentik/authentik/issues/24173
    report-items-per-page:
      title: A bug report (Ory Polis 4054)
      url: https://github.com/ory/polis/pull/4054
