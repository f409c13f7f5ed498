---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ada@example.com"}],"externalId":"sp5mcwxu63c9u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ada@example.com"}],"externalId":"sp5mcwxu63c9u-ada-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","meta":{"created":"2026-01-01T00:02:31.000Z","lastModified":"2026-01-01T00:02:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ben@example.com"}],"externalId":"sp5mcwxu63c9u-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ben@example.com"}],"externalId":"sp5mcwxu63c9u-ben-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","meta":{"created":"2026-01-01T00:02:32.000Z","lastModified":"2026-01-01T00:02:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-cy@example.com"}],"externalId":"sp5mcwxu63c9u-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-cy@example.com"}],"externalId":"sp5mcwxu63c9u-cy-ext","id":"e37d6073-f7af-413b-a352-0296878837ba","meta":{"created":"2026-01-01T00:02:33.000Z","lastModified":"2026-01-01T00:02:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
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
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"55e8e195-d41b-4549-8fd9-9c081529f152"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxu63c9u","value":"55e8e195-d41b-4549-8fd9-9c081529f152"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxu63c9u","value":"55e8e195-d41b-4549-8fd9-9c081529f152"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"a120fc7c-08ce-49bd-b894-fa7e169dcc71"},{"value":"e37d6073-f7af-413b-a352-0296878837ba"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxu63c9u","value":"55e8e195-d41b-4549-8fd9-9c081529f152"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","display":"Ben sp5mcwxu63c9u","value":"a120fc7c-08ce-49bd-b894-fa7e169dcc71"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","display":"Cy sp5mcwxu63c9u","value":"e37d6073-f7af-413b-a352-0296878837ba"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.add-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/55e8e195-d41b-4549-8fd9-9c081529f152","display":"Ada sp5mcwxu63c9u","value":"55e8e195-d41b-4549-8fd9-9c081529f152"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/a120fc7c-08ce-49bd-b894-fa7e169dcc71","display":"Ben sp5mcwxu63c9u","value":"a120fc7c-08ce-49bd-b894-fa7e169dcc71"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/e37d6073-f7af-413b-a352-0296878837ba","display":"Cy sp5mcwxu63c9u","value":"e37d6073-f7af-413b-a352-0296878837ba"}],"meta":{"created":"2026-01-01T00:02:34.000Z","lastModified":"2026-01-01T00:02:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxwj6kl7-ops","externalId":"sp5mcwxwj6kl7-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.create
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxwj6kl7-ops","externalId":"sp5mcwxwj6kl7-ops-ext","id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","meta":{"created":"2026-01-01T00:05:06.000Z","lastModified":"2026-01-01T00:05:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7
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
      - github-emu.groups.create
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxwj6kl7-ops","externalId":"sp5mcwxwj6kl7-ops-ext","id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","meta":{"created":"2026-01-01T00:05:06.000Z","lastModified":"2026-01-01T00:05:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ada@example.com"}],"externalId":"sp5mcwxg37qrd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ada@example.com"}],"externalId":"sp5mcwxg37qrd-ada-ext","id":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","meta":{"created":"2026-01-01T00:05:08.000Z","lastModified":"2026-01-01T00:05:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ben@example.com"}],"externalId":"sp5mcwxg37qrd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ben@example.com"}],"externalId":"sp5mcwxg37qrd-ben-ext","id":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","meta":{"created":"2026-01-01T00:05:09.000Z","lastModified":"2026-01-01T00:05:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","members":[{"displayName":"Ada","value":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef"},{"displayName":"Ben","value":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","display":"Ada sp5mcwxg37qrd","value":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","display":"Ben sp5mcwxg37qrd","value":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"}],"meta":{"created":"2026-01-01T00:05:10.000Z","lastModified":"2026-01-01T00:05:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.create-with-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef","display":"Ada sp5mcwxg37qrd","value":"8a0a6e8d-4598-425a-b0ae-63b1a67fa3ef"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1fe26d65-a479-43ea-a17a-a4c5f5ebd22f","display":"Ben sp5mcwxg37qrd","value":"1fe26d65-a479-43ea-a17a-a4c5f5ebd22f"}],"meta":{"created":"2026-01-01T00:05:10.000Z","lastModified":"2026-01-01T00:05:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8d744307-d9cb-4d3f-83b4-19c1d286a949","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:02:50.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz4jceo-ops","externalId":"sp5mcwxz4jceo-ops-ext","members":[{"displayName":"Ada","value":"8281c60b-99dd-455a-96a0-2bd2e59d2a93"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxz4jceo-ops","externalId":"sp5mcwxz4jceo-ops-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","display":"Ada sp5mcwxz4jceo","value":"8281c60b-99dd-455a-96a0-2bd2e59d2a93"}],"meta":{"created":"2026-01-01T00:02:51.000Z","lastModified":"2026-01-01T00:02:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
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
      - github-emu.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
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
      - github-emu.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3\"","status":"404"}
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
      - github-emu.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:02:50.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:14.000Z","lastModified":"2026-01-01T00:05:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: '{"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwx2b1vtf-ops\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwx2b1vtf-ops\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-emu.groups.duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=displayName%20eq%20%22sp5mcwx2b1vtf-ops%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","id":"475250f5-e641-4635-949b-6f1b97e82282","meta":{"created":"2026-01-01T00:05:14.000Z","lastModified":"2026-01-01T00:05:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/475250f5-e641-4635-949b-6f1b97e82282","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxyhtr9f","emails":[{"primary":true,"type":"work","value":"sp5mcwxyhtr9f-ada@example.com"}],"externalId":"sp5mcwxyhtr9f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyhtr9f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxyhtr9f","emails":[{"primary":true,"type":"work","value":"sp5mcwxyhtr9f-ada@example.com"}],"externalId":"sp5mcwxyhtr9f-ada-ext","id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","meta":{"created":"2026-01-01T00:03:31.000Z","lastModified":"2026-01-01T00:03:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyhtr9f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyhtr9f-ops","externalId":"sp5mcwxyhtr9f-ops-ext","members":[{"displayName":"Ada","value":"eb93f882-0b1f-4330-8032-feb5aa6984f4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-ops","externalId":"sp5mcwxyhtr9f-ops-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","display":"Ada sp5mcwxyhtr9f","value":"eb93f882-0b1f-4330-8032-feb5aa6984f4"}],"meta":{"created":"2026-01-01T00:03:32.000Z","lastModified":"2026-01-01T00:03:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0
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
      - github-emu.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-ops","externalId":"sp5mcwxyhtr9f-ops-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","display":"Ada sp5mcwxyhtr9f","value":"eb93f882-0b1f-4330-8032-feb5aa6984f4"}],"meta":{"created":"2026-01-01T00:03:32.000Z","lastModified":"2026-01-01T00:03:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxyhtr9f-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-new","externalId":"sp5mcwxyhtr9f-ops-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","display":"Ada sp5mcwxyhtr9f","value":"eb93f882-0b1f-4330-8032-feb5aa6984f4"}],"meta":{"created":"2026-01-01T00:03:32.000Z","lastModified":"2026-01-01T00:03:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.patch-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-new","externalId":"sp5mcwxyhtr9f-ops-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","display":"Ada sp5mcwxyhtr9f","value":"eb93f882-0b1f-4330-8032-feb5aa6984f4"}],"meta":{"created":"2026-01-01T00:03:32.000Z","lastModified":"2026-01-01T00:03:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ada@example.com"}],"externalId":"sp5mcwxptjtpp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ada@example.com"}],"externalId":"sp5mcwxptjtpp-ada-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","meta":{"created":"2026-01-01T00:02:23.000Z","lastModified":"2026-01-01T00:02:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ben@example.com"}],"externalId":"sp5mcwxptjtpp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ben@example.com"}],"externalId":"sp5mcwxptjtpp-ben-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","meta":{"created":"2026-01-01T00:02:24.000Z","lastModified":"2026-01-01T00:02:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","members":[{"displayName":"Ada","value":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","display":"Ada sp5mcwxptjtpp","value":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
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
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","display":"Ada sp5mcwxptjtpp","value":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","members":[{"displayName":"Ben","value":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","display":"Ben sp5mcwxptjtpp","value":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","display":"Ben sp5mcwxptjtpp","value":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160"}],"meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.put
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","meta":{"created":"2026-01-01T00:02:25.000Z","lastModified":"2026-01-01T00:02:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgao9gn","emails":[{"primary":true,"type":"work","value":"sp5mcwxgao9gn-ada@example.com"}],"externalId":"sp5mcwxgao9gn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgao9gn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxgao9gn","emails":[{"primary":true,"type":"work","value":"sp5mcwxgao9gn-ada@example.com"}],"externalId":"sp5mcwxgao9gn-ada-ext","id":"23abb98e-7882-4f5d-bf53-cb17ffeb167a","meta":{"created":"2026-01-01T00:03:26.000Z","lastModified":"2026-01-01T00:03:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgao9gn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgao9gn-ops","externalId":"sp5mcwxgao9gn-ops-ext","members":[{"displayName":"Ada","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-ops","externalId":"sp5mcwxgao9gn-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxgao9gn","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380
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
      - github-emu.groups.put-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-ops","externalId":"sp5mcwxgao9gn-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxgao9gn","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","members":[{"displayName":"Ada","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxgao9gn","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.put-renames
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/23abb98e-7882-4f5d-bf53-cb17ffeb167a","display":"Ada sp5mcwxgao9gn","value":"23abb98e-7882-4f5d-bf53-cb17ffeb167a"}],"meta":{"created":"2026-01-01T00:03:27.000Z","lastModified":"2026-01-01T00:03:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ada@example.com"}],"externalId":"sp5mcwx9gld9b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ada@example.com"}],"externalId":"sp5mcwx9gld9b-ada-ext","id":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f","meta":{"created":"2026-01-01T00:02:05.000Z","lastModified":"2026-01-01T00:02:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ben@example.com"}],"externalId":"sp5mcwx9gld9b-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ben@example.com"}],"externalId":"sp5mcwx9gld9b-ben-ext","id":"f87d1663-ffeb-4e49-af53-c12203d74da9","meta":{"created":"2026-01-01T00:02:06.000Z","lastModified":"2026-01-01T00:02:06.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-cy@example.com"}],"externalId":"sp5mcwx9gld9b-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-cy@example.com"}],"externalId":"sp5mcwx9gld9b-cy-ext","id":"eb778361-c90e-4d7c-837c-b0826aca937f","meta":{"created":"2026-01-01T00:02:07.000Z","lastModified":"2026-01-01T00:02:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Di sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-di@example.com"}],"externalId":"sp5mcwx9gld9b-di-ext","name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-di@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Di sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-di@example.com"}],"externalId":"sp5mcwx9gld9b-di-ext","id":"196e4e66-454e-4499-9d0a-b60c207e5579","meta":{"created":"2026-01-01T00:02:08.000Z","lastModified":"2026-01-01T00:02:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-di@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","members":[{"displayName":"Ada","value":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f"},{"displayName":"Ben","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"displayName":"Cy","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"displayName":"Di","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","display":"Ada sp5mcwx9gld9b","value":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx9gld9b","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx9gld9b","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx9gld9b","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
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
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3879d28c-6c8c-4033-9c0d-19e4dd1f167f","display":"Ada sp5mcwx9gld9b","value":"3879d28c-6c8c-4033-9c0d-19e4dd1f167f"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx9gld9b","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx9gld9b","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx9gld9b","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:09.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"3879d28c-6c8c-4033-9c0d-19e4dd1f167f\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx9gld9b","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx9gld9b","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx9gld9b","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/f87d1663-ffeb-4e49-af53-c12203d74da9","display":"Ben sp5mcwx9gld9b","value":"f87d1663-ffeb-4e49-af53-c12203d74da9"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/eb778361-c90e-4d7c-837c-b0826aca937f","display":"Cy sp5mcwx9gld9b","value":"eb778361-c90e-4d7c-837c-b0826aca937f"},{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx9gld9b","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:10.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"f87d1663-ffeb-4e49-af53-c12203d74da9\"]"},{"op":"remove","path":"members[value
      eq \"eb778361-c90e-4d7c-837c-b0826aca937f\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx9gld9b","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"db7c7491-3786-4c4d-bc39-c396ca8c32e9","members":[{"$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/196e4e66-454e-4499-9d0a-b60c207e5579","display":"Di sp5mcwx9gld9b","value":"196e4e66-454e-4499-9d0a-b60c207e5579"}],"meta":{"created":"2026-01-01T00:02:09.000Z","lastModified":"2026-01-01T00:02:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/db7c7491-3786-4c4d-bc39-c396ca8c32e9","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"externalId":"sp5mcwxti1zpv-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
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
    body: '{"displayName":"sp5mcwx9sw2du-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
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
    body: '{"displayName":"sp5mcwxbm1o6b-ops","externalId":"sp5mcwxbm1o6b-ops-ext"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:Group\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:Group\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.unknown-member
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","meta":{"created":"2026-01-01T00:05:16.000Z","lastModified":"2026-01-01T00:05:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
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
      - github-emu.groups.unknown-member
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","meta":{"created":"2026-01-01T00:05:16.000Z","lastModified":"2026-01-01T00:05:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"2beb8af6-f0fe-4000-8000-c4665cb15628"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.unknown-member
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
    method: PATCH
  response:
    body: |
      {"detail":"the member \"2beb8af6-f0fe-4000-8000-c4665cb15628\" is not the id of a user or group","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the member \"2beb8af6-f0fe-4000-8000-c4665cb15628\" is not the id of a user or group","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.groups.unknown-member
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","id":"a9e90408-31d4-49c7-96a0-0a0406aab4cd","meta":{"created":"2026-01-01T00:05:16.000Z","lastModified":"2026-01-01T00:05:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9e90408-31d4-49c7-96a0-0a0406aab4cd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
