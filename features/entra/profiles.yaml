- name: entra
  title: Microsoft Entra ID provisioning
  client: Entra ID
  basis: Microsoft's documentation of 2024 and 2025; the client was not run
  surface: rfc
  discovery: true
  probe: true
  members-may-be-hidden: true
  # Some servers choose their dialect by this header.
  headers:
    ADSCIMVersion: "Date:2026-01-01T00:00:00.0000000Z, ActivityId:00000000-0000-4000-8000-000000000000"
  areas:
    - {name: lookup, shown-by: [entra.match.user-name, entra.match.external-id, entra.quick.match-user-name]}
    - {name: PATCH, shown-by: [entra.update.attribute.*, entra.quick.update, entra.quick.disable-*]}
    - {name: deactivation, shown-by: [entra.disable.default, entra.disable-by-string.default, entra.disable.flagged, entra.quick.disable-*]}
    - {name: group membership, shown-by: [entra.members.add.*, entra.members.remove.*, entra.quick.add-members]}
  # Entra ID needs these whatever /Schemas says.
  claims: [User.active, Group.members]
  attributes: [User.name.givenName, User.name.familyName, User.name.formatted, User.displayName, User.emails]
  fixtures:
    User: |
      {
        "externalId": "${tag}-${name}-ext",
        "userName": "${tag}-${name}@${domain}",
        "active": true,
        "displayName": "${Name} Quill ${tag}",
        "emails": [{"primary": true, "type": "work", "value": "${tag}-${name}.mail@${domain}"}],
        "meta": {"resourceType": "User"},
        "name": {"formatted": "${Name} Quill", "familyName": "Quill", "givenName": "${Name}"},
        "roles": []
      }
    Group: |
      {"externalId": "${tag}-${name}-ext", "displayName": "${tag}-${name}", "meta": {"resourceType": "Group"}}
  sources:
    tutorial:
      title: Microsoft's SCIM endpoint tutorial
      url: &tutorial https://learn.microsoft.com/en-us/entra/identity/app-provisioning/use-scim-to-provision-users-and-groups
    example:
      title: An example in Microsoft's SCIM endpoint tutorial
      url: *tutorial
    advice:
      title: Advice in Microsoft's SCIM endpoint tutorial
      url: *tutorial
    practice:
      title: Practice; Microsoft's SCIM endpoint tutorial does not say
      url: *tutorial
    compatibility:
      title: Microsoft's SCIM compliance page
      url: https://learn.microsoft.com/en-us/entra/identity/app-provisioning/application-provisioning-config-problem-scim-compatibility
    mappings:
      title: Microsoft's attribute mapping tutorial
      url: &mappings https://learn.microsoft.com/en-us/entra/identity/app-provisioning/customize-application-attributes
    mapping-example:
      title: An example in Microsoft's attribute mapping tutorial
      url: *mappings
    cycles:
      title: Microsoft's page on how provisioning works
      url: https://learn.microsoft.com/en-us/entra/identity/app-provisioning/how-provisioning-works
    # The page itself lists no tests.
    validator:
      title: A published run of Microsoft's SCIM validator
      url: https://learn.microsoft.com/en-us/entra/identity/app-provisioning/scim-validator-tutorial
    report-plus:
      title: A bug report (authentik 25837)
      url: https://github.com/goauthentik/authentik/issues/25837
    report-new-entry:
      title: A bug report (SCIM-SDK 416)
      url: https://github.com/Captain-P-Goldfish/SCIM-SDK/issues/416
    report-entry-in-parts:
      title: A bug report (SimpleIdServer 376)
      url: https://github.com/simpleidserver/SimpleIdServer/issues/376
    report-dotted-add:
      title: A bug report (Scimitar 123)
      url: https://github.com/pond/scimitar/issues/123
    report-manager:
      title: A bug report (SCIM-SDK 541)
      url: https://github.com/Captain-P-Goldfish/SCIM-SDK/issues/541
    report-patch-status:
      title: A bug report (scimgateway 89)
      url: https://github.com/jelhub/scimgateway/issues/89
    report-replace:
      title: A bug report (Infisical 6525)
      url: https://github.com/Infisical/infisical/pull/6525
    report-batch:
      title: A bug report (idp-scim-sync 62)
      url: https://github.com/slashdevops/idp-scim-sync/issues/62
    report-empty-list:
      title: A bug report (Sourcegraph 60805)
      url: https://github.com/sourcegraph/sourcegraph-public-snapshot/pull/60805
    report-soft-delete:
      title: A bug report (SSOReady 166)
      url: https://github.com/ssoready/ssoready/issues/166
    report-undeclared:
      title: A bug report (Fleet 44822)
      url: https://github.com/fleetdm/fleet/pull/44822
    report-default-active:
      title: A bug report (Gestalt 3167)
      url: https://github.com/valon-technologies/gestalt/pull/3167
    report-long-name:
      title: A bug report (Pulumi 14435)
      url: https://github.com/pulumi/docs/issues/14435
    report-add-active:
      title: A bug report (Rancher 54025)
      url: https://github.com/rancher/rancher/issues/54025
    report-small-false:
      title: A bug report (SCIMMY 86)
      url: https://github.com/scimmyjs/scimmy/issues/86
    report-still-active:
      title: A bug report (Sentry's documentation 16258)
      url: https://github.com/getsentry/sentry-docs/issues/16258
    report-parallel:
      title: A bug report (SCIMMY 79)
      url: https://github.com/scimmyjs/scimmy/issues/79
    report-gone-member:
      title: A bug report (Infisical 6471)
      url: https://github.com/Infisical/infisical/pull/6471
