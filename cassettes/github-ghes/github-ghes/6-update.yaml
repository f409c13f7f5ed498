---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada-mail@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada-mail@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9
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
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada-mail@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"primary":false,"type":"home","value":"sp5mcwxro3ctb-2@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxro3ctb-2@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:33.000Z","location":"http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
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
      - github-ghes.patch.add-path
    url: http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxro3ctb","emails":[{"primary":true,"type":"work","value":"sp5mcwxro3ctb-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxro3ctb-2@example.com"}],"externalId":"sp5mcwxro3ctb-ada-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:33.000Z","location":"http://localhost/api/v3/scim/v2/Users/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxro3ctb-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada-mail@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada-mail@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:35.000Z","lastModified":"2026-01-01T00:02:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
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
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada-mail@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:35.000Z","lastModified":"2026-01-01T00:02:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"emails":[{"primary":false,"type":"home","value":"sp5mcwxi36v5b-2@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxi36v5b-2@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:35.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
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
      - github-ghes.patch.add-value
    url: http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi36v5b","emails":[{"primary":true,"type":"work","value":"sp5mcwxi36v5b-ada-mail@example.com"},{"primary":false,"type":"home","value":"sp5mcwxi36v5b-2@example.com"}],"externalId":"sp5mcwxi36v5b-ada-ext","id":"6dd6a562-ae9e-4505-b8ff-83c74b264321","meta":{"created":"2026-01-01T00:02:35.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/6dd6a562-ae9e-4505-b8ff-83c74b264321","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi36v5b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ada-mail@example.com"}],"externalId":"sp5mcwxuzo44i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ada-mail@example.com"}],"externalId":"sp5mcwxuzo44i-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:23.000Z","lastModified":"2026-01-01T00:01:23.000Z","location":"http://localhost/api/v3/scim/v2/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben-mail@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben-mail@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben-mail@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxuzo44i-ada@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: PATCH
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxuzo44i-ada\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxuzo44i-ada\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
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
      - github-ghes.patch.duplicate
    url: http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxuzo44i","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzo44i-ben-mail@example.com"}],"externalId":"sp5mcwxuzo44i-ben-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzo44i-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxj9zcfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxj9zcfs-ada-mail@example.com"}],"externalId":"sp5mcwxj9zcfs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj9zcfs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.example
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxj9zcfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxj9zcfs-ada-mail@example.com"}],"externalId":"sp5mcwxj9zcfs-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj9zcfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq ''work''].value","value":"sp5mcwxj9zcfs-new@example.com"},{"op":"replace","path":"name.familyName","value":"King"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.example
    url: http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxj9zcfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxj9zcfs-ada-mail@example.com"}],"externalId":"sp5mcwxj9zcfs-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:45.000Z","location":"http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj9zcfs-ada@example.com"}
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
      - github-ghes.patch.example
    url: http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxj9zcfs","emails":[{"primary":true,"type":"work","value":"sp5mcwxj9zcfs-ada-mail@example.com"}],"externalId":"sp5mcwxj9zcfs-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:45.000Z","location":"http://localhost/api/v3/scim/v2/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"King","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj9zcfs-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada-mail@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada-mail@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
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
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada-mail@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"work\"].value","value":"sp5mcwx3zj8wi-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada-mail@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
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
      - github-ghes.patch.filtered-path
    url: http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3zj8wi","emails":[{"primary":true,"type":"work","value":"sp5mcwx3zj8wi-ada-mail@example.com"}],"externalId":"sp5mcwx3zj8wi-ada-ext","id":"4e7890d1-732e-4999-8025-a2fe95260bb1","meta":{"created":"2026-01-01T00:04:54.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/4e7890d1-732e-4999-8025-a2fe95260bb1","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3zj8wi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada-mail@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada-mail@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:48.000Z","lastModified":"2026-01-01T00:04:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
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
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada-mail@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:48.000Z","lastModified":"2026-01-01T00:04:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: PATCH
  response:
    body: |
      {"detail":"Operations must be an array of one or more operations","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"Operations must be an array of one or more operations","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.patch.no-operations
    url: http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnzawpt","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzawpt-ada-mail@example.com"}],"externalId":"sp5mcwxnzawpt-ada-ext","id":"06042b76-1e5f-427f-9d57-fb85ee24d0a0","meta":{"created":"2026-01-01T00:04:48.000Z","lastModified":"2026-01-01T00:04:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/06042b76-1e5f-427f-9d57-fb85ee24d0a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzawpt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada-mail@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada-mail@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:38.000Z","lastModified":"2026-01-01T00:02:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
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
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada-mail@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:38.000Z","lastModified":"2026-01-01T00:02:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"name.middleName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada-mail@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:38.000Z","lastModified":"2026-01-01T00:02:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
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
      - github-ghes.patch.remove
    url: http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx45zikn","emails":[{"primary":true,"type":"work","value":"sp5mcwx45zikn-ada-mail@example.com"}],"externalId":"sp5mcwx45zikn-ada-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","meta":{"created":"2026-01-01T00:02:38.000Z","lastModified":"2026-01-01T00:02:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx45zikn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada-mail@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada-mail@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:03.000Z","lastModified":"2026-01-01T00:02:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab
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
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada-mail@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:03.000Z","lastModified":"2026-01-01T00:02:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada-mail@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:03.000Z","lastModified":"2026-01-01T00:02:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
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
      - github-ghes.patch.replace-path
    url: http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxt29wgk","emails":[{"primary":true,"type":"work","value":"sp5mcwxt29wgk-ada-mail@example.com"}],"externalId":"sp5mcwxt29wgk-ada-ext","id":"06202fac-2086-439d-a974-ec96eb2b2aab","meta":{"created":"2026-01-01T00:02:03.000Z","lastModified":"2026-01-01T00:02:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/06202fac-2086-439d-a974-ec96eb2b2aab","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt29wgk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada-mail@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada-mail@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:29.000Z","lastModified":"2026-01-01T00:02:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579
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
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada-mail@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:29.000Z","lastModified":"2026-01-01T00:02:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"userName":"sp5mcwx37ijia-new@example.com"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada-mail@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:29.000Z","lastModified":"2026-01-01T00:02:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-new@example.com"}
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
      - github-ghes.patch.replace-value
    url: http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx37ijia","emails":[{"primary":true,"type":"work","value":"sp5mcwx37ijia-ada-mail@example.com"}],"externalId":"sp5mcwx37ijia-ada-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:29.000Z","lastModified":"2026-01-01T00:02:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx37ijia-new@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada-mail@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada-mail@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:52.000Z","lastModified":"2026-01-01T00:04:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867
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
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada-mail@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:52.000Z","lastModified":"2026-01-01T00:04:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"Operations": [{"op": "replace", "path": "name.familyName", "value": "Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867
    method: PATCH
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:api:messages:2.0:PatchOp\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.patch.schemas-required
    url: http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsfg29j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsfg29j-ada-mail@example.com"}],"externalId":"sp5mcwxsfg29j-ada-ext","id":"e3e41520-f131-4177-aee2-4345c22d5867","meta":{"created":"2026-01-01T00:04:52.000Z","lastModified":"2026-01-01T00:04:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/e3e41520-f131-4177-aee2-4345c22d5867","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsfg29j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx2sq5wh","emails":[{"primary":true,"type":"work","value":"sp5mcwx2sq5wh-ada-mail@example.com"}],"externalId":"sp5mcwx2sq5wh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2sq5wh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.two-operations
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2sq5wh","emails":[{"primary":true,"type":"work","value":"sp5mcwx2sq5wh-ada-mail@example.com"}],"externalId":"sp5mcwx2sq5wh-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2sq5wh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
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
      - github-ghes.patch.two-operations
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2sq5wh","emails":[{"primary":true,"type":"work","value":"sp5mcwx2sq5wh-ada-mail@example.com"}],"externalId":"sp5mcwx2sq5wh-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2sq5wh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"The
      Countess"},{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.two-operations
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx2sq5wh-ada-mail@example.com"}],"externalId":"sp5mcwx2sq5wh-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2sq5wh-ada@example.com"}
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
      - github-ghes.patch.two-operations
    url: http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwx2sq5wh-ada-mail@example.com"}],"externalId":"sp5mcwx2sq5wh-ada-ext","id":"5edc6164-b877-4857-8203-29c1d49ad70b","meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/5edc6164-b877-4857-8203-29c1d49ad70b","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2sq5wh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada-mail@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada-mail@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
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
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada-mail@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"move","path":"name.familyName","value":"King"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: PATCH
  response:
    body: |
      {"detail":"op must be add, replace or remove, not \"move\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"op must be add, replace or remove, not \"move\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.patch.unknown-op
    url: http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9mn991","emails":[{"primary":true,"type":"work","value":"sp5mcwx9mn991-ada-mail@example.com"}],"externalId":"sp5mcwx9mn991-ada-ext","id":"84be975e-3c52-46b3-8663-10a29af60617","meta":{"created":"2026-01-01T00:04:50.000Z","lastModified":"2026-01-01T00:04:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/84be975e-3c52-46b3-8663-10a29af60617","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9mn991-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ada-mail@example.com"}],"externalId":"sp5mcwxba14l3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ada-mail@example.com"}],"externalId":"sp5mcwxba14l3-ada-ext","id":"d491ee4e-0316-499f-a32a-b677d9dc847d","meta":{"created":"2026-01-01T00:01:19.000Z","lastModified":"2026-01-01T00:01:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/d491ee4e-0316-499f-a32a-b677d9dc847d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d491ee4e-0316-499f-a32a-b677d9dc847d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben-mail@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben-mail@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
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
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben-mail@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben-mail@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PUT
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxba14l3-ada\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxba14l3-ada\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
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
      - github-ghes.put.duplicate
    url: http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxba14l3","emails":[{"primary":true,"type":"work","value":"sp5mcwxba14l3-ben-mail@example.com"}],"externalId":"sp5mcwxba14l3-ben-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:20.000Z","lastModified":"2026-01-01T00:01:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxba14l3-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada-mail@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada-mail@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:26.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f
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
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada-mail@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:26.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada-mail@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada-mail@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:26.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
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
      - github-ghes.put.removes-what-is-left-out
    url: http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx39acot","emails":[{"primary":true,"type":"work","value":"sp5mcwx39acot-ada-mail@example.com"}],"externalId":"sp5mcwx39acot-ada-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:26.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39acot-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-ada-mail@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-ada-mail@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:02:00.000Z","lastModified":"2026-01-01T00:02:00.000Z","location":"http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f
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
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-ada-mail@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:02:00.000Z","lastModified":"2026-01-01T00:02:00.000Z","location":"http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-new@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-new@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:02:00.000Z","lastModified":"2026-01-01T00:02:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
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
      - github-ghes.put.replaces
    url: http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3z2u3d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3z2u3d-new@example.com"}],"externalId":"sp5mcwx3z2u3d-ada-ext","id":"2b2b1ca1-9697-428e-a901-93ae8bf5510f","meta":{"created":"2026-01-01T00:02:00.000Z","lastModified":"2026-01-01T00:02:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/2b2b1ca1-9697-428e-a901-93ae8bf5510f","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3z2u3d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: PUT
  response:
    body: |
      {"detail":"userName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: PUT
  response:
    body: |
      {"detail":"familyName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"familyName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx16r9z4","externalId":"sp5mcwx16r9z4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: PUT
  response:
    body: |
      {"detail":"emails is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"emails is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.put.required
    url: http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx16r9z4","emails":[{"primary":true,"type":"work","value":"sp5mcwx16r9z4-ada-mail@example.com"}],"externalId":"sp5mcwx16r9z4-ada-ext","id":"3c213a9e-1749-4426-8326-d9244d13d585","meta":{"created":"2026-01-01T00:04:32.000Z","lastModified":"2026-01-01T00:04:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c213a9e-1749-4426-8326-d9244d13d585","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx16r9z4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnrz1t8","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrz1t8-ada-mail@example.com"}],"externalId":"sp5mcwxnrz1t8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrz1t8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-active
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnrz1t8","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrz1t8-ada-mail@example.com"}],"externalId":"sp5mcwxnrz1t8-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:42.000Z","lastModified":"2026-01-01T00:04:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrz1t8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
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
      - github-ghes.put.requires-active
    url: http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnrz1t8","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrz1t8-ada-mail@example.com"}],"externalId":"sp5mcwxnrz1t8-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:42.000Z","lastModified":"2026-01-01T00:04:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrz1t8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada sp5mcwxnrz1t8","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrz1t8-ada-mail@example.com"}],"externalId":"sp5mcwxnrz1t8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrz1t8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-active
    url: http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: PUT
  response:
    body: |
      {"detail":"active is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"active is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.put.requires-active
    url: http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnrz1t8","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrz1t8-ada-mail@example.com"}],"externalId":"sp5mcwxnrz1t8-ada-ext","id":"d734688c-09e7-48de-836d-9359ce758b9d","meta":{"created":"2026-01-01T00:04:42.000Z","lastModified":"2026-01-01T00:04:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/d734688c-09e7-48de-836d-9359ce758b9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrz1t8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrov9d8","emails":[{"primary":true,"type":"work","value":"sp5mcwxrov9d8-ada-mail@example.com"}],"externalId":"sp5mcwxrov9d8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrov9d8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-display-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrov9d8","emails":[{"primary":true,"type":"work","value":"sp5mcwxrov9d8-ada-mail@example.com"}],"externalId":"sp5mcwxrov9d8-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:46.000Z","lastModified":"2026-01-01T00:04:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrov9d8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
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
      - github-ghes.put.requires-display-name
    url: http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrov9d8","emails":[{"primary":true,"type":"work","value":"sp5mcwxrov9d8-ada-mail@example.com"}],"externalId":"sp5mcwxrov9d8-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:46.000Z","lastModified":"2026-01-01T00:04:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrov9d8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxrov9d8-ada-mail@example.com"}],"externalId":"sp5mcwxrov9d8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrov9d8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-display-name
    url: http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: PUT
  response:
    body: |
      {"detail":"displayName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"displayName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.put.requires-display-name
    url: http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrov9d8","emails":[{"primary":true,"type":"work","value":"sp5mcwxrov9d8-ada-mail@example.com"}],"externalId":"sp5mcwxrov9d8-ada-ext","id":"45920fc0-c9c7-49a2-bea1-d05c3012e813","meta":{"created":"2026-01-01T00:04:46.000Z","lastModified":"2026-01-01T00:04:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/45920fc0-c9c7-49a2-bea1-d05c3012e813","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrov9d8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxettkk9","emails":[{"primary":true,"type":"work","value":"sp5mcwxettkk9-ada-mail@example.com"}],"externalId":"sp5mcwxettkk9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxettkk9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-external-id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxettkk9","emails":[{"primary":true,"type":"work","value":"sp5mcwxettkk9-ada-mail@example.com"}],"externalId":"sp5mcwxettkk9-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:44.000Z","lastModified":"2026-01-01T00:04:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxettkk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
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
      - github-ghes.put.requires-external-id
    url: http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxettkk9","emails":[{"primary":true,"type":"work","value":"sp5mcwxettkk9-ada-mail@example.com"}],"externalId":"sp5mcwxettkk9-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:44.000Z","lastModified":"2026-01-01T00:04:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxettkk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxettkk9","emails":[{"primary":true,"type":"work","value":"sp5mcwxettkk9-ada-mail@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxettkk9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-external-id
    url: http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
    method: PUT
  response:
    body: |
      {"detail":"externalId is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"externalId is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.put.requires-external-id
    url: http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxettkk9","emails":[{"primary":true,"type":"work","value":"sp5mcwxettkk9-ada-mail@example.com"}],"externalId":"sp5mcwxettkk9-ada-ext","id":"39771aea-4310-4fc8-a6e3-83b4411ba5e4","meta":{"created":"2026-01-01T00:04:44.000Z","lastModified":"2026-01-01T00:04:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/39771aea-4310-4fc8-a6e3-83b4411ba5e4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxettkk9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpozwjd","emails":[{"primary":true,"type":"work","value":"sp5mcwxpozwjd-ada-mail@example.com"}],"externalId":"sp5mcwxpozwjd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpozwjd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-schemas
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpozwjd","emails":[{"primary":true,"type":"work","value":"sp5mcwxpozwjd-ada-mail@example.com"}],"externalId":"sp5mcwxpozwjd-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:40.000Z","lastModified":"2026-01-01T00:04:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpozwjd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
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
      - github-ghes.put.requires-schemas
    url: http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpozwjd","emails":[{"primary":true,"type":"work","value":"sp5mcwxpozwjd-ada-mail@example.com"}],"externalId":"sp5mcwxpozwjd-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:40.000Z","lastModified":"2026-01-01T00:04:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpozwjd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpozwjd","emails":[{"primary":true,"type":"work","value":"sp5mcwxpozwjd-ada-mail@example.com"}],"externalId":"sp5mcwxpozwjd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwxpozwjd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.put.requires-schemas
    url: http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: PUT
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-ghes.put.requires-schemas
    url: http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxpozwjd","emails":[{"primary":true,"type":"work","value":"sp5mcwxpozwjd-ada-mail@example.com"}],"externalId":"sp5mcwxpozwjd-ada-ext","id":"921f15df-f23c-4874-9769-93aff4bf4010","meta":{"created":"2026-01-01T00:04:40.000Z","lastModified":"2026-01-01T00:04:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/921f15df-f23c-4874-9769-93aff4bf4010","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpozwjd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
