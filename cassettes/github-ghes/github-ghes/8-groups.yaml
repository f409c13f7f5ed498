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
      {"active":true,"displayName":"Ada sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ada-mail@example.com"}],"externalId":"sp5mcwxdikrp1-ada-ext","id":"4b984606-03fc-4cdc-9f8b-23a19090eac4","meta":{"created":"2026-01-01T00:00:37.000Z","lastModified":"2026-01-01T00:00:37.000Z","location":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4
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
      {"active":true,"displayName":"Ben sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-ben-mail@example.com"}],"externalId":"sp5mcwxdikrp1-ben-ext","id":"34e0e9a9-377e-4461-96b9-daaefec9f5b9","meta":{"created":"2026-01-01T00:00:38.000Z","lastModified":"2026-01-01T00:00:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-ben@example.com"}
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
      {"active":true,"displayName":"Cy sp5mcwxdikrp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxdikrp1-cy-mail@example.com"}],"externalId":"sp5mcwxdikrp1-cy-ext","id":"abe7f437-1e9b-4e69-b613-7e6ce5693359","meta":{"created":"2026-01-01T00:00:39.000Z","lastModified":"2026-01-01T00:00:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdikrp1-cy@example.com"}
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
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:40.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"displayName":"Member","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}]}]}'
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
    url: http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:41.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"displayName":"Member","value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"},{"displayName":"Member","value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}]}]}'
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
    url: http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","$ref":"http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","display":"Ben sp5mcwxdikrp1","displayName":"Ben sp5mcwxdikrp1","value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","$ref":"http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","display":"Cy sp5mcwxdikrp1","displayName":"Cy sp5mcwxdikrp1","value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxdikrp1-ops","externalId":"sp5mcwxdikrp1-ops-ext","id":"f1e1eb7b-96e1-451d-bfba-582575f1c106","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","$ref":"http://localhost/api/v3/scim/v2/Users/4b984606-03fc-4cdc-9f8b-23a19090eac4","display":"Ada sp5mcwxdikrp1","displayName":"Ada sp5mcwxdikrp1","value":"4b984606-03fc-4cdc-9f8b-23a19090eac4"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","$ref":"http://localhost/api/v3/scim/v2/Users/34e0e9a9-377e-4461-96b9-daaefec9f5b9","display":"Ben sp5mcwxdikrp1","displayName":"Ben sp5mcwxdikrp1","value":"34e0e9a9-377e-4461-96b9-daaefec9f5b9"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","$ref":"http://localhost/api/v3/scim/v2/Users/abe7f437-1e9b-4e69-b613-7e6ce5693359","display":"Cy sp5mcwxdikrp1","displayName":"Cy sp5mcwxdikrp1","value":"abe7f437-1e9b-4e69-b613-7e6ce5693359"}],"meta":{"created":"2026-01-01T00:00:40.000Z","lastModified":"2026-01-01T00:00:42.000Z","location":"http://localhost/api/v3/scim/v2/Groups/f1e1eb7b-96e1-451d-bfba-582575f1c106","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[],"meta":{"created":"2026-01-01T00:03:46.000Z","lastModified":"2026-01-01T00:03:46.000Z","location":"http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380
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
    url: http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0tx6ox-ops","externalId":"sp5mcwx0tx6ox-ops-ext","id":"07818045-db51-4bfb-950d-e095219f8380","members":[],"meta":{"created":"2026-01-01T00:03:46.000Z","lastModified":"2026-01-01T00:03:46.000Z","location":"http://localhost/api/v3/scim/v2/Groups/07818045-db51-4bfb-950d-e095219f8380","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ada-mail@example.com"}],"externalId":"sp5mcwxb7kp8m-ada-ext","id":"8f6c5cd1-c035-47fb-8d72-526aa4908017","meta":{"created":"2026-01-01T00:01:38.000Z","lastModified":"2026-01-01T00:01:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017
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
      {"active":true,"displayName":"Ben sp5mcwxb7kp8m","emails":[{"primary":true,"type":"work","value":"sp5mcwxb7kp8m-ben-mail@example.com"}],"externalId":"sp5mcwxb7kp8m-ben-ext","id":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807","meta":{"created":"2026-01-01T00:01:39.000Z","lastModified":"2026-01-01T00:01:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb7kp8m-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","members":[{"displayName":"Ada","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"},{"displayName":"Ben","value":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","$ref":"http://localhost/api/v3/scim/v2/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","display":"Ada sp5mcwxb7kp8m","displayName":"Ada sp5mcwxb7kp8m","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","$ref":"http://localhost/api/v3/scim/v2/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","display":"Ben sp5mcwxb7kp8m","displayName":"Ben sp5mcwxb7kp8m","value":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807"}],"meta":{"created":"2026-01-01T00:01:40.000Z","lastModified":"2026-01-01T00:01:40.000Z","location":"http://localhost/api/v3/scim/v2/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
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
    url: http://localhost/api/v3/scim/v2/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxb7kp8m-ops","externalId":"sp5mcwxb7kp8m-ops-ext","id":"eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","$ref":"http://localhost/api/v3/scim/v2/Users/8f6c5cd1-c035-47fb-8d72-526aa4908017","display":"Ada sp5mcwxb7kp8m","displayName":"Ada sp5mcwxb7kp8m","value":"8f6c5cd1-c035-47fb-8d72-526aa4908017"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","$ref":"http://localhost/api/v3/scim/v2/Users/85605ec8-a8b0-4d18-8e9e-d1dbb517c807","display":"Ben sp5mcwxb7kp8m","displayName":"Ben sp5mcwxb7kp8m","value":"85605ec8-a8b0-4d18-8e9e-d1dbb517c807"}],"meta":{"created":"2026-01-01T00:01:40.000Z","lastModified":"2026-01-01T00:01:40.000Z","location":"http://localhost/api/v3/scim/v2/Groups/eb6f0c5c-8ed1-4a12-91d5-e2091865b9f8","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada-mail@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:51.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}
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
    body: '{"displayName":"sp5mcwxaf3o1n-ops","externalId":"sp5mcwxaf3o1n-ops-ext","members":[{"displayName":"Ada","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxaf3o1n-ops","externalId":"sp5mcwxaf3o1n-ops-ext","id":"fdc4ce94-d61e-4df3-807a-3b93bce575de","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","$ref":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","display":"Ada sp5mcwxaf3o1n","displayName":"Ada sp5mcwxaf3o1n","value":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09"}],"meta":{"created":"2026-01-01T00:00:52.000Z","lastModified":"2026-01-01T00:00:52.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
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
    url: http://localhost/api/v3/scim/v2/Groups/fdc4ce94-d61e-4df3-807a-3b93bce575de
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
      - github-ghes.groups.delete
    url: http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxaf3o1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf3o1n-ada-mail@example.com"}],"externalId":"sp5mcwxaf3o1n-ada-ext","id":"d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","meta":{"created":"2026-01-01T00:00:51.000Z","lastModified":"2026-01-01T00:00:51.000Z","location":"http://localhost/api/v3/scim/v2/Users/d4fe6bda-f155-4ebf-b46a-1d9568a2aa09","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf3o1n-ada@example.com"}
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
      {"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","members":[],"meta":{"created":"2026-01-01T00:02:47.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"Resources":[{"displayName":"sp5mcwx5zo25e-ops","externalId":"sp5mcwx5zo25e-ops-ext","id":"1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","members":[],"meta":{"created":"2026-01-01T00:02:47.000Z","lastModified":"2026-01-01T00:02:47.000Z","location":"http://localhost/api/v3/scim/v2/Groups/1a3ec1c2-51ac-46ad-bff9-cde81ba1b160","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
      {"active":true,"displayName":"Ada sp5mcwx2elxdf","emails":[{"primary":true,"type":"work","value":"sp5mcwx2elxdf-ada-mail@example.com"}],"externalId":"sp5mcwx2elxdf-ada-ext","id":"212230c7-78c1-438b-824f-4c63da5cbd4c","meta":{"created":"2026-01-01T00:05:10.000Z","lastModified":"2026-01-01T00:05:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/212230c7-78c1-438b-824f-4c63da5cbd4c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2elxdf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/212230c7-78c1-438b-824f-4c63da5cbd4c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2elxdf-ops","externalId":"sp5mcwx2elxdf-ops-ext","members":[{"value":"212230c7-78c1-438b-824f-4c63da5cbd4c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxsvumho-ops","externalId":"sp5mcwxsvumho-ops-ext","id":"e37d6073-f7af-413b-a352-0296878837ba","members":[],"meta":{"created":"2026-01-01T00:02:53.000Z","lastModified":"2026-01-01T00:02:53.000Z","location":"http://localhost/api/v3/scim/v2/Groups/e37d6073-f7af-413b-a352-0296878837ba","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/e37d6073-f7af-413b-a352-0296878837ba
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
      {"displayName":"sp5mcwxsvumho-dev","externalId":"sp5mcwxsvumho-dev-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:02:54.000Z","lastModified":"2026-01-01T00:02:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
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
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxsvumho-dev","externalId":"sp5mcwxsvumho-dev-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:02:54.000Z","lastModified":"2026-01-01T00:02:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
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
    url: http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxsvumho-dev","externalId":"sp5mcwxsvumho-dev-ext","id":"dc1988c4-85c7-4c72-b78d-e25935513561","members":[],"meta":{"created":"2026-01-01T00:02:54.000Z","lastModified":"2026-01-01T00:02:54.000Z","location":"http://localhost/api/v3/scim/v2/Groups/dc1988c4-85c7-4c72-b78d-e25935513561","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxf63r53","emails":[{"primary":true,"type":"work","value":"sp5mcwxf63r53-ada-mail@example.com"}],"externalId":"sp5mcwxf63r53-ada-ext","id":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","meta":{"created":"2026-01-01T00:01:03.000Z","lastModified":"2026-01-01T00:01:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf63r53-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxf63r53-ops","externalId":"sp5mcwxf63r53-ops-ext","members":[{"displayName":"Ada","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxf63r53-ops","externalId":"sp5mcwxf63r53-ops-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","$ref":"http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","display":"Ada sp5mcwxf63r53","displayName":"Ada sp5mcwxf63r53","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:04.000Z","location":"http://localhost/api/v3/scim/v2/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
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
    url: http://localhost/api/v3/scim/v2/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-new","externalId":"sp5mcwxf63r53-ops-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","$ref":"http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","display":"Ada sp5mcwxf63r53","displayName":"Ada sp5mcwxf63r53","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/359b478e-5da3-4f97-b973-f965bf3a4683
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxf63r53-new","externalId":"sp5mcwxf63r53-ops-ext","id":"359b478e-5da3-4f97-b973-f965bf3a4683","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","$ref":"http://localhost/api/v3/scim/v2/Users/c7fe4c6a-8647-4bb5-a36e-744e5ad5f348","display":"Ada sp5mcwxf63r53","displayName":"Ada sp5mcwxf63r53","value":"c7fe4c6a-8647-4bb5-a36e-744e5ad5f348"}],"meta":{"created":"2026-01-01T00:01:04.000Z","lastModified":"2026-01-01T00:01:05.000Z","location":"http://localhost/api/v3/scim/v2/Groups/359b478e-5da3-4f97-b973-f965bf3a4683","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ada-mail@example.com"}],"externalId":"sp5mcwx5shgzk-ada-ext","id":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","meta":{"created":"2026-01-01T00:00:29.000Z","lastModified":"2026-01-01T00:00:29.000Z","location":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ada@example.com"}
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
      {"active":true,"displayName":"Ben sp5mcwx5shgzk","emails":[{"primary":true,"type":"work","value":"sp5mcwx5shgzk-ben-mail@example.com"}],"externalId":"sp5mcwx5shgzk-ben-ext","id":"7ad1417d-e129-4b1e-bbaa-9754e461f352","meta":{"created":"2026-01-01T00:00:30.000Z","lastModified":"2026-01-01T00:00:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5shgzk-ben@example.com"}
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
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","members":[{"displayName":"Ada","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwx5shgzk","displayName":"Ada sp5mcwx5shgzk","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61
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
    url: http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","$ref":"http://localhost/api/v3/scim/v2/Users/89b6c2bd-736a-4dfb-88bd-1e2d43d17c23","display":"Ada sp5mcwx5shgzk","displayName":"Ada sp5mcwx5shgzk","value":"89b6c2bd-736a-4dfb-88bd-1e2d43d17c23"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:31.000Z","location":"http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","members":[{"displayName":"Ben","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwx5shgzk","displayName":"Ben sp5mcwx5shgzk","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","$ref":"http://localhost/api/v3/scim/v2/Users/7ad1417d-e129-4b1e-bbaa-9754e461f352","display":"Ben sp5mcwx5shgzk","displayName":"Ben sp5mcwx5shgzk","value":"7ad1417d-e129-4b1e-bbaa-9754e461f352"}],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:32.000Z","location":"http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx5shgzk-ops","externalId":"sp5mcwx5shgzk-ops-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","members":[],"meta":{"created":"2026-01-01T00:00:31.000Z","lastModified":"2026-01-01T00:00:33.000Z","location":"http://localhost/api/v3/scim/v2/Groups/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxc7p5ej-ops","externalId":"sp5mcwxc7p5ej-ops-ext","id":"55e8e195-d41b-4549-8fd9-9c081529f152","members":[],"meta":{"created":"2026-01-01T00:02:49.000Z","lastModified":"2026-01-01T00:02:49.000Z","location":"http://localhost/api/v3/scim/v2/Groups/55e8e195-d41b-4549-8fd9-9c081529f152","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxc7p5ej-dev","externalId":"sp5mcwxc7p5ej-dev-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:50.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.groups.put-duplicate
    url: http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxc7p5ej-dev","externalId":"sp5mcwxc7p5ej-dev-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:50.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71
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
    url: http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxc7p5ej-dev","externalId":"sp5mcwxc7p5ej-dev-ext","id":"a120fc7c-08ce-49bd-b894-fa7e169dcc71","members":[],"meta":{"created":"2026-01-01T00:02:50.000Z","lastModified":"2026-01-01T00:02:50.000Z","location":"http://localhost/api/v3/scim/v2/Groups/a120fc7c-08ce-49bd-b894-fa7e169dcc71","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwxbqqsud","emails":[{"primary":true,"type":"work","value":"sp5mcwxbqqsud-ada-mail@example.com"}],"externalId":"sp5mcwxbqqsud-ada-ext","id":"3038de12-0f78-43e6-a8ae-51092f021de0","meta":{"created":"2026-01-01T00:00:58.000Z","lastModified":"2026-01-01T00:00:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbqqsud-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbqqsud-ops","externalId":"sp5mcwxbqqsud-ops-ext","members":[{"displayName":"Ada","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwxbqqsud-ops","externalId":"sp5mcwxbqqsud-ops-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0","$ref":"http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"Ada sp5mcwxbqqsud","displayName":"Ada sp5mcwxbqqsud","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:00:59.000Z","location":"http://localhost/api/v3/scim/v2/Groups/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/556746e3-7476-439f-8d3a-593a3731558f
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","members":[{"displayName":"Ada","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://localhost/api/v3/scim/v2/Groups/556746e3-7476-439f-8d3a-593a3731558f
    method: PUT
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0","$ref":"http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"Ada sp5mcwxbqqsud","displayName":"Ada sp5mcwxbqqsud","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/556746e3-7476-439f-8d3a-593a3731558f
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxbqqsud-new","externalId":"sp5mcwxbqqsud-ops-ext","id":"556746e3-7476-439f-8d3a-593a3731558f","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0","$ref":"http://localhost/api/v3/scim/v2/Users/3038de12-0f78-43e6-a8ae-51092f021de0","display":"Ada sp5mcwxbqqsud","displayName":"Ada sp5mcwxbqqsud","value":"3038de12-0f78-43e6-a8ae-51092f021de0"}],"meta":{"created":"2026-01-01T00:00:59.000Z","lastModified":"2026-01-01T00:01:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/556746e3-7476-439f-8d3a-593a3731558f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwx8ugceu-ops","externalId":"sp5mcwx8ugceu-ops-ext","id":"aaf0586f-0a93-4850-8758-02fb73ec350b","members":[],"meta":{"created":"2026-01-01T00:04:58.000Z","lastModified":"2026-01-01T00:04:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b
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
    url: http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx8ugceu-ops","externalId":"sp5mcwx8ugceu-ops-ext","id":"aaf0586f-0a93-4850-8758-02fb73ec350b","members":[],"meta":{"created":"2026-01-01T00:04:58.000Z","lastModified":"2026-01-01T00:04:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b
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
    url: http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx8ugceu-ops","externalId":"sp5mcwx8ugceu-ops-ext","id":"aaf0586f-0a93-4850-8758-02fb73ec350b","members":[],"meta":{"created":"2026-01-01T00:04:58.000Z","lastModified":"2026-01-01T00:04:58.000Z","location":"http://localhost/api/v3/scim/v2/Groups/aaf0586f-0a93-4850-8758-02fb73ec350b","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxvhlj4n-ops","externalId":"sp5mcwxvhlj4n-ops-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","members":[],"meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/4c07d932-77f5-44fe-8370-3f136add8524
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
    url: http://localhost/api/v3/scim/v2/Groups/4c07d932-77f5-44fe-8370-3f136add8524
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvhlj4n-ops","externalId":"sp5mcwxvhlj4n-ops-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","members":[],"meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/4c07d932-77f5-44fe-8370-3f136add8524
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
    url: http://localhost/api/v3/scim/v2/Groups/4c07d932-77f5-44fe-8370-3f136add8524
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxvhlj4n-ops","externalId":"sp5mcwxvhlj4n-ops-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","members":[],"meta":{"created":"2026-01-01T00:05:00.000Z","lastModified":"2026-01-01T00:05:00.000Z","location":"http://localhost/api/v3/scim/v2/Groups/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","members":[],"meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:56.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/0fe40e20-175e-4255-9c30-94e1460d3a44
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
    url: http://localhost/api/v3/scim/v2/Groups/0fe40e20-175e-4255-9c30-94e1460d3a44
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","members":[],"meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:56.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/0fe40e20-175e-4255-9c30-94e1460d3a44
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
    url: http://localhost/api/v3/scim/v2/Groups/0fe40e20-175e-4255-9c30-94e1460d3a44
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxfbwp90-ops","externalId":"sp5mcwxfbwp90-ops-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","members":[],"meta":{"created":"2026-01-01T00:04:56.000Z","lastModified":"2026-01-01T00:04:56.000Z","location":"http://localhost/api/v3/scim/v2/Groups/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"active":true,"displayName":"Ada sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ada-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-ada-ext","id":"5bba64de-3625-48e9-a873-83fa148eb2ca","meta":{"created":"2026-01-01T00:00:17.000Z","lastModified":"2026-01-01T00:00:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ada@example.com"}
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
      {"active":true,"displayName":"Ben sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-ben-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-ben-ext","id":"99081a5c-ab9a-4191-8b37-0918a7269856","meta":{"created":"2026-01-01T00:00:18.000Z","lastModified":"2026-01-01T00:00:18.000Z","location":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856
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
      {"active":true,"displayName":"Cy sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-cy-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-cy-ext","id":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f","meta":{"created":"2026-01-01T00:00:19.000Z","lastModified":"2026-01-01T00:00:19.000Z","location":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-cy@example.com"}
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
      {"active":true,"displayName":"Di sp5mcwx0ouu3g","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ouu3g-di-mail@example.com"}],"externalId":"sp5mcwx0ouu3g-di-ext","id":"b8717601-927b-4b22-ad79-dee8f55b94dc","meta":{"created":"2026-01-01T00:00:20.000Z","lastModified":"2026-01-01T00:00:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Di"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ouu3g-di@example.com"}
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
    body: '{"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","members":[{"displayName":"Ada","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"},{"displayName":"Ben","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"displayName":"Cy","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"displayName":"Di","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Ada sp5mcwx0ouu3g","displayName":"Ada sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","$ref":"http://localhost/api/v3/scim/v2/Users/5bba64de-3625-48e9-a873-83fa148eb2ca","display":"Ada sp5mcwx0ouu3g","displayName":"Ada sp5mcwx0ouu3g","value":"5bba64de-3625-48e9-a873-83fa148eb2ca"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:21.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","$ref":"http://localhost/api/v3/scim/v2/Users/99081a5c-ab9a-4191-8b37-0918a7269856","display":"Ben sp5mcwx0ouu3g","displayName":"Ben sp5mcwx0ouu3g","value":"99081a5c-ab9a-4191-8b37-0918a7269856"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","$ref":"http://localhost/api/v3/scim/v2/Users/3c771e62-1fe7-4c20-9a5c-a58b3db6006f","display":"Cy sp5mcwx0ouu3g","displayName":"Cy sp5mcwx0ouu3g","value":"3c771e62-1fe7-4c20-9a5c-a58b3db6006f"},{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:22.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      - github-ghes.groups.remove-members
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: PATCH
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
    url: http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwx0ouu3g-ops","externalId":"sp5mcwx0ouu3g-ops-ext","id":"fc415046-512b-4e91-8c04-e353ea6c6722","members":[{"$+ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","$ref":"http://localhost/api/v3/scim/v2/Users/b8717601-927b-4b22-ad79-dee8f55b94dc","display":"Di sp5mcwx0ouu3g","displayName":"Di sp5mcwx0ouu3g","value":"b8717601-927b-4b22-ad79-dee8f55b94dc"}],"meta":{"created":"2026-01-01T00:00:21.000Z","lastModified":"2026-01-01T00:00:23.000Z","location":"http://localhost/api/v3/scim/v2/Groups/fc415046-512b-4e91-8c04-e353ea6c6722","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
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
      {"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","members":[],"meta":{"created":"2026-01-01T00:02:57.000Z","lastModified":"2026-01-01T00:02:57.000Z","location":"http://localhost/api/v3/scim/v2/Groups/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Groups/cd069e13-3831-4872-a24a-53a139c9b297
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
    url: http://localhost/api/v3/scim/v2/Groups/cd069e13-3831-4872-a24a-53a139c9b297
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
    url: http://localhost/api/v3/scim/v2/Groups/cd069e13-3831-4872-a24a-53a139c9b297
    method: GET
  response:
    body: |
      {"displayName":"sp5mcwxzyqx5w-ops","externalId":"sp5mcwxzyqx5w-ops-ext","id":"cd069e13-3831-4872-a24a-53a139c9b297","members":[],"meta":{"created":"2026-01-01T00:02:57.000Z","lastModified":"2026-01-01T00:02:57.000Z","location":"http://localhost/api/v3/scim/v2/Groups/cd069e13-3831-4872-a24a-53a139c9b297","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
