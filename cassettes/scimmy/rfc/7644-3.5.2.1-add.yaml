---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxviqqxp","emails":[{"primary":true,"type":"work","value":"sp5mcwxviqqxp-ada.mail@example.com"}],"externalId":"sp5mcwxviqqxp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxviqqxp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c91d1f7-c412-4081-b927-bb1f4c5d32e0","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.652Z","lastModified":"2026-12-24T22:34:27.652Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c91d1f7-c412-4081-b927-bb1f4c5d32e0","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.652Z","lastModified":"2026-12-24T22:34:27.652Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"displayName","value":"countess
      sp5mcwxviqqxp"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c91d1f7-c412-4081-b927-bb1f4c5d32e0","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.652Z","lastModified":"2026-12-24T22:34:27.694Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c91d1f7-c412-4081-b927-bb1f4c5d32e0","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.652Z","lastModified":"2026-12-24T22:34:27.694Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"title","value":"engineer"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c91d1f7-c412-4081-b927-bb1f4c5d32e0","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.652Z","lastModified":"2026-12-24T22:34:27.756Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","title":"engineer","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c91d1f7-c412-4081-b927-bb1f4c5d32e0","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.652Z","lastModified":"2026-12-24T22:34:27.756Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c91d1f7-c412-4081-b927-bb1f4c5d32e0"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","title":"engineer","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs71s6o","emails":[{"primary":true,"type":"work","value":"sp5mcwxs71s6o-ada.mail@example.com"}],"externalId":"sp5mcwxs71s6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs71s6o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-complex
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45b502ee-a627-4b43-867d-ee0a71f2ed33","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.792Z","lastModified":"2026-12-24T22:35:17.792Z","location":"http://127.0.0.1:43367/scim/v2/Users/45b502ee-a627-4b43-867d-ee0a71f2ed33"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-complex
    url: http://127.0.0.1:43367/scim/v2/Users/45b502ee-a627-4b43-867d-ee0a71f2ed33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45b502ee-a627-4b43-867d-ee0a71f2ed33","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.792Z","lastModified":"2026-12-24T22:35:17.792Z","location":"http://127.0.0.1:43367/scim/v2/Users/45b502ee-a627-4b43-867d-ee0a71f2ed33"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"name","value":{"middleName":"byron"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-complex
    url: http://127.0.0.1:43367/scim/v2/Users/45b502ee-a627-4b43-867d-ee0a71f2ed33
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45b502ee-a627-4b43-867d-ee0a71f2ed33","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.792Z","lastModified":"2026-12-24T22:35:17.800Z","location":"http://127.0.0.1:43367/scim/v2/Users/45b502ee-a627-4b43-867d-ee0a71f2ed33"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-complex
    url: http://127.0.0.1:43367/scim/v2/Users/45b502ee-a627-4b43-867d-ee0a71f2ed33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45b502ee-a627-4b43-867d-ee0a71f2ed33","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.792Z","lastModified":"2026-12-24T22:35:17.800Z","location":"http://127.0.0.1:43367/scim/v2/Users/45b502ee-a627-4b43-867d-ee0a71f2ed33"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess sp5mcwx8jci9j","emails":[{"primary":true,"type":"work","value":"sp5mcwx8jci9j-ada.mail@example.com"}],"externalId":"sp5mcwx8jci9j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8jci9j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.008Z","lastModified":"2026-12-24T22:35:09.008Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Users/5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.008Z","lastModified":"2026-12-24T22:35:09.008Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"displayName","value":"countess
      sp5mcwx8jci9j"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Users/5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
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
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:43367/scim/v2/Users/5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.008Z","lastModified":"2026-12-24T22:35:09.073Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a9d6f91-4b70-4c02-b37b-c0bd66cba4ba"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnk0qt1","emails":[{"primary":true,"type":"work","value":"sp5mcwxnk0qt1-ada.mail@example.com"},{"type":"home","value":"sp5mcwxnk0qt1-home@example.com"}],"externalId":"sp5mcwxnk0qt1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnk0qt1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.826Z","lastModified":"2026-12-24T22:35:17.826Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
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
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:43367/scim/v2/Users/e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.826Z","lastModified":"2026-12-24T22:35:17.826Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"type":"home","value":"sp5mcwxnk0qt1-home@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:43367/scim/v2/Users/e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.826Z","lastModified":"2026-12-24T22:35:17.834Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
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
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:43367/scim/v2/Users/e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.826Z","lastModified":"2026-12-24T22:35:17.834Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2a7fe95-9022-4fb4-9d0d-e8e344eefa2c"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrzle9h","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzle9h-ada.mail@example.com"}],"externalId":"sp5mcwxrzle9h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzle9h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-filtered-no-match
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d62c7bf-a0db-43c9-9351-69b5537c02d3","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.149Z","lastModified":"2026-12-24T22:34:34.149Z","location":"http://127.0.0.1:43367/scim/v2/Users/8d62c7bf-a0db-43c9-9351-69b5537c02d3"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrzle9h","active":true,"emails":[{"value":"sp5mcwxrzle9h-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-filtered-no-match
    url: http://127.0.0.1:43367/scim/v2/Users/8d62c7bf-a0db-43c9-9351-69b5537c02d3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d62c7bf-a0db-43c9-9351-69b5537c02d3","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.149Z","lastModified":"2026-12-24T22:34:34.149Z","location":"http://127.0.0.1:43367/scim/v2/Users/8d62c7bf-a0db-43c9-9351-69b5537c02d3"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrzle9h","active":true,"emails":[{"value":"sp5mcwxrzle9h-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails[type
      eq \"home\"].value","value":"sp5mcwxrzle9h-home@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-filtered-no-match
    url: http://127.0.0.1:43367/scim/v2/Users/8d62c7bf-a0db-43c9-9351-69b5537c02d3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[type eq \"home\"].value'' does not match any values for ''add'' op
      of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9sz61v","emails":[{"primary":true,"type":"work","value":"sp5mcwx9sz61v-ada.mail@example.com"}],"externalId":"sp5mcwx9sz61v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9sz61v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3c54d84-b3d7-4188-ba60-4f28d23b8e54","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.304Z","lastModified":"2026-12-24T22:34:42.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/a3c54d84-b3d7-4188-ba60-4f28d23b8e54"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-first-value
    url: http://127.0.0.1:43367/scim/v2/Users/a3c54d84-b3d7-4188-ba60-4f28d23b8e54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3c54d84-b3d7-4188-ba60-4f28d23b8e54","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.304Z","lastModified":"2026-12-24T22:34:42.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/a3c54d84-b3d7-4188-ba60-4f28d23b8e54"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"addresses","value":[{"locality":"leeds","type":"work"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-value
    url: http://127.0.0.1:43367/scim/v2/Users/a3c54d84-b3d7-4188-ba60-4f28d23b8e54
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3c54d84-b3d7-4188-ba60-4f28d23b8e54","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.304Z","lastModified":"2026-12-24T22:34:42.368Z","location":"http://127.0.0.1:43367/scim/v2/Users/a3c54d84-b3d7-4188-ba60-4f28d23b8e54"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.add-first-value
    url: http://127.0.0.1:43367/scim/v2/Users/a3c54d84-b3d7-4188-ba60-4f28d23b8e54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3c54d84-b3d7-4188-ba60-4f28d23b8e54","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.304Z","lastModified":"2026-12-24T22:34:42.368Z","location":"http://127.0.0.1:43367/scim/v2/Users/a3c54d84-b3d7-4188-ba60-4f28d23b8e54"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuz82mn","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz82mn-ada.mail@example.com"}],"externalId":"sp5mcwxuz82mn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz82mn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"518a0576-630d-4944-bd7e-0c4c5ac30284","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.944Z","lastModified":"2026-12-24T22:34:41.944Z","location":"http://127.0.0.1:43367/scim/v2/Users/518a0576-630d-4944-bd7e-0c4c5ac30284"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/518a0576-630d-4944-bd7e-0c4c5ac30284
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"518a0576-630d-4944-bd7e-0c4c5ac30284","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.944Z","lastModified":"2026-12-24T22:34:41.944Z","location":"http://127.0.0.1:43367/scim/v2/Users/518a0576-630d-4944-bd7e-0c4c5ac30284"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"name","value":{"familyName":"king","givenName":"augusta"}},{"op":"add","path":"name.middleName","value":"byron"},{"op":"add","path":"name.familyName","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/518a0576-630d-4944-bd7e-0c4c5ac30284
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"518a0576-630d-4944-bd7e-0c4c5ac30284","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.944Z","lastModified":"2026-12-24T22:34:42.082Z","location":"http://127.0.0.1:43367/scim/v2/Users/518a0576-630d-4944-bd7e-0c4c5ac30284"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/518a0576-630d-4944-bd7e-0c4c5ac30284
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"518a0576-630d-4944-bd7e-0c4c5ac30284","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.944Z","lastModified":"2026-12-24T22:34:42.082Z","location":"http://127.0.0.1:43367/scim/v2/Users/518a0576-630d-4944-bd7e-0c4c5ac30284"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbkjpvw","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkjpvw-ada.mail@example.com"}],"externalId":"sp5mcwxbkjpvw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkjpvw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-values
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382f8205-bee0-403d-afcf-20d343c7a027","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.144Z","lastModified":"2026-12-24T22:34:42.144Z","location":"http://127.0.0.1:43367/scim/v2/Users/382f8205-bee0-403d-afcf-20d343c7a027"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-values
    url: http://127.0.0.1:43367/scim/v2/Users/382f8205-bee0-403d-afcf-20d343c7a027
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382f8205-bee0-403d-afcf-20d343c7a027","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.144Z","lastModified":"2026-12-24T22:34:42.144Z","location":"http://127.0.0.1:43367/scim/v2/Users/382f8205-bee0-403d-afcf-20d343c7a027"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"type":"home","value":"sp5mcwxbkjpvw-home@example.com"},{"type":"other","value":"sp5mcwxbkjpvw-other@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-values
    url: http://127.0.0.1:43367/scim/v2/Users/382f8205-bee0-403d-afcf-20d343c7a027
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382f8205-bee0-403d-afcf-20d343c7a027","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.144Z","lastModified":"2026-12-24T22:34:42.235Z","location":"http://127.0.0.1:43367/scim/v2/Users/382f8205-bee0-403d-afcf-20d343c7a027"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbkjpvw-home@example.com","type":"home"},{"value":"sp5mcwxbkjpvw-other@example.com","type":"other"}]}'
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
      - rfc.patch.add-values
    url: http://127.0.0.1:43367/scim/v2/Users/382f8205-bee0-403d-afcf-20d343c7a027
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382f8205-bee0-403d-afcf-20d343c7a027","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.144Z","lastModified":"2026-12-24T22:34:42.235Z","location":"http://127.0.0.1:43367/scim/v2/Users/382f8205-bee0-403d-afcf-20d343c7a027"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbkjpvw-home@example.com","type":"home"},{"value":"sp5mcwxbkjpvw-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf7roc4","emails":[{"primary":true,"type":"work","value":"sp5mcwxf7roc4-ada.mail@example.com"}],"externalId":"sp5mcwxf7roc4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf7roc4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b228da1-e994-492d-9374-1b3f8109dd9b","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.440Z","lastModified":"2026-12-24T22:34:42.440Z","location":"http://127.0.0.1:43367/scim/v2/Users/3b228da1-e994-492d-9374-1b3f8109dd9b"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-without-path
    url: http://127.0.0.1:43367/scim/v2/Users/3b228da1-e994-492d-9374-1b3f8109dd9b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b228da1-e994-492d-9374-1b3f8109dd9b","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.440Z","lastModified":"2026-12-24T22:34:42.440Z","location":"http://127.0.0.1:43367/scim/v2/Users/3b228da1-e994-492d-9374-1b3f8109dd9b"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"displayName":"countess
      sp5mcwxf7roc4","emails":[{"type":"home","value":"sp5mcwxf7roc4-home@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path
    url: http://127.0.0.1:43367/scim/v2/Users/3b228da1-e994-492d-9374-1b3f8109dd9b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b228da1-e994-492d-9374-1b3f8109dd9b","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.440Z","lastModified":"2026-12-24T22:34:42.477Z","location":"http://127.0.0.1:43367/scim/v2/Users/3b228da1-e994-492d-9374-1b3f8109dd9b"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxf7roc4-home@example.com","type":"home"}]}'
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
      - rfc.patch.add-without-path
    url: http://127.0.0.1:43367/scim/v2/Users/3b228da1-e994-492d-9374-1b3f8109dd9b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b228da1-e994-492d-9374-1b3f8109dd9b","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.440Z","lastModified":"2026-12-24T22:34:42.477Z","location":"http://127.0.0.1:43367/scim/v2/Users/3b228da1-e994-492d-9374-1b3f8109dd9b"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxf7roc4-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhj8qln","emails":[{"primary":true,"type":"work","value":"sp5mcwxhj8qln-ada.mail@example.com"}],"externalId":"sp5mcwxhj8qln-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhj8qln-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dec1759-46f9-40b4-ac2d-fb368b1dfcf7","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.850Z","lastModified":"2026-12-24T22:35:17.850Z","location":"http://127.0.0.1:43367/scim/v2/Users/9dec1759-46f9-40b4-ac2d-fb368b1dfcf7"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-without-value
    url: http://127.0.0.1:43367/scim/v2/Users/9dec1759-46f9-40b4-ac2d-fb368b1dfcf7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dec1759-46f9-40b4-ac2d-fb368b1dfcf7","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.850Z","lastModified":"2026-12-24T22:35:17.850Z","location":"http://127.0.0.1:43367/scim/v2/Users/9dec1759-46f9-40b4-ac2d-fb368b1dfcf7"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-value
    url: http://127.0.0.1:43367/scim/v2/Users/9dec1759-46f9-40b4-ac2d-fb368b1dfcf7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Missing
      required attribute ''value'' for ''add'' op of operation 1 in PatchOp request
      body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.patch.add-without-value
    url: http://127.0.0.1:43367/scim/v2/Users/9dec1759-46f9-40b4-ac2d-fb368b1dfcf7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dec1759-46f9-40b4-ac2d-fb368b1dfcf7","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.850Z","lastModified":"2026-12-24T22:35:17.850Z","location":"http://127.0.0.1:43367/scim/v2/Users/9dec1759-46f9-40b4-ac2d-fb368b1dfcf7"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
