---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxajzulk-ops","externalId":"sp5mcwxajzulk-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxajzulk-ops","externalId":"sp5mcwxajzulk-ops-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","meta":{"created":"2026-01-01T00:05:26.000Z","lastModified":"2026-01-01T00:05:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxajzulk-ops2","externalId":"sp5mcwxajzulk-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxajzulk-ops2","externalId":"sp5mcwxajzulk-ops-ext2","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","meta":{"created":"2026-01-01T00:05:27.000Z","lastModified":"2026-01-01T00:05:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=displayName%20eq%20%22sp5mcwxajzulk-ops%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxajzulk-ops","externalId":"sp5mcwxajzulk-ops-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","meta":{"created":"2026-01-01T00:05:26.000Z","lastModified":"2026-01-01T00:05:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5ljewd-ops","externalId":"sp5mcwx5ljewd-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx5ljewd-ops","externalId":"sp5mcwx5ljewd-ops-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:22.000Z","lastModified":"2026-01-01T00:05:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/7753596b-23c2-4027-b048-bb8d6cbc5778
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5ljewd-ops2","externalId":"sp5mcwx5ljewd-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx5ljewd-ops2","externalId":"sp5mcwx5ljewd-ops-ext2","id":"415f3be2-565a-412d-9299-cd05b3402a33","meta":{"created":"2026-01-01T00:05:23.000Z","lastModified":"2026-01-01T00:05:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/415f3be2-565a-412d-9299-cd05b3402a33
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=externalId%20eq%20%22sp5mcwx5ljewd-ops-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwx5ljewd-ops","externalId":"sp5mcwx5ljewd-ops-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:22.000Z","lastModified":"2026-01-01T00:05:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxtspzr6-ops","externalId":"sp5mcwxtspzr6-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxtspzr6-ops","externalId":"sp5mcwxtspzr6-ops-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:18.000Z","lastModified":"2026-01-01T00:05:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/ae4656dc-7264-4681-a6b2-e00445bc538b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxtspzr6-ops2","externalId":"sp5mcwxtspzr6-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxtspzr6-ops2","externalId":"sp5mcwxtspzr6-ops-ext2","id":"098f3b78-db74-41ae-8589-b654f372bc3e","meta":{"created":"2026-01-01T00:05:19.000Z","lastModified":"2026-01-01T00:05:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/098f3b78-db74-41ae-8589-b654f372bc3e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/098f3b78-db74-41ae-8589-b654f372bc3e
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=id%20eq%20%22ae4656dc-7264-4681-a6b2-e00445bc538b%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxtspzr6-ops","externalId":"sp5mcwxtspzr6-ops-ext","id":"ae4656dc-7264-4681-a6b2-e00445bc538b","meta":{"created":"2026-01-01T00:05:18.000Z","lastModified":"2026-01-01T00:05:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ae4656dc-7264-4681-a6b2-e00445bc538b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxeccbyl-ops","externalId":"sp5mcwxeccbyl-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxeccbyl-ops","externalId":"sp5mcwxeccbyl-ops-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:05:30.000Z","lastModified":"2026-01-01T00:05:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxeccbyl-dev","externalId":"sp5mcwxeccbyl-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxeccbyl-dev","externalId":"sp5mcwxeccbyl-dev-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:05:31.000Z","lastModified":"2026-01-01T00:05:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/fe3d2a57-3233-4f20-9ccc-026030e1efd2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxeccbyl-law","externalId":"sp5mcwxeccbyl-law-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxeccbyl-law","externalId":"sp5mcwxeccbyl-law-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:05:32.000Z","lastModified":"2026-01-01T00:05:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-one-condition
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=displayName%20eq%20%22sp5mcwxeccbyl-ops%22%20or%20displayName%20eq%20%22sp5mcwxeccbyl-dev%22
    method: GET
  response:
    body: |
      {"detail":"a filter is one comparison such as id eq \"…\", with double quotes, on id, externalId, displayName","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"a filter is one comparison such as id eq \"…\", with double quotes, on id, externalId, displayName","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidFilter","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxel8gx6","emails":[{"primary":true,"type":"work","value":"sp5mcwxel8gx6-ada@example.com"}],"externalId":"sp5mcwxel8gx6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxel8gx6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-list
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxel8gx6","emails":[{"primary":true,"type":"work","value":"sp5mcwxel8gx6-ada@example.com"}],"externalId":"sp5mcwxel8gx6-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:02.000Z","lastModified":"2026-01-01T00:03:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxel8gx6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","members":[{"displayName":"Ada","value":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-list
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","display":"Ada sp5mcwxel8gx6","value":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8"}],"meta":{"created":"2026-01-01T00:03:03.000Z","lastModified":"2026-01-01T00:03:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-list
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=id%20eq%20%222262ab6e-31e0-4044-86f3-0525bf61493f%22&excludedAttributes=members
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:03.000Z","lastModified":"2026-01-01T00:03:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-list
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","display":"Ada sp5mcwxel8gx6","value":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8"}],"meta":{"created":"2026-01-01T00:03:03.000Z","lastModified":"2026-01-01T00:03:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi31lyp","emails":[{"primary":true,"type":"work","value":"sp5mcwxi31lyp-ada@example.com"}],"externalId":"sp5mcwxi31lyp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi31lyp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-read
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi31lyp","emails":[{"primary":true,"type":"work","value":"sp5mcwxi31lyp-ada@example.com"}],"externalId":"sp5mcwxi31lyp-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi31lyp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","members":[{"displayName":"Ada","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-read
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","display":"Ada sp5mcwxi31lyp","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-read
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f?excludedAttributes=members
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.exclude-members-read
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","display":"Ada sp5mcwxi31lyp","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxe1cjoz-ops","externalId":"sp5mcwxe1cjoz-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxe1cjoz-ops","externalId":"sp5mcwxe1cjoz-ops-ext","id":"4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","meta":{"created":"2026-01-01T00:07:09.000Z","lastModified":"2026-01-01T00:07:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"69c03fa0-42a0-49e7-b857-89cbebaed086","meta":{"created":"2026-01-01T00:07:10.000Z","lastModified":"2026-01-01T00:07:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/69c03fa0-42a0-49e7-b857-89cbebaed086","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/69c03fa0-42a0-49e7-b857-89cbebaed086
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxe1cjoz-ops","externalId":"sp5mcwxe1cjoz-ops-ext","id":"4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","meta":{"created":"2026-01-01T00:07:09.000Z","lastModified":"2026-01-01T00:07:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4388f69c-9d2a-44d8-bdce-c2c6c72f69b0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"69c03fa0-42a0-49e7-b857-89cbebaed086","meta":{"created":"2026-01-01T00:07:10.000Z","lastModified":"2026-01-01T00:07:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/69c03fa0-42a0-49e7-b857-89cbebaed086","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.paging.groups
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"69c03fa0-42a0-49e7-b857-89cbebaed086","meta":{"created":"2026-01-01T00:07:10.000Z","lastModified":"2026-01-01T00:07:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/69c03fa0-42a0-49e7-b857-89cbebaed086","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
