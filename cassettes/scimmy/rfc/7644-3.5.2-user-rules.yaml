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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.677Z","lastModified":"2026-12-24T22:35:17.677Z","location":"http://127.0.0.1:43367/scim/v2/Users/a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.677Z","lastModified":"2026-12-24T22:35:17.677Z","location":"http://127.0.0.1:43367/scim/v2/Users/a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.677Z","lastModified":"2026-12-24T22:35:17.686Z","location":"http://127.0.0.1:43367/scim/v2/Users/a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.677Z","lastModified":"2026-12-24T22:35:17.686Z","location":"http://127.0.0.1:43367/scim/v2/Users/a89cdbba-ede4-4e1a-bf10-a59a8a23aaf1"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"703f0eae-5376-4b30-a070-0ea253fff7d0","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.143Z","lastModified":"2026-12-24T22:34:29.143Z","location":"http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"703f0eae-5376-4b30-a070-0ea253fff7d0","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.143Z","lastModified":"2026-12-24T22:34:29.143Z","location":"http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"703f0eae-5376-4b30-a070-0ea253fff7d0","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.143Z","lastModified":"2026-12-24T22:34:29.198Z","location":"http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"703f0eae-5376-4b30-a070-0ea253fff7d0","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.143Z","lastModified":"2026-12-24T22:34:29.198Z","location":"http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/703f0eae-5376-4b30-a070-0ea253fff7d0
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:12.833Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:12.833Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:12.879Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:12.879Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:12.917Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:12.917Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:13.004Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521b3b8a-64fe-4eb8-8d63-1775eda0af50","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.833Z","lastModified":"2026-12-24T22:34:13.004Z","location":"http://127.0.0.1:43367/scim/v2/Users/521b3b8a-64fe-4eb8-8d63-1775eda0af50"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d954ba67-6342-4302-aa10-5d4cba57aa20","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.733Z","lastModified":"2026-12-24T22:34:15.733Z","location":"http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d954ba67-6342-4302-aa10-5d4cba57aa20","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.733Z","lastModified":"2026-12-24T22:34:15.733Z","location":"http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d954ba67-6342-4302-aa10-5d4cba57aa20","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.733Z","lastModified":"2026-12-24T22:34:15.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d954ba67-6342-4302-aa10-5d4cba57aa20","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.733Z","lastModified":"2026-12-24T22:34:15.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d954ba67-6342-4302-aa10-5d4cba57aa20","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.733Z","lastModified":"2026-12-24T22:34:15.909Z","location":"http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d954ba67-6342-4302-aa10-5d4cba57aa20","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.733Z","lastModified":"2026-12-24T22:34:15.909Z","location":"http://127.0.0.1:43367/scim/v2/Users/d954ba67-6342-4302-aa10-5d4cba57aa20"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca68dc71-cdfc-4925-abac-67c58ce4678b","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.339Z","lastModified":"2026-12-24T22:34:25.339Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca68dc71-cdfc-4925-abac-67c58ce4678b"},"userName":"sp5mcwxnyu0q9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/ca68dc71-cdfc-4925-abac-67c58ce4678b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca68dc71-cdfc-4925-abac-67c58ce4678b","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.339Z","lastModified":"2026-12-24T22:34:25.380Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca68dc71-cdfc-4925-abac-67c58ce4678b"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca68dc71-cdfc-4925-abac-67c58ce4678b","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.339Z","lastModified":"2026-12-24T22:34:25.380Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca68dc71-cdfc-4925-abac-67c58ce4678b"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-ada%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ce06e95-bb90-47d0-8f76-d10009e600bf","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.705Z","lastModified":"2026-12-24T22:35:17.705Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ce06e95-bb90-47d0-8f76-d10009e600bf"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2ce06e95-bb90-47d0-8f76-d10009e600bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ce06e95-bb90-47d0-8f76-d10009e600bf","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.705Z","lastModified":"2026-12-24T22:35:17.705Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ce06e95-bb90-47d0-8f76-d10009e600bf"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2ce06e95-bb90-47d0-8f76-d10009e600bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ce06e95-bb90-47d0-8f76-d10009e600bf","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.705Z","lastModified":"2026-12-24T22:35:17.744Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ce06e95-bb90-47d0-8f76-d10009e600bf"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2ce06e95-bb90-47d0-8f76-d10009e600bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ce06e95-bb90-47d0-8f76-d10009e600bf","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.705Z","lastModified":"2026-12-24T22:35:17.744Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ce06e95-bb90-47d0-8f76-d10009e600bf"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59a4efd2-5733-4530-9bf9-4f7ef7b43e47","externalId":"sp5mcwxxyzim2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.420Z","lastModified":"2026-12-24T22:34:33.420Z","location":"http://127.0.0.1:43367/scim/v2/Users/59a4efd2-5733-4530-9bf9-4f7ef7b43e47"},"userName":"sp5mcwxxyzim2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b78c80b-7276-432c-b9ae-85e6a6aaf5c0","externalId":"sp5mcwxxyzim2-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.442Z","lastModified":"2026-12-24T22:34:33.442Z","location":"http://127.0.0.1:43367/scim/v2/Users/7b78c80b-7276-432c-b9ae-85e6a6aaf5c0"},"userName":"sp5mcwxxyzim2-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/7b78c80b-7276-432c-b9ae-85e6a6aaf5c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b78c80b-7276-432c-b9ae-85e6a6aaf5c0","externalId":"sp5mcwxxyzim2-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.442Z","lastModified":"2026-12-24T22:34:33.442Z","location":"http://127.0.0.1:43367/scim/v2/Users/7b78c80b-7276-432c-b9ae-85e6a6aaf5c0"},"userName":"sp5mcwxxyzim2-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/59a4efd2-5733-4530-9bf9-4f7ef7b43e47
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9680a57-a4c9-48c1-95a5-b1bcaeaf0097","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.847Z","lastModified":"2026-12-24T22:35:11.847Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9680a57-a4c9-48c1-95a5-b1bcaeaf0097","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.847Z","lastModified":"2026-12-24T22:35:11.847Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097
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
    url: http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9680a57-a4c9-48c1-95a5-b1bcaeaf0097","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.847Z","lastModified":"2026-12-24T22:35:11.847Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097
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
    url: http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9680a57-a4c9-48c1-95a5-b1bcaeaf0097","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.847Z","lastModified":"2026-12-24T22:35:11.891Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9680a57-a4c9-48c1-95a5-b1bcaeaf0097"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e50026f1-dfa8-4d06-b384-c70e0e8abb9d","externalId":"sp5mcwxisuqtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.326Z","lastModified":"2026-12-24T22:35:19.326Z","location":"http://127.0.0.1:43367/scim/v2/Users/e50026f1-dfa8-4d06-b384-c70e0e8abb9d"},"userName":"sp5mcwxisuqtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e50026f1-dfa8-4d06-b384-c70e0e8abb9d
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59c14a3b-5f30-41d2-ada1-4f508e9a7ab7","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.179Z","lastModified":"2026-12-24T22:34:27.179Z","location":"http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0bda43b-0f33-448d-ad83-f20443dd895b","externalId":"sp5mcwxopcjbe-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.190Z","lastModified":"2026-12-24T22:34:27.190Z","location":"http://127.0.0.1:43367/scim/v2/Users/e0bda43b-0f33-448d-ad83-f20443dd895b"},"userName":"sp5mcwxopcjbe-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59c14a3b-5f30-41d2-ada1-4f508e9a7ab7","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.179Z","lastModified":"2026-12-24T22:34:27.179Z","location":"http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7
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
    url: http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59c14a3b-5f30-41d2-ada1-4f508e9a7ab7","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.179Z","lastModified":"2026-12-24T22:34:27.179Z","location":"http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7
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
    url: http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59c14a3b-5f30-41d2-ada1-4f508e9a7ab7","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.179Z","lastModified":"2026-12-24T22:34:27.179Z","location":"http://127.0.0.1:43367/scim/v2/Users/59c14a3b-5f30-41d2-ada1-4f508e9a7ab7"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0ba831a-8704-4b6a-b35d-2b857d5a26b9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.767Z","lastModified":"2026-12-24T22:35:04.767Z","location":"http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0ba831a-8704-4b6a-b35d-2b857d5a26b9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.767Z","lastModified":"2026-12-24T22:35:04.767Z","location":"http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9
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
    url: http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0ba831a-8704-4b6a-b35d-2b857d5a26b9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.767Z","lastModified":"2026-12-24T22:35:04.767Z","location":"http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9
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
    url: http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0ba831a-8704-4b6a-b35d-2b857d5a26b9","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.767Z","lastModified":"2026-12-24T22:35:04.767Z","location":"http://127.0.0.1:43367/scim/v2/Users/e0ba831a-8704-4b6a-b35d-2b857d5a26b9"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
