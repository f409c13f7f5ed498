---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:22.000Z","lastModified":"2026-01-01T00:03:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:22.000Z","lastModified":"2026-01-01T00:03:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:22.000Z","lastModified":"2026-01-01T00:03:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:22.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxx2joql","emails":[{"primary":true,"type":"work","value":"sp5mcwxx2joql-ada@example.com"}],"externalId":"sp5mcwxx2joql-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:22.000Z","lastModified":"2026-01-01T00:03:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx2joql-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6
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
      - github-emu.deactivate.patch-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxkvp8rt","emails":[{"primary":true,"type":"work","value":"sp5mcwxkvp8rt-ada@example.com"}],"externalId":"sp5mcwxkvp8rt-ada-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkvp8rt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwwxzpu","emails":[{"primary":true,"type":"work","value":"sp5mcwxwwxzpu-ada@example.com"}],"externalId":"sp5mcwxwwxzpu-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:18.000Z","lastModified":"2026-01-01T00:03:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwwxzpu-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"705b4486-4f27-47a0-b3db-fdc49ce52ba4","meta":{"created":"2026-01-01T00:04:53.000Z","lastModified":"2026-01-01T00:04:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4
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
      - github-emu.deactivate.put-suspends
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"705b4486-4f27-47a0-b3db-fdc49ce52ba4","meta":{"created":"2026-01-01T00:04:53.000Z","lastModified":"2026-01-01T00:04:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4
    method: PUT
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"705b4486-4f27-47a0-b3db-fdc49ce52ba4","meta":{"created":"2026-01-01T00:04:53.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4
    method: GET
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxa43mki","emails":[{"primary":true,"type":"work","value":"sp5mcwxa43mki-ada@example.com"}],"externalId":"sp5mcwxa43mki-ada-ext","id":"705b4486-4f27-47a0-b3db-fdc49ce52ba4","meta":{"created":"2026-01-01T00:04:53.000Z","lastModified":"2026-01-01T00:04:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa43mki-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","meta":{"created":"2026-01-01T00:04:59.000Z","lastModified":"2026-01-01T00:04:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
    method: PATCH
  response:
    body: |
      {"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","meta":{"created":"2026-01-01T00:04:59.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}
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
      {"Resources":[{"active":false,"displayName":"Ada sp5mcwxwmr7qd","emails":[{"primary":true,"type":"work","value":"sp5mcwxwmr7qd-ada@example.com"}],"externalId":"sp5mcwxwmr7qd-ada-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","meta":{"created":"2026-01-01T00:04:59.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwmr7qd-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ada@example.com"}],"externalId":"sp5mcwxrkqx7d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ada@example.com"}],"externalId":"sp5mcwxrkqx7d-ada-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","meta":{"created":"2026-01-01T00:02:46.000Z","lastModified":"2026-01-01T00:02:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:02:47.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"92ac26d7-38f4-485b-8ee3-607e10590af7\"","status":"404"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxrkqx7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxrkqx7d-ben@example.com"}],"externalId":"sp5mcwxrkqx7d-ben-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:02:47.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrkqx7d-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3i1q0q","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i1q0q-ada@example.com"}],"externalId":"sp5mcwx3i1q0q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i1q0q-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx3i1q0q","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i1q0q-ada@example.com"}],"externalId":"sp5mcwx3i1q0q-ada-ext","id":"212230c7-78c1-438b-824f-4c63da5cbd4c","meta":{"created":"2026-01-01T00:05:04.000Z","lastModified":"2026-01-01T00:05:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/212230c7-78c1-438b-824f-4c63da5cbd4c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i1q0q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/212230c7-78c1-438b-824f-4c63da5cbd4c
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/212230c7-78c1-438b-824f-4c63da5cbd4c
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/212230c7-78c1-438b-824f-4c63da5cbd4c
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"212230c7-78c1-438b-824f-4c63da5cbd4c\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxopedaw","emails":[{"primary":true,"type":"work","value":"sp5mcwxopedaw-ada@example.com"}],"externalId":"sp5mcwxopedaw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopedaw-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxopedaw","emails":[{"primary":true,"type":"work","value":"sp5mcwxopedaw-ada@example.com"}],"externalId":"sp5mcwxopedaw-ada-ext","id":"17a23b86-9888-43b9-a1de-8eb03105bc24","meta":{"created":"2026-01-01T00:05:02.000Z","lastModified":"2026-01-01T00:05:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/17a23b86-9888-43b9-a1de-8eb03105bc24","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopedaw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/17a23b86-9888-43b9-a1de-8eb03105bc24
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/17a23b86-9888-43b9-a1de-8eb03105bc24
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
    body: '{"active":true,"displayName":"Ada sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","meta":{"created":"2026-01-01T00:02:54.000Z","lastModified":"2026-01-01T00:02:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/20d6c980-55a5-4334-b473-a5c8c9282d74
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
    body: '{"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:02:56.000Z","lastModified":"2026-01-01T00:02:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxb3drtw","emails":[{"primary":true,"type":"work","value":"sp5mcwxb3drtw-ada@example.com"}],"externalId":"sp5mcwxb3drtw-ada-ext","id":"8b080535-9919-4533-885f-8465949296f7","meta":{"created":"2026-01-01T00:02:56.000Z","lastModified":"2026-01-01T00:02:56.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8b080535-9919-4533-885f-8465949296f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb3drtw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
