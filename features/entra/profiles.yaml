- name: entra
  title: Microsoft Entra ID provisioning
  surface: rfc
  discovery: true
  members-may-be-hidden: true
  # Entra ID needs these whatever /Schemas says.
  claims: [User.active, Group.members]
  attributes: [User.name, User.displayName, User.emails]
  fixtures:
    User: |
      {
        "externalId": "${tag}-${name}-ext",
        "userName": "${tag}-${name}@${domain}",
        "active": true,
        "displayName": "${Name} Quill ${tag}",
        "emails": [{"primary": true, "type": "work", "value": "${tag}-${name}@${domain}"}],
        "meta": {"resourceType": "User"},
        "name": {"formatted": "${Name} Quill", "familyName": "Quill", "givenName": "${Name}"},
        "roles": []
      }
    Group: |
      {"externalId": "${tag}-${name}-ext", "displayName": "${tag}-${name}", "meta": {"resourceType": "Group"}}
  sources:
    tutorial:
      title: Microsoft's SCIM endpoint tutorial
      url: https://learn.microsoft.com/en-us/entra/identity/app-provisioning/use-scim-to-provision-users-and-groups
    compatibility:
      title: Microsoft's SCIM compliance page
      url: https://learn.microsoft.com/en-us/entra/identity/app-provisioning/application-provisioning-config-problem-scim-compatibility
    mappings:
      title: Microsoft's attribute mapping tutorial
      url: https://learn.microsoft.com/en-us/entra/identity/app-provisioning/customize-application-attributes
    cycles:
      title: Microsoft's page on how provisioning works
      url: https://learn.microsoft.com/en-us/entra/identity/app-provisioning/how-provisioning-works
    # The page lists no tests; they are known from a published run.
    validator:
      title: Microsoft's SCIM validator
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
