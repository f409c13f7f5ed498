- name: okta
  title: Okta provisioning
  client: Okta
  basis: Okta's documentation of 2024; the client was not run
  surface: rfc
  discovery: true
  probe: true
  members-may-be-hidden: true
  # Some servers choose their dialect by this header.
  headers:
    User-Agent: Okta SCIM Client 1.0.0
  areas:
    - {name: lookup, shown-by: [okta.match.user-name, okta.quick.match]}
    - {name: PATCH, shown-by: [okta.deactivate.catalogue, okta.group.rename.catalogue, okta.quick.deactivate]}
    - {name: deactivation, shown-by: [okta.deactivate.*, okta.quick.deactivate*]}
    - {name: group membership, shown-by: [okta.members.add.*, okta.members.remove.catalogue, okta.members.swap.*, okta.quick.add-members, okta.quick.put-members]}
  demo:
    settings: {group-size: "150"}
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
        "emails": [{"primary": true, "value": "${tag}-${name}.mail@${domain}", "type": "work"}],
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
      url: &protocol https://developer.okta.com/docs/api/openapi/okta-scim/guides/scim-20/
    practice:
      title: Practice, inferred from Okta's SCIM 2.0 reference
      url: *protocol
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
    report-default-active:
      title: A bug report (Gestalt 3167)
      url: https://github.com/valon-technologies/gestalt/pull/3167
    report-long-name:
      title: A bug report (Pulumi 14435)
      url: https://github.com/pulumi/docs/issues/14435
    report-first-page:
      title: A bug report (Posit Workbench 14992)
      url: https://github.com/rstudio/rstudio/pull/14992
    report-huge-group:
      title: A bug report (FusionAuth 3307)
      url: https://github.com/FusionAuth/fusionauth-issues/issues/3307
    report-unknown-member:
      title: A bug report (keycloak-scim-server 107)
      url: https://github.com/Metatavu/keycloak-scim-server/issues/107
