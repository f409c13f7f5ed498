---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.patch-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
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
      - github-emu.deactivate.patch-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
      - github-emu.deactivate.patch-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
      - github-emu.deactivate.patch-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
      - github-emu.deactivate.patch-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada-mail@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.patch-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada-mail@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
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
      - github-emu.deactivate.patch-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada-mail@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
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
      - github-emu.deactivate.patch-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada-mail@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"d25dc186-65df-4a40-a12b-a3dbfd5f3f62","meta":{"created":"2026-01-01T00:01:24.000Z","lastModified":"2026-01-01T00:01:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d25dc186-65df-4a40-a12b-a3dbfd5f3f62","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.path-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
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
      - github-emu.deactivate.path-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
      - github-emu.deactivate.path-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
      - github-emu.deactivate.path-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
      - github-emu.deactivate.path-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx6xovta","emails":[{"primary":true,"type":"work","value":"sp5mcwx6xovta-ada-mail@example.com"}],"externalId":"sp5mcwx6xovta-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6xovta-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.path-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx6xovta","emails":[{"primary":true,"type":"work","value":"sp5mcwx6xovta-ada-mail@example.com"}],"externalId":"sp5mcwx6xovta-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6xovta-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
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
      - github-emu.deactivate.path-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx6xovta","emails":[{"primary":true,"type":"work","value":"sp5mcwx6xovta-ada-mail@example.com"}],"externalId":"sp5mcwx6xovta-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6xovta-ada@example.com"}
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
      - github-emu.deactivate.path-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx6xovta","emails":[{"primary":true,"type":"work","value":"sp5mcwx6xovta-ada-mail@example.com"}],"externalId":"sp5mcwx6xovta-ada-ext","id":"2205557d-d05d-49ff-a461-0f6fdfdfadd0","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2205557d-d05d-49ff-a461-0f6fdfdfadd0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6xovta-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.put-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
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
      - github-emu.deactivate.put-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
      - github-emu.deactivate.put-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.put-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
      - github-emu.deactivate.put-restores
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.put-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.put-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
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
      - github-emu.deactivate.put-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","meta":{"created":"2026-01-01T00:01:21.000Z","lastModified":"2026-01-01T00:01:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d74c86e-7426-40b8-96a5-1fd6ff2d69b6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.deactivate.still-listed
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:04:30.000Z","lastModified":"2026-01-01T00:04:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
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
      - github-emu.deactivate.still-listed
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:04:30.000Z","lastModified":"2026-01-01T00:04:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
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
      - github-emu.deactivate.still-listed
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:04:30.000Z","lastModified":"2026-01-01T00:04:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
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
      - github-emu.deactivate.still-listed
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=externalId%20eq%20%22sp5mcwxwmr7qd-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:04:30.000Z","lastModified":"2026-01-01T00:04:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ada-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ada-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ada-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:41.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:42.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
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
      - github-emu.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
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
      - github-emu.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9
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
      - github-emu.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:42.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3i1q0q","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i1q0q-ada-mail@example.com"}],"externalId":"sp5mcwx3i1q0q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i1q0q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.deleted-for-good
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3i1q0q","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i1q0q-ada-mail@example.com"}],"externalId":"sp5mcwx3i1q0q-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i1q0q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
      - github-emu.users.deleted-for-good
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
      - github-emu.users.deleted-for-good
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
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
    body: '{"active":true,"displayName":"Ada sp5mcwxopedaw","emails":[{"primary":true,"type":"work","value":"sp5mcwxopedaw-ada-mail@example.com"}],"externalId":"sp5mcwxopedaw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopedaw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.deleted-unlisted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxopedaw","emails":[{"primary":true,"type":"work","value":"sp5mcwxopedaw-ada-mail@example.com"}],"externalId":"sp5mcwxopedaw-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:04:16.000Z","lastModified":"2026-01-01T00:04:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopedaw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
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
      - github-emu.users.deleted-unlisted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=externalId%20eq%20%22sp5mcwxopedaw-ada-ext%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxopedaw","emails":[{"primary":true,"type":"work","value":"sp5mcwxopedaw-ada-mail@example.com"}],"externalId":"sp5mcwxopedaw-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:04:16.000Z","lastModified":"2026-01-01T00:04:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopedaw-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      - github-emu.users.deleted-unlisted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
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
      - github-emu.users.deleted-unlisted
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?filter=externalId%20eq%20%22sp5mcwxopedaw-ada-ext%22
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
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.reprovision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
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
      - github-emu.users.reprovision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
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
    body: '{"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.reprovision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ben-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:20.000Z","lastModified":"2026-01-01T00:04:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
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
      - github-emu.users.reprovision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ben-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:20.000Z","lastModified":"2026-01-01T00:04:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
