# No surface documents discovery, so what each supports is stated here.
# A userName stays under 30 characters with the default domain, since GitHub makes a login of it.
# No two values of a fixture are equal, so that a server cannot pass by taking one for another.

- name: github-org
  title: GitHub organizations
  surface: github-org
  areas:
    - {name: deactivation, shown-by: ['github-org.deactivate.p*']}
    - {name: lookup, shown-by: [github-org.filter.username, github-org.filter.external-id, github-org.quick.filters]}
    - {name: PATCH, shown-by: ['github-org.patch.replace-*', github-org.quick.patch]}
  claims: [patch, filter, index-paging, User.*]
  fixtures:
    User: &namedUser |
      {
        "userName": "${tag}-${name}@${domain}",
        "externalId": "${tag}-${name}-ext",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "displayName": "${Name} ${tag}",
        "emails": [{"value": "${tag}-${name}-mail@${domain}", "type": "work", "primary": true}],
        "active": true
      }
  sources:
    reference:
      title: GitHub Docs, SCIM for organizations
      url: https://docs.github.com/en/enterprise-cloud@latest/rest/scim/scim
  caution: &caution >-
    GitHub may send a real invitation to each address that the run uses. And where a partner identity provider
    manages the tenant, writes from anywhere else can break its synchronisation. Use a tenant that is kept for tests.
  users-per-hour: 1000
  # GitHub does not say whether a SCIM write "creates content", so every one is taken to.
  limits: &invitations
    writes: &hostedWrites [1/s, 80/m, 500/h]
    anonymous-quota: true
    users-per-day: 50
    user-cost: invitations, each of which needs a licence
  demo:
    tokens: {unscoped-token: test-token-unscoped, read-token: test-token-read}

- name: github-emu
  title: GitHub Enterprise Managed Users
  surface: github-emu
  areas:
    - {name: group membership, shown-by: [github-emu.groups.add-members, github-emu.groups.remove-members, github-emu.groups.put, github-emu.quick.members]}
    - {name: deactivation, shown-by: ['github-emu.deactivate.p*']}
    - {name: lookup, shown-by: [github-emu.filter.username, github-emu.filter.external-id, github-emu.quick.filters]}
    - {name: PATCH, shown-by: ['github-emu.patch.replace-*', github-emu.quick.patch]}
  claims: [patch, filter, index-paging, groups, User.*, Group.*]
  fixtures: &managedFixtures
    User: *namedUser
    Group: |
      {"displayName": "${tag}-${name}", "externalId": "${tag}-${name}-ext"}
  sources:
    reference:
      title: GitHub Docs, SCIM for managed users
      url: https://docs.github.com/en/enterprise-cloud@latest/rest/enterprise-admin/scim
    guide:
      title: GitHub Docs, provisioning with the REST API
      url: https://docs.github.com/en/enterprise-cloud@latest/admin/managing-iam/provisioning-user-accounts-with-scim/provisioning-users-and-groups-with-scim-using-the-rest-api
    usernames: &usernames
      title: GitHub Docs, username considerations
      url: https://docs.github.com/en/enterprise-server@3.13/admin/identity-and-access-management/managing-iam-for-your-enterprise/username-considerations-for-external-authentication
  caution: *caution
  users-per-hour: 1000
  limits:
    writes: *hostedWrites
    anonymous-quota: true
    user-cost: &suspended accounts that stay after the run, suspended
  demo:
    tokens: {unscoped-token: test-token-unscoped, admin-token: test-token-admin, audit-log-token: test-token-audit-log}
    opt-in: [admin-roles, scale]

- name: github-ghes
  title: GitHub Enterprise Server
  surface: github-ghes
  areas:
    - {name: group membership, shown-by: [github-ghes.groups.add-members, github-ghes.groups.remove-members, github-ghes.groups.put, github-ghes.quick.members]}
    - {name: deactivation, shown-by: ['github-ghes.deactivate.p*']}
    - {name: lookup, shown-by: [github-ghes.filter.username, github-ghes.filter.external-id, github-ghes.quick.filters]}
    - {name: PATCH, shown-by: ['github-ghes.patch.replace-*', github-ghes.quick.patch]}
  claims: [patch, filter, index-paging, groups, User.*, Group.*]
  fixtures: *managedFixtures
  sources:
    reference:
      title: GitHub Docs, SCIM for Enterprise Server
      url: https://docs.github.com/en/enterprise-server@3.8/rest/enterprise-admin/scim
    usernames: *usernames
  caution: *caution
  users-per-hour: 1000
  # Enterprise Server has no limits until its administrator sets some.
  limits: {anonymous-quota: true, user-cost: *suspended}
  demo:
    settings: {enterprise-id: '4711'}
    tokens: {unscoped-token: test-token-unscoped, app-token: test-token-app}
    opt-in: [admin-roles, scale]

# The two pages of 2020 are no longer published, so they have no URL.
- name: github-org-2020
  title: GitHub organizations, as documented in 2020
  surface: github-org-2020
  areas:
    - {name: deactivation, shown-by: ['github-org-2020.deactivate.p*']}
    - {name: lookup, shown-by: [github-org-2020.filter.username, github-org-2020.filter.external-id, github-org-2020.quick.filters]}
    - {name: PATCH, shown-by: ['github-org-2020.patch.replace-*', github-org-2020.quick.patch]}
  claims: [patch, filter, index-paging, User.*]
  headers: &headers2020 {Accept: application/vnd.github.v3+json}
  fixtures:
    User: &user2020 |
      {
        "userName": "${tag}-${name}@${domain}",
        "externalId": "${tag}-${name}-ext",
        "name": {"givenName": "${Name}", "familyName": "Quill"},
        "emails": [{"value": "${tag}-${name}-mail@${domain}", "type": "work", "primary": true}],
        "active": true
      }
  sources:
    reference: {title: 'GitHub Docs of 2020, SCIM for organizations'}
  caution: *caution
  users-per-hour: 1000
  limits: *invitations

- name: github-enterprise-2020
  title: GitHub enterprises, as documented in 2020
  surface: github-enterprise-2020
  areas:
    - {name: group membership, shown-by: [github-enterprise-2020.groups.add-members, github-enterprise-2020.groups.remove-members, github-enterprise-2020.groups.put]}
    - {name: deactivation, shown-by: ['github-enterprise-2020.deactivate.p*']}
    - {name: PATCH, shown-by: ['github-enterprise-2020.patch.replace-*', github-enterprise-2020.quick.patch]}
  claims: [patch, index-paging, groups, User.*, Group.*]
  headers: *headers2020
  fixtures:
    User: *user2020
    Group: |
      {"displayName": "${tag}-${name}"}
  sources:
    reference: {title: 'GitHub Docs of 2020, SCIM for enterprises'}
  caution: >-
    GitHub may send a real invitation to each address that the run uses. And where a partner identity provider
    manages the tenant, writes from anywhere else can break its synchronisation. Use a tenant that is kept for tests.
    The settings organization and second-organization must name empty organizations: the run sets who belongs to them.
  users-per-hour: 1000
  limits:
    writes: *hostedWrites
    anonymous-quota: true
    user-cost: identities, and an invitation for each that joins a group
  demo:
    settings: {enterprise-id: '4711', organization: octo-org, second-organization: octo-docs-org}
    opt-in: [full-list]
