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
      {"active":true,"displayName":"Ada sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ada-mail@example.com"}],"externalId":"sp5mcwxu63c9u-ada-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:37.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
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
      {"active":true,"displayName":"Ben sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-ben-mail@example.com"}],"externalId":"sp5mcwxu63c9u-ben-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:38.000Z","lastModified":"2026-01-01T00:00:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-ben@example.com"}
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
      {"active":true,"displayName":"Cy sp5mcwxu63c9u","emails":[{"primary":true,"type":"work","value":"sp5mcwxu63c9u-cy-mail@example.com"}],"externalId":"sp5mcwxu63c9u-cy-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxu63c9u-cy@example.com"}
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
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"},{"value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}]}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","display":"Ben sp5mcwxu63c9u","displayName":"Ben sp5mcwxu63c9u","value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","display":"Cy sp5mcwxu63c9u","displayName":"Cy sp5mcwxu63c9u","value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxu63c9u-ops","externalId":"sp5mcwxu63c9u-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxu63c9u","displayName":"Ada sp5mcwxu63c9u","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","display":"Ben sp5mcwxu63c9u","displayName":"Ben sp5mcwxu63c9u","value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","display":"Cy sp5mcwxu63c9u","displayName":"Cy sp5mcwxu63c9u","value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxwj6kl7-ops","externalId":"sp5mcwxwj6kl7-ops-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","members":[],"meta":{"created":"2026-01-01T00:04:48.000Z","lastModified":"2026-01-01T00:04:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/a9bfe781-db45-48b1-b097-a7023be2c5fd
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/a9bfe781-db45-48b1-b097-a7023be2c5fd
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxwj6kl7-ops","externalId":"sp5mcwxwj6kl7-ops-ext","id":"a9bfe781-db45-48b1-b097-a7023be2c5fd","members":[],"meta":{"created":"2026-01-01T00:04:48.000Z","lastModified":"2026-01-01T00:04:48.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/a9bfe781-db45-48b1-b097-a7023be2c5fd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ada-mail@example.com"}],"externalId":"sp5mcwxg37qrd-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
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
      {"active":true,"displayName":"Ben sp5mcwxg37qrd","emails":[{"primary":true,"type":"work","value":"sp5mcwxg37qrd-ben-mail@example.com"}],"externalId":"sp5mcwxg37qrd-ben-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:39.000Z","lastModified":"2026-01-01T00:01:39.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg37qrd-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","members":[{"displayName":"Ada","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"},{"displayName":"Ben","value":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","display":"Ada sp5mcwxg37qrd","displayName":"Ada sp5mcwxg37qrd","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","display":"Ben sp5mcwxg37qrd","displayName":"Ben sp5mcwxg37qrd","value":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807"}],"meta":{"created":"2026-01-01T00:01:40.000Z","lastModified":"2026-01-01T00:01:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxg37qrd-ops","externalId":"sp5mcwxg37qrd-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","display":"Ada sp5mcwxg37qrd","displayName":"Ada sp5mcwxg37qrd","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","display":"Ben sp5mcwxg37qrd","displayName":"Ben sp5mcwxg37qrd","value":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807"}],"meta":{"created":"2026-01-01T00:01:40.000Z","lastModified":"2026-01-01T00:01:40.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada-mail@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:51.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}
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
    body: '{"displayName":"sp5mcwxz4jceo-ops","externalId":"sp5mcwxz4jceo-ops-ext","members":[{"displayName":"Ada","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxz4jceo-ops","externalId":"sp5mcwxz4jceo-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxz4jceo","displayName":"Ada sp5mcwxz4jceo","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.delete
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no Group with the id \"fdc4ce94-d61e-4df3-807a-3b93bce575de\"","status":"404"}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxz4jceo","emails":[{"primary":true,"type":"work","value":"sp5mcwxz4jceo-ada-mail@example.com"}],"externalId":"sp5mcwxz4jceo-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:51.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz4jceo-ada@example.com"}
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
      {"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"Resources":[{"displayName":"sp5mcwx2b1vtf-ops","externalId":"sp5mcwx2b1vtf-ops-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:01.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"displayName":"sp5mcwxd9uvvq-ops","externalId":"sp5mcwxd9uvvq-ops-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","members":[],"meta":{"created":"2026-01-01T00:03:07.000Z","lastModified":"2026-01-01T00:03:07.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/8281c60b-99dd-455a-96a0-2bd2e59d2a93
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
      {"displayName":"sp5mcwxd9uvvq-dev","externalId":"sp5mcwxd9uvvq-dev-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","members":[],"meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.patch-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxd9uvvq-dev","externalId":"sp5mcwxd9uvvq-dev-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","members":[],"meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxd9uvvq-dev","externalId":"sp5mcwxd9uvvq-dev-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","members":[],"meta":{"created":"2026-01-01T00:03:08.000Z","lastModified":"2026-01-01T00:03:08.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxyhtr9f","emails":[{"primary":true,"type":"work","value":"sp5mcwxyhtr9f-ada-mail@example.com"}],"externalId":"sp5mcwxyhtr9f-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:03.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyhtr9f-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyhtr9f-ops","externalId":"sp5mcwxyhtr9f-ops-ext","members":[{"displayName":"Ada","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxyhtr9f-ops","externalId":"sp5mcwxyhtr9f-ops-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","display":"Ada sp5mcwxyhtr9f","displayName":"Ada sp5mcwxyhtr9f","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-new","externalId":"sp5mcwxyhtr9f-ops-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","display":"Ada sp5mcwxyhtr9f","displayName":"Ada sp5mcwxyhtr9f","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxyhtr9f-new","externalId":"sp5mcwxyhtr9f-ops-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","display":"Ada sp5mcwxyhtr9f","displayName":"Ada sp5mcwxyhtr9f","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ada-mail@example.com"}],"externalId":"sp5mcwxptjtpp-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ada@example.com"}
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
      {"active":true,"displayName":"Ben sp5mcwxptjtpp","emails":[{"primary":true,"type":"work","value":"sp5mcwxptjtpp-ben-mail@example.com"}],"externalId":"sp5mcwxptjtpp-ben-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptjtpp-ben@example.com"}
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
    body: '{"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","members":[{"displayName":"Ada","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxptjtpp","displayName":"Ada sp5mcwxptjtpp","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwxptjtpp","displayName":"Ada sp5mcwxptjtpp","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","members":[{"displayName":"Ben","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwxptjtpp","displayName":"Ben sp5mcwxptjtpp","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwxptjtpp","displayName":"Ben sp5mcwxptjtpp","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxptjtpp-ops","externalId":"sp5mcwxptjtpp-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxtxff9a-ops","externalId":"sp5mcwxtxff9a-ops-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","members":[],"meta":{"created":"2026-01-01T00:03:03.000Z","lastModified":"2026-01-01T00:03:03.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxtxff9a-dev","externalId":"sp5mcwxtxff9a-dev-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","members":[],"meta":{"created":"2026-01-01T00:03:04.000Z","lastModified":"2026-01-01T00:03:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.groups.put-duplicate
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxtxff9a-dev","externalId":"sp5mcwxtxff9a-dev-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","members":[],"meta":{"created":"2026-01-01T00:03:04.000Z","lastModified":"2026-01-01T00:03:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxtxff9a-dev","externalId":"sp5mcwxtxff9a-dev-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","members":[],"meta":{"created":"2026-01-01T00:03:04.000Z","lastModified":"2026-01-01T00:03:04.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxgao9gn","emails":[{"primary":true,"type":"work","value":"sp5mcwxgao9gn-ada-mail@example.com"}],"externalId":"sp5mcwxgao9gn-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgao9gn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgao9gn-ops","externalId":"sp5mcwxgao9gn-ops-ext","members":[{"displayName":"Ada","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxgao9gn-ops","externalId":"sp5mcwxgao9gn-ops-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"Ada sp5mcwxgao9gn","displayName":"Ada sp5mcwxgao9gn","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/556746e3-7476-439f-8d3a-593a3731558f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","members":[{"displayName":"Ada","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/556746e3-7476-439f-8d3a-593a3731558f
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"Ada sp5mcwxgao9gn","displayName":"Ada sp5mcwxgao9gn","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxgao9gn-new","externalId":"sp5mcwxgao9gn-ops-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"Ada sp5mcwxgao9gn","displayName":"Ada sp5mcwxgao9gn","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwx565wnf-ops","externalId":"sp5mcwx565wnf-ops-ext","id":"fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","members":[],"meta":{"created":"2026-01-01T00:06:16.000Z","lastModified":"2026-01-01T00:06:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx565wnf-ops","externalId":"sp5mcwx565wnf-ops-ext","id":"fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","members":[],"meta":{"created":"2026-01-01T00:06:16.000Z","lastModified":"2026-01-01T00:06:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx565wnf-ops","externalId":"sp5mcwx565wnf-ops-ext","id":"fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","members":[],"meta":{"created":"2026-01-01T00:06:16.000Z","lastModified":"2026-01-01T00:06:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxz9rm62-ops","externalId":"sp5mcwxz9rm62-ops-ext","id":"2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","members":[],"meta":{"created":"2026-01-01T00:06:18.000Z","lastModified":"2026-01-01T00:06:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxz9rm62-ops","externalId":"sp5mcwxz9rm62-ops-ext","id":"2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","members":[],"meta":{"created":"2026-01-01T00:06:18.000Z","lastModified":"2026-01-01T00:06:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxz9rm62-ops","externalId":"sp5mcwxz9rm62-ops-ext","id":"2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","members":[],"meta":{"created":"2026-01-01T00:06:18.000Z","lastModified":"2026-01-01T00:06:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext","id":"c991f73e-1320-4adc-89b3-b9dd540b51cf","members":[],"meta":{"created":"2026-01-01T00:06:14.000Z","lastModified":"2026-01-01T00:06:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c991f73e-1320-4adc-89b3-b9dd540b51cf","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/c991f73e-1320-4adc-89b3-b9dd540b51cf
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c991f73e-1320-4adc-89b3-b9dd540b51cf
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext","id":"c991f73e-1320-4adc-89b3-b9dd540b51cf","members":[],"meta":{"created":"2026-01-01T00:06:14.000Z","lastModified":"2026-01-01T00:06:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c991f73e-1320-4adc-89b3-b9dd540b51cf","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c991f73e-1320-4adc-89b3-b9dd540b51cf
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/c991f73e-1320-4adc-89b3-b9dd540b51cf
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxk6b0c3-ops","externalId":"sp5mcwxk6b0c3-ops-ext","id":"c991f73e-1320-4adc-89b3-b9dd540b51cf","members":[],"meta":{"created":"2026-01-01T00:06:14.000Z","lastModified":"2026-01-01T00:06:14.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/c991f73e-1320-4adc-89b3-b9dd540b51cf","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ada-mail@example.com"}],"externalId":"sp5mcwx9gld9b-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ada@example.com"}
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
      {"active":true,"displayName":"Ben sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-ben-mail@example.com"}],"externalId":"sp5mcwx9gld9b-ben-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:18.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856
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
      {"active":true,"displayName":"Cy sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-cy-mail@example.com"}],"externalId":"sp5mcwx9gld9b-cy-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-cy@example.com"}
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
      {"active":true,"displayName":"Di sp5mcwx9gld9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gld9b-di-mail@example.com"}],"externalId":"sp5mcwx9gld9b-di-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gld9b-di@example.com"}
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
    body: '{"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","members":[{"displayName":"Ada","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"},{"displayName":"Ben","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"displayName":"Cy","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"displayName":"Di","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Ada sp5mcwx9gld9b","displayName":"Ada sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-emu.groups.remove-members
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Ada sp5mcwx9gld9b","displayName":"Ada sp5mcwx9gld9b","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"5bba64de-3625-48e9-a873-83fa148eb2ca\"]"}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx9gld9b","displayName":"Ben sp5mcwx9gld9b","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx9gld9b","displayName":"Cy sp5mcwx9gld9b","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      eq \"99081a5c-ab9a-4191-8b37-0918a7269856\"]"},{"op":"remove","path":"members[value
      eq \"3c771e62-1fe7-4c20-9a5c-a58b3db6006f\"]"}]}'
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx9gld9b-ops","externalId":"sp5mcwx9gld9b-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx9gld9b","displayName":"Di sp5mcwx9gld9b","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","members":[],"meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/20d6c980-55a5-4334-b473-a5c8c9282d74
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/20d6c980-55a5-4334-b473-a5c8c9282d74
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
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups/20d6c980-55a5-4334-b473-a5c8c9282d74
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxxep6n5-ops","externalId":"sp5mcwxxep6n5-ops-ext","id":"20d6c980-55a5-4334-b473-a5c8c9282d74","members":[],"meta":{"created":"2026-01-01T00:03:11.000Z","lastModified":"2026-01-01T00:03:11.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/20d6c980-55a5-4334-b473-a5c8c9282d74","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
