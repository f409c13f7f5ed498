---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuodywu","emails":[{"primary":true,"type":"work","value":"sp5mcwxuodywu-ada.mail@example.com"}],"externalId":"sp5mcwxuodywu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuodywu-same@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.same-user-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxuodywu","emails":[{"primary":true,"type":"work","value":"sp5mcwxuodywu-dee.mail@example.com"}],"externalId":"sp5mcwxuodywu-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuodywu-same@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.same-user-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"72c990c2-105d-48de-b4a1-bdcff628c003","externalId":"sp5mcwxuodywu-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.426Z","lastModified":"2026-12-24T22:34:46.426Z","location":"http://127.0.0.1:43367/scim/v2/Users/72c990c2-105d-48de-b4a1-bdcff628c003"},"userName":"sp5mcwxuodywu-same@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxuodywu","active":true,"emails":[{"value":"sp5mcwxuodywu-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxuodywu","emails":[{"primary":true,"type":"work","value":"sp5mcwxuodywu-ben.mail@example.com"}],"externalId":"sp5mcwxuodywu-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuodywu-same@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.same-user-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxuodywu","emails":[{"primary":true,"type":"work","value":"sp5mcwxuodywu-cy.mail@example.com"}],"externalId":"sp5mcwxuodywu-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuodywu-same@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.same-user-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx4p092x","emails":[{"primary":true,"type":"work","value":"sp5mcwx4p092x-cy.mail@example.com"}],"externalId":"sp5mcwx4p092x-cy-ext","name":{"familyName":"sp5mcwx4p092x","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4p092x-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.users-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb03c7d7-691e-462d-be21-e38c67a7f543","externalId":"sp5mcwx4p092x-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.799Z","lastModified":"2026-12-24T22:34:51.799Z","location":"http://127.0.0.1:43367/scim/v2/Users/eb03c7d7-691e-462d-be21-e38c67a7f543"},"userName":"sp5mcwx4p092x-cy@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx4p092x","active":true,"emails":[{"value":"sp5mcwx4p092x-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx4p092x","emails":[{"primary":true,"type":"work","value":"sp5mcwx4p092x-ben.mail@example.com"}],"externalId":"sp5mcwx4p092x-ben-ext","name":{"familyName":"sp5mcwx4p092x","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4p092x-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.users-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e6d9d6-78fb-4c63-9587-ea436f2a5dca","externalId":"sp5mcwx4p092x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.812Z","lastModified":"2026-12-24T22:34:51.812Z","location":"http://127.0.0.1:43367/scim/v2/Users/14e6d9d6-78fb-4c63-9587-ea436f2a5dca"},"userName":"sp5mcwx4p092x-ben@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4p092x","active":true,"emails":[{"value":"sp5mcwx4p092x-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4p092x","emails":[{"primary":true,"type":"work","value":"sp5mcwx4p092x-ada.mail@example.com"}],"externalId":"sp5mcwx4p092x-ada-ext","name":{"familyName":"sp5mcwx4p092x","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4p092x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.users-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea2fc22c-9c11-462b-a1c2-a99a1ff92195","externalId":"sp5mcwx4p092x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.830Z","lastModified":"2026-12-24T22:34:51.830Z","location":"http://127.0.0.1:43367/scim/v2/Users/ea2fc22c-9c11-462b-a1c2-a99a1ff92195"},"userName":"sp5mcwx4p092x-ada@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4p092x","active":true,"emails":[{"value":"sp5mcwx4p092x-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.users-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/ea2fc22c-9c11-462b-a1c2-a99a1ff92195
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea2fc22c-9c11-462b-a1c2-a99a1ff92195","externalId":"sp5mcwx4p092x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.830Z","lastModified":"2026-12-24T22:34:51.830Z","location":"http://127.0.0.1:43367/scim/v2/Users/ea2fc22c-9c11-462b-a1c2-a99a1ff92195"},"userName":"sp5mcwx4p092x-ada@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4p092x","active":true,"emails":[{"value":"sp5mcwx4p092x-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.users-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/14e6d9d6-78fb-4c63-9587-ea436f2a5dca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e6d9d6-78fb-4c63-9587-ea436f2a5dca","externalId":"sp5mcwx4p092x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.812Z","lastModified":"2026-12-24T22:34:51.812Z","location":"http://127.0.0.1:43367/scim/v2/Users/14e6d9d6-78fb-4c63-9587-ea436f2a5dca"},"userName":"sp5mcwx4p092x-ben@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4p092x","active":true,"emails":[{"value":"sp5mcwx4p092x-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.users-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/eb03c7d7-691e-462d-be21-e38c67a7f543
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb03c7d7-691e-462d-be21-e38c67a7f543","externalId":"sp5mcwx4p092x-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.799Z","lastModified":"2026-12-24T22:34:51.799Z","location":"http://127.0.0.1:43367/scim/v2/Users/eb03c7d7-691e-462d-be21-e38c67a7f543"},"userName":"sp5mcwx4p092x-cy@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx4p092x","active":true,"emails":[{"value":"sp5mcwx4p092x-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpi4s74","emails":[{"primary":true,"type":"work","value":"sp5mcwxpi4s74-ada.mail@example.com"}],"externalId":"sp5mcwxpi4s74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpi4s74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.attributes-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"606e8659-4a78-49e4-8cb6-0de390a326af","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.328Z","lastModified":"2026-12-24T22:34:17.328Z","location":"http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpi4s74","active":true,"emails":[{"value":"sp5mcwxpi4s74-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.attributes-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"606e8659-4a78-49e4-8cb6-0de390a326af","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.328Z","lastModified":"2026-12-24T22:34:17.328Z","location":"http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpi4s74","active":true,"emails":[{"value":"sp5mcwxpi4s74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.attributes-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"606e8659-4a78-49e4-8cb6-0de390a326af","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.328Z","lastModified":"2026-12-24T22:34:17.346Z","location":"http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpi4s74","active":true,"emails":[{"value":"sp5mcwxpi4s74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxpi4s74"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.attributes-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"606e8659-4a78-49e4-8cb6-0de390a326af","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.328Z","lastModified":"2026-12-24T22:34:17.365Z","location":"http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
      sp5mcwxpi4s74","active":true,"emails":[{"value":"sp5mcwxpi4s74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
      - rfc.patch.attributes-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"606e8659-4a78-49e4-8cb6-0de390a326af","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.328Z","lastModified":"2026-12-24T22:34:17.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
      sp5mcwxpi4s74","active":false,"emails":[{"value":"sp5mcwxpi4s74-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.attributes-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"606e8659-4a78-49e4-8cb6-0de390a326af","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.328Z","lastModified":"2026-12-24T22:34:17.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/606e8659-4a78-49e4-8cb6-0de390a326af"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
      sp5mcwxpi4s74","active":false,"emails":[{"value":"sp5mcwxpi4s74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4fllb0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4fllb0-ada.mail@example.com"}],"externalId":"sp5mcwx4fllb0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4fllb0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b066f3f4-b555-4249-a9a7-77ef45628924","externalId":"sp5mcwx4fllb0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.436Z","lastModified":"2026-12-24T22:34:16.436Z","location":"http://127.0.0.1:43367/scim/v2/Users/b066f3f4-b555-4249-a9a7-77ef45628924"},"userName":"sp5mcwx4fllb0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4fllb0","active":true,"emails":[{"value":"sp5mcwx4fllb0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx4fllb0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4fllb0-ben.mail@example.com"}],"externalId":"sp5mcwx4fllb0-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4fllb0-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da7213c0-6f1e-4daf-b7c1-6b294bff8b6a","externalId":"sp5mcwx4fllb0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.449Z","lastModified":"2026-12-24T22:34:16.449Z","location":"http://127.0.0.1:43367/scim/v2/Users/da7213c0-6f1e-4daf-b7c1-6b294bff8b6a"},"userName":"sp5mcwx4fllb0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4fllb0","active":true,"emails":[{"value":"sp5mcwx4fllb0-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx4fllb0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4fllb0-cy.mail@example.com"}],"externalId":"sp5mcwx4fllb0-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4fllb0-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4bea4ad-af29-4547-a0fc-62322e036f06","externalId":"sp5mcwx4fllb0-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.460Z","lastModified":"2026-12-24T22:34:16.460Z","location":"http://127.0.0.1:43367/scim/v2/Users/b4bea4ad-af29-4547-a0fc-62322e036f06"},"userName":"sp5mcwx4fllb0-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx4fllb0","active":true,"emails":[{"value":"sp5mcwx4fllb0-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"b066f3f4-b555-4249-a9a7-77ef45628924"},{"value":"da7213c0-6f1e-4daf-b7c1-6b294bff8b6a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64d22e77-37e1-4cd6-aef0-747733475ec1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.492Z","lastModified":"2026-12-24T22:34:16.492Z","location":"http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"b066f3f4-b555-4249-a9a7-77ef45628924"},{"value":"da7213c0-6f1e-4daf-b7c1-6b294bff8b6a"}]}'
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
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64d22e77-37e1-4cd6-aef0-747733475ec1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.492Z","lastModified":"2026-12-24T22:34:16.492Z","location":"http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"b066f3f4-b555-4249-a9a7-77ef45628924"},{"value":"da7213c0-6f1e-4daf-b7c1-6b294bff8b6a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"da7213c0-6f1e-4daf-b7c1-6b294bff8b6a\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64d22e77-37e1-4cd6-aef0-747733475ec1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.492Z","lastModified":"2026-12-24T22:34:16.514Z","location":"http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"b066f3f4-b555-4249-a9a7-77ef45628924"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"b066f3f4-b555-4249-a9a7-77ef45628924\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64d22e77-37e1-4cd6-aef0-747733475ec1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.492Z","lastModified":"2026-12-24T22:34:16.532Z","location":"http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1"},"displayName":"sp5mcwx4fllb0-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"b4bea4ad-af29-4547-a0fc-62322e036f06"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64d22e77-37e1-4cd6-aef0-747733475ec1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.492Z","lastModified":"2026-12-24T22:34:16.544Z","location":"http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"b4bea4ad-af29-4547-a0fc-62322e036f06"}]}'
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
      - rfc.patch.members-at-once
    url: http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64d22e77-37e1-4cd6-aef0-747733475ec1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.492Z","lastModified":"2026-12-24T22:34:16.544Z","location":"http://127.0.0.1:43367/scim/v2/Groups/64d22e77-37e1-4cd6-aef0-747733475ec1"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"b4bea4ad-af29-4547-a0fc-62322e036f06"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxki6tba","emails":[{"primary":true,"type":"work","value":"sp5mcwxki6tba-ada.mail@example.com"}],"externalId":"sp5mcwxki6tba-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxki6tba-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.same-name-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ea6f3e6-fae1-46e5-b093-fea1c5bec7d3","externalId":"sp5mcwxki6tba-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.843Z","lastModified":"2026-12-24T22:34:37.843Z","location":"http://127.0.0.1:43367/scim/v2/Users/1ea6f3e6-fae1-46e5-b093-fea1c5bec7d3"},"userName":"sp5mcwxki6tba-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxki6tba","active":true,"emails":[{"value":"sp5mcwxki6tba-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxki6tba","emails":[{"primary":true,"type":"work","value":"sp5mcwxki6tba-ben.mail@example.com"}],"externalId":"sp5mcwxki6tba-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxki6tba-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.same-name-at-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29370f77-259b-49ae-98c3-33316e66e9da","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.864Z","lastModified":"2026-12-24T22:34:37.864Z","location":"http://127.0.0.1:43367/scim/v2/Users/29370f77-259b-49ae-98c3-33316e66e9da"},"userName":"sp5mcwxki6tba-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxki6tba","active":true,"emails":[{"value":"sp5mcwxki6tba-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.same-name-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/1ea6f3e6-fae1-46e5-b093-fea1c5bec7d3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ea6f3e6-fae1-46e5-b093-fea1c5bec7d3","externalId":"sp5mcwxki6tba-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.843Z","lastModified":"2026-12-24T22:34:37.843Z","location":"http://127.0.0.1:43367/scim/v2/Users/1ea6f3e6-fae1-46e5-b093-fea1c5bec7d3"},"userName":"sp5mcwxki6tba-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxki6tba","active":true,"emails":[{"value":"sp5mcwxki6tba-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.same-name-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/29370f77-259b-49ae-98c3-33316e66e9da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29370f77-259b-49ae-98c3-33316e66e9da","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.864Z","lastModified":"2026-12-24T22:34:37.864Z","location":"http://127.0.0.1:43367/scim/v2/Users/29370f77-259b-49ae-98c3-33316e66e9da"},"userName":"sp5mcwxki6tba-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxki6tba","active":true,"emails":[{"value":"sp5mcwxki6tba-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxki6tba-same@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.same-name-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/29370f77-259b-49ae-98c3-33316e66e9da
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29370f77-259b-49ae-98c3-33316e66e9da","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.864Z","lastModified":"2026-12-24T22:34:37.969Z","location":"http://127.0.0.1:43367/scim/v2/Users/29370f77-259b-49ae-98c3-33316e66e9da"},"userName":"sp5mcwxki6tba-same@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxki6tba","active":true,"emails":[{"value":"sp5mcwxki6tba-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxki6tba-same@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.same-name-at-once
    url: http://127.0.0.1:43367/scim/v2/Users/1ea6f3e6-fae1-46e5-b093-fea1c5bec7d3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
