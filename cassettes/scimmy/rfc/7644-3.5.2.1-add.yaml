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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b584650-43c3-4979-b4c7-bd718f005b74","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.319Z","lastModified":"2026-12-20T06:34:40.319Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b584650-43c3-4979-b4c7-bd718f005b74","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.319Z","lastModified":"2026-12-20T06:34:40.319Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b584650-43c3-4979-b4c7-bd718f005b74","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.319Z","lastModified":"2026-12-20T06:34:40.377Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b584650-43c3-4979-b4c7-bd718f005b74","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.319Z","lastModified":"2026-12-20T06:34:40.377Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b584650-43c3-4979-b4c7-bd718f005b74","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.319Z","lastModified":"2026-12-20T06:34:40.451Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b584650-43c3-4979-b4c7-bd718f005b74","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.319Z","lastModified":"2026-12-20T06:34:40.451Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b584650-43c3-4979-b4c7-bd718f005b74"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0558c38c-b6b4-4df0-9f07-c9c314ba57db","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.079Z","lastModified":"2026-12-20T06:34:45.079Z","location":"http://127.0.0.1:38319/scim/v2/Users/0558c38c-b6b4-4df0-9f07-c9c314ba57db"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0558c38c-b6b4-4df0-9f07-c9c314ba57db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0558c38c-b6b4-4df0-9f07-c9c314ba57db","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.079Z","lastModified":"2026-12-20T06:34:45.079Z","location":"http://127.0.0.1:38319/scim/v2/Users/0558c38c-b6b4-4df0-9f07-c9c314ba57db"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0558c38c-b6b4-4df0-9f07-c9c314ba57db
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0558c38c-b6b4-4df0-9f07-c9c314ba57db","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.079Z","lastModified":"2026-12-20T06:34:45.184Z","location":"http://127.0.0.1:38319/scim/v2/Users/0558c38c-b6b4-4df0-9f07-c9c314ba57db"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0558c38c-b6b4-4df0-9f07-c9c314ba57db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0558c38c-b6b4-4df0-9f07-c9c314ba57db","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.079Z","lastModified":"2026-12-20T06:34:45.184Z","location":"http://127.0.0.1:38319/scim/v2/Users/0558c38c-b6b4-4df0-9f07-c9c314ba57db"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63ef367a-6157-47ac-b229-3169e058cdf5","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.027Z","lastModified":"2026-12-20T06:34:42.027Z","location":"http://127.0.0.1:38319/scim/v2/Users/63ef367a-6157-47ac-b229-3169e058cdf5"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/63ef367a-6157-47ac-b229-3169e058cdf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63ef367a-6157-47ac-b229-3169e058cdf5","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.027Z","lastModified":"2026-12-20T06:34:42.027Z","location":"http://127.0.0.1:38319/scim/v2/Users/63ef367a-6157-47ac-b229-3169e058cdf5"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/63ef367a-6157-47ac-b229-3169e058cdf5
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
    url: http://127.0.0.1:38319/scim/v2/Users/63ef367a-6157-47ac-b229-3169e058cdf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63ef367a-6157-47ac-b229-3169e058cdf5","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.027Z","lastModified":"2026-12-20T06:34:42.082Z","location":"http://127.0.0.1:38319/scim/v2/Users/63ef367a-6157-47ac-b229-3169e058cdf5"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.110Z","lastModified":"2026-12-20T06:34:45.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.110Z","lastModified":"2026-12-20T06:34:45.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.110Z","lastModified":"2026-12-20T06:34:45.863Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.110Z","lastModified":"2026-12-20T06:34:45.863Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ea2835a-1d6c-4c54-ac4c-0cbdca7d1bed"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82200c70-ad7e-481d-9047-efc81209047a","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.022Z","lastModified":"2026-12-20T06:34:42.022Z","location":"http://127.0.0.1:38319/scim/v2/Users/82200c70-ad7e-481d-9047-efc81209047a"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/82200c70-ad7e-481d-9047-efc81209047a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82200c70-ad7e-481d-9047-efc81209047a","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.022Z","lastModified":"2026-12-20T06:34:42.022Z","location":"http://127.0.0.1:38319/scim/v2/Users/82200c70-ad7e-481d-9047-efc81209047a"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/82200c70-ad7e-481d-9047-efc81209047a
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32ade9f9-39ea-4f8d-bc4f-91d1d86f9717","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.080Z","lastModified":"2026-12-20T06:34:45.080Z","location":"http://127.0.0.1:38319/scim/v2/Users/32ade9f9-39ea-4f8d-bc4f-91d1d86f9717"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/32ade9f9-39ea-4f8d-bc4f-91d1d86f9717
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32ade9f9-39ea-4f8d-bc4f-91d1d86f9717","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.080Z","lastModified":"2026-12-20T06:34:45.080Z","location":"http://127.0.0.1:38319/scim/v2/Users/32ade9f9-39ea-4f8d-bc4f-91d1d86f9717"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/32ade9f9-39ea-4f8d-bc4f-91d1d86f9717
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32ade9f9-39ea-4f8d-bc4f-91d1d86f9717","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.080Z","lastModified":"2026-12-20T06:34:45.180Z","location":"http://127.0.0.1:38319/scim/v2/Users/32ade9f9-39ea-4f8d-bc4f-91d1d86f9717"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/32ade9f9-39ea-4f8d-bc4f-91d1d86f9717
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32ade9f9-39ea-4f8d-bc4f-91d1d86f9717","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.080Z","lastModified":"2026-12-20T06:34:45.180Z","location":"http://127.0.0.1:38319/scim/v2/Users/32ade9f9-39ea-4f8d-bc4f-91d1d86f9717"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ee24041-ef72-4453-9d12-d9a1de13f0f2","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.063Z","lastModified":"2026-12-20T06:34:45.063Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ee24041-ef72-4453-9d12-d9a1de13f0f2"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6ee24041-ef72-4453-9d12-d9a1de13f0f2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ee24041-ef72-4453-9d12-d9a1de13f0f2","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.063Z","lastModified":"2026-12-20T06:34:45.063Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ee24041-ef72-4453-9d12-d9a1de13f0f2"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6ee24041-ef72-4453-9d12-d9a1de13f0f2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ee24041-ef72-4453-9d12-d9a1de13f0f2","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.063Z","lastModified":"2026-12-20T06:34:45.152Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ee24041-ef72-4453-9d12-d9a1de13f0f2"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6ee24041-ef72-4453-9d12-d9a1de13f0f2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ee24041-ef72-4453-9d12-d9a1de13f0f2","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.063Z","lastModified":"2026-12-20T06:34:45.152Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ee24041-ef72-4453-9d12-d9a1de13f0f2"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.077Z","lastModified":"2026-12-20T06:34:45.077Z","location":"http://127.0.0.1:38319/scim/v2/Users/3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.077Z","lastModified":"2026-12-20T06:34:45.077Z","location":"http://127.0.0.1:38319/scim/v2/Users/3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.077Z","lastModified":"2026-12-20T06:34:45.190Z","location":"http://127.0.0.1:38319/scim/v2/Users/3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.077Z","lastModified":"2026-12-20T06:34:45.190Z","location":"http://127.0.0.1:38319/scim/v2/Users/3a7ec0ac-bfc9-4ae3-8c40-db7b1cca913f"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c8f859d-88bb-4fcf-8a60-0a0410e50982","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.081Z","lastModified":"2026-12-20T06:34:45.081Z","location":"http://127.0.0.1:38319/scim/v2/Users/6c8f859d-88bb-4fcf-8a60-0a0410e50982"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6c8f859d-88bb-4fcf-8a60-0a0410e50982
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c8f859d-88bb-4fcf-8a60-0a0410e50982","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.081Z","lastModified":"2026-12-20T06:34:45.081Z","location":"http://127.0.0.1:38319/scim/v2/Users/6c8f859d-88bb-4fcf-8a60-0a0410e50982"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6c8f859d-88bb-4fcf-8a60-0a0410e50982
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c8f859d-88bb-4fcf-8a60-0a0410e50982","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.081Z","lastModified":"2026-12-20T06:34:45.176Z","location":"http://127.0.0.1:38319/scim/v2/Users/6c8f859d-88bb-4fcf-8a60-0a0410e50982"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/6c8f859d-88bb-4fcf-8a60-0a0410e50982
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c8f859d-88bb-4fcf-8a60-0a0410e50982","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.081Z","lastModified":"2026-12-20T06:34:45.176Z","location":"http://127.0.0.1:38319/scim/v2/Users/6c8f859d-88bb-4fcf-8a60-0a0410e50982"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c55f0ec1-9011-43a7-84d4-df5634822714","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.126Z","lastModified":"2026-12-20T06:34:45.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/c55f0ec1-9011-43a7-84d4-df5634822714"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c55f0ec1-9011-43a7-84d4-df5634822714
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c55f0ec1-9011-43a7-84d4-df5634822714","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.126Z","lastModified":"2026-12-20T06:34:45.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/c55f0ec1-9011-43a7-84d4-df5634822714"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c55f0ec1-9011-43a7-84d4-df5634822714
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
    url: http://127.0.0.1:38319/scim/v2/Users/c55f0ec1-9011-43a7-84d4-df5634822714
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c55f0ec1-9011-43a7-84d4-df5634822714","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.126Z","lastModified":"2026-12-20T06:34:45.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/c55f0ec1-9011-43a7-84d4-df5634822714"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
