# No client was run. Each source names the version that was read.

- name: authentik
  title: authentik provisioning
  client: authentik
  basis: Its source at 00a69146; the client was not run
  surface: rfc
  discovery: true
  probe: true
  members-may-be-hidden: true
  # On GET and DELETE too.
  headers: {Content-Type: application/scim+json}
  # Sent whatever /Schemas says.
  claims: &sent [User.displayName, User.active, Group.members]
  attributes: &usual [User.name, User.displayName, User.emails]
  areas:
    - {name: deactivation, shown-by: [authentik.user.deactivate]}
    - {name: group membership, shown-by: [authentik.members.add, authentik.members.remove]}
  fixtures:
    User: |
      {
        "externalId": "${tag}-${name}-ext",
        "userName": "${tag}-${name}@${domain}",
        "name": {"formatted": "${Name} Quill", "givenName": "${Name}", "familyName": "Quill"},
        "displayName": "${Name} Quill ${tag}",
        "emails": [{"value": "${tag}-${name}.mail@${domain}", "type": "other", "primary": true}],
        "active": true
      }
    Group: &group |
      {"displayName": "${tag}-${name}", "externalId": "${tag}-${name}-ext"}
  sources:
    client:
      title: authentik's source at 00a69146 and 00272714 (read, not run)
      url: https://github.com/goauthentik/authentik/tree/00a69146e92d7286e36f54ff42c5b4779c3e6c51/authentik/providers/scim/clients

- name: keycloak
  title: Keycloak with the mitodl/keycloak-scim extension
  client: Keycloak
  basis: The source of mitodl/keycloak-scim at fec240a8; the client was not run
  surface: rfc
  discovery: true
  probe: true
  members-may-be-hidden: true
  claims: *sent
  attributes: *usual
  areas:
    - {name: deactivation, shown-by: [keycloak.user.deactivate]}
    - {name: group membership, shown-by: [keycloak.members.create, keycloak.members.replace]}
  fixtures:
    User: |
      {
        "externalId": "${tag}-${name}-ext",
        "userName": "${tag}-${name}@${domain}",
        "displayName": "${Name} Quill ${tag}",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "emails": [{"value": "${tag}-${name}.mail@${domain}"}],
        "active": true
      }
    Group: *group
  sources:
    client:
      title: The source of mitodl/keycloak-scim at fec240a8 (read, not run)
      url: https://github.com/mitodl/keycloak-scim/tree/fec240a8ea60c6da28e85da2a28fa0267d96dd49/src/main/java/sh/libre/scim/core

- name: pocket-id
  title: Pocket ID provisioning
  client: Pocket ID
  basis: Its source at 049d4009; the client was not run
  surface: rfc
  discovery: true
  probe: true
  members-may-be-hidden: true
  claims: *sent
  attributes: *usual
  areas:
    - {name: lookup, shown-by: [pocket-id.sync.users]}
    - {name: deactivation, shown-by: [pocket-id.user.deactivate]}
    - {name: group membership, shown-by: [pocket-id.members.create, pocket-id.members.replace]}
  fixtures:
    User: |
      {
        "externalId": "${tag}-${name}-ext",
        "userName": "${tag}-${name}@${domain}",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "displayName": "${Name} Quill ${tag}",
        "active": true,
        "emails": [{"value": "${tag}-${name}.mail@${domain}", "primary": true}]
      }
    Group: *group
  sources:
    client:
      title: Pocket ID's source at 049d4009 (read, not run)
      url: https://github.com/pocket-id/pocket-id/tree/049d40099edfd3d28050602e37968a6bf0ec998b/backend/internal/scimsync

- name: wso2
  title: WSO2 Identity Server provisioning
  client: WSO2
  basis: The source of its SCIM 2 client at 1c27a051; the client was not run
  surface: rfc
  discovery: true
  probe: true
  members-may-be-hidden: true
  headers: {Accept: "*/*"}
  claims: [Group.members]
  attributes: *usual
  areas:
    - {name: lookup, shown-by: [wso2.lookup.user]}
    - {name: group membership, shown-by: [wso2.members.create, wso2.members.replace]}
  # With the setting that sends emails as objects.
  fixtures: &bare
    User: |
      {
        "userName": "${tag}-${name}@${domain}",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "emails": [{"value": "${tag}-${name}.mail@${domain}", "type": "work", "primary": true}]
      }
    Group: |
      {"displayName": "${tag}-${name}"}
  sources:
    client:
      title: The source of WSO2's SCIM 2 client at 1c27a051 (read, not run)
      url: https://github.com/wso2-extensions/identity-client-scim2/tree/1c27a051d1d451c85a13a01bacd7873f30af35b3/src/main/java/org/wso2/scim2/operation

- name: onelogin
  title: OneLogin provisioning
  client: OneLogin
  basis: Excerpts of its guide and a log of September 2024; the client was not run
  surface: rfc
  discovery: true
  probe: true
  members-may-be-hidden: true
  claims: [User.active, Group.members]
  attributes: *usual
  areas:
    - {name: lookup, shown-by: [onelogin.lookup.user]}
    - {name: deactivation, shown-by: [onelogin.user.deactivate]}
    - {name: group membership, shown-by: [onelogin.members.add]}
  fixtures: *bare
  sources:
    guide:
      title: An excerpt of OneLogin's SCIM guide (OneLogin was not run)
      url: https://developers.onelogin.com/scim/implement-scim-api
    log:
      title: A log of OneLogin's requests from September 2024 (OneLogin was not run)
      url: https://github.com/goauthentik/authentik/issues/11249
    report-add:
      title: A bug report (AzureAD-BYOA-Provisioning-Samples 24)
      url: https://github.com/Azure/AzureAD-BYOA-Provisioning-Samples/issues/24
