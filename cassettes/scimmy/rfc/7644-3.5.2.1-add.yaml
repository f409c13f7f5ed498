---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxviqqxp","emails":[{"primary":true,"type":"work","value":"sp5mcwxviqqxp-ada@example.com"}],"externalId":"sp5mcwxviqqxp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxviqqxp-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608def26-efe0-4a63-9400-fbecd2a263c4","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.043Z","lastModified":"2026-12-20T06:50:35.043Z","location":"http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608def26-efe0-4a63-9400-fbecd2a263c4","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.043Z","lastModified":"2026-12-20T06:50:35.043Z","location":"http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608def26-efe0-4a63-9400-fbecd2a263c4","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.043Z","lastModified":"2026-12-20T06:50:35.087Z","location":"http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608def26-efe0-4a63-9400-fbecd2a263c4","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.043Z","lastModified":"2026-12-20T06:50:35.087Z","location":"http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608def26-efe0-4a63-9400-fbecd2a263c4","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.043Z","lastModified":"2026-12-20T06:50:35.127Z","location":"http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","title":"engineer","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608def26-efe0-4a63-9400-fbecd2a263c4","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.043Z","lastModified":"2026-12-20T06:50:35.127Z","location":"http://127.0.0.1:37045/scim/v2/Users/608def26-efe0-4a63-9400-fbecd2a263c4"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","title":"engineer","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs71s6o","emails":[{"primary":true,"type":"work","value":"sp5mcwxs71s6o-ada@example.com"}],"externalId":"sp5mcwxs71s6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs71s6o-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af723d18-b5fc-45f8-b7b6-a287481c4567","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.540Z","lastModified":"2026-12-20T06:50:36.540Z","location":"http://127.0.0.1:37045/scim/v2/Users/af723d18-b5fc-45f8-b7b6-a287481c4567"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/af723d18-b5fc-45f8-b7b6-a287481c4567
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af723d18-b5fc-45f8-b7b6-a287481c4567","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.540Z","lastModified":"2026-12-20T06:50:36.540Z","location":"http://127.0.0.1:37045/scim/v2/Users/af723d18-b5fc-45f8-b7b6-a287481c4567"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/af723d18-b5fc-45f8-b7b6-a287481c4567
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af723d18-b5fc-45f8-b7b6-a287481c4567","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.540Z","lastModified":"2026-12-20T06:50:36.599Z","location":"http://127.0.0.1:37045/scim/v2/Users/af723d18-b5fc-45f8-b7b6-a287481c4567"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/af723d18-b5fc-45f8-b7b6-a287481c4567
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af723d18-b5fc-45f8-b7b6-a287481c4567","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.540Z","lastModified":"2026-12-20T06:50:36.599Z","location":"http://127.0.0.1:37045/scim/v2/Users/af723d18-b5fc-45f8-b7b6-a287481c4567"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess sp5mcwx8jci9j","emails":[{"primary":true,"type":"work","value":"sp5mcwx8jci9j-ada@example.com"}],"externalId":"sp5mcwx8jci9j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8jci9j-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31908344-a106-47e9-83f6-bfdf42685e88","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.742Z","lastModified":"2026-12-20T06:50:35.742Z","location":"http://127.0.0.1:37045/scim/v2/Users/31908344-a106-47e9-83f6-bfdf42685e88"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/31908344-a106-47e9-83f6-bfdf42685e88
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31908344-a106-47e9-83f6-bfdf42685e88","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.742Z","lastModified":"2026-12-20T06:50:35.742Z","location":"http://127.0.0.1:37045/scim/v2/Users/31908344-a106-47e9-83f6-bfdf42685e88"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/31908344-a106-47e9-83f6-bfdf42685e88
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
    url: http://127.0.0.1:37045/scim/v2/Users/31908344-a106-47e9-83f6-bfdf42685e88
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31908344-a106-47e9-83f6-bfdf42685e88","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.742Z","lastModified":"2026-12-20T06:50:35.786Z","location":"http://127.0.0.1:37045/scim/v2/Users/31908344-a106-47e9-83f6-bfdf42685e88"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnk0qt1","emails":[{"primary":true,"type":"work","value":"sp5mcwxnk0qt1-ada@example.com"},{"type":"home","value":"sp5mcwxnk0qt1-home@example.com"}],"externalId":"sp5mcwxnk0qt1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnk0qt1-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26b96f27-e671-4807-bbb5-9ac5ba65d00d","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.562Z","lastModified":"2026-12-20T06:50:36.562Z","location":"http://127.0.0.1:37045/scim/v2/Users/26b96f27-e671-4807-bbb5-9ac5ba65d00d"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/26b96f27-e671-4807-bbb5-9ac5ba65d00d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26b96f27-e671-4807-bbb5-9ac5ba65d00d","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.562Z","lastModified":"2026-12-20T06:50:36.562Z","location":"http://127.0.0.1:37045/scim/v2/Users/26b96f27-e671-4807-bbb5-9ac5ba65d00d"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/26b96f27-e671-4807-bbb5-9ac5ba65d00d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26b96f27-e671-4807-bbb5-9ac5ba65d00d","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.562Z","lastModified":"2026-12-20T06:50:36.611Z","location":"http://127.0.0.1:37045/scim/v2/Users/26b96f27-e671-4807-bbb5-9ac5ba65d00d"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/26b96f27-e671-4807-bbb5-9ac5ba65d00d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26b96f27-e671-4807-bbb5-9ac5ba65d00d","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.562Z","lastModified":"2026-12-20T06:50:36.611Z","location":"http://127.0.0.1:37045/scim/v2/Users/26b96f27-e671-4807-bbb5-9ac5ba65d00d"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrzle9h","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzle9h-ada@example.com"}],"externalId":"sp5mcwxrzle9h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzle9h-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc3b08a2-539d-4f34-8b78-ee9099a35b11","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.740Z","lastModified":"2026-12-20T06:50:35.740Z","location":"http://127.0.0.1:37045/scim/v2/Users/bc3b08a2-539d-4f34-8b78-ee9099a35b11"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrzle9h","active":true,"emails":[{"value":"sp5mcwxrzle9h-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/bc3b08a2-539d-4f34-8b78-ee9099a35b11
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc3b08a2-539d-4f34-8b78-ee9099a35b11","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.740Z","lastModified":"2026-12-20T06:50:35.740Z","location":"http://127.0.0.1:37045/scim/v2/Users/bc3b08a2-539d-4f34-8b78-ee9099a35b11"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrzle9h","active":true,"emails":[{"value":"sp5mcwxrzle9h-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/bc3b08a2-539d-4f34-8b78-ee9099a35b11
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9sz61v","emails":[{"primary":true,"type":"work","value":"sp5mcwx9sz61v-ada@example.com"}],"externalId":"sp5mcwx9sz61v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9sz61v-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f99eb29-1669-49c1-8924-60f5b7883adc","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.559Z","lastModified":"2026-12-20T06:50:36.559Z","location":"http://127.0.0.1:37045/scim/v2/Users/8f99eb29-1669-49c1-8924-60f5b7883adc"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8f99eb29-1669-49c1-8924-60f5b7883adc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f99eb29-1669-49c1-8924-60f5b7883adc","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.559Z","lastModified":"2026-12-20T06:50:36.559Z","location":"http://127.0.0.1:37045/scim/v2/Users/8f99eb29-1669-49c1-8924-60f5b7883adc"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8f99eb29-1669-49c1-8924-60f5b7883adc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f99eb29-1669-49c1-8924-60f5b7883adc","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.559Z","lastModified":"2026-12-20T06:50:36.606Z","location":"http://127.0.0.1:37045/scim/v2/Users/8f99eb29-1669-49c1-8924-60f5b7883adc"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8f99eb29-1669-49c1-8924-60f5b7883adc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f99eb29-1669-49c1-8924-60f5b7883adc","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.559Z","lastModified":"2026-12-20T06:50:36.606Z","location":"http://127.0.0.1:37045/scim/v2/Users/8f99eb29-1669-49c1-8924-60f5b7883adc"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuz82mn","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz82mn-ada@example.com"}],"externalId":"sp5mcwxuz82mn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz82mn-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff67a5b0-dc13-4fc5-9d63-f5a47e694663","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.530Z","lastModified":"2026-12-20T06:50:36.530Z","location":"http://127.0.0.1:37045/scim/v2/Users/ff67a5b0-dc13-4fc5-9d63-f5a47e694663"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/ff67a5b0-dc13-4fc5-9d63-f5a47e694663
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff67a5b0-dc13-4fc5-9d63-f5a47e694663","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.530Z","lastModified":"2026-12-20T06:50:36.530Z","location":"http://127.0.0.1:37045/scim/v2/Users/ff67a5b0-dc13-4fc5-9d63-f5a47e694663"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/ff67a5b0-dc13-4fc5-9d63-f5a47e694663
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff67a5b0-dc13-4fc5-9d63-f5a47e694663","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.530Z","lastModified":"2026-12-20T06:50:36.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/ff67a5b0-dc13-4fc5-9d63-f5a47e694663"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/ff67a5b0-dc13-4fc5-9d63-f5a47e694663
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff67a5b0-dc13-4fc5-9d63-f5a47e694663","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.530Z","lastModified":"2026-12-20T06:50:36.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/ff67a5b0-dc13-4fc5-9d63-f5a47e694663"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbkjpvw","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkjpvw-ada@example.com"}],"externalId":"sp5mcwxbkjpvw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkjpvw-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"400bf054-0c82-4f09-a659-b643d9ca384a","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.555Z","lastModified":"2026-12-20T06:50:36.555Z","location":"http://127.0.0.1:37045/scim/v2/Users/400bf054-0c82-4f09-a659-b643d9ca384a"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/400bf054-0c82-4f09-a659-b643d9ca384a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"400bf054-0c82-4f09-a659-b643d9ca384a","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.555Z","lastModified":"2026-12-20T06:50:36.555Z","location":"http://127.0.0.1:37045/scim/v2/Users/400bf054-0c82-4f09-a659-b643d9ca384a"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/400bf054-0c82-4f09-a659-b643d9ca384a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"400bf054-0c82-4f09-a659-b643d9ca384a","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.555Z","lastModified":"2026-12-20T06:50:36.602Z","location":"http://127.0.0.1:37045/scim/v2/Users/400bf054-0c82-4f09-a659-b643d9ca384a"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxbkjpvw-home@example.com","type":"home"},{"value":"sp5mcwxbkjpvw-other@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/400bf054-0c82-4f09-a659-b643d9ca384a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"400bf054-0c82-4f09-a659-b643d9ca384a","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.555Z","lastModified":"2026-12-20T06:50:36.602Z","location":"http://127.0.0.1:37045/scim/v2/Users/400bf054-0c82-4f09-a659-b643d9ca384a"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxbkjpvw-home@example.com","type":"home"},{"value":"sp5mcwxbkjpvw-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf7roc4","emails":[{"primary":true,"type":"work","value":"sp5mcwxf7roc4-ada@example.com"}],"externalId":"sp5mcwxf7roc4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf7roc4-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41ec0480-0f61-4053-861a-b9099e67371f","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.561Z","lastModified":"2026-12-20T06:50:36.561Z","location":"http://127.0.0.1:37045/scim/v2/Users/41ec0480-0f61-4053-861a-b9099e67371f"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/41ec0480-0f61-4053-861a-b9099e67371f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41ec0480-0f61-4053-861a-b9099e67371f","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.561Z","lastModified":"2026-12-20T06:50:36.561Z","location":"http://127.0.0.1:37045/scim/v2/Users/41ec0480-0f61-4053-861a-b9099e67371f"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/41ec0480-0f61-4053-861a-b9099e67371f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41ec0480-0f61-4053-861a-b9099e67371f","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.561Z","lastModified":"2026-12-20T06:50:36.609Z","location":"http://127.0.0.1:37045/scim/v2/Users/41ec0480-0f61-4053-861a-b9099e67371f"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxf7roc4-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/41ec0480-0f61-4053-861a-b9099e67371f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41ec0480-0f61-4053-861a-b9099e67371f","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.561Z","lastModified":"2026-12-20T06:50:36.609Z","location":"http://127.0.0.1:37045/scim/v2/Users/41ec0480-0f61-4053-861a-b9099e67371f"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxf7roc4-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhj8qln","emails":[{"primary":true,"type":"work","value":"sp5mcwxhj8qln-ada@example.com"}],"externalId":"sp5mcwxhj8qln-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhj8qln-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b708c5f-c206-4235-9aae-9e574c6df76f","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.567Z","lastModified":"2026-12-20T06:50:36.567Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b708c5f-c206-4235-9aae-9e574c6df76f"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b708c5f-c206-4235-9aae-9e574c6df76f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b708c5f-c206-4235-9aae-9e574c6df76f","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.567Z","lastModified":"2026-12-20T06:50:36.567Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b708c5f-c206-4235-9aae-9e574c6df76f"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b708c5f-c206-4235-9aae-9e574c6df76f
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b708c5f-c206-4235-9aae-9e574c6df76f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b708c5f-c206-4235-9aae-9e574c6df76f","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.567Z","lastModified":"2026-12-20T06:50:36.567Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b708c5f-c206-4235-9aae-9e574c6df76f"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
