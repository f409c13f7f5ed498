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
      {"displayName":"sp5mcwxajzulk-ops","externalId":"sp5mcwxajzulk-ops-ext","id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:46.000Z","lastModified":"2026-01-01T00:01:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b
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
      {"displayName":"sp5mcwxajzulk-ops2","externalId":"sp5mcwxajzulk-ops-ext2","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","members":[],"meta":{"created":"2026-01-01T00:01:47.000Z","lastModified":"2026-01-01T00:01:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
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
      {"Resources":[{"displayName":"sp5mcwxajzulk-ops","externalId":"sp5mcwxajzulk-ops-ext","id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:46.000Z","lastModified":"2026-01-01T00:01:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwx5ljewd-ops","externalId":"sp5mcwx5ljewd-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[],"meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
      {"displayName":"sp5mcwx5ljewd-ops2","externalId":"sp5mcwx5ljewd-ops-ext2","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","members":[],"meta":{"created":"2026-01-01T00:01:43.000Z","lastModified":"2026-01-01T00:01:43.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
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
      {"Resources":[{"displayName":"sp5mcwx5ljewd-ops","externalId":"sp5mcwx5ljewd-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[],"meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxtspzr6-ops","externalId":"sp5mcwxtspzr6-ops-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","members":[],"meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017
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
      {"displayName":"sp5mcwxtspzr6-ops2","externalId":"sp5mcwxtspzr6-ops-ext2","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","members":[],"meta":{"created":"2026-01-01T00:01:39.000Z","lastModified":"2026-01-01T00:01:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=id%20eq%20%228f6c5cd1-c035-47fb-8d72-526aa4908017%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxtspzr6-ops","externalId":"sp5mcwxtspzr6-ops-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","members":[],"meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxeccbyl-ops","externalId":"sp5mcwxeccbyl-ops-ext","id":"74ee303b-395d-41a3-8cae-68e53a8376de","members":[],"meta":{"created":"2026-01-01T00:06:29.000Z","lastModified":"2026-01-01T00:06:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/74ee303b-395d-41a3-8cae-68e53a8376de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/74ee303b-395d-41a3-8cae-68e53a8376de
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
      {"displayName":"sp5mcwxeccbyl-dev","externalId":"sp5mcwxeccbyl-dev-ext","id":"5b09b2f2-bf86-4fba-9964-72dfcfc973ec","members":[],"meta":{"created":"2026-01-01T00:06:30.000Z","lastModified":"2026-01-01T00:06:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5b09b2f2-bf86-4fba-9964-72dfcfc973ec","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/5b09b2f2-bf86-4fba-9964-72dfcfc973ec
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
      {"displayName":"sp5mcwxeccbyl-law","externalId":"sp5mcwxeccbyl-law-ext","id":"1ba4cd42-442a-4158-bafc-594078364021","members":[],"meta":{"created":"2026-01-01T00:06:31.000Z","lastModified":"2026-01-01T00:06:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1ba4cd42-442a-4158-bafc-594078364021","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1ba4cd42-442a-4158-bafc-594078364021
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
    body: '{"active":true,"displayName":"Ada sp5mcwxel8gx6","emails":[{"primary":true,"type":"work","value":"sp5mcwxel8gx6-ada-mail@example.com"}],"externalId":"sp5mcwxel8gx6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxel8gx6-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxel8gx6","emails":[{"primary":true,"type":"work","value":"sp5mcwxel8gx6-ada-mail@example.com"}],"externalId":"sp5mcwxel8gx6-ada-ext","id":"54277fe1-bbef-4c9c-afa2-f84f8373355f","meta":{"created":"2026-01-01T00:04:26.000Z","lastModified":"2026-01-01T00:04:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxel8gx6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","members":[{"displayName":"Ada","value":"54277fe1-bbef-4c9c-afa2-f84f8373355f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","display":"Ada sp5mcwxel8gx6","displayName":"Ada sp5mcwxel8gx6","value":"54277fe1-bbef-4c9c-afa2-f84f8373355f"}],"meta":{"created":"2026-01-01T00:04:27.000Z","lastModified":"2026-01-01T00:04:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/43cac966-e3aa-48ff-958f-7d2d48fa3a5c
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=id%20eq%20%2243cac966-e3aa-48ff-958f-7d2d48fa3a5c%22&excludedAttributes=members
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c","meta":{"created":"2026-01-01T00:04:27.000Z","lastModified":"2026-01-01T00:04:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/43cac966-e3aa-48ff-958f-7d2d48fa3a5c
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","display":"Ada sp5mcwxel8gx6","displayName":"Ada sp5mcwxel8gx6","value":"54277fe1-bbef-4c9c-afa2-f84f8373355f"}],"meta":{"created":"2026-01-01T00:04:27.000Z","lastModified":"2026-01-01T00:04:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi31lyp","emails":[{"primary":true,"type":"work","value":"sp5mcwxi31lyp-ada-mail@example.com"}],"externalId":"sp5mcwxi31lyp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi31lyp-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxi31lyp","emails":[{"primary":true,"type":"work","value":"sp5mcwxi31lyp-ada-mail@example.com"}],"externalId":"sp5mcwxi31lyp-ada-ext","id":"ce28ec0d-94b6-447a-9165-ab46a52caee5","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi31lyp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","members":[{"displayName":"Ada","value":"ce28ec0d-94b6-447a-9165-ab46a52caee5"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"e439c481-c982-4bb4-88fb-f73c10ef954f","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","display":"Ada sp5mcwxi31lyp","displayName":"Ada sp5mcwxi31lyp","value":"ce28ec0d-94b6-447a-9165-ab46a52caee5"}],"meta":{"created":"2026-01-01T00:04:23.000Z","lastModified":"2026-01-01T00:04:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/e439c481-c982-4bb4-88fb-f73c10ef954f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/e439c481-c982-4bb4-88fb-f73c10ef954f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/e439c481-c982-4bb4-88fb-f73c10ef954f?excludedAttributes=members
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"e439c481-c982-4bb4-88fb-f73c10ef954f","meta":{"created":"2026-01-01T00:04:23.000Z","lastModified":"2026-01-01T00:04:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/e439c481-c982-4bb4-88fb-f73c10ef954f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/e439c481-c982-4bb4-88fb-f73c10ef954f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"e439c481-c982-4bb4-88fb-f73c10ef954f","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","display":"Ada sp5mcwxi31lyp","displayName":"Ada sp5mcwxi31lyp","value":"ce28ec0d-94b6-447a-9165-ab46a52caee5"}],"meta":{"created":"2026-01-01T00:04:23.000Z","lastModified":"2026-01-01T00:04:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/e439c481-c982-4bb4-88fb-f73c10ef954f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxe1cjoz-ops","externalId":"sp5mcwxe1cjoz-ops-ext","id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","members":[],"meta":{"created":"2026-01-01T00:05:39.000Z","lastModified":"2026-01-01T00:05:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949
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
      {"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","members":[],"meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/475250f5-e641-4635-949b-6f1b97e82282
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
      {"Resources":[{"displayName":"sp5mcwxe1cjoz-ops","externalId":"sp5mcwxe1cjoz-ops-ext","id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","members":[],"meta":{"created":"2026-01-01T00:05:39.000Z","lastModified":"2026-01-01T00:05:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","members":[],"meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      {"Resources":[{"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","members":[],"meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
