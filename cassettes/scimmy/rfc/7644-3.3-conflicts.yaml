---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"ada the first sp5mcwxpup84h","emails":[{"primary":true,"type":"work","value":"sp5mcwxpup84h-ada@example.com"}],"externalId":"sp5mcwxpup84h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpup84h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98b96b29-0579-461c-a278-848c64423b26","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.973Z","lastModified":"2026-12-20T06:34:43.973Z","location":"http://127.0.0.1:38319/scim/v2/Users/98b96b29-0579-461c-a278-848c64423b26"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:38319/scim/v2/Users/98b96b29-0579-461c-a278-848c64423b26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98b96b29-0579-461c-a278-848c64423b26","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.973Z","lastModified":"2026-12-20T06:34:43.973Z","location":"http://127.0.0.1:38319/scim/v2/Users/98b96b29-0579-461c-a278-848c64423b26"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxpup84h","emails":[{"primary":true,"type":"work","value":"sp5mcwxpup84h-twin@example.com"}],"externalId":"sp5mcwxpup84h-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpup84h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:38319/scim/v2/Users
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:38319/scim/v2/Users/98b96b29-0579-461c-a278-848c64423b26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98b96b29-0579-461c-a278-848c64423b26","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.973Z","lastModified":"2026-12-20T06:34:43.973Z","location":"http://127.0.0.1:38319/scim/v2/Users/98b96b29-0579-461c-a278-848c64423b26"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpup84h-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98b96b29-0579-461c-a278-848c64423b26","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.973Z","lastModified":"2026-12-20T06:34:43.973Z","location":"http://127.0.0.1:38319/scim/v2/Users/98b96b29-0579-461c-a278-848c64423b26"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxozxptt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-group-name
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cd5a6990-fbe5-4eff-8cd7-0297f7d8ebc1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:43.945Z","lastModified":"2026-12-20T06:34:43.945Z","location":"http://127.0.0.1:38319/scim/v2/Groups/cd5a6990-fbe5-4eff-8cd7-0297f7d8ebc1"},"displayName":"sp5mcwxozxptt-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxozxptt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-group-name
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"117f7220-15c0-4ce9-9a7c-aa2bffea3cbd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:43.977Z","lastModified":"2026-12-20T06:34:43.977Z","location":"http://127.0.0.1:38319/scim/v2/Groups/117f7220-15c0-4ce9-9a7c-aa2bffea3cbd"},"displayName":"sp5mcwxozxptt-ops"}'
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
      - rfc.create.duplicate-group-name
    url: http://127.0.0.1:38319/scim/v2/Groups/117f7220-15c0-4ce9-9a7c-aa2bffea3cbd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"117f7220-15c0-4ce9-9a7c-aa2bffea3cbd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:43.977Z","lastModified":"2026-12-20T06:34:43.977Z","location":"http://127.0.0.1:38319/scim/v2/Groups/117f7220-15c0-4ce9-9a7c-aa2bffea3cbd"},"displayName":"sp5mcwxozxptt-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt0qm7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxt0qm7d-ada@example.com"}],"externalId":"sp5mcwxt0qm7d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt0qm7d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-in-other-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"234cb205-509a-4bfb-a6b8-ffde9b4992a3","externalId":"sp5mcwxt0qm7d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.387Z","lastModified":"2026-12-20T06:34:47.387Z","location":"http://127.0.0.1:38319/scim/v2/Users/234cb205-509a-4bfb-a6b8-ffde9b4992a3"},"userName":"sp5mcwxt0qm7d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt0qm7d","active":true,"emails":[{"value":"sp5mcwxt0qm7d-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxt0qm7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxt0qm7d-twin@example.com"}],"externalId":"sp5mcwxt0qm7d-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXT0QM7D-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-in-other-case
    url: http://127.0.0.1:38319/scim/v2/Users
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
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxkfdnn4","emails":[{"primary":true,"type":"work","value":"sp5mcwxkfdnn4-ada@example.com"}],"externalId":"sp5mcwxkfdnn4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkfdnn4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-of-inactive
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b641b10e-4558-46b5-b9e0-02cf81e9e61a","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.389Z","lastModified":"2026-12-20T06:34:47.389Z","location":"http://127.0.0.1:38319/scim/v2/Users/b641b10e-4558-46b5-b9e0-02cf81e9e61a"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkfdnn4","active":false,"emails":[{"value":"sp5mcwxkfdnn4-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.duplicate-of-inactive
    url: http://127.0.0.1:38319/scim/v2/Users/b641b10e-4558-46b5-b9e0-02cf81e9e61a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b641b10e-4558-46b5-b9e0-02cf81e9e61a","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.389Z","lastModified":"2026-12-20T06:34:47.389Z","location":"http://127.0.0.1:38319/scim/v2/Users/b641b10e-4558-46b5-b9e0-02cf81e9e61a"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkfdnn4","active":false,"emails":[{"value":"sp5mcwxkfdnn4-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxkfdnn4","emails":[{"primary":true,"type":"work","value":"sp5mcwxkfdnn4-twin@example.com"}],"externalId":"sp5mcwxkfdnn4-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkfdnn4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-of-inactive
    url: http://127.0.0.1:38319/scim/v2/Users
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg0oibm","emails":[{"primary":true,"type":"work","value":"sp5mcwxg0oibm-ada@example.com"}],"externalId":"sp5mcwxg0oibm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg0oibm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-scim-type
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e762fbbe-44e6-43f1-b49f-70378b884e4c","externalId":"sp5mcwxg0oibm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.397Z","lastModified":"2026-12-20T06:34:47.397Z","location":"http://127.0.0.1:38319/scim/v2/Users/e762fbbe-44e6-43f1-b49f-70378b884e4c"},"userName":"sp5mcwxg0oibm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg0oibm","active":true,"emails":[{"value":"sp5mcwxg0oibm-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxg0oibm","emails":[{"primary":true,"type":"work","value":"sp5mcwxg0oibm-twin@example.com"}],"externalId":"sp5mcwxg0oibm-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg0oibm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-scim-type
    url: http://127.0.0.1:38319/scim/v2/Users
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtcsbg8","emails":[{"primary":true,"type":"work","value":"sp5mcwxtcsbg8-ada@example.com"}],"externalId":"sp5mcwxtcsbg8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtcsbg8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-user-name
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e59a742-2fbe-4222-a6ee-50fdd60a8627","externalId":"sp5mcwxtcsbg8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.364Z","lastModified":"2026-12-20T06:34:47.364Z","location":"http://127.0.0.1:38319/scim/v2/Users/7e59a742-2fbe-4222-a6ee-50fdd60a8627"},"userName":"sp5mcwxtcsbg8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtcsbg8","active":true,"emails":[{"value":"sp5mcwxtcsbg8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxtcsbg8","emails":[{"primary":true,"type":"work","value":"sp5mcwxtcsbg8-twin@example.com"}],"externalId":"sp5mcwxtcsbg8-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtcsbg8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-user-name
    url: http://127.0.0.1:38319/scim/v2/Users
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
    body: '{"active":true,"displayName":"sp5mcwxmy204g quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxmy204g-ada@example.com"}],"externalId":"sp5mcwxmy204g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmy204g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.namesakes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e038eb3-cb96-4bb8-9f75-cb4b27332535","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.398Z","lastModified":"2026-12-20T06:34:47.398Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e038eb3-cb96-4bb8-9f75-cb4b27332535"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxmy204g quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxmy204g-ben@example.com"}],"externalId":"sp5mcwxmy204g-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmy204g-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.namesakes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f64f6d14-a12a-47a9-b92a-35a757636d9f","externalId":"sp5mcwxmy204g-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.423Z","lastModified":"2026-12-20T06:34:47.423Z","location":"http://127.0.0.1:38319/scim/v2/Users/f64f6d14-a12a-47a9-b92a-35a757636d9f"},"userName":"sp5mcwxmy204g-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnau12s","emails":[{"type":"home","value":"sp5mcwxnau12s-family@example.com"},{"primary":true,"type":"work","value":"sp5mcwxnau12s-ada@example.com"}],"externalId":"sp5mcwxnau12s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnau12s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-email
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eace7631-8cd6-4471-97bf-2e1d7f80b91a","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.965Z","lastModified":"2026-12-20T06:34:43.965Z","location":"http://127.0.0.1:38319/scim/v2/Users/eace7631-8cd6-4471-97bf-2e1d7f80b91a"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnau12s","emails":[{"type":"home","value":"sp5mcwxnau12s-family@example.com"},{"primary":true,"type":"work","value":"sp5mcwxnau12s-ben@example.com"}],"externalId":"sp5mcwxnau12s-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnau12s-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-email
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d7c0010-b1db-4e93-bae0-245c1a460388","externalId":"sp5mcwxnau12s-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.985Z","lastModified":"2026-12-20T06:34:43.985Z","location":"http://127.0.0.1:38319/scim/v2/Users/8d7c0010-b1db-4e93-bae0-245c1a460388"},"userName":"sp5mcwxnau12s-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg47b77","emails":[{"primary":true,"type":"work","value":"sp5mcwxg47b77-ada@example.com"}],"externalId":"sp5mcwxg47b77-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg47b77-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-primary-email
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f00fc73c-032d-4650-acef-9d24d313a55b","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.561Z","lastModified":"2026-12-20T06:34:41.561Z","location":"http://127.0.0.1:38319/scim/v2/Users/f00fc73c-032d-4650-acef-9d24d313a55b"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxg47b77","emails":[{"primary":true,"type":"work","value":"sp5mcwxg47b77-ada@example.com"}],"externalId":"sp5mcwxg47b77-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg47b77-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-primary-email
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a36c781-d7a9-4349-ba73-298f9c9b6f20","externalId":"sp5mcwxg47b77-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.576Z","lastModified":"2026-12-20T06:34:41.576Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a36c781-d7a9-4349-ba73-298f9c9b6f20"},"userName":"sp5mcwxg47b77-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.shared-primary-email
    url: http://127.0.0.1:38319/scim/v2/Users/f00fc73c-032d-4650-acef-9d24d313a55b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f00fc73c-032d-4650-acef-9d24d313a55b","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.561Z","lastModified":"2026-12-20T06:34:41.561Z","location":"http://127.0.0.1:38319/scim/v2/Users/f00fc73c-032d-4650-acef-9d24d313a55b"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyn1xq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyn1xq1-ada@example.com"}],"externalId":"sp5mcwxyn1xq1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyn1xq1-a.q@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.similar-user-names
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"500e8aea-52d3-4a1e-b150-a3ec716a3e56","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.963Z","lastModified":"2026-12-20T06:34:43.963Z","location":"http://127.0.0.1:38319/scim/v2/Users/500e8aea-52d3-4a1e-b150-a3ec716a3e56"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyn1xq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyn1xq1-ben@example.com"}],"externalId":"sp5mcwxyn1xq1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyn1xq1-a_q@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.similar-user-names
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5520719-379d-4541-b6e4-a8bce7b31792","externalId":"sp5mcwxyn1xq1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.987Z","lastModified":"2026-12-20T06:34:43.987Z","location":"http://127.0.0.1:38319/scim/v2/Users/f5520719-379d-4541-b6e4-a8bce7b31792"},"userName":"sp5mcwxyn1xq1-a_q@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkc78kj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkc78kj-ada@example.com"}],"externalId":"sp5mcwxkc78kj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkc78kj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-name-unique
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e6df58-5854-48dc-aacc-6416e0b737a2","externalId":"sp5mcwxkc78kj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.355Z","lastModified":"2026-12-20T06:34:47.355Z","location":"http://127.0.0.1:38319/scim/v2/Users/14e6df58-5854-48dc-aacc-6416e0b737a2"},"userName":"sp5mcwxkc78kj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkc78kj","active":true,"emails":[{"value":"sp5mcwxkc78kj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxkc78kj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkc78kj-twin@example.com"}],"externalId":"sp5mcwxkc78kj-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkc78kj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-name-unique
    url: http://127.0.0.1:38319/scim/v2/Users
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
