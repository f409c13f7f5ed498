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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6b5ea8f-9104-4c16-9fae-ee1eebc7ac28","externalId":"sp5mcwxuodywu-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.614Z","lastModified":"2026-12-24T20:43:33.614Z","location":"http://127.0.0.1:37625/scim/v2/Users/c6b5ea8f-9104-4c16-9fae-ee1eebc7ac28"},"userName":"sp5mcwxuodywu-same@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c93532c-f1f7-40b7-a6c7-5233b56c30b7","externalId":"sp5mcwx4p092x-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.128Z","lastModified":"2026-12-24T20:43:34.128Z","location":"http://127.0.0.1:37625/scim/v2/Users/2c93532c-f1f7-40b7-a6c7-5233b56c30b7"},"userName":"sp5mcwx4p092x-cy@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3d11c49-4021-4287-b4d7-8e708ccdb004","externalId":"sp5mcwx4p092x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.130Z","lastModified":"2026-12-24T20:43:34.130Z","location":"http://127.0.0.1:37625/scim/v2/Users/e3d11c49-4021-4287-b4d7-8e708ccdb004"},"userName":"sp5mcwx4p092x-ben@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"364b4702-05ad-4f92-a5fd-a3add910e6df","externalId":"sp5mcwx4p092x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.129Z","lastModified":"2026-12-24T20:43:34.129Z","location":"http://127.0.0.1:37625/scim/v2/Users/364b4702-05ad-4f92-a5fd-a3add910e6df"},"userName":"sp5mcwx4p092x-ada@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/364b4702-05ad-4f92-a5fd-a3add910e6df
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"364b4702-05ad-4f92-a5fd-a3add910e6df","externalId":"sp5mcwx4p092x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.129Z","lastModified":"2026-12-24T20:43:34.129Z","location":"http://127.0.0.1:37625/scim/v2/Users/364b4702-05ad-4f92-a5fd-a3add910e6df"},"userName":"sp5mcwx4p092x-ada@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/e3d11c49-4021-4287-b4d7-8e708ccdb004
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3d11c49-4021-4287-b4d7-8e708ccdb004","externalId":"sp5mcwx4p092x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.130Z","lastModified":"2026-12-24T20:43:34.130Z","location":"http://127.0.0.1:37625/scim/v2/Users/e3d11c49-4021-4287-b4d7-8e708ccdb004"},"userName":"sp5mcwx4p092x-ben@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/2c93532c-f1f7-40b7-a6c7-5233b56c30b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c93532c-f1f7-40b7-a6c7-5233b56c30b7","externalId":"sp5mcwx4p092x-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.128Z","lastModified":"2026-12-24T20:43:34.128Z","location":"http://127.0.0.1:37625/scim/v2/Users/2c93532c-f1f7-40b7-a6c7-5233b56c30b7"},"userName":"sp5mcwx4p092x-cy@example.com","name":{"familyName":"sp5mcwx4p092x","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dafcb9e-7d9c-46eb-8d94-2dff28144723","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.007Z","lastModified":"2026-12-24T20:43:30.007Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dafcb9e-7d9c-46eb-8d94-2dff28144723","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.007Z","lastModified":"2026-12-24T20:43:30.007Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dafcb9e-7d9c-46eb-8d94-2dff28144723","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.007Z","lastModified":"2026-12-24T20:43:30.032Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dafcb9e-7d9c-46eb-8d94-2dff28144723","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.007Z","lastModified":"2026-12-24T20:43:30.045Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dafcb9e-7d9c-46eb-8d94-2dff28144723","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.007Z","lastModified":"2026-12-24T20:43:30.043Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.attributes-at-once
    url: http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dafcb9e-7d9c-46eb-8d94-2dff28144723","externalId":"sp5mcwxpi4s74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.007Z","lastModified":"2026-12-24T20:43:30.045Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dafcb9e-7d9c-46eb-8d94-2dff28144723"},"userName":"sp5mcwxpi4s74-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49e9ee67-ac5a-4e0d-94fa-48b3c3cef773","externalId":"sp5mcwx4fllb0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.811Z","lastModified":"2026-12-24T20:43:29.811Z","location":"http://127.0.0.1:37625/scim/v2/Users/49e9ee67-ac5a-4e0d-94fa-48b3c3cef773"},"userName":"sp5mcwx4fllb0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23c4e46e-716a-4286-a196-885f504b130a","externalId":"sp5mcwx4fllb0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.813Z","lastModified":"2026-12-24T20:43:29.813Z","location":"http://127.0.0.1:37625/scim/v2/Users/23c4e46e-716a-4286-a196-885f504b130a"},"userName":"sp5mcwx4fllb0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6eedd799-0cd4-4461-90e4-67b5df971e6e","externalId":"sp5mcwx4fllb0-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.815Z","lastModified":"2026-12-24T20:43:29.815Z","location":"http://127.0.0.1:37625/scim/v2/Users/6eedd799-0cd4-4461-90e4-67b5df971e6e"},"userName":"sp5mcwx4fllb0-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    body: '{"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"49e9ee67-ac5a-4e0d-94fa-48b3c3cef773"},{"value":"23c4e46e-716a-4286-a196-885f504b130a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.820Z","lastModified":"2026-12-24T20:43:29.820Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"49e9ee67-ac5a-4e0d-94fa-48b3c3cef773"},{"value":"23c4e46e-716a-4286-a196-885f504b130a"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.820Z","lastModified":"2026-12-24T20:43:29.820Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"49e9ee67-ac5a-4e0d-94fa-48b3c3cef773"},{"value":"23c4e46e-716a-4286-a196-885f504b130a"}]}'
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
      eq \"23c4e46e-716a-4286-a196-885f504b130a\"]"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.820Z","lastModified":"2026-12-24T20:43:29.824Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"49e9ee67-ac5a-4e0d-94fa-48b3c3cef773"}]}'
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
      eq \"49e9ee67-ac5a-4e0d-94fa-48b3c3cef773\"]"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.820Z","lastModified":"2026-12-24T20:43:29.849Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf"},"displayName":"sp5mcwx4fllb0-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"6eedd799-0cd4-4461-90e4-67b5df971e6e"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.820Z","lastModified":"2026-12-24T20:43:29.859Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"6eedd799-0cd4-4461-90e4-67b5df971e6e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.820Z","lastModified":"2026-12-24T20:43:29.859Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5f9b73ed-c1a1-4cf0-af7e-fb2f465508bf"},"displayName":"sp5mcwx4fllb0-ops","members":[{"value":"6eedd799-0cd4-4461-90e4-67b5df971e6e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90d7c3a3-7708-406a-8d00-5f1867d7ec54","externalId":"sp5mcwxki6tba-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.436Z","lastModified":"2026-12-24T20:43:32.436Z","location":"http://127.0.0.1:37625/scim/v2/Users/90d7c3a3-7708-406a-8d00-5f1867d7ec54"},"userName":"sp5mcwxki6tba-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.439Z","lastModified":"2026-12-24T20:43:32.439Z","location":"http://127.0.0.1:37625/scim/v2/Users/cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a"},"userName":"sp5mcwxki6tba-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/90d7c3a3-7708-406a-8d00-5f1867d7ec54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90d7c3a3-7708-406a-8d00-5f1867d7ec54","externalId":"sp5mcwxki6tba-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.436Z","lastModified":"2026-12-24T20:43:32.436Z","location":"http://127.0.0.1:37625/scim/v2/Users/90d7c3a3-7708-406a-8d00-5f1867d7ec54"},"userName":"sp5mcwxki6tba-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.439Z","lastModified":"2026-12-24T20:43:32.439Z","location":"http://127.0.0.1:37625/scim/v2/Users/cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a"},"userName":"sp5mcwxki6tba-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/90d7c3a3-7708-406a-8d00-5f1867d7ec54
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
    url: http://127.0.0.1:37625/scim/v2/Users/cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a","externalId":"sp5mcwxki6tba-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.439Z","lastModified":"2026-12-24T20:43:32.444Z","location":"http://127.0.0.1:37625/scim/v2/Users/cfd5ecdf-dc1b-4175-bfb0-5143b15bea1a"},"userName":"sp5mcwxki6tba-same@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxki6tba","active":true,"emails":[{"value":"sp5mcwxki6tba-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
