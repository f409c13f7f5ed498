---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ada-mail@example.com"}],"externalId":"sp5mcwxdikrp1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ada-mail@example.com"}],"externalId":"sp5mcwxdikrp1-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ben-mail@example.com"}],"externalId":"sp5mcwxdikrp1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ben-mail@example.com"}],"externalId":"sp5mcwxdikrp1-ben-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:32.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-cy-mail@example.com"}],"externalId":"sp5mcwxdikrp1-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-cy-mail@example.com"}],"externalId":"sp5mcwxdikrp1-cy-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:33.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/api/v3/scim/v2/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d894365d-a688-4991-933d-70a5fc40fd61
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:34.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"displayName":"Member","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"displayName":"Member","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"},{"displayName":"Member","value":"d894365d-a688-4991-933d-70a5fc40fd61"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwxdikrp1","displayName":"Ben sp5mcwxdikrp1","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/d894365d-a688-4991-933d-70a5fc40fd61","$ref":"http://localhost/api/v3/scim/v2/Users/d894365d-a688-4991-933d-70a5fc40fd61","display":"Cy sp5mcwxdikrp1","displayName":"Cy sp5mcwxdikrp1","value":"d894365d-a688-4991-933d-70a5fc40fd61"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:36.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.add-members
    url: http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwxdikrp1","displayName":"Ben sp5mcwxdikrp1","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/d894365d-a688-4991-933d-70a5fc40fd61","$ref":"http://localhost/api/v3/scim/v2/Users/d894365d-a688-4991-933d-70a5fc40fd61","display":"Cy sp5mcwxdikrp1","displayName":"Cy sp5mcwxdikrp1","value":"d894365d-a688-4991-933d-70a5fc40fd61"}],"meta":{"created":"2026-01-01T00:00:34.000Z","lastModified":"2026-01-01T00:00:36.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","members":[],"meta":{"created":"2026-01-01T00:03:40.000Z","lastModified":"2026-01-01T00:03:40.000Z","location":"http://localhost/api/v3/scim/v2/Groups/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/34c0f444-edfc-41fa-b4ed-611bb9d95aee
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
      - github-ghes.groups.create
    url: http://localhost/api/v3/scim/v2/Groups/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","members":[],"meta":{"created":"2026-01-01T00:03:40.000Z","lastModified":"2026-01-01T00:03:40.000Z","location":"http://localhost/api/v3/scim/v2/Groups/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ada-mail@example.com"}],"externalId":"sp5mcwxb7kp8m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ada-mail@example.com"}],"externalId":"sp5mcwxb7kp8m-ada-ext","id":"75866c85-f396-416f-9688-a4463e6d1b94","meta":{"created":"2026-01-01T00:01:32.000Z","lastModified":"2026-01-01T00:01:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ben-mail@example.com"}],"externalId":"sp5mcwxb7kp8m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ben-mail@example.com"}],"externalId":"sp5mcwxb7kp8m-ben-ext","id":"977e242a-4965-468b-aca0-6a3714b73323","meta":{"created":"2026-01-01T00:01:33.000Z","lastModified":"2026-01-01T00:01:33.000Z","location":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ben@example.com"}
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
    body: '{"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","members":[{"displayName":"Ada","value":"75866c85-f396-416f-9688-a4463e6d1b94"},{"displayName":"Ben","value":"977e242a-4965-468b-aca0-6a3714b73323"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","$ref":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","display":"Ada sp5mcwxb7kp8m","displayName":"Ada sp5mcwxb7kp8m","value":"75866c85-f396-416f-9688-a4463e6d1b94"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","$ref":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","display":"Ben sp5mcwxb7kp8m","displayName":"Ben sp5mcwxb7kp8m","value":"977e242a-4965-468b-aca0-6a3714b73323"}],"meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df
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
      - github-ghes.groups.create-with-members
    url: http://localhost/api/v3/scim/v2/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","id":"0d89e446-73ab-4428-a244-ec0b942ab5df","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","$ref":"http://localhost/api/v3/scim/v2/Users/75866c85-f396-416f-9688-a4463e6d1b94","display":"Ada sp5mcwxb7kp8m","displayName":"Ada sp5mcwxb7kp8m","value":"75866c85-f396-416f-9688-a4463e6d1b94"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","$ref":"http://localhost/api/v3/scim/v2/Users/977e242a-4965-468b-aca0-6a3714b73323","display":"Ben sp5mcwxb7kp8m","displayName":"Ben sp5mcwxb7kp8m","value":"977e242a-4965-468b-aca0-6a3714b73323"}],"meta":{"created":"2026-01-01T00:01:34.000Z","lastModified":"2026-01-01T00:01:34.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0d89e446-73ab-4428-a244-ec0b942ab5df","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada-mail@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada-mail@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/api/v3/scim/v2/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxaf3o1n-ops","externalId":"sp5mcwxaf3o1n-ops-ext","members":[{"displayName":"Ada","value":"f1e1eb7b-96e1-451d-bfba-582575f1c106"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxaf3o1n-ops","externalId":"sp5mcwxaf3o1n-ops-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","$ref":"http://localhost/api/v3/scim/v2/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","display":"Ada sp5mcwxaf3o1n","displayName":"Ada sp5mcwxaf3o1n","value":"f1e1eb7b-96e1-451d-bfba-582575f1c106"}],"meta":{"created":"2026-01-01T00:00:46.000Z","lastModified":"2026-01-01T00:00:46.000Z","location":"http://localhost/api/v3/scim/v2/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Groups/eef0868f-4818-4667-a7d0-e654ab98a5f7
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
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada-mail@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","meta":{"created":"2026-01-01T00:00:45.000Z","lastModified":"2026-01-01T00:00:45.000Z","location":"http://localhost/api/v3/scim/v2/Users/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","members":[],"meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/a9faec0b-2d7d-45e6-83d3-2d186183f44b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwx5zo25e-ops\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwx5zo25e-ops\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-ghes.groups.duplicate
    url: http://localhost/api/v3/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx5zo25e-ops%22
    method: GET
  response:
    body: |
      {"Resources":[{"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","id":"a9faec0b-2d7d-45e6-83d3-2d186183f44b","members":[],"meta":{"created":"2026-01-01T00:02:41.000Z","lastModified":"2026-01-01T00:02:41.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a9faec0b-2d7d-45e6-83d3-2d186183f44b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx2elxdf","emails":[{"primary":true,"type":"work","value":"sp5mcwx2elxdf-ada-mail@example.com"}],"externalId":"sp5mcwx2elxdf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2elxdf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.member-requires-display-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2elxdf","emails":[{"primary":true,"type":"work","value":"sp5mcwx2elxdf-ada-mail@example.com"}],"externalId":"sp5mcwx2elxdf-ada-ext","id":"8d744307-d9cb-4d3f-83b4-19c1d286a949","meta":{"created":"2026-01-01T00:05:19.000Z","lastModified":"2026-01-01T00:05:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/8d744307-d9cb-4d3f-83b4-19c1d286a949","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2elxdf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/8d744307-d9cb-4d3f-83b4-19c1d286a949
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2elxdf-ops","externalId":"sp5mcwx2elxdf-ops-ext","members":[{"value":"8d744307-d9cb-4d3f-83b4-19c1d286a949"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.member-requires-display-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"detail":"each of members needs displayName","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"each of members needs displayName","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxji8xgv-ops","externalId":"sp5mcwxji8xgv-ops-ext","members":[{"displayName":"Ada"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.member-requires-value
    url: http://localhost/api/v3/scim/v2/Groups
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
      - github-ghes.groups.member-requires-value
    url: http://localhost/api/v3/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxji8xgv-ops%22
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
    body: '{"displayName":"sp5mcwxsvumho-ops","externalId":"sp5mcwxsvumho-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxsvumho-ops","externalId":"sp5mcwxsvumho-ops-ext","id":"6b9fab21-cfa8-43b6-947a-c413f06829ea","members":[],"meta":{"created":"2026-01-01T00:02:47.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/6b9fab21-cfa8-43b6-947a-c413f06829ea
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxsvumho-dev","externalId":"sp5mcwxsvumho-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxsvumho-dev","externalId":"sp5mcwxsvumho-dev-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:48.000Z","lastModified":"2026-01-01T00:02:48.000Z","location":"http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152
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
      - github-ghes.groups.patch-duplicate
    url: http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxsvumho-dev","externalId":"sp5mcwxsvumho-dev-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:48.000Z","lastModified":"2026-01-01T00:02:48.000Z","location":"http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxsvumho-ops"},{"op":"replace","path":"externalId","value":"sp5mcwxsvumho-ops-ext"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-duplicate
    url: http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152
    method: PATCH
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwxsvumho-ops\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwxsvumho-ops\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-ghes.groups.patch-duplicate
    url: http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxsvumho-dev","externalId":"sp5mcwxsvumho-dev-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:48.000Z","lastModified":"2026-01-01T00:02:48.000Z","location":"http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxf63r53","emails":[{"primary":true,"type":"work","value":"sp5mcwxf63r53-ada-mail@example.com"}],"externalId":"sp5mcwxf63r53-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf63r53-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxf63r53","emails":[{"primary":true,"type":"work","value":"sp5mcwxf63r53-ada-mail@example.com"}],"externalId":"sp5mcwxf63r53-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:57.000Z","lastModified":"2026-01-01T00:00:57.000Z","location":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf63r53-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxf63r53-ops","externalId":"sp5mcwxf63r53-ops-ext","members":[{"displayName":"Ada","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-ops","externalId":"sp5mcwxf63r53-ops-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","$ref":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","display":"Ada sp5mcwxf63r53","displayName":"Ada sp5mcwxf63r53","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/3038de12-0f78-43e6-a8ae-51092f021de0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxf63r53-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Groups/3038de12-0f78-43e6-a8ae-51092f021de0
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-new","externalId":"sp5mcwxf63r53-ops-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","$ref":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","display":"Ada sp5mcwxf63r53","displayName":"Ada sp5mcwxf63r53","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.patch-renames
    url: http://localhost/api/v3/scim/v2/Groups/3038de12-0f78-43e6-a8ae-51092f021de0
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-new","externalId":"sp5mcwxf63r53-ops-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","$ref":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","display":"Ada sp5mcwxf63r53","displayName":"Ada sp5mcwxf63r53","value":"80052bc4-db45-4a53-a686-7e13c4796a02"}],"meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ada-mail@example.com"}],"externalId":"sp5mcwx5shgzk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ada-mail@example.com"}],"externalId":"sp5mcwx5shgzk-ada-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:23.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ben-mail@example.com"}],"externalId":"sp5mcwx5shgzk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ben-mail@example.com"}],"externalId":"sp5mcwx5shgzk-ben-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:24.000Z","lastModified":"2026-01-01T00:00:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","members":[{"displayName":"Ada","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Ada sp5mcwx5shgzk","displayName":"Ada sp5mcwx5shgzk","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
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
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Ada sp5mcwx5shgzk","displayName":"Ada sp5mcwx5shgzk","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:25.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","members":[{"displayName":"Ben","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Ben sp5mcwx5shgzk","displayName":"Ben sp5mcwx5shgzk","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Ben sp5mcwx5shgzk","displayName":"Ben sp5mcwx5shgzk","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:26.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.put
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[],"meta":{"created":"2026-01-01T00:00:25.000Z","lastModified":"2026-01-01T00:00:27.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc7p5ej-ops","externalId":"sp5mcwxc7p5ej-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxc7p5ej-ops","externalId":"sp5mcwxc7p5ej-ops-ext","id":"6bcc5a20-074c-4ee2-9f5e-6975630a0c19","members":[],"meta":{"created":"2026-01-01T00:02:43.000Z","lastModified":"2026-01-01T00:02:43.000Z","location":"http://localhost/api/v3/scim/v2/Groups/6bcc5a20-074c-4ee2-9f5e-6975630a0c19","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/6bcc5a20-074c-4ee2-9f5e-6975630a0c19
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc7p5ej-dev","externalId":"sp5mcwxc7p5ej-dev-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-duplicate
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxc7p5ej-dev","externalId":"sp5mcwxc7p5ej-dev-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","members":[],"meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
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
      - github-ghes.groups.put-duplicate
    url: http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxc7p5ej-dev","externalId":"sp5mcwxc7p5ej-dev-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","members":[],"meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc7p5ej-ops","externalId":"sp5mcwxc7p5ej-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-duplicate
    url: http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
    method: PUT
  response:
    body: |
      {"detail":"another Group has the displayName \"sp5mcwxc7p5ej-ops\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"another Group has the displayName \"sp5mcwxc7p5ej-ops\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-ghes.groups.put-duplicate
    url: http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxc7p5ej-dev","externalId":"sp5mcwxc7p5ej-dev-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","members":[],"meta":{"created":"2026-01-01T00:02:44.000Z","lastModified":"2026-01-01T00:02:44.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbqqsud","emails":[{"primary":true,"type":"work","value":"sp5mcwxbqqsud-ada-mail@example.com"}],"externalId":"sp5mcwxbqqsud-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbqqsud-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbqqsud","emails":[{"primary":true,"type":"work","value":"sp5mcwxbqqsud-ada-mail@example.com"}],"externalId":"sp5mcwxbqqsud-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbqqsud-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbqqsud-ops","externalId":"sp5mcwxbqqsud-ops-ext","members":[{"displayName":"Ada","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-ops","externalId":"sp5mcwxbqqsud-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxbqqsud","displayName":"Ada sp5mcwxbqqsud","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:53.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","members":[{"displayName":"Ada","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxbqqsud","displayName":"Ada sp5mcwxbqqsud","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.put-renames
    url: http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxbqqsud","displayName":"Ada sp5mcwxbqqsud","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:53.000Z","lastModified":"2026-01-01T00:00:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8ugceu-ops","externalId":"sp5mcwx8ugceu-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-requires-display-name
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx8ugceu-ops","externalId":"sp5mcwx8ugceu-ops-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","members":[],"meta":{"created":"2026-01-01T00:05:07.000Z","lastModified":"2026-01-01T00:05:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.put-requires-display-name
    url: http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx8ugceu-ops","externalId":"sp5mcwx8ugceu-ops-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","members":[],"meta":{"created":"2026-01-01T00:05:07.000Z","lastModified":"2026-01-01T00:05:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"externalId":"sp5mcwx8ugceu-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-requires-display-name
    url: http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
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
      - github-ghes.groups.put-requires-display-name
    url: http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx8ugceu-ops","externalId":"sp5mcwx8ugceu-ops-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","members":[],"meta":{"created":"2026-01-01T00:05:07.000Z","lastModified":"2026-01-01T00:05:07.000Z","location":"http://localhost/api/v3/scim/v2/Groups/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvhlj4n-ops","externalId":"sp5mcwxvhlj4n-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-requires-external-id
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxvhlj4n-ops","externalId":"sp5mcwxvhlj4n-ops-ext","id":"17a23b86-9888-43b9-a1de-8eb03105bc24","members":[],"meta":{"created":"2026-01-01T00:05:09.000Z","lastModified":"2026-01-01T00:05:09.000Z","location":"http://localhost/api/v3/scim/v2/Groups/17a23b86-9888-43b9-a1de-8eb03105bc24","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/17a23b86-9888-43b9-a1de-8eb03105bc24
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
      - github-ghes.groups.put-requires-external-id
    url: http://localhost/api/v3/scim/v2/Groups/17a23b86-9888-43b9-a1de-8eb03105bc24
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvhlj4n-ops","externalId":"sp5mcwxvhlj4n-ops-ext","id":"17a23b86-9888-43b9-a1de-8eb03105bc24","members":[],"meta":{"created":"2026-01-01T00:05:09.000Z","lastModified":"2026-01-01T00:05:09.000Z","location":"http://localhost/api/v3/scim/v2/Groups/17a23b86-9888-43b9-a1de-8eb03105bc24","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvhlj4n-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-requires-external-id
    url: http://localhost/api/v3/scim/v2/Groups/17a23b86-9888-43b9-a1de-8eb03105bc24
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
      - github-ghes.groups.put-requires-external-id
    url: http://localhost/api/v3/scim/v2/Groups/17a23b86-9888-43b9-a1de-8eb03105bc24
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvhlj4n-ops","externalId":"sp5mcwxvhlj4n-ops-ext","id":"17a23b86-9888-43b9-a1de-8eb03105bc24","members":[],"meta":{"created":"2026-01-01T00:05:09.000Z","lastModified":"2026-01-01T00:05:09.000Z","location":"http://localhost/api/v3/scim/v2/Groups/17a23b86-9888-43b9-a1de-8eb03105bc24","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-requires-schemas
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","members":[],"meta":{"created":"2026-01-01T00:05:05.000Z","lastModified":"2026-01-01T00:05:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-requires-schemas
    url: http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","members":[],"meta":{"created":"2026-01-01T00:05:05.000Z","lastModified":"2026-01-01T00:05:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-requires-schemas
    url: http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6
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
      - github-ghes.groups.put-requires-schemas
    url: http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","members":[],"meta":{"created":"2026-01-01T00:05:05.000Z","lastModified":"2026-01-01T00:05:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ada-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ada-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-ada-ext","id":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","meta":{"created":"2026-01-01T00:00:11.000Z","lastModified":"2026-01-01T00:00:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ben-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ben-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-ben-ext","id":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db","meta":{"created":"2026-01-01T00:00:12.000Z","lastModified":"2026-01-01T00:00:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-cy-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Cy sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-cy-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-cy-ext","id":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","meta":{"created":"2026-01-01T00:00:13.000Z","lastModified":"2026-01-01T00:00:13.000Z","location":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-cy@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Di sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-di-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-di-ext","name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-di@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Di sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-di-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-di-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:14.000Z","lastModified":"2026-01-01T00:00:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-di@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","members":[{"displayName":"Ada","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"displayName":"Ben","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"displayName":"Cy","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"displayName":"Di","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","$ref":"http://localhost/api/v3/scim/v2/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"Ada sp5mcwx0ouu3g","displayName":"Ada sp5mcwx0ouu3g","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","$ref":"http://localhost/api/v3/scim/v2/Users/c9ff3766-fcca-4a0b-87a0-3cd5d0279b43","display":"Ada sp5mcwx0ouu3g","displayName":"Ada sp5mcwx0ouu3g","value":"c9ff3766-fcca-4a0b-87a0-3cd5d0279b43"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:15.000Z","location":"http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","$ref":"http://localhost/api/v3/scim/v2/Users/6ee4575a-e9e3-4c04-b23f-6a645d3a11db","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"6ee4575a-e9e3-4c04-b23f-6a645d3a11db"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","$ref":"http://localhost/api/v3/scim/v2/Users/ddcf2ebf-60a4-43ea-93f3-cc87447c8fec","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"ddcf2ebf-60a4-43ea-93f3-cc87447c8fec"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:16.000Z","location":"http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"}],"meta":{"created":"2026-01-01T00:00:15.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/api/v3/scim/v2/Groups/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"externalId":"sp5mcwxavt86z-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.requires-display-name
    url: http://localhost/api/v3/scim/v2/Groups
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
    body: '{"displayName":"sp5mcwxlcoewl-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.requires-external-id
    url: http://localhost/api/v3/scim/v2/Groups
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
    body: '{"displayName":"sp5mcwxnqeduo-ops","externalId":"sp5mcwxnqeduo-ops-ext"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.requires-schemas
    url: http://localhost/api/v3/scim/v2/Groups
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
      - github-ghes.groups.unknown-id
    url: http://localhost/api/v3/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d486efd3141d
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-d486efd3141d\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2sls26-ops","externalId":"sp5mcwx2sls26-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.unknown-id
    url: http://localhost/api/v3/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d486efd3141d
    method: PUT
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-d486efd3141d\"","status":"404"}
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
        "Operations": [{"op": "replace", "path": "displayName", "value": "sp5mcwx2sls26-new"}]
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
      - github-ghes.groups.unknown-id
    url: http://localhost/api/v3/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d486efd3141d
    method: PATCH
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-d486efd3141d\"","status":"404"}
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
      - github-ghes.groups.unknown-id
    url: http://localhost/api/v3/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d486efd3141d
    method: DELETE
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"2beb8af6-f0fe-4000-8000-d486efd3141d\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.unknown-member
    url: http://localhost/api/v3/scim/v2/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:51.000Z","lastModified":"2026-01-01T00:02:51.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"displayName":"Nobody","value":"2beb8af6-f0fe-4000-8000-62ca6fd6b59a"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.unknown-member
    url: http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71
    method: PATCH
  response:
    body: |
      {"detail":"the member \"2beb8af6-f0fe-4000-8000-62ca6fd6b59a\" is not the id of a user or group","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the member \"2beb8af6-f0fe-4000-8000-62ca6fd6b59a\" is not the id of a user or group","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.groups.unknown-member
    url: http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:51.000Z","lastModified":"2026-01-01T00:02:51.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
