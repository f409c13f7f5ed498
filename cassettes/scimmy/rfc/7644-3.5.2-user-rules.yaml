---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx63gg68","emails":[{"primary":true,"type":"work","value":"sp5mcwx63gg68-ada@example.com"}],"externalId":"sp5mcwx63gg68-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx63gg68-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dbaa384-a2fc-4111-bdca-a832722f92fa","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.505Z","lastModified":"2026-12-20T06:50:36.505Z","location":"http://127.0.0.1:37045/scim/v2/Users/5dbaa384-a2fc-4111-bdca-a832722f92fa"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/5dbaa384-a2fc-4111-bdca-a832722f92fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dbaa384-a2fc-4111-bdca-a832722f92fa","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.505Z","lastModified":"2026-12-20T06:50:36.505Z","location":"http://127.0.0.1:37045/scim/v2/Users/5dbaa384-a2fc-4111-bdca-a832722f92fa"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/5dbaa384-a2fc-4111-bdca-a832722f92fa
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dbaa384-a2fc-4111-bdca-a832722f92fa","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.505Z","lastModified":"2026-12-20T06:50:36.558Z","location":"http://127.0.0.1:37045/scim/v2/Users/5dbaa384-a2fc-4111-bdca-a832722f92fa"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx63gg68-home@example.com","type":"home","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/5dbaa384-a2fc-4111-bdca-a832722f92fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dbaa384-a2fc-4111-bdca-a832722f92fa","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.505Z","lastModified":"2026-12-20T06:50:36.558Z","location":"http://127.0.0.1:37045/scim/v2/Users/5dbaa384-a2fc-4111-bdca-a832722f92fa"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx63gg68","active":true,"emails":[{"value":"sp5mcwx63gg68-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx63gg68-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxruwnft","emails":[{"primary":true,"type":"work","value":"sp5mcwxruwnft-ada@example.com"}],"externalId":"sp5mcwxruwnft-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxruwnft-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9316df90-0d5c-4829-b690-11d273a22afc","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.293Z","lastModified":"2026-12-20T06:50:35.293Z","location":"http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9316df90-0d5c-4829-b690-11d273a22afc","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.293Z","lastModified":"2026-12-20T06:50:35.293Z","location":"http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9316df90-0d5c-4829-b690-11d273a22afc","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.293Z","lastModified":"2026-12-20T06:50:35.321Z","location":"http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9316df90-0d5c-4829-b690-11d273a22afc","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.293Z","lastModified":"2026-12-20T06:50:35.321Z","location":"http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxruwnft","active":true,"emails":[{"value":"sp5mcwxruwnft-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9316df90-0d5c-4829-b690-11d273a22afc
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq0l9zo","emails":[{"primary":true,"type":"work","value":"sp5mcwxq0l9zo-ada@example.com"}],"externalId":"sp5mcwxq0l9zo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq0l9zo-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.559Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.559Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.598Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.598Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.642Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.642Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.681Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.681Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuq8cyy","emails":[{"primary":true,"type":"work","value":"sp5mcwxuq8cyy-ada@example.com"}],"externalId":"sp5mcwxuq8cyy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuq8cyy-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f1e30cd-3107-4bba-965d-ce44de88a1ef","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.026Z","lastModified":"2026-12-20T06:50:35.026Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f1e30cd-3107-4bba-965d-ce44de88a1ef","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.026Z","lastModified":"2026-12-20T06:50:35.026Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f1e30cd-3107-4bba-965d-ce44de88a1ef","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.026Z","lastModified":"2026-12-20T06:50:35.071Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":false,"emails":[{"value":"sp5mcwxuq8cyy-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f1e30cd-3107-4bba-965d-ce44de88a1ef","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.026Z","lastModified":"2026-12-20T06:50:35.071Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":false,"emails":[{"value":"sp5mcwxuq8cyy-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f1e30cd-3107-4bba-965d-ce44de88a1ef","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.026Z","lastModified":"2026-12-20T06:50:35.113Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f1e30cd-3107-4bba-965d-ce44de88a1ef","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.026Z","lastModified":"2026-12-20T06:50:35.113Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f1e30cd-3107-4bba-965d-ce44de88a1ef"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuq8cyy","active":true,"emails":[{"value":"sp5mcwxuq8cyy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnyu0q9","emails":[{"primary":true,"type":"work","value":"sp5mcwxnyu0q9-ada@example.com"}],"externalId":"sp5mcwxnyu0q9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnyu0q9-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4611a24d-d03e-4e78-a000-272ba2760b3f","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.677Z","lastModified":"2026-12-20T06:50:34.677Z","location":"http://127.0.0.1:37045/scim/v2/Users/4611a24d-d03e-4e78-a000-272ba2760b3f"},"userName":"sp5mcwxnyu0q9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnyu0q9","active":true,"emails":[{"value":"sp5mcwxnyu0q9-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.found-by-new-user-name
    url: http://127.0.0.1:37045/scim/v2/Users/4611a24d-d03e-4e78-a000-272ba2760b3f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4611a24d-d03e-4e78-a000-272ba2760b3f","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.677Z","lastModified":"2026-12-20T06:50:34.677Z","location":"http://127.0.0.1:37045/scim/v2/Users/4611a24d-d03e-4e78-a000-272ba2760b3f"},"userName":"sp5mcwxnyu0q9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnyu0q9","active":true,"emails":[{"value":"sp5mcwxnyu0q9-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
    url: http://127.0.0.1:37045/scim/v2/Users/4611a24d-d03e-4e78-a000-272ba2760b3f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4611a24d-d03e-4e78-a000-272ba2760b3f","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.677Z","lastModified":"2026-12-20T06:50:34.730Z","location":"http://127.0.0.1:37045/scim/v2/Users/4611a24d-d03e-4e78-a000-272ba2760b3f"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnyu0q9","active":true,"emails":[{"value":"sp5mcwxnyu0q9-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4611a24d-d03e-4e78-a000-272ba2760b3f","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.677Z","lastModified":"2026-12-20T06:50:34.730Z","location":"http://127.0.0.1:37045/scim/v2/Users/4611a24d-d03e-4e78-a000-272ba2760b3f"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnyu0q9","active":true,"emails":[{"value":"sp5mcwxnyu0q9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnp1xhd","emails":[{"primary":true,"type":"work","value":"sp5mcwxnp1xhd-ada@example.com"},{"type":"home","value":"sp5mcwxnp1xhd-home@example.com"}],"externalId":"sp5mcwxnp1xhd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnp1xhd-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521ab7fc-d8f1-4c82-a760-8b6d2f188128","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.517Z","lastModified":"2026-12-20T06:50:36.517Z","location":"http://127.0.0.1:37045/scim/v2/Users/521ab7fc-d8f1-4c82-a760-8b6d2f188128"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/521ab7fc-d8f1-4c82-a760-8b6d2f188128
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521ab7fc-d8f1-4c82-a760-8b6d2f188128","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.517Z","lastModified":"2026-12-20T06:50:36.517Z","location":"http://127.0.0.1:37045/scim/v2/Users/521ab7fc-d8f1-4c82-a760-8b6d2f188128"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/521ab7fc-d8f1-4c82-a760-8b6d2f188128
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521ab7fc-d8f1-4c82-a760-8b6d2f188128","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.517Z","lastModified":"2026-12-20T06:50:36.565Z","location":"http://127.0.0.1:37045/scim/v2/Users/521ab7fc-d8f1-4c82-a760-8b6d2f188128"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/521ab7fc-d8f1-4c82-a760-8b6d2f188128
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"521ab7fc-d8f1-4c82-a760-8b6d2f188128","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.517Z","lastModified":"2026-12-20T06:50:36.565Z","location":"http://127.0.0.1:37045/scim/v2/Users/521ab7fc-d8f1-4c82-a760-8b6d2f188128"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnp1xhd","active":true,"emails":[{"value":"sp5mcwxnp1xhd-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnp1xhd-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxo3z3h9","emails":[{"primary":true,"type":"work","value":"sp5mcwxo3z3h9-ada@example.com"}],"externalId":"sp5mcwxo3z3h9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo3z3h9-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e64968e3-08a0-4799-a125-8496afb97fed","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.686Z","lastModified":"2026-12-20T06:50:35.686Z","location":"http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e64968e3-08a0-4799-a125-8496afb97fed","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.686Z","lastModified":"2026-12-20T06:50:35.686Z","location":"http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed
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
    url: http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e64968e3-08a0-4799-a125-8496afb97fed","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.686Z","lastModified":"2026-12-20T06:50:35.686Z","location":"http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed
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
    url: http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e64968e3-08a0-4799-a125-8496afb97fed","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.686Z","lastModified":"2026-12-20T06:50:35.767Z","location":"http://127.0.0.1:37045/scim/v2/Users/e64968e3-08a0-4799-a125-8496afb97fed"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo3z3h9","active":true,"emails":[{"value":"sp5mcwxo3z3h9-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxisuqtu","emails":[{"primary":true,"type":"work","value":"sp5mcwxisuqtu-ada@example.com"}],"externalId":"sp5mcwxisuqtu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisuqtu-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42312974-be9e-4599-a888-ab1597760c08","externalId":"sp5mcwxisuqtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.316Z","lastModified":"2026-12-20T06:50:37.316Z","location":"http://127.0.0.1:37045/scim/v2/Users/42312974-be9e-4599-a888-ab1597760c08"},"userName":"sp5mcwxisuqtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisuqtu","active":true,"emails":[{"value":"sp5mcwxisuqtu-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.read-only-refused
    url: http://127.0.0.1:37045/scim/v2/Users/42312974-be9e-4599-a888-ab1597760c08
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42312974-be9e-4599-a888-ab1597760c08","externalId":"sp5mcwxisuqtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.316Z","lastModified":"2026-12-20T06:50:37.316Z","location":"http://127.0.0.1:37045/scim/v2/Users/42312974-be9e-4599-a888-ab1597760c08"},"userName":"sp5mcwxisuqtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisuqtu","active":true,"emails":[{"value":"sp5mcwxisuqtu-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
    url: http://127.0.0.1:37045/scim/v2/Users/42312974-be9e-4599-a888-ab1597760c08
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxopcjbe","emails":[{"primary":true,"type":"work","value":"sp5mcwxopcjbe-ada@example.com"}],"externalId":"sp5mcwxopcjbe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopcjbe-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b648cbbd-15a5-41a9-af34-2c4f5c092201","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.030Z","lastModified":"2026-12-20T06:50:35.030Z","location":"http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxopcjbe","emails":[{"primary":true,"type":"work","value":"sp5mcwxopcjbe-ben@example.com"}],"externalId":"sp5mcwxopcjbe-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxopcjbe-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2985d34b-8fad-4a50-8d75-076638982339","externalId":"sp5mcwxopcjbe-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.060Z","lastModified":"2026-12-20T06:50:35.060Z","location":"http://127.0.0.1:37045/scim/v2/Users/2985d34b-8fad-4a50-8d75-076638982339"},"userName":"sp5mcwxopcjbe-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b648cbbd-15a5-41a9-af34-2c4f5c092201","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.030Z","lastModified":"2026-12-20T06:50:35.030Z","location":"http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201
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
    url: http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b648cbbd-15a5-41a9-af34-2c4f5c092201","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.030Z","lastModified":"2026-12-20T06:50:35.030Z","location":"http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201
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
    url: http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b648cbbd-15a5-41a9-af34-2c4f5c092201","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.030Z","lastModified":"2026-12-20T06:50:35.030Z","location":"http://127.0.0.1:37045/scim/v2/Users/b648cbbd-15a5-41a9-af34-2c4f5c092201"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxopcjbe","active":true,"emails":[{"value":"sp5mcwxopcjbe-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx93ztpx","emails":[{"primary":true,"type":"work","value":"sp5mcwx93ztpx-ada@example.com"}],"externalId":"sp5mcwx93ztpx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx93ztpx-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13c46dc4-98cc-4b1d-a287-43434192bc37","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.032Z","lastModified":"2026-12-20T06:50:35.032Z","location":"http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13c46dc4-98cc-4b1d-a287-43434192bc37","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.032Z","lastModified":"2026-12-20T06:50:35.032Z","location":"http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37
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
    url: http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13c46dc4-98cc-4b1d-a287-43434192bc37","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.032Z","lastModified":"2026-12-20T06:50:35.032Z","location":"http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37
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
    url: http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13c46dc4-98cc-4b1d-a287-43434192bc37","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.032Z","lastModified":"2026-12-20T06:50:35.032Z","location":"http://127.0.0.1:37045/scim/v2/Users/13c46dc4-98cc-4b1d-a287-43434192bc37"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
