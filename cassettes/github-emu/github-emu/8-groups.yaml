---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ada-mail@example.com"}],"externalId":"sp5mcwxu63c9u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ada-mail@example.com"}],"externalId":"sp5mcwxu63c9u-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ben-mail@example.com"}],"externalId":"sp5mcwxu63c9u-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ben-mail@example.com"}],"externalId":"sp5mcwxu63c9u-ben-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:32.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-cy-mail@example.com"}],"externalId":"sp5mcwxu63c9u-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-cy@example.com"}'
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
      {"active":true,"displayName":"Cy sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-cy-mail@example.com"}],"externalId":"sp5mcwxu63c9u-cy-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61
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
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"},{"value":"d894365d-a688-4991-933d-70a5fc40fd61"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwxu63c9u","displayName":"Ben sp5mcwxu63c9u","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","display":"Cy sp5mcwxu63c9u","displayName":"Cy sp5mcwxu63c9u","value":"d894365d-a688-4991-933d-70a5fc40fd61"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwxu63c9u","displayName":"Ben sp5mcwxu63c9u","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d894365d-a688-4991-933d-70a5fc40fd61","display":"Cy sp5mcwxu63c9u","displayName":"Cy sp5mcwxu63c9u","value":"d894365d-a688-4991-933d-70a5fc40fd61"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:36.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxwj6kl7-ops","externalId":"sp5mcwxwj6kl7-ops-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","members":[],"meta":{"created":"2026-01-01T00:04:42.000Z","lastModified":"2026-01-01T00:04:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/b185a82f-c1fb-4bb9-8d3c-f9b29d439529
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxwj6kl7-ops","externalId":"sp5mcwxwj6kl7-ops-ext","id":"b185a82f-c1fb-4bb9-8d3c-f9b29d439529","members":[],"meta":{"created":"2026-01-01T00:04:42.000Z","lastModified":"2026-01-01T00:04:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/b185a82f-c1fb-4bb9-8d3c-f9b29d439529","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ada-mail@example.com"}],"externalId":"sp5mcwxg37qrd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ada-mail@example.com"}],"externalId":"sp5mcwxg37qrd-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ben-mail@example.com"}],"externalId":"sp5mcwxg37qrd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ben-mail@example.com"}],"externalId":"sp5mcwxg37qrd-ben-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ben@example.com"}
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
    body: '{"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","members":[{"displayName":"Ada","value":"75866c85-f396-416f-9688-a4463e6d1b94"},{"displayName":"Ben","value":"977e242a-4965-468b-aca0-6a3714b73323"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","display":"Ada sp5mcwxg37qrd","displayName":"Ada sp5mcwxg37qrd","value":"75866c85-f396-416f-9688-a4463e6d1b94"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","display":"Ben sp5mcwxg37qrd","displayName":"Ben sp5mcwxg37qrd","value":"977e242a-4965-468b-aca0-6a3714b73323"}],"meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/75866c85-f396-416f-9688-a4463e6d1b94","display":"Ada sp5mcwxg37qrd","displayName":"Ada sp5mcwxg37qrd","value":"75866c85-f396-416f-9688-a4463e6d1b94"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/977e242a-4965-468b-aca0-6a3714b73323","display":"Ben sp5mcwxg37qrd","displayName":"Ben sp5mcwxg37qrd","value":"977e242a-4965-468b-aca0-6a3714b73323"}],"meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada-mail@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada-mail@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz4jceo-ops","externalId":"sp5mcwxz4jceo-ops-ext","members":[{"displayName":"Ada","value":"f1e1eb7b-96e1-451d-bfba-582575f1c106"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxz4jceo-ops","externalId":"sp5mcwxz4jceo-ops-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","display":"Ada sp5mcwxz4jceo","displayName":"Ada sp5mcwxz4jceo","value":"f1e1eb7b-96e1-451d-bfba-582575f1c106"}],"meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:46.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"eef0868f-4818-4667-a7d0-e654ab98a5f7\"","status":"404"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada-mail@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}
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
      {"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/55e8e195-d41b-4549-8fd9-9c081529f152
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
      {"Resources":[{"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:55.000Z","lastModified":"2026-01-01T00:02:55.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxmuv2wt-ops","externalId":"sp5mcwxmuv2wt-ops-ext","members":[{"displayName":"Ada"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.member-requires-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"detail":"each of members needs value","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"each of members needs value","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-emu.groups.member-requires-value
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups?filter=displayName%20eq%20%22sp5mcwxmuv2wt-ops%22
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
    body: '{"displayName":"sp5mcwxd9uvvq-ops","externalId":"sp5mcwxd9uvvq-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.patch-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxd9uvvq-ops","externalId":"sp5mcwxd9uvvq-ops-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","members":[],"meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/cd069e13-3831-4872-a24a-53a139c9b297
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd9uvvq-dev","externalId":"sp5mcwxd9uvvq-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.patch-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxd9uvvq-dev","externalId":"sp5mcwxd9uvvq-dev-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","members":[],"meta":{"created":"2026-01-01T00:03:02.000Z","lastModified":"2026-01-01T00:03:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7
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
      - github-emu.groups.patch-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxd9uvvq-dev","externalId":"sp5mcwxd9uvvq-dev-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","members":[],"meta":{"created":"2026-01-01T00:03:02.000Z","lastModified":"2026-01-01T00:03:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxd9uvvq-ops"},{"op":"replace","path":"externalId","value":"sp5mcwxd9uvvq-ops-ext"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.patch-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7
    method: PATCH
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwxd9uvvq-ops\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwxd9uvvq-ops\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-emu.groups.patch-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxd9uvvq-dev","externalId":"sp5mcwxd9uvvq-dev-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","members":[],"meta":{"created":"2026-01-01T00:03:02.000Z","lastModified":"2026-01-01T00:03:02.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxyhtr9f","emails":[{"primary":true,"type":"work","value":"sp5mcwxyhtr9f-ada-mail@example.com"}],"externalId":"sp5mcwxyhtr9f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyhtr9f-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxyhtr9f","emails":[{"primary":true,"type":"work","value":"sp5mcwxyhtr9f-ada-mail@example.com"}],"externalId":"sp5mcwxyhtr9f-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyhtr9f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyhtr9f-ops","externalId":"sp5mcwxyhtr9f-ops-ext","members":[{"displayName":"Ada","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxyhtr9f-ops","externalId":"sp5mcwxyhtr9f-ops-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","display":"Ada sp5mcwxyhtr9f","displayName":"Ada sp5mcwxyhtr9f","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/3038de12-0f78-43e6-a8ae-51092f021de0
      Server:
      - scimproof
    status: Created
    code: 201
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3038de12-0f78-43e6-a8ae-51092f021de0
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-new","externalId":"sp5mcwxyhtr9f-ops-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","display":"Ada sp5mcwxyhtr9f","displayName":"Ada sp5mcwxyhtr9f","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-new","externalId":"sp5mcwxyhtr9f-ops-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/80052bc4-db45-4a53-a686-7e13c4796a02","display":"Ada sp5mcwxyhtr9f","displayName":"Ada sp5mcwxyhtr9f","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ada-mail@example.com"}],"externalId":"sp5mcwxptjtpp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ada-mail@example.com"}],"externalId":"sp5mcwxptjtpp-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ben-mail@example.com"}],"externalId":"sp5mcwxptjtpp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ben-mail@example.com"}],"externalId":"sp5mcwxptjtpp-ben-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","members":[{"displayName":"Ada","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Ada sp5mcwxptjtpp","displayName":"Ada sp5mcwxptjtpp","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Ada sp5mcwxptjtpp","displayName":"Ada sp5mcwxptjtpp","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","members":[{"displayName":"Ben","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Ben sp5mcwxptjtpp","displayName":"Ben sp5mcwxptjtpp","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Ben sp5mcwxptjtpp","displayName":"Ben sp5mcwxptjtpp","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxtxff9a-ops","externalId":"sp5mcwxtxff9a-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxtxff9a-ops","externalId":"sp5mcwxtxff9a-ops-ext","id":"e37d6073-f7af-413b-a352-0296878837ba","members":[],"meta":{"created":"2026-01-01T00:02:57.000Z","lastModified":"2026-01-01T00:02:57.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/e37d6073-f7af-413b-a352-0296878837ba
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxtxff9a-dev","externalId":"sp5mcwxtxff9a-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxtxff9a-dev","externalId":"sp5mcwxtxff9a-dev-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.put-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxtxff9a-dev","externalId":"sp5mcwxtxff9a-dev-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxtxff9a-ops","externalId":"sp5mcwxtxff9a-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: PUT
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwxtxff9a-ops\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwxtxff9a-ops\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-emu.groups.put-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxtxff9a-dev","externalId":"sp5mcwxtxff9a-dev-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:02:58.000Z","lastModified":"2026-01-01T00:02:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxgao9gn","emails":[{"primary":true,"type":"work","value":"sp5mcwxgao9gn-ada-mail@example.com"}],"externalId":"sp5mcwxgao9gn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgao9gn-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxgao9gn","emails":[{"primary":true,"type":"work","value":"sp5mcwxgao9gn-ada-mail@example.com"}],"externalId":"sp5mcwxgao9gn-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgao9gn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgao9gn-ops","externalId":"sp5mcwxgao9gn-ops-ext","members":[{"displayName":"Ada","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxgao9gn-ops","externalId":"sp5mcwxgao9gn-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxgao9gn","displayName":"Ada sp5mcwxgao9gn","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","members":[{"displayName":"Ada","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxgao9gn","displayName":"Ada sp5mcwxgao9gn","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxgao9gn","displayName":"Ada sp5mcwxgao9gn","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx565wnf-ops","externalId":"sp5mcwx565wnf-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx565wnf-ops","externalId":"sp5mcwx565wnf-ops-ext","id":"029322f5-ef9e-4568-ae6d-8adc6aed1e04","members":[],"meta":{"created":"2026-01-01T00:06:25.000Z","lastModified":"2026-01-01T00:06:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx565wnf-ops","externalId":"sp5mcwx565wnf-ops-ext","id":"029322f5-ef9e-4568-ae6d-8adc6aed1e04","members":[],"meta":{"created":"2026-01-01T00:06:25.000Z","lastModified":"2026-01-01T00:06:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"externalId":"sp5mcwx565wnf-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04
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
      - github-emu.groups.put-requires-display-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx565wnf-ops","externalId":"sp5mcwx565wnf-ops-ext","id":"029322f5-ef9e-4568-ae6d-8adc6aed1e04","members":[],"meta":{"created":"2026-01-01T00:06:25.000Z","lastModified":"2026-01-01T00:06:25.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/029322f5-ef9e-4568-ae6d-8adc6aed1e04","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz9rm62-ops","externalId":"sp5mcwxz9rm62-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxz9rm62-ops","externalId":"sp5mcwxz9rm62-ops-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","members":[],"meta":{"created":"2026-01-01T00:06:27.000Z","lastModified":"2026-01-01T00:06:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/c63ebfef-656c-4710-8336-8bbc85c4e913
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
      - github-emu.groups.put-requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c63ebfef-656c-4710-8336-8bbc85c4e913
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxz9rm62-ops","externalId":"sp5mcwxz9rm62-ops-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","members":[],"meta":{"created":"2026-01-01T00:06:27.000Z","lastModified":"2026-01-01T00:06:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz9rm62-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c63ebfef-656c-4710-8336-8bbc85c4e913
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
      - github-emu.groups.put-requires-external-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c63ebfef-656c-4710-8336-8bbc85c4e913
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxz9rm62-ops","externalId":"sp5mcwxz9rm62-ops-ext","id":"c63ebfef-656c-4710-8336-8bbc85c4e913","members":[],"meta":{"created":"2026-01-01T00:06:27.000Z","lastModified":"2026-01-01T00:06:27.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c63ebfef-656c-4710-8336-8bbc85c4e913","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext","id":"35245d97-d732-4fe1-9d5d-7b01dab2f668","members":[],"meta":{"created":"2026-01-01T00:06:23.000Z","lastModified":"2026-01-01T00:06:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext","id":"35245d97-d732-4fe1-9d5d-7b01dab2f668","members":[],"meta":{"created":"2026-01-01T00:06:23.000Z","lastModified":"2026-01-01T00:06:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668
    method: PUT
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-requires-schemas
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext","id":"35245d97-d732-4fe1-9d5d-7b01dab2f668","members":[],"meta":{"created":"2026-01-01T00:06:23.000Z","lastModified":"2026-01-01T00:06:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/35245d97-d732-4fe1-9d5d-7b01dab2f668","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ada-mail@example.com"}],"externalId":"sp5mcwx9gld9b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ada-mail@example.com"}],"externalId":"sp5mcwx9gld9b-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ben-mail@example.com"}],"externalId":"sp5mcwx9gld9b-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ben@example.com"}'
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
      {"active":true,"displayName":"Ben sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ben-mail@example.com"}],"externalId":"sp5mcwx9gld9b-ben-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:12.000Z","lastModified":"2026-01-01T00:00:12.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-cy-mail@example.com"}],"externalId":"sp5mcwx9gld9b-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-cy@example.com"}'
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
      {"active":true,"displayName":"Cy sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-cy-mail@example.com"}],"externalId":"sp5mcwx9gld9b-cy-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Di sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-di-mail@example.com"}],"externalId":"sp5mcwx9gld9b-di-ext","name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-di@example.com"}'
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
      {"active":true,"displayName":"Di sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-di-mail@example.com"}],"externalId":"sp5mcwx9gld9b-di-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-di@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","members":[{"displayName":"Ada","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"displayName":"Ben","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"displayName":"Cy","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"displayName":"Di","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"Ada sp5mcwx9gld9b","displayName":"Ada sp5mcwx9gld9b","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"Ada sp5mcwx9gld9b","displayName":"Ada sp5mcwx9gld9b","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43\"]"}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"6ee4575a-e9e3-4c04-b23f-6a645d3a11db\"]"},{"op":"remove","path":"members[value
      eq \"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec\"]"}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2beb8af6-f0fe-4000-8000-01c389b63852
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-01c389b63852\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxykqz03-ops","externalId":"sp5mcwxykqz03-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2beb8af6-f0fe-4000-8000-01c389b63852
    method: PUT
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-01c389b63852\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: |-
      {
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        "Operations": [{"op": "replace", "path": "displayName", "value": "sp5mcwxykqz03-new"}]
      }
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2beb8af6-f0fe-4000-8000-01c389b63852
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-01c389b63852\"","status":"404"}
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
      - github-emu.groups.unknown-id
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2beb8af6-f0fe-4000-8000-01c389b63852
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-01c389b63852\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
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
      {"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","members":[],"meta":{"created":"2026-01-01T00:03:05.000Z","lastModified":"2026-01-01T00:03:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"displayName":"Nobody","value":"2beb8af6-f0fe-4000-8000-c4665cb15628"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","members":[],"meta":{"created":"2026-01-01T00:03:05.000Z","lastModified":"2026-01-01T00:03:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
