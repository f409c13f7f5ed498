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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"906a0367-3d1a-4b6a-930c-e635005c32eb","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.874Z","lastModified":"2026-12-24T19:53:01.874Z","location":"http://127.0.0.1:38545/scim/v2/Users/906a0367-3d1a-4b6a-930c-e635005c32eb"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/906a0367-3d1a-4b6a-930c-e635005c32eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"906a0367-3d1a-4b6a-930c-e635005c32eb","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.874Z","lastModified":"2026-12-24T19:53:01.874Z","location":"http://127.0.0.1:38545/scim/v2/Users/906a0367-3d1a-4b6a-930c-e635005c32eb"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/906a0367-3d1a-4b6a-930c-e635005c32eb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"906a0367-3d1a-4b6a-930c-e635005c32eb","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.874Z","lastModified":"2026-12-24T19:53:01.899Z","location":"http://127.0.0.1:38545/scim/v2/Users/906a0367-3d1a-4b6a-930c-e635005c32eb"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/906a0367-3d1a-4b6a-930c-e635005c32eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"906a0367-3d1a-4b6a-930c-e635005c32eb","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.874Z","lastModified":"2026-12-24T19:53:01.899Z","location":"http://127.0.0.1:38545/scim/v2/Users/906a0367-3d1a-4b6a-930c-e635005c32eb"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"877bee72-3c4b-4aab-bc2a-4cbdbca8efc5","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.084Z","lastModified":"2026-12-24T19:52:41.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"877bee72-3c4b-4aab-bc2a-4cbdbca8efc5","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.084Z","lastModified":"2026-12-24T19:52:41.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"877bee72-3c4b-4aab-bc2a-4cbdbca8efc5","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.084Z","lastModified":"2026-12-24T19:52:41.093Z","location":"http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"877bee72-3c4b-4aab-bc2a-4cbdbca8efc5","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.084Z","lastModified":"2026-12-24T19:52:41.093Z","location":"http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/877bee72-3c4b-4aab-bc2a-4cbdbca8efc5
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.740Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.740Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.748Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.748Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.767Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.767Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c59f9c-fb60-4883-81c2-648cb6e68ae0","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.740Z","lastModified":"2026-12-24T19:52:35.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/19c59f9c-fb60-4883-81c2-648cb6e68ae0"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1d4d817-461b-4b61-9e64-abbada87a189","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.723Z","lastModified":"2026-12-24T19:52:36.723Z","location":"http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1d4d817-461b-4b61-9e64-abbada87a189","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.723Z","lastModified":"2026-12-24T19:52:36.723Z","location":"http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1d4d817-461b-4b61-9e64-abbada87a189","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.723Z","lastModified":"2026-12-24T19:52:36.738Z","location":"http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1d4d817-461b-4b61-9e64-abbada87a189","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.723Z","lastModified":"2026-12-24T19:52:36.738Z","location":"http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1d4d817-461b-4b61-9e64-abbada87a189","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.723Z","lastModified":"2026-12-24T19:52:36.769Z","location":"http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1d4d817-461b-4b61-9e64-abbada87a189","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.723Z","lastModified":"2026-12-24T19:52:36.769Z","location":"http://127.0.0.1:38545/scim/v2/Users/c1d4d817-461b-4b61-9e64-abbada87a189"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"098dfcfb-9cc2-4773-97fc-48401c3f61c3","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.863Z","lastModified":"2026-12-24T19:52:39.863Z","location":"http://127.0.0.1:38545/scim/v2/Users/098dfcfb-9cc2-4773-97fc-48401c3f61c3"},"userName":"sp5mcwxnyu0q9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/098dfcfb-9cc2-4773-97fc-48401c3f61c3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"098dfcfb-9cc2-4773-97fc-48401c3f61c3","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.863Z","lastModified":"2026-12-24T19:52:39.881Z","location":"http://127.0.0.1:38545/scim/v2/Users/098dfcfb-9cc2-4773-97fc-48401c3f61c3"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"098dfcfb-9cc2-4773-97fc-48401c3f61c3","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.863Z","lastModified":"2026-12-24T19:52:39.881Z","location":"http://127.0.0.1:38545/scim/v2/Users/098dfcfb-9cc2-4773-97fc-48401c3f61c3"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2992260e-6661-4de2-bc65-bb8bcc7ac87d","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.922Z","lastModified":"2026-12-24T19:53:01.922Z","location":"http://127.0.0.1:38545/scim/v2/Users/2992260e-6661-4de2-bc65-bb8bcc7ac87d"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2992260e-6661-4de2-bc65-bb8bcc7ac87d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2992260e-6661-4de2-bc65-bb8bcc7ac87d","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.922Z","lastModified":"2026-12-24T19:53:01.922Z","location":"http://127.0.0.1:38545/scim/v2/Users/2992260e-6661-4de2-bc65-bb8bcc7ac87d"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2992260e-6661-4de2-bc65-bb8bcc7ac87d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2992260e-6661-4de2-bc65-bb8bcc7ac87d","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.922Z","lastModified":"2026-12-24T19:53:01.969Z","location":"http://127.0.0.1:38545/scim/v2/Users/2992260e-6661-4de2-bc65-bb8bcc7ac87d"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2992260e-6661-4de2-bc65-bb8bcc7ac87d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2992260e-6661-4de2-bc65-bb8bcc7ac87d","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.922Z","lastModified":"2026-12-24T19:53:01.969Z","location":"http://127.0.0.1:38545/scim/v2/Users/2992260e-6661-4de2-bc65-bb8bcc7ac87d"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0770e629-d577-4b43-8565-3e39184943ad","externalId":"sp5mcwxxyzim2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.991Z","lastModified":"2026-12-24T19:52:41.991Z","location":"http://127.0.0.1:38545/scim/v2/Users/0770e629-d577-4b43-8565-3e39184943ad"},"userName":"sp5mcwxxyzim2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49d501d5-3fca-4f68-804a-d0850400a759","externalId":"sp5mcwxxyzim2-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.993Z","lastModified":"2026-12-24T19:52:41.993Z","location":"http://127.0.0.1:38545/scim/v2/Users/49d501d5-3fca-4f68-804a-d0850400a759"},"userName":"sp5mcwxxyzim2-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/49d501d5-3fca-4f68-804a-d0850400a759
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49d501d5-3fca-4f68-804a-d0850400a759","externalId":"sp5mcwxxyzim2-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.993Z","lastModified":"2026-12-24T19:52:41.993Z","location":"http://127.0.0.1:38545/scim/v2/Users/49d501d5-3fca-4f68-804a-d0850400a759"},"userName":"sp5mcwxxyzim2-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/0770e629-d577-4b43-8565-3e39184943ad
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16bdcafb-13ef-4601-abf2-2cffbcc09559","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.734Z","lastModified":"2026-12-24T19:52:57.734Z","location":"http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16bdcafb-13ef-4601-abf2-2cffbcc09559","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.734Z","lastModified":"2026-12-24T19:52:57.734Z","location":"http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559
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
    url: http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16bdcafb-13ef-4601-abf2-2cffbcc09559","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.734Z","lastModified":"2026-12-24T19:52:57.734Z","location":"http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559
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
    url: http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16bdcafb-13ef-4601-abf2-2cffbcc09559","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.734Z","lastModified":"2026-12-24T19:52:57.774Z","location":"http://127.0.0.1:38545/scim/v2/Users/16bdcafb-13ef-4601-abf2-2cffbcc09559"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d701d726-c227-4b61-8693-ab0f9ff8af7b","externalId":"sp5mcwxisuqtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.671Z","lastModified":"2026-12-24T19:53:03.671Z","location":"http://127.0.0.1:38545/scim/v2/Users/d701d726-c227-4b61-8693-ab0f9ff8af7b"},"userName":"sp5mcwxisuqtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d701d726-c227-4b61-8693-ab0f9ff8af7b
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"024b5116-eaec-4ec1-a1b3-ef25ea22a81c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.622Z","lastModified":"2026-12-24T19:52:40.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"806c6efa-a041-41d4-8367-76af17f7e7b4","externalId":"sp5mcwxopcjbe-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.630Z","lastModified":"2026-12-24T19:52:40.630Z","location":"http://127.0.0.1:38545/scim/v2/Users/806c6efa-a041-41d4-8367-76af17f7e7b4"},"userName":"sp5mcwxopcjbe-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"024b5116-eaec-4ec1-a1b3-ef25ea22a81c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.622Z","lastModified":"2026-12-24T19:52:40.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c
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
    url: http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"024b5116-eaec-4ec1-a1b3-ef25ea22a81c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.622Z","lastModified":"2026-12-24T19:52:40.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c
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
    url: http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"024b5116-eaec-4ec1-a1b3-ef25ea22a81c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.622Z","lastModified":"2026-12-24T19:52:40.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/024b5116-eaec-4ec1-a1b3-ef25ea22a81c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"578031d7-2529-4d5c-bbfe-eb2415a4658f","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.282Z","lastModified":"2026-12-24T19:52:54.282Z","location":"http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"578031d7-2529-4d5c-bbfe-eb2415a4658f","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.282Z","lastModified":"2026-12-24T19:52:54.282Z","location":"http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f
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
    url: http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"578031d7-2529-4d5c-bbfe-eb2415a4658f","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.282Z","lastModified":"2026-12-24T19:52:54.282Z","location":"http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f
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
    url: http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"578031d7-2529-4d5c-bbfe-eb2415a4658f","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.282Z","lastModified":"2026-12-24T19:52:54.282Z","location":"http://127.0.0.1:38545/scim/v2/Users/578031d7-2529-4d5c-bbfe-eb2415a4658f"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
