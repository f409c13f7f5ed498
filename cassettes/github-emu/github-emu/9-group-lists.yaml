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
      {"displayName":"sp5mcwxajzulk-ops","externalId":"sp5mcwxajzulk-ops-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","members":[],"meta":{"created":"2026-01-01T00:01:52.000Z","lastModified":"2026-01-01T00:01:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25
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
      {"displayName":"sp5mcwxajzulk-ops2","externalId":"sp5mcwxajzulk-ops-ext2","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","members":[],"meta":{"created":"2026-01-01T00:01:53.000Z","lastModified":"2026-01-01T00:01:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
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
      {"Resources":[{"displayName":"sp5mcwxajzulk-ops","externalId":"sp5mcwxajzulk-ops-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","members":[],"meta":{"created":"2026-01-01T00:01:52.000Z","lastModified":"2026-01-01T00:01:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwx5ljewd-ops","externalId":"sp5mcwx5ljewd-ops-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","members":[],"meta":{"created":"2026-01-01T00:01:48.000Z","lastModified":"2026-01-01T00:01:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwx5ljewd-ops2","externalId":"sp5mcwx5ljewd-ops-ext2","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","members":[],"meta":{"created":"2026-01-01T00:01:49.000Z","lastModified":"2026-01-01T00:01:49.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719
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
      {"Resources":[{"displayName":"sp5mcwx5ljewd-ops","externalId":"sp5mcwx5ljewd-ops-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","members":[],"meta":{"created":"2026-01-01T00:01:48.000Z","lastModified":"2026-01-01T00:01:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxtspzr6-ops","externalId":"sp5mcwxtspzr6-ops-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","members":[],"meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxtspzr6-ops2","externalId":"sp5mcwxtspzr6-ops-ext2","id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:45.000Z","lastModified":"2026-01-01T00:01:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.filter.group-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=id%20eq%20%22a8e5f4ad-81f2-449d-aa8c-2ff86481d81e%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxtspzr6-ops","externalId":"sp5mcwxtspzr6-ops-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","members":[],"meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:44.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxeccbyl-ops","externalId":"sp5mcwxeccbyl-ops-ext","id":"907bbaaf-d266-4c07-9835-b8e23d883a58","members":[],"meta":{"created":"2026-01-01T00:06:20.000Z","lastModified":"2026-01-01T00:06:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/907bbaaf-d266-4c07-9835-b8e23d883a58","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/907bbaaf-d266-4c07-9835-b8e23d883a58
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
      {"displayName":"sp5mcwxeccbyl-dev","externalId":"sp5mcwxeccbyl-dev-ext","id":"35245d97-d732-4fe1-9d5d-7b01dab2f668","members":[],"meta":{"created":"2026-01-01T00:06:21.000Z","lastModified":"2026-01-01T00:06:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668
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
      {"displayName":"sp5mcwxeccbyl-law","externalId":"sp5mcwxeccbyl-law-ext","id":"029322f5-ef9e-4568-ae6d-8adc6aed1e04","members":[],"meta":{"created":"2026-01-01T00:06:22.000Z","lastModified":"2026-01-01T00:06:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04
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
      {"active":true,"displayName":"Ada sp5mcwxel8gx6","emails":[{"primary":true,"type":"work","value":"sp5mcwxel8gx6-ada-mail@example.com"}],"externalId":"sp5mcwxel8gx6-ada-ext","id":"ba990a8a-155b-4dea-bee0-196972693e86","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxel8gx6-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","members":[{"displayName":"Ada","value":"ba990a8a-155b-4dea-bee0-196972693e86"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"9aa0087b-d73a-4de9-9cd8-86170358a4fe","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86","display":"Ada sp5mcwxel8gx6","displayName":"Ada sp5mcwxel8gx6","value":"ba990a8a-155b-4dea-bee0-196972693e86"}],"meta":{"created":"2026-01-01T00:04:33.000Z","lastModified":"2026-01-01T00:04:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9aa0087b-d73a-4de9-9cd8-86170358a4fe","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/9aa0087b-d73a-4de9-9cd8-86170358a4fe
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=id%20eq%20%229aa0087b-d73a-4de9-9cd8-86170358a4fe%22&excludedAttributes=members
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"9aa0087b-d73a-4de9-9cd8-86170358a4fe","meta":{"created":"2026-01-01T00:04:33.000Z","lastModified":"2026-01-01T00:04:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9aa0087b-d73a-4de9-9cd8-86170358a4fe","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/9aa0087b-d73a-4de9-9cd8-86170358a4fe
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxel8gx6-ops","externalId":"sp5mcwxel8gx6-ops-ext","id":"9aa0087b-d73a-4de9-9cd8-86170358a4fe","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ba990a8a-155b-4dea-bee0-196972693e86","display":"Ada sp5mcwxel8gx6","displayName":"Ada sp5mcwxel8gx6","value":"ba990a8a-155b-4dea-bee0-196972693e86"}],"meta":{"created":"2026-01-01T00:04:33.000Z","lastModified":"2026-01-01T00:04:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9aa0087b-d73a-4de9-9cd8-86170358a4fe","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxi31lyp","emails":[{"primary":true,"type":"work","value":"sp5mcwxi31lyp-ada-mail@example.com"}],"externalId":"sp5mcwxi31lyp-ada-ext","id":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c","meta":{"created":"2026-01-01T00:04:28.000Z","lastModified":"2026-01-01T00:04:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi31lyp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","members":[{"displayName":"Ada","value":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","display":"Ada sp5mcwxi31lyp","displayName":"Ada sp5mcwxi31lyp","value":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c"}],"meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3?excludedAttributes=members
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxi31lyp-ops","externalId":"sp5mcwxi31lyp-ops-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","display":"Ada sp5mcwxi31lyp","displayName":"Ada sp5mcwxi31lyp","value":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c"}],"meta":{"created":"2026-01-01T00:04:29.000Z","lastModified":"2026-01-01T00:04:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxe1cjoz-ops","externalId":"sp5mcwxe1cjoz-ops-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","members":[],"meta":{"created":"2026-01-01T00:06:47.000Z","lastModified":"2026-01-01T00:06:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/c7d5597b-1780-4838-a492-7406ca2920d9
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
      {"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","members":[],"meta":{"created":"2026-01-01T00:06:48.000Z","lastModified":"2026-01-01T00:06:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1248bbf3-1ab4-498d-8e50-fec694774cd0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/1248bbf3-1ab4-498d-8e50-fec694774cd0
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
      {"Resources":[{"displayName":"sp5mcwxe1cjoz-ops","externalId":"sp5mcwxe1cjoz-ops-ext","id":"c7d5597b-1780-4838-a492-7406ca2920d9","members":[],"meta":{"created":"2026-01-01T00:06:47.000Z","lastModified":"2026-01-01T00:06:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c7d5597b-1780-4838-a492-7406ca2920d9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","members":[],"meta":{"created":"2026-01-01T00:06:48.000Z","lastModified":"2026-01-01T00:06:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1248bbf3-1ab4-498d-8e50-fec694774cd0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      {"Resources":[{"displayName":"sp5mcwxe1cjoz-dev","externalId":"sp5mcwxe1cjoz-dev-ext","id":"1248bbf3-1ab4-498d-8e50-fec694774cd0","members":[],"meta":{"created":"2026-01-01T00:06:48.000Z","lastModified":"2026-01-01T00:06:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/1248bbf3-1ab4-498d-8e50-fec694774cd0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
