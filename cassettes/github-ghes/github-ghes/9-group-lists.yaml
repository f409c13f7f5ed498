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
      {"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","members":[],"meta":{"created":"2026-01-01T00:01:52.000Z","lastModified":"2026-01-01T00:01:52.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25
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
      {"displayName":"sp5mcwx1nce9x-ops2","externalId":"sp5mcwx1nce9x-ops-ext2","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","members":[],"meta":{"created":"2026-01-01T00:01:53.000Z","lastModified":"2026-01-01T00:01:53.000Z","location":"http://localhost/api/v3/scim/v2/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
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
      {"Resources":[{"displayName":"sp5mcwx1nce9x-ops","externalId":"sp5mcwx1nce9x-ops-ext","id":"a56770ae-ef85-4336-b778-6ed55d6eee25","members":[],"meta":{"created":"2026-01-01T00:01:52.000Z","lastModified":"2026-01-01T00:01:52.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","members":[],"meta":{"created":"2026-01-01T00:01:48.000Z","lastModified":"2026-01-01T00:01:48.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxyxtx18-ops2","externalId":"sp5mcwxyxtx18-ops-ext2","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","members":[],"meta":{"created":"2026-01-01T00:01:49.000Z","lastModified":"2026-01-01T00:01:49.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/a4926552-1bab-4478-9dc6-c5ba95e78719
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
      {"Resources":[{"displayName":"sp5mcwxyxtx18-ops","externalId":"sp5mcwxyxtx18-ops-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","members":[],"meta":{"created":"2026-01-01T00:01:48.000Z","lastModified":"2026-01-01T00:01:48.000Z","location":"http://localhost/api/v3/scim/v2/Groups/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","members":[],"meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:44.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxn3f1ey-ops2","externalId":"sp5mcwxn3f1ey-ops-ext2","id":"86108dce-7cec-461a-8734-12b74475507b","members":[],"meta":{"created":"2026-01-01T00:01:45.000Z","lastModified":"2026-01-01T00:01:45.000Z","location":"http://localhost/api/v3/scim/v2/Groups/86108dce-7cec-461a-8734-12b74475507b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.filter.group-id
    url: http://localhost/api/v3/scim/v2/Groups?filter=id%20eq%20%22a8e5f4ad-81f2-449d-aa8c-2ff86481d81e%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxn3f1ey-ops","externalId":"sp5mcwxn3f1ey-ops-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","members":[],"meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:44.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxkft01x-ops","externalId":"sp5mcwxkft01x-ops-ext","id":"705b4486-4f27-47a0-b3db-fdc49ce52ba4","members":[],"meta":{"created":"2026-01-01T00:05:02.000Z","lastModified":"2026-01-01T00:05:02.000Z","location":"http://localhost/api/v3/scim/v2/Groups/705b4486-4f27-47a0-b3db-fdc49ce52ba4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/705b4486-4f27-47a0-b3db-fdc49ce52ba4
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
      {"displayName":"sp5mcwxkft01x-dev","externalId":"sp5mcwxkft01x-dev-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","members":[],"meta":{"created":"2026-01-01T00:05:03.000Z","lastModified":"2026-01-01T00:05:03.000Z","location":"http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6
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
      {"displayName":"sp5mcwxkft01x-law","externalId":"sp5mcwxkft01x-law-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","members":[],"meta":{"created":"2026-01-01T00:05:04.000Z","lastModified":"2026-01-01T00:05:04.000Z","location":"http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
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
      {"active":true,"displayName":"Ada sp5mcwxr564f8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr564f8-ada-mail@example.com"}],"externalId":"sp5mcwxr564f8-ada-ext","id":"40f62878-b2db-4a05-a66f-9e3c6ca722c8","meta":{"created":"2026-01-01T00:03:30.000Z","lastModified":"2026-01-01T00:03:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr564f8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","members":[{"displayName":"Ada","value":"40f62878-b2db-4a05-a66f-9e3c6ca722c8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","$ref":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","display":"Ada sp5mcwxr564f8","displayName":"Ada sp5mcwxr564f8","value":"40f62878-b2db-4a05-a66f-9e3c6ca722c8"}],"meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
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
    url: http://localhost/api/v3/scim/v2/Groups?filter=id%20eq%20%22f94c5d4f-1800-4847-8c7d-0830c4c4fc7e%22&excludedAttributes=members
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
    url: http://localhost/api/v3/scim/v2/Groups/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxr564f8-ops","externalId":"sp5mcwxr564f8-ops-ext","id":"f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","$ref":"http://localhost/api/v3/scim/v2/Users/40f62878-b2db-4a05-a66f-9e3c6ca722c8","display":"Ada sp5mcwxr564f8","displayName":"Ada sp5mcwxr564f8","value":"40f62878-b2db-4a05-a66f-9e3c6ca722c8"}],"meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f94c5d4f-1800-4847-8c7d-0830c4c4fc7e","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxuz64wm","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz64wm-ada-mail@example.com"}],"externalId":"sp5mcwxuz64wm-ada-ext","id":"2262ab6e-31e0-4044-86f3-0525bf61493f","meta":{"created":"2026-01-01T00:03:26.000Z","lastModified":"2026-01-01T00:03:26.000Z","location":"http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz64wm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","members":[{"displayName":"Ada","value":"2262ab6e-31e0-4044-86f3-0525bf61493f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","$ref":"http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","display":"Ada sp5mcwxuz64wm","displayName":"Ada sp5mcwxuz64wm","value":"2262ab6e-31e0-4044-86f3-0525bf61493f"}],"meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/6514301a-ffeb-4003-a5f3-1c8ae48116f4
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
    url: http://localhost/api/v3/scim/v2/Groups/6514301a-ffeb-4003-a5f3-1c8ae48116f4?excludedAttributes=members
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/6514301a-ffeb-4003-a5f3-1c8ae48116f4
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxuz64wm-ops","externalId":"sp5mcwxuz64wm-ops-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","$ref":"http://localhost/api/v3/scim/v2/Users/2262ab6e-31e0-4044-86f3-0525bf61493f","display":"Ada sp5mcwxuz64wm","displayName":"Ada sp5mcwxuz64wm","value":"2262ab6e-31e0-4044-86f3-0525bf61493f"}],"meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","members":[],"meta":{"created":"2026-01-01T00:05:31.000Z","lastModified":"2026-01-01T00:05:31.000Z","location":"http://localhost/api/v3/scim/v2/Groups/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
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
      {"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","members":[],"meta":{"created":"2026-01-01T00:05:32.000Z","lastModified":"2026-01-01T00:05:32.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67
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
      {"Resources":[{"displayName":"sp5mcwxqiz3gb-ops","externalId":"sp5mcwxqiz3gb-ops-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","members":[],"meta":{"created":"2026-01-01T00:05:31.000Z","lastModified":"2026-01-01T00:05:31.000Z","location":"http://localhost/api/v3/scim/v2/Groups/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]},{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","members":[],"meta":{"created":"2026-01-01T00:05:32.000Z","lastModified":"2026-01-01T00:05:32.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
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
      {"Resources":[{"displayName":"sp5mcwxqiz3gb-dev","externalId":"sp5mcwxqiz3gb-dev-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","members":[],"meta":{"created":"2026-01-01T00:05:32.000Z","lastModified":"2026-01-01T00:05:32.000Z","location":"http://localhost/api/v3/scim/v2/Groups/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":2,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
