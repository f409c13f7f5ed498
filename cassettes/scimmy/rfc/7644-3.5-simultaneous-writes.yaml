---
version: 1
interactions:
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92917d88-1022-4cb7-abbe-323f6584063b","externalId":"sp5mcwxuodywu-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.208Z","lastModified":"2026-12-24T19:52:46.208Z","location":"http://127.0.0.1:38545/scim/v2/Users/92917d88-1022-4cb7-abbe-323f6584063b"},"userName":"sp5mcwxuodywu-same@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"833f8b7d-d351-4bf4-8516-845953480343","externalId":"sp5mcwx4p092x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.751Z","lastModified":"2026-12-24T19:52:47.751Z","location":"http://127.0.0.1:38545/scim/v2/Users/833f8b7d-d351-4bf4-8516-845953480343"},"userName":"sp5mcwx4p092x-ada@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40a28a08-bea3-468d-90d2-fc1bc3a51480","externalId":"sp5mcwx4p092x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.757Z","lastModified":"2026-12-24T19:52:47.757Z","location":"http://127.0.0.1:38545/scim/v2/Users/40a28a08-bea3-468d-90d2-fc1bc3a51480"},"userName":"sp5mcwx4p092x-ben@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9b0c0fc-3f09-4ccb-8229-e47bf263eb86","externalId":"sp5mcwx4p092x-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.772Z","lastModified":"2026-12-24T19:52:47.772Z","location":"http://127.0.0.1:38545/scim/v2/Users/e9b0c0fc-3f09-4ccb-8229-e47bf263eb86"},"userName":"sp5mcwx4p092x-cy@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Cy"},"displayName":"Cy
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.users-at-once
    url: http://127.0.0.1:38545/scim/v2/Users/833f8b7d-d351-4bf4-8516-845953480343
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"833f8b7d-d351-4bf4-8516-845953480343","externalId":"sp5mcwx4p092x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.751Z","lastModified":"2026-12-24T19:52:47.751Z","location":"http://127.0.0.1:38545/scim/v2/Users/833f8b7d-d351-4bf4-8516-845953480343"},"userName":"sp5mcwx4p092x-ada@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/40a28a08-bea3-468d-90d2-fc1bc3a51480
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40a28a08-bea3-468d-90d2-fc1bc3a51480","externalId":"sp5mcwx4p092x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.757Z","lastModified":"2026-12-24T19:52:47.757Z","location":"http://127.0.0.1:38545/scim/v2/Users/40a28a08-bea3-468d-90d2-fc1bc3a51480"},"userName":"sp5mcwx4p092x-ben@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/e9b0c0fc-3f09-4ccb-8229-e47bf263eb86
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9b0c0fc-3f09-4ccb-8229-e47bf263eb86","externalId":"sp5mcwx4p092x-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.772Z","lastModified":"2026-12-24T19:52:47.772Z","location":"http://127.0.0.1:38545/scim/v2/Users/e9b0c0fc-3f09-4ccb-8229-e47bf263eb86"},"userName":"sp5mcwx4p092x-cy@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22cb211-9155-4107-b85d-faaf6bff0949","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.454Z","lastModified":"2026-12-24T19:52:37.454Z","location":"http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22cb211-9155-4107-b85d-faaf6bff0949","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.454Z","lastModified":"2026-12-24T19:52:37.454Z","location":"http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22cb211-9155-4107-b85d-faaf6bff0949","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.454Z","lastModified":"2026-12-24T19:52:37.462Z","location":"http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22cb211-9155-4107-b85d-faaf6bff0949","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.454Z","lastModified":"2026-12-24T19:52:37.468Z","location":"http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22cb211-9155-4107-b85d-faaf6bff0949","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.454Z","lastModified":"2026-12-24T19:52:37.473Z","location":"http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22cb211-9155-4107-b85d-faaf6bff0949","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.454Z","lastModified":"2026-12-24T19:52:37.473Z","location":"http://127.0.0.1:38545/scim/v2/Users/e22cb211-9155-4107-b85d-faaf6bff0949"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"906355eb-4e9f-423d-81aa-b683c5ece498","externalId":"sp5mcwx4fllb0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.045Z","lastModified":"2026-12-24T19:52:37.045Z","location":"http://127.0.0.1:38545/scim/v2/Users/906355eb-4e9f-423d-81aa-b683c5ece498"},"userName":"sp5mcwx4fllb0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f25396a-d550-4fd9-b83b-00edacaff4ae","externalId":"sp5mcwx4fllb0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.065Z","lastModified":"2026-12-24T19:52:37.065Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f25396a-d550-4fd9-b83b-00edacaff4ae"},"userName":"sp5mcwx4fllb0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bdd6e223-3f90-4fe3-94d7-6f036aa45bb8","externalId":"sp5mcwx4fllb0-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.068Z","lastModified":"2026-12-24T19:52:37.068Z","location":"http://127.0.0.1:38545/scim/v2/Users/bdd6e223-3f90-4fe3-94d7-6f036aa45bb8"},"userName":"sp5mcwx4fllb0-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    body: '{"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"906355eb-4e9f-423d-81aa-b683c5ece498"},{"value":"2f25396a-d550-4fd9-b83b-00edacaff4ae"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bc6e84c-c323-4341-b545-ba8d472cbaea","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.096Z","lastModified":"2026-12-24T19:52:37.096Z","location":"http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"906355eb-4e9f-423d-81aa-b683c5ece498"},{"value":"2f25396a-d550-4fd9-b83b-00edacaff4ae"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bc6e84c-c323-4341-b545-ba8d472cbaea","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.096Z","lastModified":"2026-12-24T19:52:37.096Z","location":"http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"906355eb-4e9f-423d-81aa-b683c5ece498"},{"value":"2f25396a-d550-4fd9-b83b-00edacaff4ae"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"bdd6e223-3f90-4fe3-94d7-6f036aa45bb8"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bc6e84c-c323-4341-b545-ba8d472cbaea","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.096Z","lastModified":"2026-12-24T19:52:37.168Z","location":"http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"bdd6e223-3f90-4fe3-94d7-6f036aa45bb8"}]}'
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
      eq \"2f25396a-d550-4fd9-b83b-00edacaff4ae\"]"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bc6e84c-c323-4341-b545-ba8d472cbaea","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.096Z","lastModified":"2026-12-24T19:52:37.159Z","location":"http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"906355eb-4e9f-423d-81aa-b683c5ece498"}]}'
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
      eq \"906355eb-4e9f-423d-81aa-b683c5ece498\"]"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bc6e84c-c323-4341-b545-ba8d472cbaea","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.096Z","lastModified":"2026-12-24T19:52:37.167Z","location":"http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea"},"displayName":"sp5mcwx4fllb0-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bc6e84c-c323-4341-b545-ba8d472cbaea","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.096Z","lastModified":"2026-12-24T19:52:37.168Z","location":"http://127.0.0.1:38545/scim/v2/Groups/6bc6e84c-c323-4341-b545-ba8d472cbaea"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"bdd6e223-3f90-4fe3-94d7-6f036aa45bb8"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ddaf570c-4d88-45ee-9cbe-2faeb502332c","externalId":"sp5mcwxki6tba-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.281Z","lastModified":"2026-12-24T19:52:43.281Z","location":"http://127.0.0.1:38545/scim/v2/Users/ddaf570c-4d88-45ee-9cbe-2faeb502332c"},"userName":"sp5mcwxki6tba-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40c8fafc-375a-48cb-856f-6c57436e036e","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.293Z","lastModified":"2026-12-24T19:52:43.293Z","location":"http://127.0.0.1:38545/scim/v2/Users/40c8fafc-375a-48cb-856f-6c57436e036e"},"userName":"sp5mcwxki6tba-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/ddaf570c-4d88-45ee-9cbe-2faeb502332c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ddaf570c-4d88-45ee-9cbe-2faeb502332c","externalId":"sp5mcwxki6tba-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.281Z","lastModified":"2026-12-24T19:52:43.281Z","location":"http://127.0.0.1:38545/scim/v2/Users/ddaf570c-4d88-45ee-9cbe-2faeb502332c"},"userName":"sp5mcwxki6tba-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/40c8fafc-375a-48cb-856f-6c57436e036e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40c8fafc-375a-48cb-856f-6c57436e036e","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.293Z","lastModified":"2026-12-24T19:52:43.293Z","location":"http://127.0.0.1:38545/scim/v2/Users/40c8fafc-375a-48cb-856f-6c57436e036e"},"userName":"sp5mcwxki6tba-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/40c8fafc-375a-48cb-856f-6c57436e036e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40c8fafc-375a-48cb-856f-6c57436e036e","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.293Z","lastModified":"2026-12-24T19:52:43.309Z","location":"http://127.0.0.1:38545/scim/v2/Users/40c8fafc-375a-48cb-856f-6c57436e036e"},"userName":"sp5mcwxki6tba-same@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/ddaf570c-4d88-45ee-9cbe-2faeb502332c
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
