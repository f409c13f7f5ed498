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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b53c7d29-bfc7-4461-a16a-cf5a93356455","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.042Z","lastModified":"2026-12-20T06:34:45.042Z","location":"http://127.0.0.1:38319/scim/v2/Users/b53c7d29-bfc7-4461-a16a-cf5a93356455"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b53c7d29-bfc7-4461-a16a-cf5a93356455
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b53c7d29-bfc7-4461-a16a-cf5a93356455","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.042Z","lastModified":"2026-12-20T06:34:45.042Z","location":"http://127.0.0.1:38319/scim/v2/Users/b53c7d29-bfc7-4461-a16a-cf5a93356455"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b53c7d29-bfc7-4461-a16a-cf5a93356455
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b53c7d29-bfc7-4461-a16a-cf5a93356455","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.042Z","lastModified":"2026-12-20T06:34:45.133Z","location":"http://127.0.0.1:38319/scim/v2/Users/b53c7d29-bfc7-4461-a16a-cf5a93356455"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b53c7d29-bfc7-4461-a16a-cf5a93356455
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b53c7d29-bfc7-4461-a16a-cf5a93356455","externalId":"sp5mcwx63gg68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.042Z","lastModified":"2026-12-20T06:34:45.133Z","location":"http://127.0.0.1:38319/scim/v2/Users/b53c7d29-bfc7-4461-a16a-cf5a93356455"},"userName":"sp5mcwx63gg68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28cb65d0-3a38-41e1-b0bd-537aa40fb4fb","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.940Z","lastModified":"2026-12-20T06:34:40.940Z","location":"http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28cb65d0-3a38-41e1-b0bd-537aa40fb4fb","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.940Z","lastModified":"2026-12-20T06:34:40.940Z","location":"http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb"},"userName":"sp5mcwxruwnft-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28cb65d0-3a38-41e1-b0bd-537aa40fb4fb","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.940Z","lastModified":"2026-12-20T06:34:41.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28cb65d0-3a38-41e1-b0bd-537aa40fb4fb","externalId":"sp5mcwxruwnft-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.940Z","lastModified":"2026-12-20T06:34:41.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb"},"userName":"sp5mcwxruwnft-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/28cb65d0-3a38-41e1-b0bd-537aa40fb4fb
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.450Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.450Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.490Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.490Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.563Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.563Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.665Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.665Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"550a31a1-23f6-49a8-b133-208320524e83","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.277Z","lastModified":"2026-12-20T06:34:40.277Z","location":"http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"550a31a1-23f6-49a8-b133-208320524e83","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.277Z","lastModified":"2026-12-20T06:34:40.277Z","location":"http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"550a31a1-23f6-49a8-b133-208320524e83","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.277Z","lastModified":"2026-12-20T06:34:40.359Z","location":"http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"550a31a1-23f6-49a8-b133-208320524e83","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.277Z","lastModified":"2026-12-20T06:34:40.359Z","location":"http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"550a31a1-23f6-49a8-b133-208320524e83","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.277Z","lastModified":"2026-12-20T06:34:40.436Z","location":"http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"550a31a1-23f6-49a8-b133-208320524e83","externalId":"sp5mcwxuq8cyy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.277Z","lastModified":"2026-12-20T06:34:40.436Z","location":"http://127.0.0.1:38319/scim/v2/Users/550a31a1-23f6-49a8-b133-208320524e83"},"userName":"sp5mcwxuq8cyy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa25970-1ac1-43b0-b15e-f994168509f2","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.698Z","lastModified":"2026-12-20T06:34:39.698Z","location":"http://127.0.0.1:38319/scim/v2/Users/caa25970-1ac1-43b0-b15e-f994168509f2"},"userName":"sp5mcwxnyu0q9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/caa25970-1ac1-43b0-b15e-f994168509f2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa25970-1ac1-43b0-b15e-f994168509f2","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.698Z","lastModified":"2026-12-20T06:34:39.698Z","location":"http://127.0.0.1:38319/scim/v2/Users/caa25970-1ac1-43b0-b15e-f994168509f2"},"userName":"sp5mcwxnyu0q9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/caa25970-1ac1-43b0-b15e-f994168509f2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa25970-1ac1-43b0-b15e-f994168509f2","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.698Z","lastModified":"2026-12-20T06:34:39.833Z","location":"http://127.0.0.1:38319/scim/v2/Users/caa25970-1ac1-43b0-b15e-f994168509f2"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa25970-1ac1-43b0-b15e-f994168509f2","externalId":"sp5mcwxnyu0q9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.698Z","lastModified":"2026-12-20T06:34:39.833Z","location":"http://127.0.0.1:38319/scim/v2/Users/caa25970-1ac1-43b0-b15e-f994168509f2"},"userName":"sp5mcwxnyu0q9-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxnyu0q9-ada%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.043Z","lastModified":"2026-12-20T06:34:45.043Z","location":"http://127.0.0.1:38319/scim/v2/Users/1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.043Z","lastModified":"2026-12-20T06:34:45.043Z","location":"http://127.0.0.1:38319/scim/v2/Users/1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.043Z","lastModified":"2026-12-20T06:34:45.223Z","location":"http://127.0.0.1:38319/scim/v2/Users/1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7","externalId":"sp5mcwxnp1xhd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.043Z","lastModified":"2026-12-20T06:34:45.223Z","location":"http://127.0.0.1:38319/scim/v2/Users/1a8b91cb-bff9-4b8b-9ba7-f12718d17fe7"},"userName":"sp5mcwxnp1xhd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b7c756e-60eb-43f3-ab80-dea6fa594c0d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.915Z","lastModified":"2026-12-20T06:34:41.915Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b7c756e-60eb-43f3-ab80-dea6fa594c0d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.915Z","lastModified":"2026-12-20T06:34:41.915Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b7c756e-60eb-43f3-ab80-dea6fa594c0d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.915Z","lastModified":"2026-12-20T06:34:41.915Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d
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
    url: http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b7c756e-60eb-43f3-ab80-dea6fa594c0d","externalId":"sp5mcwxo3z3h9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.915Z","lastModified":"2026-12-20T06:34:42.188Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b7c756e-60eb-43f3-ab80-dea6fa594c0d"},"userName":"sp5mcwxo3z3h9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12e50181-fb16-4853-8c94-be3937b80ce0","externalId":"sp5mcwxisuqtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.585Z","lastModified":"2026-12-20T06:34:47.585Z","location":"http://127.0.0.1:38319/scim/v2/Users/12e50181-fb16-4853-8c94-be3937b80ce0"},"userName":"sp5mcwxisuqtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/12e50181-fb16-4853-8c94-be3937b80ce0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12e50181-fb16-4853-8c94-be3937b80ce0","externalId":"sp5mcwxisuqtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.585Z","lastModified":"2026-12-20T06:34:47.585Z","location":"http://127.0.0.1:38319/scim/v2/Users/12e50181-fb16-4853-8c94-be3937b80ce0"},"userName":"sp5mcwxisuqtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/12e50181-fb16-4853-8c94-be3937b80ce0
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29c65865-18a5-44ad-8acc-c2488ddc802c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.286Z","lastModified":"2026-12-20T06:34:40.286Z","location":"http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af60052b-306d-4d11-b574-0b4c9d7f4c43","externalId":"sp5mcwxopcjbe-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.344Z","lastModified":"2026-12-20T06:34:40.344Z","location":"http://127.0.0.1:38319/scim/v2/Users/af60052b-306d-4d11-b574-0b4c9d7f4c43"},"userName":"sp5mcwxopcjbe-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29c65865-18a5-44ad-8acc-c2488ddc802c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.286Z","lastModified":"2026-12-20T06:34:40.286Z","location":"http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c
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
    url: http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29c65865-18a5-44ad-8acc-c2488ddc802c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.286Z","lastModified":"2026-12-20T06:34:40.286Z","location":"http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c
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
    url: http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29c65865-18a5-44ad-8acc-c2488ddc802c","externalId":"sp5mcwxopcjbe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.286Z","lastModified":"2026-12-20T06:34:40.286Z","location":"http://127.0.0.1:38319/scim/v2/Users/29c65865-18a5-44ad-8acc-c2488ddc802c"},"userName":"sp5mcwxopcjbe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcfb002e-79c6-41f6-b30c-795c6f9b9025","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.306Z","lastModified":"2026-12-20T06:34:40.306Z","location":"http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcfb002e-79c6-41f6-b30c-795c6f9b9025","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.306Z","lastModified":"2026-12-20T06:34:40.306Z","location":"http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025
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
    url: http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcfb002e-79c6-41f6-b30c-795c6f9b9025","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.306Z","lastModified":"2026-12-20T06:34:40.306Z","location":"http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025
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
    url: http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcfb002e-79c6-41f6-b30c-795c6f9b9025","externalId":"sp5mcwx93ztpx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.306Z","lastModified":"2026-12-20T06:34:40.306Z","location":"http://127.0.0.1:38319/scim/v2/Users/dcfb002e-79c6-41f6-b30c-795c6f9b9025"},"userName":"sp5mcwx93ztpx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx93ztpx","active":true,"emails":[{"value":"sp5mcwx93ztpx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
