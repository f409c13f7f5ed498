---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx63gg68","emails":[{"primary":true,"type":"work","value":"sp5mcwx63gg68-ada.mail@example.com"}],"externalId":"sp5mcwx63gg68-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx63gg68-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-primary
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1754affb-5932-4b57-87a1-2c27ccbd3f5a","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.904Z","lastModified":"2026-12-24T20:43:40.904Z","location":"http://127.0.0.1:37625/scim/v2/Users/1754affb-5932-4b57-87a1-2c27ccbd3f5a"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-primary
    url: http://127.0.0.1:37625/scim/v2/Users/1754affb-5932-4b57-87a1-2c27ccbd3f5a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1754affb-5932-4b57-87a1-2c27ccbd3f5a","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.904Z","lastModified":"2026-12-24T20:43:40.904Z","location":"http://127.0.0.1:37625/scim/v2/Users/1754affb-5932-4b57-87a1-2c27ccbd3f5a"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"primary":true,"type":"home","value":"sp5mcwx63gg68-home@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-primary
    url: http://127.0.0.1:37625/scim/v2/Users/1754affb-5932-4b57-87a1-2c27ccbd3f5a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1754affb-5932-4b57-87a1-2c27ccbd3f5a","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.904Z","lastModified":"2026-12-24T20:43:40.916Z","location":"http://127.0.0.1:37625/scim/v2/Users/1754affb-5932-4b57-87a1-2c27ccbd3f5a"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx63gg68-home@example.com","type":"home","primary":true}]}'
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
      - rfc.patch.add-primary
    url: http://127.0.0.1:37625/scim/v2/Users/1754affb-5932-4b57-87a1-2c27ccbd3f5a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1754affb-5932-4b57-87a1-2c27ccbd3f5a","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.904Z","lastModified":"2026-12-24T20:43:40.916Z","location":"http://127.0.0.1:37625/scim/v2/Users/1754affb-5932-4b57-87a1-2c27ccbd3f5a"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx63gg68-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxruwnft","emails":[{"primary":true,"type":"work","value":"sp5mcwxruwnft-ada.mail@example.com"}],"externalId":"sp5mcwxruwnft-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxruwnft-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.change-user-name
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51693687-5a65-4c3b-a60e-48197bb54216","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.547Z","lastModified":"2026-12-24T20:43:31.547Z","location":"http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.change-user-name
    url: http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51693687-5a65-4c3b-a60e-48197bb54216","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.547Z","lastModified":"2026-12-24T20:43:31.547Z","location":"http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxruwnft-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.change-user-name
    url: http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51693687-5a65-4c3b-a60e-48197bb54216","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.547Z","lastModified":"2026-12-24T20:43:31.552Z","location":"http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.change-user-name
    url: http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51693687-5a65-4c3b-a60e-48197bb54216","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.547Z","lastModified":"2026-12-24T20:43:31.552Z","location":"http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxruwnft-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.change-user-name
    url: http://127.0.0.1:37625/scim/v2/Users/51693687-5a65-4c3b-a60e-48197bb54216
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq0l9zo","emails":[{"primary":true,"type":"work","value":"sp5mcwxq0l9zo-ada.mail@example.com"}],"externalId":"sp5mcwxq0l9zo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq0l9zo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.257Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.257Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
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
      sp5mcwxq0l9zo"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"active","value":true}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.318Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate
    url: http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06482acf-082a-4b6e-af7b-76265b58a660","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.257Z","lastModified":"2026-12-24T20:43:29.318Z","location":"http://127.0.0.1:37625/scim/v2/Users/06482acf-082a-4b6e-af7b-76265b58a660"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuq8cyy","emails":[{"primary":true,"type":"work","value":"sp5mcwxuq8cyy-ada.mail@example.com"}],"externalId":"sp5mcwxuq8cyy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuq8cyy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate-without-path
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba3f62c8-03b7-4395-b343-013e19d8f264","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.682Z","lastModified":"2026-12-24T20:43:29.682Z","location":"http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba3f62c8-03b7-4395-b343-013e19d8f264","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.682Z","lastModified":"2026-12-24T20:43:29.682Z","location":"http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba3f62c8-03b7-4395-b343-013e19d8f264","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.682Z","lastModified":"2026-12-24T20:43:29.689Z","location":"http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":false,"emails":[{"value":"sp5mcwxuq8cyy-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba3f62c8-03b7-4395-b343-013e19d8f264","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.682Z","lastModified":"2026-12-24T20:43:29.689Z","location":"http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":false,"emails":[{"value":"sp5mcwxuq8cyy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba3f62c8-03b7-4395-b343-013e19d8f264","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.682Z","lastModified":"2026-12-24T20:43:29.697Z","location":"http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba3f62c8-03b7-4395-b343-013e19d8f264","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.682Z","lastModified":"2026-12-24T20:43:29.697Z","location":"http://127.0.0.1:37625/scim/v2/Users/ba3f62c8-03b7-4395-b343-013e19d8f264"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnyu0q9","emails":[{"primary":true,"type":"work","value":"sp5mcwxnyu0q9-ada.mail@example.com"}],"externalId":"sp5mcwxnyu0q9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnyu0q9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.found-by-new-user-name
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44f7129d-ed3e-4cfe-974a-c4a31a5e5d14","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.090Z","lastModified":"2026-12-24T20:43:31.090Z","location":"http://127.0.0.1:37625/scim/v2/Users/44f7129d-ed3e-4cfe-974a-c4a31a5e5d14"},"userName":"sp5mcwxnyu0q9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnyu0q9","active":true,"emails":[{"value":"sp5mcwxnyu0q9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxnyu0q9-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.found-by-new-user-name
    url: http://127.0.0.1:37625/scim/v2/Users/44f7129d-ed3e-4cfe-974a-c4a31a5e5d14
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44f7129d-ed3e-4cfe-974a-c4a31a5e5d14","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.090Z","lastModified":"2026-12-24T20:43:31.096Z","location":"http://127.0.0.1:37625/scim/v2/Users/44f7129d-ed3e-4cfe-974a-c4a31a5e5d14"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnyu0q9","active":true,"emails":[{"value":"sp5mcwxnyu0q9-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.found-by-new-user-name
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44f7129d-ed3e-4cfe-974a-c4a31a5e5d14","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.090Z","lastModified":"2026-12-24T20:43:31.096Z","location":"http://127.0.0.1:37625/scim/v2/Users/44f7129d-ed3e-4cfe-974a-c4a31a5e5d14"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnyu0q9","active":true,"emails":[{"value":"sp5mcwxnyu0q9-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.patch.found-by-new-user-name
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnp1xhd","emails":[{"primary":true,"type":"work","value":"sp5mcwxnp1xhd-ada.mail@example.com"},{"type":"home","value":"sp5mcwxnp1xhd-home@example.com"}],"externalId":"sp5mcwxnp1xhd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnp1xhd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.move-primary
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1b8873d-e6ae-4a49-95e6-785dfe993587","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.939Z","lastModified":"2026-12-24T20:43:40.939Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1b8873d-e6ae-4a49-95e6-785dfe993587"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home"}]}'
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
      - rfc.patch.move-primary
    url: http://127.0.0.1:37625/scim/v2/Users/d1b8873d-e6ae-4a49-95e6-785dfe993587
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1b8873d-e6ae-4a49-95e6-785dfe993587","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.939Z","lastModified":"2026-12-24T20:43:40.939Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1b8873d-e6ae-4a49-95e6-785dfe993587"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"home\"].primary","value":true}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.move-primary
    url: http://127.0.0.1:37625/scim/v2/Users/d1b8873d-e6ae-4a49-95e6-785dfe993587
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1b8873d-e6ae-4a49-95e6-785dfe993587","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.939Z","lastModified":"2026-12-24T20:43:40.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1b8873d-e6ae-4a49-95e6-785dfe993587"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home","primary":true}]}'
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
      - rfc.patch.move-primary
    url: http://127.0.0.1:37625/scim/v2/Users/d1b8873d-e6ae-4a49-95e6-785dfe993587
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1b8873d-e6ae-4a49-95e6-785dfe993587","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.939Z","lastModified":"2026-12-24T20:43:40.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1b8873d-e6ae-4a49-95e6-785dfe993587"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxyzim2","emails":[{"primary":true,"type":"work","value":"sp5mcwxxyzim2-ada.mail@example.com"}],"externalId":"sp5mcwxxyzim2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxyzim2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.name-of-inactive
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b66c695-af6b-4479-8b6b-843102aab36a","externalId":"sp5mcwxxyzim2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.903Z","lastModified":"2026-12-24T20:43:31.903Z","location":"http://127.0.0.1:37625/scim/v2/Users/4b66c695-af6b-4479-8b6b-843102aab36a"},"userName":"sp5mcwxxyzim2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxyzim2","active":true,"emails":[{"value":"sp5mcwxxyzim2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ben Quill sp5mcwxxyzim2","emails":[{"primary":true,"type":"work","value":"sp5mcwxxyzim2-ben.mail@example.com"}],"externalId":"sp5mcwxxyzim2-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxyzim2-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.name-of-inactive
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f2af961-343f-4898-9085-cae361f2c936","externalId":"sp5mcwxxyzim2-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.905Z","lastModified":"2026-12-24T20:43:31.905Z","location":"http://127.0.0.1:37625/scim/v2/Users/5f2af961-343f-4898-9085-cae361f2c936"},"userName":"sp5mcwxxyzim2-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxxyzim2","active":false,"emails":[{"value":"sp5mcwxxyzim2-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.name-of-inactive
    url: http://127.0.0.1:37625/scim/v2/Users/5f2af961-343f-4898-9085-cae361f2c936
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f2af961-343f-4898-9085-cae361f2c936","externalId":"sp5mcwxxyzim2-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.905Z","lastModified":"2026-12-24T20:43:31.905Z","location":"http://127.0.0.1:37625/scim/v2/Users/5f2af961-343f-4898-9085-cae361f2c936"},"userName":"sp5mcwxxyzim2-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxxyzim2","active":false,"emails":[{"value":"sp5mcwxxyzim2-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxxyzim2-ben@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.name-of-inactive
    url: http://127.0.0.1:37625/scim/v2/Users/4b66c695-af6b-4479-8b6b-843102aab36a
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxo3z3h9","emails":[{"primary":true,"type":"work","value":"sp5mcwxo3z3h9-ada.mail@example.com"}],"externalId":"sp5mcwxo3z3h9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo3z3h9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.read-only-kept
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a80429b-d70e-493e-80d1-6205ea34b52d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.765Z","lastModified":"2026-12-24T20:43:38.765Z","location":"http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.read-only-kept
    url: http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a80429b-d70e-493e-80d1-6205ea34b52d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.765Z","lastModified":"2026-12-24T20:43:38.765Z","location":"http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"id","value":"2beb8af6-f0fe-4000-8000-955f48040d33"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.read-only-kept
    url: http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"mutability","detail":"Attribute
      ''id'' already defined and is not mutable for ''replace'' op of operation 1
      in PatchOp request body"}'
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
      - rfc.patch.read-only-kept
    url: http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a80429b-d70e-493e-80d1-6205ea34b52d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.765Z","lastModified":"2026-12-24T20:43:38.765Z","location":"http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"meta.created","value":"2001-02-03T04:05:06Z"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.read-only-kept
    url: http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d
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
      - rfc.patch.read-only-kept
    url: http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a80429b-d70e-493e-80d1-6205ea34b52d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.765Z","lastModified":"2026-12-24T20:43:38.791Z","location":"http://127.0.0.1:37625/scim/v2/Users/3a80429b-d70e-493e-80d1-6205ea34b52d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxisuqtu","emails":[{"primary":true,"type":"work","value":"sp5mcwxisuqtu-ada.mail@example.com"}],"externalId":"sp5mcwxisuqtu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisuqtu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.read-only-refused
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5ac2bd5-61e9-45c0-baa8-717b03b770bf","externalId":"sp5mcwxisuqtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.772Z","lastModified":"2026-12-24T20:43:41.772Z","location":"http://127.0.0.1:37625/scim/v2/Users/b5ac2bd5-61e9-45c0-baa8-717b03b770bf"},"userName":"sp5mcwxisuqtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisuqtu","active":true,"emails":[{"value":"sp5mcwxisuqtu-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"id","value":"2beb8af6-f0fe-4000-8000-f8929e8f91c1"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.read-only-refused
    url: http://127.0.0.1:37625/scim/v2/Users/b5ac2bd5-61e9-45c0-baa8-717b03b770bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"mutability","detail":"Attribute
      ''id'' already defined and is not mutable for ''replace'' op of operation 1
      in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxopcjbe","emails":[{"primary":true,"type":"work","value":"sp5mcwxopcjbe-ada.mail@example.com"}],"externalId":"sp5mcwxopcjbe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopcjbe-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-name-taken
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c1bfeb5-ea53-48f5-a398-322d45c1ddaf","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.359Z","lastModified":"2026-12-24T20:43:31.359Z","location":"http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxopcjbe","emails":[{"primary":true,"type":"work","value":"sp5mcwxopcjbe-ben.mail@example.com"}],"externalId":"sp5mcwxopcjbe-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopcjbe-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-name-taken
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bcc655d-e1fe-4071-83c5-705b1d680ef6","externalId":"sp5mcwxopcjbe-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.360Z","lastModified":"2026-12-24T20:43:31.360Z","location":"http://127.0.0.1:37625/scim/v2/Users/3bcc655d-e1fe-4071-83c5-705b1d680ef6"},"userName":"sp5mcwxopcjbe-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.user-name-taken
    url: http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c1bfeb5-ea53-48f5-a398-322d45c1ddaf","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.359Z","lastModified":"2026-12-24T20:43:31.359Z","location":"http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"SP5MCWXOPCJBE-BEN@EXAMPLE.COM"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-name-taken
    url: http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-name-taken
    url: http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c1bfeb5-ea53-48f5-a398-322d45c1ddaf","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.359Z","lastModified":"2026-12-24T20:43:31.359Z","location":"http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwxopcjbe-ben@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-name-taken
    url: http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-name-taken
    url: http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c1bfeb5-ea53-48f5-a398-322d45c1ddaf","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.359Z","lastModified":"2026-12-24T20:43:31.359Z","location":"http://127.0.0.1:37625/scim/v2/Users/2c1bfeb5-ea53-48f5-a398-322d45c1ddaf"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx93ztpx","emails":[{"primary":true,"type":"work","value":"sp5mcwx93ztpx-ada.mail@example.com"}],"externalId":"sp5mcwx93ztpx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx93ztpx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.wrong-type
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e437752-8ea6-43ec-a748-f0a4e868dae9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.003Z","lastModified":"2026-12-24T20:43:37.003Z","location":"http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.wrong-type
    url: http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e437752-8ea6-43ec-a748-f0a4e868dae9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.003Z","lastModified":"2026-12-24T20:43:37.003Z","location":"http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"active","value":"perhaps"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.wrong-type
    url: http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Attribute
      ''active'' expected value type ''boolean'' but found type ''string'' for ''replace''
      op of operation 1 in PatchOp request body"}'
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
      - rfc.patch.wrong-type
    url: http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e437752-8ea6-43ec-a748-f0a4e868dae9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.003Z","lastModified":"2026-12-24T20:43:37.003Z","location":"http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.wrong-type
    url: http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Complex
      attribute ''name'' expected complex value but found type ''string'' for ''replace''
      op of operation 1 in PatchOp request body"}'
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
      - rfc.patch.wrong-type
    url: http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e437752-8ea6-43ec-a748-f0a4e868dae9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.003Z","lastModified":"2026-12-24T20:43:37.003Z","location":"http://127.0.0.1:37625/scim/v2/Users/9e437752-8ea6-43ec-a748-f0a4e868dae9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
