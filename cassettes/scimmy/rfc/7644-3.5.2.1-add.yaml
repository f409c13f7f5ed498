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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"137f7f7d-4c3f-4e65-97bf-5f70a32b8a69","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.679Z","lastModified":"2026-12-24T19:52:40.679Z","location":"http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"137f7f7d-4c3f-4e65-97bf-5f70a32b8a69","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.679Z","lastModified":"2026-12-24T19:52:40.679Z","location":"http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"137f7f7d-4c3f-4e65-97bf-5f70a32b8a69","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.679Z","lastModified":"2026-12-24T19:52:40.689Z","location":"http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"137f7f7d-4c3f-4e65-97bf-5f70a32b8a69","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.679Z","lastModified":"2026-12-24T19:52:40.689Z","location":"http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"137f7f7d-4c3f-4e65-97bf-5f70a32b8a69","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.679Z","lastModified":"2026-12-24T19:52:40.704Z","location":"http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"137f7f7d-4c3f-4e65-97bf-5f70a32b8a69","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.679Z","lastModified":"2026-12-24T19:52:40.704Z","location":"http://127.0.0.1:38545/scim/v2/Users/137f7f7d-4c3f-4e65-97bf-5f70a32b8a69"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19eb5c13-4fab-461d-8408-92fc88c91c8e","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.013Z","lastModified":"2026-12-24T19:53:02.013Z","location":"http://127.0.0.1:38545/scim/v2/Users/19eb5c13-4fab-461d-8408-92fc88c91c8e"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19eb5c13-4fab-461d-8408-92fc88c91c8e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19eb5c13-4fab-461d-8408-92fc88c91c8e","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.013Z","lastModified":"2026-12-24T19:53:02.013Z","location":"http://127.0.0.1:38545/scim/v2/Users/19eb5c13-4fab-461d-8408-92fc88c91c8e"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19eb5c13-4fab-461d-8408-92fc88c91c8e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19eb5c13-4fab-461d-8408-92fc88c91c8e","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.013Z","lastModified":"2026-12-24T19:53:02.040Z","location":"http://127.0.0.1:38545/scim/v2/Users/19eb5c13-4fab-461d-8408-92fc88c91c8e"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19eb5c13-4fab-461d-8408-92fc88c91c8e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19eb5c13-4fab-461d-8408-92fc88c91c8e","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.013Z","lastModified":"2026-12-24T19:53:02.040Z","location":"http://127.0.0.1:38545/scim/v2/Users/19eb5c13-4fab-461d-8408-92fc88c91c8e"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8175096f-d396-4de5-9de3-114c73a1b465","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.605Z","lastModified":"2026-12-24T19:52:55.605Z","location":"http://127.0.0.1:38545/scim/v2/Users/8175096f-d396-4de5-9de3-114c73a1b465"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/8175096f-d396-4de5-9de3-114c73a1b465
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8175096f-d396-4de5-9de3-114c73a1b465","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.605Z","lastModified":"2026-12-24T19:52:55.605Z","location":"http://127.0.0.1:38545/scim/v2/Users/8175096f-d396-4de5-9de3-114c73a1b465"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/8175096f-d396-4de5-9de3-114c73a1b465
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
    url: http://127.0.0.1:38545/scim/v2/Users/8175096f-d396-4de5-9de3-114c73a1b465
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8175096f-d396-4de5-9de3-114c73a1b465","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.605Z","lastModified":"2026-12-24T19:52:55.650Z","location":"http://127.0.0.1:38545/scim/v2/Users/8175096f-d396-4de5-9de3-114c73a1b465"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86936416-c271-41f9-bc3c-459faa0f58f3","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.102Z","lastModified":"2026-12-24T19:53:02.102Z","location":"http://127.0.0.1:38545/scim/v2/Users/86936416-c271-41f9-bc3c-459faa0f58f3"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/86936416-c271-41f9-bc3c-459faa0f58f3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86936416-c271-41f9-bc3c-459faa0f58f3","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.102Z","lastModified":"2026-12-24T19:53:02.102Z","location":"http://127.0.0.1:38545/scim/v2/Users/86936416-c271-41f9-bc3c-459faa0f58f3"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/86936416-c271-41f9-bc3c-459faa0f58f3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86936416-c271-41f9-bc3c-459faa0f58f3","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.102Z","lastModified":"2026-12-24T19:53:02.135Z","location":"http://127.0.0.1:38545/scim/v2/Users/86936416-c271-41f9-bc3c-459faa0f58f3"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/86936416-c271-41f9-bc3c-459faa0f58f3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86936416-c271-41f9-bc3c-459faa0f58f3","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.102Z","lastModified":"2026-12-24T19:53:02.135Z","location":"http://127.0.0.1:38545/scim/v2/Users/86936416-c271-41f9-bc3c-459faa0f58f3"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b76d2d0-96fa-4b38-ad93-9b119e7fc1d8","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.208Z","lastModified":"2026-12-24T19:52:42.208Z","location":"http://127.0.0.1:38545/scim/v2/Users/1b76d2d0-96fa-4b38-ad93-9b119e7fc1d8"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1b76d2d0-96fa-4b38-ad93-9b119e7fc1d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b76d2d0-96fa-4b38-ad93-9b119e7fc1d8","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.208Z","lastModified":"2026-12-24T19:52:42.208Z","location":"http://127.0.0.1:38545/scim/v2/Users/1b76d2d0-96fa-4b38-ad93-9b119e7fc1d8"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1b76d2d0-96fa-4b38-ad93-9b119e7fc1d8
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe8fcec2-ea98-4e2e-be5f-4091bae02197","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.557Z","lastModified":"2026-12-24T19:52:44.557Z","location":"http://127.0.0.1:38545/scim/v2/Users/fe8fcec2-ea98-4e2e-be5f-4091bae02197"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/fe8fcec2-ea98-4e2e-be5f-4091bae02197
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe8fcec2-ea98-4e2e-be5f-4091bae02197","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.557Z","lastModified":"2026-12-24T19:52:44.557Z","location":"http://127.0.0.1:38545/scim/v2/Users/fe8fcec2-ea98-4e2e-be5f-4091bae02197"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/fe8fcec2-ea98-4e2e-be5f-4091bae02197
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe8fcec2-ea98-4e2e-be5f-4091bae02197","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.557Z","lastModified":"2026-12-24T19:52:44.576Z","location":"http://127.0.0.1:38545/scim/v2/Users/fe8fcec2-ea98-4e2e-be5f-4091bae02197"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/fe8fcec2-ea98-4e2e-be5f-4091bae02197
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe8fcec2-ea98-4e2e-be5f-4091bae02197","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.557Z","lastModified":"2026-12-24T19:52:44.576Z","location":"http://127.0.0.1:38545/scim/v2/Users/fe8fcec2-ea98-4e2e-be5f-4091bae02197"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47333336-4337-49b7-b9bb-1ba0d0e406c5","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.434Z","lastModified":"2026-12-24T19:52:44.434Z","location":"http://127.0.0.1:38545/scim/v2/Users/47333336-4337-49b7-b9bb-1ba0d0e406c5"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/47333336-4337-49b7-b9bb-1ba0d0e406c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47333336-4337-49b7-b9bb-1ba0d0e406c5","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.434Z","lastModified":"2026-12-24T19:52:44.434Z","location":"http://127.0.0.1:38545/scim/v2/Users/47333336-4337-49b7-b9bb-1ba0d0e406c5"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/47333336-4337-49b7-b9bb-1ba0d0e406c5
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47333336-4337-49b7-b9bb-1ba0d0e406c5","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.434Z","lastModified":"2026-12-24T19:52:44.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/47333336-4337-49b7-b9bb-1ba0d0e406c5"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/47333336-4337-49b7-b9bb-1ba0d0e406c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47333336-4337-49b7-b9bb-1ba0d0e406c5","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.434Z","lastModified":"2026-12-24T19:52:44.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/47333336-4337-49b7-b9bb-1ba0d0e406c5"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"facc674b-d1d9-4b4a-9b1d-ae3fe501f684","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.499Z","lastModified":"2026-12-24T19:52:44.499Z","location":"http://127.0.0.1:38545/scim/v2/Users/facc674b-d1d9-4b4a-9b1d-ae3fe501f684"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/facc674b-d1d9-4b4a-9b1d-ae3fe501f684
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"facc674b-d1d9-4b4a-9b1d-ae3fe501f684","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.499Z","lastModified":"2026-12-24T19:52:44.499Z","location":"http://127.0.0.1:38545/scim/v2/Users/facc674b-d1d9-4b4a-9b1d-ae3fe501f684"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/facc674b-d1d9-4b4a-9b1d-ae3fe501f684
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"facc674b-d1d9-4b4a-9b1d-ae3fe501f684","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.499Z","lastModified":"2026-12-24T19:52:44.528Z","location":"http://127.0.0.1:38545/scim/v2/Users/facc674b-d1d9-4b4a-9b1d-ae3fe501f684"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/facc674b-d1d9-4b4a-9b1d-ae3fe501f684
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"facc674b-d1d9-4b4a-9b1d-ae3fe501f684","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.499Z","lastModified":"2026-12-24T19:52:44.528Z","location":"http://127.0.0.1:38545/scim/v2/Users/facc674b-d1d9-4b4a-9b1d-ae3fe501f684"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f02febc-0e69-4bca-ac89-14fb5afd6c1e","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.623Z","lastModified":"2026-12-24T19:52:44.623Z","location":"http://127.0.0.1:38545/scim/v2/Users/3f02febc-0e69-4bca-ac89-14fb5afd6c1e"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3f02febc-0e69-4bca-ac89-14fb5afd6c1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f02febc-0e69-4bca-ac89-14fb5afd6c1e","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.623Z","lastModified":"2026-12-24T19:52:44.623Z","location":"http://127.0.0.1:38545/scim/v2/Users/3f02febc-0e69-4bca-ac89-14fb5afd6c1e"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3f02febc-0e69-4bca-ac89-14fb5afd6c1e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f02febc-0e69-4bca-ac89-14fb5afd6c1e","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.623Z","lastModified":"2026-12-24T19:52:44.641Z","location":"http://127.0.0.1:38545/scim/v2/Users/3f02febc-0e69-4bca-ac89-14fb5afd6c1e"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/3f02febc-0e69-4bca-ac89-14fb5afd6c1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f02febc-0e69-4bca-ac89-14fb5afd6c1e","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.623Z","lastModified":"2026-12-24T19:52:44.641Z","location":"http://127.0.0.1:38545/scim/v2/Users/3f02febc-0e69-4bca-ac89-14fb5afd6c1e"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"edf000c4-1918-4672-a5fb-72d40bdc97be","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.163Z","lastModified":"2026-12-24T19:53:02.163Z","location":"http://127.0.0.1:38545/scim/v2/Users/edf000c4-1918-4672-a5fb-72d40bdc97be"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/edf000c4-1918-4672-a5fb-72d40bdc97be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"edf000c4-1918-4672-a5fb-72d40bdc97be","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.163Z","lastModified":"2026-12-24T19:53:02.163Z","location":"http://127.0.0.1:38545/scim/v2/Users/edf000c4-1918-4672-a5fb-72d40bdc97be"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/edf000c4-1918-4672-a5fb-72d40bdc97be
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
    url: http://127.0.0.1:38545/scim/v2/Users/edf000c4-1918-4672-a5fb-72d40bdc97be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"edf000c4-1918-4672-a5fb-72d40bdc97be","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.163Z","lastModified":"2026-12-24T19:53:02.163Z","location":"http://127.0.0.1:38545/scim/v2/Users/edf000c4-1918-4672-a5fb-72d40bdc97be"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
