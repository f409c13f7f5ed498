---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:10.000Z","lastModified":"2026-01-01T00:03:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:10.000Z","lastModified":"2026-01-01T00:03:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:10.000Z","lastModified":"2026-01-01T00:03:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:10.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
      - github-ghes.deactivate.patch-restores
    url: http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:10.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada-mail@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-suspends
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada-mail@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.patch-suspends
    url: http://localhost/api/v3/scim/v2/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada-mail@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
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
      - github-ghes.deactivate.patch-suspends
    url: http://localhost/api/v3/scim/v2/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada-mail@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/api/v3/scim/v2/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.path-restores
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.path-restores
    url: http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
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
      - github-ghes.deactivate.path-restores
    url: http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:15.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"active","value":true}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.path-restores
    url: http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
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
      - github-ghes.deactivate.path-restores
    url: http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:03:14.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx29xoz4","emails":[{"primary":true,"type":"work","value":"sp5mcwx29xoz4-ada-mail@example.com"}],"externalId":"sp5mcwx29xoz4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx29xoz4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.path-suspends
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx29xoz4","emails":[{"primary":true,"type":"work","value":"sp5mcwx29xoz4-ada-mail@example.com"}],"externalId":"sp5mcwx29xoz4-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx29xoz4-ada@example.com"}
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"active","value":false}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.path-suspends
    url: http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx29xoz4","emails":[{"primary":true,"type":"work","value":"sp5mcwx29xoz4-ada-mail@example.com"}],"externalId":"sp5mcwx29xoz4-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx29xoz4-ada@example.com"}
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
      - github-ghes.deactivate.path-suspends
    url: http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx29xoz4","emails":[{"primary":true,"type":"work","value":"sp5mcwx29xoz4-ada-mail@example.com"}],"externalId":"sp5mcwx29xoz4-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx29xoz4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:07.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:07.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
      - github-ghes.deactivate.put-restores
    url: http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-suspends
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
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
    body: '{"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.put-suspends
    url: http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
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
      - github-ghes.deactivate.put-suspends
    url: http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.still-listed
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.deactivate.still-listed
    url: http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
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
      - github-ghes.deactivate.still-listed
    url: http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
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
      - github-ghes.deactivate.still-listed
    url: http://localhost/api/v3/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxzkygx2-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:28.000Z","lastModified":"2026-01-01T00:03:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ada-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ada-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:41.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:42.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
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
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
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
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"34e0e9a9-377e-4461-96b9-daaefec9f5b9\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      - github-ghes.users.delete
    url: http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:42.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxg5nrpr","emails":[{"primary":true,"type":"work","value":"sp5mcwxg5nrpr-ada-mail@example.com"}],"externalId":"sp5mcwxg5nrpr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg5nrpr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.deleted-for-good
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxg5nrpr","emails":[{"primary":true,"type":"work","value":"sp5mcwxg5nrpr-ada-mail@example.com"}],"externalId":"sp5mcwxg5nrpr-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg5nrpr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
      - github-ghes.users.deleted-for-good
    url: http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.deleted-for-good
    url: http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"cd91781a-c307-4b82-b0da-ba6b16952c50\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6pt16a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6pt16a-ada-mail@example.com"}],"externalId":"sp5mcwx6pt16a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6pt16a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.deleted-unlisted
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6pt16a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6pt16a-ada-mail@example.com"}],"externalId":"sp5mcwx6pt16a-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6pt16a-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7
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
      - github-ghes.users.deleted-unlisted
    url: http://localhost/api/v3/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6pt16a-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx6pt16a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6pt16a-ada-mail@example.com"}],"externalId":"sp5mcwx6pt16a-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6pt16a-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-ghes.users.deleted-unlisted
    url: http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7
    method: DELETE
  response:
    body: ""
    headers:
      Server:
      - scimproof
    status: No Content
    code: 204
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
      - github-ghes.users.deleted-unlisted
    url: http://localhost/api/v3/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6pt16a-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
