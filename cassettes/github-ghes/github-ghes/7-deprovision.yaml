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
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:16.000Z","lastModified":"2026-01-01T00:03:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:16.000Z","lastModified":"2026-01-01T00:03:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:16.000Z","lastModified":"2026-01-01T00:03:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:16.000Z","lastModified":"2026-01-01T00:03:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxi93u4k","emails":[{"primary":true,"type":"work","value":"sp5mcwxi93u4k-ada-mail@example.com"}],"externalId":"sp5mcwxi93u4k-ada-ext","id":"1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","meta":{"created":"2026-01-01T00:03:16.000Z","lastModified":"2026-01-01T00:03:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/1d7887ff-c6b4-4d87-8e1f-b478bcc64f2f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi93u4k-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada-mail@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94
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
    url: http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada-mail@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkgz2nx","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgz2nx-ada-mail@example.com"}],"externalId":"sp5mcwxkgz2nx-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgz2nx-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:20.000Z","lastModified":"2026-01-01T00:03:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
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
    url: http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:20.000Z","lastModified":"2026-01-01T00:03:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:20.000Z","lastModified":"2026-01-01T00:03:21.000Z","location":"http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:20.000Z","lastModified":"2026-01-01T00:03:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxss7ium","emails":[{"primary":true,"type":"work","value":"sp5mcwxss7ium-ada-mail@example.com"}],"externalId":"sp5mcwxss7ium-ada-ext","id":"c150b226-c691-4a36-aa6b-9c3e39e4792f","meta":{"created":"2026-01-01T00:03:20.000Z","lastModified":"2026-01-01T00:03:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/c150b226-c691-4a36-aa6b-9c3e39e4792f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxss7ium-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwx29xoz4","emails":[{"primary":true,"type":"work","value":"sp5mcwx29xoz4-ada-mail@example.com"}],"externalId":"sp5mcwx29xoz4-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx29xoz4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323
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
    url: http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx29xoz4","emails":[{"primary":true,"type":"work","value":"sp5mcwx29xoz4-ada-mail@example.com"}],"externalId":"sp5mcwx29xoz4-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx29xoz4-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx29xoz4","emails":[{"primary":true,"type":"work","value":"sp5mcwx29xoz4-ada-mail@example.com"}],"externalId":"sp5mcwx29xoz4-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx29xoz4-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:13.000Z","location":"http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:13.000Z","location":"http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4zjdkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx4zjdkg-ada-mail@example.com"}],"externalId":"sp5mcwx4zjdkg-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:03:12.000Z","lastModified":"2026-01-01T00:03:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4zjdkg-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxgkt05t","emails":[{"primary":true,"type":"work","value":"sp5mcwxgkt05t-ada-mail@example.com"}],"externalId":"sp5mcwxgkt05t-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgkt05t-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:34.000Z","lastModified":"2026-01-01T00:03:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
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
    url: http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:34.000Z","lastModified":"2026-01-01T00:03:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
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
    url: http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:34.000Z","lastModified":"2026-01-01T00:03:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}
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
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxzkygx2","emails":[{"primary":true,"type":"work","value":"sp5mcwxzkygx2-ada-mail@example.com"}],"externalId":"sp5mcwxzkygx2-ada-ext","id":"d16069ad-0048-4081-807c-299e8f47ab71","meta":{"created":"2026-01-01T00:03:34.000Z","lastModified":"2026-01-01T00:03:35.000Z","location":"http://localhost/api/v3/scim/v2/Users/d16069ad-0048-4081-807c-299e8f47ab71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzkygx2-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"active":true,"displayName":"Ada sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ada-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:47.000Z","lastModified":"2026-01-01T00:00:47.000Z","location":"http://localhost/api/v3/scim/v2/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
      {"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:48.000Z","lastModified":"2026-01-01T00:00:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/fb62496d-50e9-4160-9cd5-628679aa3497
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
    url: http://localhost/api/v3/scim/v2/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
    url: http://localhost/api/v3/scim/v2/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"eef0868f-4818-4667-a7d0-e654ab98a5f7\"","status":"404"}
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
    url: http://localhost/api/v3/scim/v2/Users/fb62496d-50e9-4160-9cd5-628679aa3497
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxjvfxig","emails":[{"primary":true,"type":"work","value":"sp5mcwxjvfxig-ben-mail@example.com"}],"externalId":"sp5mcwxjvfxig-ben-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:48.000Z","lastModified":"2026-01-01T00:00:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjvfxig-ben@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxg5nrpr","emails":[{"primary":true,"type":"work","value":"sp5mcwxg5nrpr-ada-mail@example.com"}],"externalId":"sp5mcwxg5nrpr-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:36.000Z","lastModified":"2026-01-01T00:01:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg5nrpr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/api/v3/scim/v2/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/api/v3/scim/v2/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"0d89e446-73ab-4428-a244-ec0b942ab5df\"","status":"404"}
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
      {"active":true,"displayName":"Ada sp5mcwx6pt16a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6pt16a-ada-mail@example.com"}],"externalId":"sp5mcwx6pt16a-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:24.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6pt16a-ada@example.com"}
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwx6pt16a","emails":[{"primary":true,"type":"work","value":"sp5mcwx6pt16a-ada-mail@example.com"}],"externalId":"sp5mcwx6pt16a-ada-ext","id":"d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","meta":{"created":"2026-01-01T00:03:24.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6pt16a-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
    url: http://localhost/api/v3/scim/v2/Users/d9cb42ac-76a3-4c70-b714-0cae9e1c13c8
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
