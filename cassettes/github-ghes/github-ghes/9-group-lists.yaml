---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-display-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:46.000Z","lastModified":"2026-01-01T00:01:46.000Z","location":"http://localhost/api/v3/scim/v2/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/86108dce-7cec-461a-8734-12b74475507b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1nce9x-ops2","externalId":"sp5mcwx1nce9x-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-display-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx1nce9x-ops2","externalId":"sp5mcwx1nce9x-ops-ext2","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","members":[],"meta":{"created":"2026-01-01T00:01:47.000Z","lastModified":"2026-01-01T00:01:47.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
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
      - github-ghes.filter.group-display-name
    url: http://localhost/api/v3/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx1nce9x-ops%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:46.000Z","lastModified":"2026-01-01T00:01:46.000Z","location":"http://localhost/api/v3/scim/v2/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-external-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[],"meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/api/v3/scim/v2/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyxtx18-ops2","externalId":"sp5mcwxyxtx18-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-external-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxyxtx18-ops2","externalId":"sp5mcwxyxtx18-ops-ext2","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","members":[],"meta":{"created":"2026-01-01T00:01:43.000Z","lastModified":"2026-01-01T00:01:43.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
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
      - github-ghes.filter.group-external-id
    url: http://localhost/api/v3/scim/v2/Groups?filter=externalId%20eq%20%22sp5mcwxyxtx18-ops-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[],"meta":{"created":"2026-01-01T00:01:42.000Z","lastModified":"2026-01-01T00:01:42.000Z","location":"http://localhost/api/v3/scim/v2/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","members":[],"meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxn3f1ey-ops2","externalId":"sp5mcwxn3f1ey-ops-ext2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxn3f1ey-ops2","externalId":"sp5mcwxn3f1ey-ops-ext2","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","members":[],"meta":{"created":"2026-01-01T00:01:39.000Z","lastModified":"2026-01-01T00:01:39.000Z","location":"http://localhost/api/v3/scim/v2/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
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
      - github-ghes.filter.group-id
    url: http://localhost/api/v3/scim/v2/Groups?filter=id%20eq%20%228f6c5cd1-c035-47fb-8d72-526aa4908017%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","members":[],"meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkft01x-ops","externalId":"sp5mcwxkft01x-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxkft01x-ops","externalId":"sp5mcwxkft01x-ops-ext","id":"212230c7-78c1-438b-824f-4c63da5cbd4c","members":[],"meta":{"created":"2026-01-01T00:05:11.000Z","lastModified":"2026-01-01T00:05:11.000Z","location":"http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/212230c7-78c1-438b-824f-4c63da5cbd4c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkft01x-dev","externalId":"sp5mcwxkft01x-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxkft01x-dev","externalId":"sp5mcwxkft01x-dev-ext","id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","members":[],"meta":{"created":"2026-01-01T00:05:12.000Z","lastModified":"2026-01-01T00:05:12.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxkft01x-law","externalId":"sp5mcwxkft01x-law-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxkft01x-law","externalId":"sp5mcwxkft01x-law-ext","id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","members":[],"meta":{"created":"2026-01-01T00:05:13.000Z","lastModified":"2026-01-01T00:05:13.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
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
      - github-ghes.filter.group-one-condition
    url: http://localhost/api/v3/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxkft01x-ops%22%20or%20displayName%20eq%20%22sp5mcwxkft01x-dev%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxr564f8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr564f8-ada-mail@example.com"}],"externalId":"sp5mcwxr564f8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr564f8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr564f8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr564f8-ada-mail@example.com"}],"externalId":"sp5mcwxr564f8-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:24.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr564f8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","members":[{"displayName":"Ada","value":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","$ref":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","display":"Ada sp5mcwxr564f8","displayName":"Ada sp5mcwxr564f8","value":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8"}],"meta":{"created":"2026-01-01T00:03:25.000Z","lastModified":"2026-01-01T00:03:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f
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
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Groups?filter=id%20eq%20%222262ab6e-31e0-4044-86f3-0525bf61493f%22&excludedAttributes=members
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:25.000Z","lastModified":"2026-01-01T00:03:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-ghes.groups.exclude-members-list
    url: http://localhost/api/v3/scim/v2/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","$ref":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","display":"Ada sp5mcwxr564f8","displayName":"Ada sp5mcwxr564f8","value":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8"}],"meta":{"created":"2026-01-01T00:03:25.000Z","lastModified":"2026-01-01T00:03:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxuz64wm","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz64wm-ada-mail@example.com"}],"externalId":"sp5mcwxuz64wm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz64wm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuz64wm","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz64wm-ada-mail@example.com"}],"externalId":"sp5mcwxuz64wm-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:20.000Z","lastModified":"2026-01-01T00:03:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz64wm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","members":[{"displayName":"Ada","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","$ref":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","display":"Ada sp5mcwxuz64wm","displayName":"Ada sp5mcwxuz64wm","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"meta":{"created":"2026-01-01T00:03:21.000Z","lastModified":"2026-01-01T00:03:21.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f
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
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f?excludedAttributes=members
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:21.000Z","lastModified":"2026-01-01T00:03:21.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.exclude-members-read
    url: http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","$ref":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","display":"Ada sp5mcwxuz64wm","displayName":"Ada sp5mcwxuz64wm","value":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f"}],"meta":{"created":"2026-01-01T00:03:21.000Z","lastModified":"2026-01-01T00:03:21.000Z","location":"http://localhost/api/v3/scim/v2/Groups/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","members":[],"meta":{"created":"2026-01-01T00:04:37.000Z","lastModified":"2026-01-01T00:04:37.000Z","location":"http://localhost/api/v3/scim/v2/Groups/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","members":[],"meta":{"created":"2026-01-01T00:04:38.000Z","lastModified":"2026-01-01T00:04:38.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc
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
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups?count=2
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","id":"063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","members":[],"meta":{"created":"2026-01-01T00:04:37.000Z","lastModified":"2026-01-01T00:04:37.000Z","location":"http://localhost/api/v3/scim/v2/Groups/063d49e1-cf81-4fc5-b9d1-c9f8009f3a6d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","members":[],"meta":{"created":"2026-01-01T00:04:38.000Z","lastModified":"2026-01-01T00:04:38.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      - github-ghes.paging.groups
    url: http://localhost/api/v3/scim/v2/Groups?startIndex=2&count=1
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","members":[],"meta":{"created":"2026-01-01T00:04:38.000Z","lastModified":"2026-01-01T00:04:38.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4eac43ad-3c08-4690-b4cf-04d5b7cbc8cc","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
