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
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:14.000Z","lastModified":"2026-01-01T00:04:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:14.000Z","lastModified":"2026-01-01T00:04:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:14.000Z","lastModified":"2026-01-01T00:04:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:14.000Z","lastModified":"2026-01-01T00:04:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada-mail@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:14.000Z","lastModified":"2026-01-01T00:04:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada-mail@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada-mail@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada-mail@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:30.000Z","lastModified":"2026-01-01T00:01:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr91ez8","emails":[{"primary":true,"type":"work","value":"sp5mcwxr91ez8-ada-mail@example.com"}],"externalId":"sp5mcwxr91ez8-ada-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:18.000Z","lastModified":"2026-01-01T00:04:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr91ez8-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwx6xovta","emails":[{"primary":true,"type":"work","value":"sp5mcwx6xovta-ada-mail@example.com"}],"externalId":"sp5mcwx6xovta-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6xovta-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx6xovta","emails":[{"primary":true,"type":"work","value":"sp5mcwx6xovta-ada-mail@example.com"}],"externalId":"sp5mcwx6xovta-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6xovta-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwx6xovta","emails":[{"primary":true,"type":"work","value":"sp5mcwx6xovta-ada-mail@example.com"}],"externalId":"sp5mcwx6xovta-ada-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6xovta-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada-mail@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada-mail@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"cd91781a-c307-4b82-b0da-ba6b16952c50","meta":{"created":"2026-01-01T00:01:27.000Z","lastModified":"2026-01-01T00:01:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/cd91781a-c307-4b82-b0da-ba6b16952c50","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:36.000Z","lastModified":"2026-01-01T00:04:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:36.000Z","lastModified":"2026-01-01T00:04:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:36.000Z","lastModified":"2026-01-01T00:04:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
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
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada-mail@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"9e894411-90c7-4e46-b00b-b0ffd85acd9d","meta":{"created":"2026-01-01T00:04:36.000Z","lastModified":"2026-01-01T00:04:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/9e894411-90c7-4e46-b00b-b0ffd85acd9d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"active":true,"displayName":"Ada sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ada-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:47.000Z","lastModified":"2026-01-01T00:00:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
      {"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:48.000Z","lastModified":"2026-01-01T00:00:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/fb62496d-50e9-4160-9cd5-628679aa3497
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
      - github-emu.users.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/fb62496d-50e9-4160-9cd5-628679aa3497
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben-mail@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","id":"fb62496d-50e9-4160-9cd5-628679aa3497","meta":{"created":"2026-01-01T00:00:48.000Z","lastModified":"2026-01-01T00:00:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/fb62496d-50e9-4160-9cd5-628679aa3497","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwx3i1q0q","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i1q0q-ada-mail@example.com"}],"externalId":"sp5mcwx3i1q0q-ada-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","meta":{"created":"2026-01-01T00:01:36.000Z","lastModified":"2026-01-01T00:01:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i1q0q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/0d89e446-73ab-4428-a244-ec0b942ab5df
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
      {"active":true,"displayName":"Ada sp5mcwxopedaw","emails":[{"primary":true,"type":"work","value":"sp5mcwxopedaw-ada-mail@example.com"}],"externalId":"sp5mcwxopedaw-ada-ext","id":"ce28ec0d-94b6-447a-9165-ab46a52caee5","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopedaw-ada@example.com"}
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxopedaw","emails":[{"primary":true,"type":"work","value":"sp5mcwxopedaw-ada-mail@example.com"}],"externalId":"sp5mcwxopedaw-ada-ext","id":"ce28ec0d-94b6-447a-9165-ab46a52caee5","meta":{"created":"2026-01-01T00:04:22.000Z","lastModified":"2026-01-01T00:04:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopedaw-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5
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
      {"active":true,"displayName":"Ada sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","id":"e439c481-c982-4bb4-88fb-f73c10ef954f","meta":{"created":"2026-01-01T00:04:24.000Z","lastModified":"2026-01-01T00:04:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e439c481-c982-4bb4-88fb-f73c10ef954f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e439c481-c982-4bb4-88fb-f73c10ef954f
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/e439c481-c982-4bb4-88fb-f73c10ef954f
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
      {"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ben-ext","id":"54277fe1-bbef-4c9c-afa2-f84f8373355f","meta":{"created":"2026-01-01T00:04:26.000Z","lastModified":"2026-01-01T00:04:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.users.reprovision
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada-mail@example.com"}],"externalId":"sp5mcwxb3drtw-ben-ext","id":"54277fe1-bbef-4c9c-afa2-f84f8373355f","meta":{"created":"2026-01-01T00:04:26.000Z","lastModified":"2026-01-01T00:04:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
