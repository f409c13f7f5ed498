---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg2h3oc","emails":[{"primary":true,"type":"work","value":"sp5mcwxg2h3oc-ada@example.com"}],"externalId":"sp5mcwxg2h3oc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg2h3oc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.answer-is-complete
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a270ea4-587c-4631-950b-061beb67848c","externalId":"sp5mcwxg2h3oc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.402Z","lastModified":"2026-12-20T06:34:47.402Z","location":"http://127.0.0.1:38319/scim/v2/Users/1a270ea4-587c-4631-950b-061beb67848c"},"userName":"sp5mcwxg2h3oc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg2h3oc","active":true,"emails":[{"value":"sp5mcwxg2h3oc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg7udgx","emails":[{"primary":true,"type":"work","value":"sp5mcwxg7udgx-ada@example.com"}],"externalId":"sp5mcwxg7udgx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg7udgx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.empty-array
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd7b4c1e-33f4-456d-9d97-a7ad739557d9","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.404Z","lastModified":"2026-12-20T06:34:47.404Z","location":"http://127.0.0.1:38319/scim/v2/Users/bd7b4c1e-33f4-456d-9d97-a7ad739557d9"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg7udgx","active":true,"emails":[{"value":"sp5mcwxg7udgx-ada@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.empty-array
    url: http://127.0.0.1:38319/scim/v2/Users/bd7b4c1e-33f4-456d-9d97-a7ad739557d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd7b4c1e-33f4-456d-9d97-a7ad739557d9","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.404Z","lastModified":"2026-12-20T06:34:47.404Z","location":"http://127.0.0.1:38319/scim/v2/Users/bd7b4c1e-33f4-456d-9d97-a7ad739557d9"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg7udgx","active":true,"emails":[{"value":"sp5mcwxg7udgx-ada@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxoiusid-ops","members":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.empty-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8f471969-635a-42d5-a4f2-b40526419a96","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.404Z","lastModified":"2026-12-20T06:34:47.404Z","location":"http://127.0.0.1:38319/scim/v2/Groups/8f471969-635a-42d5-a4f2-b40526419a96"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.empty-members
    url: http://127.0.0.1:38319/scim/v2/Groups/8f471969-635a-42d5-a4f2-b40526419a96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8f471969-635a-42d5-a4f2-b40526419a96","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.404Z","lastModified":"2026-12-20T06:34:47.404Z","location":"http://127.0.0.1:38319/scim/v2/Groups/8f471969-635a-42d5-a4f2-b40526419a96"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada the first sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ada@example.com"}],"externalId":"sp5mcwxb1e9ty-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.existing-id
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f86d4ac1-9fdd-4c81-a6d6-40e8263cf418","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.372Z","lastModified":"2026-12-20T06:34:47.372Z","location":"http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.existing-id
    url: http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f86d4ac1-9fdd-4c81-a6d6-40e8263cf418","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.372Z","lastModified":"2026-12-20T06:34:47.372Z","location":"http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ben@example.com"}],"externalId":"sp5mcwxb1e9ty-ben-ext","id":"f86d4ac1-9fdd-4c81-a6d6-40e8263cf418","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.existing-id
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba37b97d-6179-4a82-ab1e-63a1b5f54e3a","externalId":"sp5mcwxb1e9ty-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.458Z","lastModified":"2026-12-20T06:34:47.458Z","location":"http://127.0.0.1:38319/scim/v2/Users/ba37b97d-6179-4a82-ab1e-63a1b5f54e3a"},"userName":"sp5mcwxb1e9ty-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.existing-id
    url: http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f86d4ac1-9fdd-4c81-a6d6-40e8263cf418","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.372Z","lastModified":"2026-12-20T06:34:47.372Z","location":"http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3e0igs-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2b0500f9-7833-49fb-ad50-566328acc668","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.401Z","lastModified":"2026-12-20T06:34:47.401Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2b0500f9-7833-49fb-ad50-566328acc668"},"displayName":"sp5mcwx3e0igs-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.group
    url: http://127.0.0.1:38319/scim/v2/Groups/2b0500f9-7833-49fb-ad50-566328acc668
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2b0500f9-7833-49fb-ad50-566328acc668","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.401Z","lastModified":"2026-12-20T06:34:47.401Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2b0500f9-7833-49fb-ad50-566328acc668"},"displayName":"sp5mcwx3e0igs-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6tctt8-new","id":"2beb8af6-f0fe-4000-8000-816c568d3014","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-id-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9bd35344-4132-4016-9af3-3208a06fd835","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.406Z","lastModified":"2026-12-20T06:34:47.406Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9bd35344-4132-4016-9af3-3208a06fd835"},"displayName":"sp5mcwx6tctt8-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.group-id-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups/9bd35344-4132-4016-9af3-3208a06fd835
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9bd35344-4132-4016-9af3-3208a06fd835","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.406Z","lastModified":"2026-12-20T06:34:47.406Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9bd35344-4132-4016-9af3-3208a06fd835"},"displayName":"sp5mcwx6tctt8-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3cbybb-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-status
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7166d4c4-18d6-447a-9db7-0d3d7c128b1f","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.669Z","lastModified":"2026-12-20T06:34:47.669Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7166d4c4-18d6-447a-9db7-0d3d7c128b1f"},"displayName":"sp5mcwx3cbybb-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcwe763","emails":[{"primary":true,"type":"work","value":"sp5mcwxcwe763-ada@example.com"}],"externalId":"sp5mcwxcwe763-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcwe763-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-with-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08742816-cf62-4001-8dc9-cf1ad9fe1994","externalId":"sp5mcwxcwe763-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.992Z","lastModified":"2026-12-20T06:34:43.992Z","location":"http://127.0.0.1:38319/scim/v2/Users/08742816-cf62-4001-8dc9-cf1ad9fe1994"},"userName":"sp5mcwxcwe763-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcwe763","active":true,"emails":[{"value":"sp5mcwxcwe763-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxcwe763","emails":[{"primary":true,"type":"work","value":"sp5mcwxcwe763-ben@example.com"}],"externalId":"sp5mcwxcwe763-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcwe763-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-with-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2461718c-e41b-40e4-b3e6-d0bf2bccd193","externalId":"sp5mcwxcwe763-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.010Z","lastModified":"2026-12-20T06:34:44.010Z","location":"http://127.0.0.1:38319/scim/v2/Users/2461718c-e41b-40e4-b3e6-d0bf2bccd193"},"userName":"sp5mcwxcwe763-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxcwe763","active":true,"emails":[{"value":"sp5mcwxcwe763-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcwe763-ops","members":[{"value":"08742816-cf62-4001-8dc9-cf1ad9fe1994"},{"value":"2461718c-e41b-40e4-b3e6-d0bf2bccd193"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-with-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16f544da-69f5-4144-a0d9-28b4d4d4f0c0","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.142Z","lastModified":"2026-12-20T06:34:44.142Z","location":"http://127.0.0.1:38319/scim/v2/Groups/16f544da-69f5-4144-a0d9-28b4d4d4f0c0"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"08742816-cf62-4001-8dc9-cf1ad9fe1994"},{"value":"2461718c-e41b-40e4-b3e6-d0bf2bccd193"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.group-with-members
    url: http://127.0.0.1:38319/scim/v2/Groups/16f544da-69f5-4144-a0d9-28b4d4d4f0c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16f544da-69f5-4144-a0d9-28b4d4d4f0c0","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.142Z","lastModified":"2026-12-20T06:34:44.142Z","location":"http://127.0.0.1:38319/scim/v2/Groups/16f544da-69f5-4144-a0d9-28b4d4d4f0c0"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"08742816-cf62-4001-8dc9-cf1ad9fe1994"},{"value":"2461718c-e41b-40e4-b3e6-d0bf2bccd193"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxi8xvzv-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3190a52b-c15c-4073-999a-6753089b6797","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.571Z","lastModified":"2026-12-20T06:34:41.571Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3190a52b-c15c-4073-999a-6753089b6797"},"displayName":"sp5mcwxi8xvzv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi8xvzv","emails":[{"primary":true,"type":"work","value":"sp5mcwxi8xvzv-ada@example.com"}],"externalId":"sp5mcwxi8xvzv-ada-ext","groups":[{"value":"3190a52b-c15c-4073-999a-6753089b6797"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi8xvzv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0d22f1b-26c9-4fd0-aa2b-472570122e5d","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.620Z","lastModified":"2026-12-20T06:34:41.620Z","location":"http://127.0.0.1:38319/scim/v2/Users/b0d22f1b-26c9-4fd0-aa2b-472570122e5d"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi8xvzv","active":true,"emails":[{"value":"sp5mcwxi8xvzv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups/3190a52b-c15c-4073-999a-6753089b6797
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3190a52b-c15c-4073-999a-6753089b6797","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.571Z","lastModified":"2026-12-20T06:34:41.571Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3190a52b-c15c-4073-999a-6753089b6797"},"displayName":"sp5mcwxi8xvzv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Users/b0d22f1b-26c9-4fd0-aa2b-472570122e5d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0d22f1b-26c9-4fd0-aa2b-472570122e5d","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.620Z","lastModified":"2026-12-20T06:34:41.620Z","location":"http://127.0.0.1:38319/scim/v2/Users/b0d22f1b-26c9-4fd0-aa2b-472570122e5d"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi8xvzv","active":true,"emails":[{"value":"sp5mcwxi8xvzv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjyw146","emails":[{"primary":true,"type":"work","value":"sp5mcwxjyw146-ada@example.com"}],"externalId":"sp5mcwxjyw146-ada-ext","meta":{"created":"2001-02-03T04:05:06Z","lastModified":"2001-02-03T04:05:06Z","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjyw146-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.meta-ignored
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07760b83-bcfa-4ef6-9515-b07ff2957a7c","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.373Z","lastModified":"2026-12-20T06:34:47.373Z","location":"http://127.0.0.1:38319/scim/v2/Users/07760b83-bcfa-4ef6-9515-b07ff2957a7c"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjyw146","active":true,"emails":[{"value":"sp5mcwxjyw146-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.meta-ignored
    url: http://127.0.0.1:38319/scim/v2/Users/07760b83-bcfa-4ef6-9515-b07ff2957a7c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07760b83-bcfa-4ef6-9515-b07ff2957a7c","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.373Z","lastModified":"2026-12-20T06:34:47.373Z","location":"http://127.0.0.1:38319/scim/v2/Users/07760b83-bcfa-4ef6-9515-b07ff2957a7c"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjyw146","active":true,"emails":[{"value":"sp5mcwxjyw146-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxp7uxx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxp7uxx1-ada@example.com"}],"externalId":"sp5mcwxp7uxx1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":null,"userName":"sp5mcwxp7uxx1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.null-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d1f2d42-b076-426d-95da-a7ee918eb72d","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.403Z","lastModified":"2026-12-20T06:34:47.403Z","location":"http://127.0.0.1:38319/scim/v2/Users/3d1f2d42-b076-426d-95da-a7ee918eb72d"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp7uxx1","active":true,"emails":[{"value":"sp5mcwxp7uxx1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.null-value
    url: http://127.0.0.1:38319/scim/v2/Users/3d1f2d42-b076-426d-95da-a7ee918eb72d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d1f2d42-b076-426d-95da-a7ee918eb72d","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.403Z","lastModified":"2026-12-20T06:34:47.403Z","location":"http://127.0.0.1:38319/scim/v2/Users/3d1f2d42-b076-426d-95da-a7ee918eb72d"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp7uxx1","active":true,"emails":[{"value":"sp5mcwxp7uxx1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbucjp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxbucjp1-ada@example.com"}],"externalId":"sp5mcwxbucjp1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbucjp1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1a371d1-9e6c-460b-ad26-7dc4f7ab58c4","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.400Z","lastModified":"2026-12-20T06:34:47.400Z","location":"http://127.0.0.1:38319/scim/v2/Users/c1a371d1-9e6c-460b-ad26-7dc4f7ab58c4"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbucjp1","active":true,"emails":[{"value":"sp5mcwxbucjp1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.user
    url: http://127.0.0.1:38319/scim/v2/Users/c1a371d1-9e6c-460b-ad26-7dc4f7ab58c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1a371d1-9e6c-460b-ad26-7dc4f7ab58c4","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.400Z","lastModified":"2026-12-20T06:34:47.400Z","location":"http://127.0.0.1:38319/scim/v2/Users/c1a371d1-9e6c-460b-ad26-7dc4f7ab58c4"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbucjp1","active":true,"emails":[{"value":"sp5mcwxbucjp1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx30q6du","emails":[{"primary":true,"type":"work","value":"sp5mcwx30q6du-new@example.com"}],"externalId":"sp5mcwx30q6du-new-ext","id":"2beb8af6-f0fe-4000-8000-9b537c7eddda","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx30q6du-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-id-ignored
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2300b10-7858-4260-97cb-8bf2cf100598","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.405Z","lastModified":"2026-12-20T06:34:47.405Z","location":"http://127.0.0.1:38319/scim/v2/Users/f2300b10-7858-4260-97cb-8bf2cf100598"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx30q6du","active":true,"emails":[{"value":"sp5mcwx30q6du-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.create.user-id-ignored
    url: http://127.0.0.1:38319/scim/v2/Users/f2300b10-7858-4260-97cb-8bf2cf100598
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2300b10-7858-4260-97cb-8bf2cf100598","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.405Z","lastModified":"2026-12-20T06:34:47.405Z","location":"http://127.0.0.1:38319/scim/v2/Users/f2300b10-7858-4260-97cb-8bf2cf100598"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx30q6du","active":true,"emails":[{"value":"sp5mcwx30q6du-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx9gdmfv","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gdmfv-new@example.com"}],"externalId":"sp5mcwx9gdmfv-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gdmfv-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-status
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31df4857-1218-4c97-be2b-dc7995b4ee80","externalId":"sp5mcwx9gdmfv-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.668Z","lastModified":"2026-12-20T06:34:47.668Z","location":"http://127.0.0.1:38319/scim/v2/Users/31df4857-1218-4c97-be2b-dc7995b4ee80"},"userName":"sp5mcwx9gdmfv-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx9gdmfv","active":true,"emails":[{"value":"sp5mcwx9gdmfv-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxj84cbh","emails":[{"primary":true,"type":"work","value":"sp5mcwxj84cbh-ada@example.com"}],"externalId":"sp5mcwxj84cbh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj84cbh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-active
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c960fb59-69a6-4ba6-a64c-8477e2a34981","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.686Z","lastModified":"2026-12-20T06:34:47.686Z","location":"http://127.0.0.1:38319/scim/v2/Users/c960fb59-69a6-4ba6-a64c-8477e2a34981"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj84cbh","emails":[{"value":"sp5mcwxj84cbh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxj4yex5-ada@example.com"}],"externalId":"sp5mcwxj4yex5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj4yex5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-display-name
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c99ceba0-d09c-4332-9877-e1ce30c92f22","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.682Z","lastModified":"2026-12-20T06:34:47.682Z","location":"http://127.0.0.1:38319/scim/v2/Users/c99ceba0-d09c-4332-9877-e1ce30c92f22"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi2yrpl","externalId":"sp5mcwxi2yrpl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi2yrpl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-emails
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da45b4dd-dc11-4ae2-b926-6b20978ec322","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.684Z","lastModified":"2026-12-20T06:34:47.684Z","location":"http://127.0.0.1:38319/scim/v2/Users/da45b4dd-dc11-4ae2-b926-6b20978ec322"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi2yrpl","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5v3388","emails":[{"primary":true,"type":"work","value":"sp5mcwx5v3388-ada@example.com"}],"externalId":"sp5mcwx5v3388-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5v3388-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-name
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80cd3359-7080-401d-ac5a-14a77cfaf015","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.676Z","lastModified":"2026-12-20T06:34:47.676Z","location":"http://127.0.0.1:38319/scim/v2/Users/80cd3359-7080-401d-ac5a-14a77cfaf015"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
      Quill sp5mcwx5v3388","active":true,"emails":[{"value":"sp5mcwx5v3388-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxw0qiot","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0qiot-ada@example.com"}],"externalId":"sp5mcwxw0qiot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0qiot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.created-body
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b106a563-6dd2-41b9-89a8-e3f412dff6ca","externalId":"sp5mcwxw0qiot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.674Z","lastModified":"2026-12-20T06:34:47.674Z","location":"http://127.0.0.1:38319/scim/v2/Users/b106a563-6dd2-41b9-89a8-e3f412dff6ca"},"userName":"sp5mcwxw0qiot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxw0qiot","active":true,"emails":[{"value":"sp5mcwxw0qiot-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx64xr93","emails":[{"primary":true,"type":"work","value":"sp5mcwx64xr93-ada@example.com"}],"externalId":"sp5mcwx64xr93-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx64xr93-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.location-header
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80c7964c-cf4e-466e-87fd-4e50bea48ef3","externalId":"sp5mcwx64xr93-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.669Z","lastModified":"2026-12-20T06:34:47.669Z","location":"http://127.0.0.1:38319/scim/v2/Users/80c7964c-cf4e-466e-87fd-4e50bea48ef3"},"userName":"sp5mcwx64xr93-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx64xr93","active":true,"emails":[{"value":"sp5mcwx64xr93-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
