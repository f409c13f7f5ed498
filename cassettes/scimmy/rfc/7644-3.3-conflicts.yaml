---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Plain Quill sp5mcwxqbcu7f","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbcu7f-plain.mail@example.com"}],"externalId":"sp5mcwxqbcu7f-plain-ext","name":{"familyName":"Quill","givenName":"Plain"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqbcu7f-rene@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.accented-user-names
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"695d6596-0e75-40d5-ac52-fa14594a01a2","externalId":"sp5mcwxqbcu7f-plain-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.626Z","lastModified":"2026-12-24T19:52:47.626Z","location":"http://127.0.0.1:38545/scim/v2/Users/695d6596-0e75-40d5-ac52-fa14594a01a2"},"userName":"sp5mcwxqbcu7f-rene@example.com","name":{"familyName":"Quill","givenName":"Plain"},"displayName":"Plain
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-plain.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Accented Quill sp5mcwxqbcu7f","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbcu7f-accented.mail@example.com"}],"externalId":"sp5mcwxqbcu7f-accented-ext","name":{"familyName":"Quill","givenName":"Accented"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqbcu7f-rené@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.accented-user-names
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24c3d0bf-172f-4ba5-b71d-b70de1f7b20d","externalId":"sp5mcwxqbcu7f-accented-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.643Z","lastModified":"2026-12-24T19:52:47.643Z","location":"http://127.0.0.1:38545/scim/v2/Users/24c3d0bf-172f-4ba5-b71d-b70de1f7b20d"},"userName":"sp5mcwxqbcu7f-rené@example.com","name":{"familyName":"Quill","givenName":"Accented"},"displayName":"Accented
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-accented.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.accented-user-names
    url: http://127.0.0.1:38545/scim/v2/Users/695d6596-0e75-40d5-ac52-fa14594a01a2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"695d6596-0e75-40d5-ac52-fa14594a01a2","externalId":"sp5mcwxqbcu7f-plain-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.626Z","lastModified":"2026-12-24T19:52:47.626Z","location":"http://127.0.0.1:38545/scim/v2/Users/695d6596-0e75-40d5-ac52-fa14594a01a2"},"userName":"sp5mcwxqbcu7f-rene@example.com","name":{"familyName":"Quill","givenName":"Plain"},"displayName":"Plain
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-plain.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpup84h","emails":[{"primary":true,"type":"work","value":"sp5mcwxpup84h-ada.mail@example.com"}],"externalId":"sp5mcwxpup84h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpup84h-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fe56df6-9433-44e3-a8e1-8813dcc19678","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.778Z","lastModified":"2026-12-24T19:52:40.778Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fe56df6-9433-44e3-a8e1-8813dcc19678"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/1fe56df6-9433-44e3-a8e1-8813dcc19678
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fe56df6-9433-44e3-a8e1-8813dcc19678","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.778Z","lastModified":"2026-12-24T19:52:40.778Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fe56df6-9433-44e3-a8e1-8813dcc19678"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxpup84h","emails":[{"primary":true,"type":"work","value":"sp5mcwxpup84h-twin.mail@example.com"}],"externalId":"sp5mcwxpup84h-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpup84h-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Users/1fe56df6-9433-44e3-a8e1-8813dcc19678
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fe56df6-9433-44e3-a8e1-8813dcc19678","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.778Z","lastModified":"2026-12-24T19:52:40.778Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fe56df6-9433-44e3-a8e1-8813dcc19678"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpup84h-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fe56df6-9433-44e3-a8e1-8813dcc19678","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.778Z","lastModified":"2026-12-24T19:52:40.778Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fe56df6-9433-44e3-a8e1-8813dcc19678"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ebe8e4fc-befe-483e-b2c1-632687beef59","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.101Z","lastModified":"2026-12-24T19:52:43.101Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ebe8e4fc-befe-483e-b2c1-632687beef59"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"336ffc43-8505-429a-9b98-1565ab2cdaff","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.105Z","lastModified":"2026-12-24T19:52:43.105Z","location":"http://127.0.0.1:38545/scim/v2/Groups/336ffc43-8505-429a-9b98-1565ab2cdaff"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/336ffc43-8505-429a-9b98-1565ab2cdaff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"336ffc43-8505-429a-9b98-1565ab2cdaff","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.105Z","lastModified":"2026-12-24T19:52:43.105Z","location":"http://127.0.0.1:38545/scim/v2/Groups/336ffc43-8505-429a-9b98-1565ab2cdaff"},"displayName":"sp5mcwxozxptt-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt0qm7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxt0qm7d-ada.mail@example.com"}],"externalId":"sp5mcwxt0qm7d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt0qm7d-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0d0c5a4-145d-4b98-b7fe-6c30b7721504","externalId":"sp5mcwxt0qm7d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.048Z","lastModified":"2026-12-24T19:52:46.048Z","location":"http://127.0.0.1:38545/scim/v2/Users/f0d0c5a4-145d-4b98-b7fe-6c30b7721504"},"userName":"sp5mcwxt0qm7d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt0qm7d","active":true,"emails":[{"value":"sp5mcwxt0qm7d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxt0qm7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxt0qm7d-twin.mail@example.com"}],"externalId":"sp5mcwxt0qm7d-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXT0QM7D-ADA@EXAMPLE.COM"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxkfdnn4","emails":[{"primary":true,"type":"work","value":"sp5mcwxkfdnn4-ada.mail@example.com"}],"externalId":"sp5mcwxkfdnn4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkfdnn4-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53b8a981-225e-42c2-9cef-6e625ef162ba","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.062Z","lastModified":"2026-12-24T19:52:43.062Z","location":"http://127.0.0.1:38545/scim/v2/Users/53b8a981-225e-42c2-9cef-6e625ef162ba"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkfdnn4","active":false,"emails":[{"value":"sp5mcwxkfdnn4-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/53b8a981-225e-42c2-9cef-6e625ef162ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53b8a981-225e-42c2-9cef-6e625ef162ba","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.062Z","lastModified":"2026-12-24T19:52:43.062Z","location":"http://127.0.0.1:38545/scim/v2/Users/53b8a981-225e-42c2-9cef-6e625ef162ba"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkfdnn4","active":false,"emails":[{"value":"sp5mcwxkfdnn4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxkfdnn4","emails":[{"primary":true,"type":"work","value":"sp5mcwxkfdnn4-twin.mail@example.com"}],"externalId":"sp5mcwxkfdnn4-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkfdnn4-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg0oibm","emails":[{"primary":true,"type":"work","value":"sp5mcwxg0oibm-ada.mail@example.com"}],"externalId":"sp5mcwxg0oibm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg0oibm-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4e790746-5931-487c-8b14-45e59e2ff79e","externalId":"sp5mcwxg0oibm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.278Z","lastModified":"2026-12-24T19:52:48.278Z","location":"http://127.0.0.1:38545/scim/v2/Users/4e790746-5931-487c-8b14-45e59e2ff79e"},"userName":"sp5mcwxg0oibm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg0oibm","active":true,"emails":[{"value":"sp5mcwxg0oibm-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxg0oibm","emails":[{"primary":true,"type":"work","value":"sp5mcwxg0oibm-twin.mail@example.com"}],"externalId":"sp5mcwxg0oibm-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg0oibm-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtcsbg8","emails":[{"primary":true,"type":"work","value":"sp5mcwxtcsbg8-ada.mail@example.com"}],"externalId":"sp5mcwxtcsbg8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtcsbg8-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b30c91cb-7e13-4abc-8237-bc84893f0e2a","externalId":"sp5mcwxtcsbg8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.233Z","lastModified":"2026-12-24T19:52:48.233Z","location":"http://127.0.0.1:38545/scim/v2/Users/b30c91cb-7e13-4abc-8237-bc84893f0e2a"},"userName":"sp5mcwxtcsbg8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtcsbg8","active":true,"emails":[{"value":"sp5mcwxtcsbg8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxtcsbg8","emails":[{"primary":true,"type":"work","value":"sp5mcwxtcsbg8-twin.mail@example.com"}],"externalId":"sp5mcwxtcsbg8-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtcsbg8-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    body: '{"active":true,"displayName":"sp5mcwxmy204g quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxmy204g-ada.mail@example.com"}],"externalId":"sp5mcwxmy204g-ada-ext","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmy204g-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b47ff8c3-a967-440f-8580-112af115bb9a","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.299Z","lastModified":"2026-12-24T19:52:48.299Z","location":"http://127.0.0.1:38545/scim/v2/Users/b47ff8c3-a967-440f-8580-112af115bb9a"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxmy204g quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxmy204g-ben.mail@example.com"}],"externalId":"sp5mcwxmy204g-ben-ext","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmy204g-ben@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79100eec-381c-4f65-a4c8-4bed06375d12","externalId":"sp5mcwxmy204g-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.303Z","lastModified":"2026-12-24T19:52:48.303Z","location":"http://127.0.0.1:38545/scim/v2/Users/79100eec-381c-4f65-a4c8-4bed06375d12"},"userName":"sp5mcwxmy204g-ben@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.namesakes
    url: http://127.0.0.1:38545/scim/v2/Users/b47ff8c3-a967-440f-8580-112af115bb9a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b47ff8c3-a967-440f-8580-112af115bb9a","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.299Z","lastModified":"2026-12-24T19:52:48.299Z","location":"http://127.0.0.1:38545/scim/v2/Users/b47ff8c3-a967-440f-8580-112af115bb9a"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnau12s","emails":[{"type":"home","value":"sp5mcwxnau12s-family@example.com"},{"primary":true,"type":"work","value":"sp5mcwxnau12s-ada.mail@example.com"}],"externalId":"sp5mcwxnau12s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnau12s-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fa745c5-bc06-48ac-be5f-5ac0fc2793a9","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.596Z","lastModified":"2026-12-24T19:52:47.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/4fa745c5-bc06-48ac-be5f-5ac0fc2793a9"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnau12s","emails":[{"type":"home","value":"sp5mcwxnau12s-family@example.com"},{"primary":true,"type":"work","value":"sp5mcwxnau12s-ben.mail@example.com"}],"externalId":"sp5mcwxnau12s-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnau12s-ben@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73149e5f-9e5f-4771-a53d-6aa29dab7497","externalId":"sp5mcwxnau12s-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.601Z","lastModified":"2026-12-24T19:52:47.601Z","location":"http://127.0.0.1:38545/scim/v2/Users/73149e5f-9e5f-4771-a53d-6aa29dab7497"},"userName":"sp5mcwxnau12s-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.shared-email
    url: http://127.0.0.1:38545/scim/v2/Users/4fa745c5-bc06-48ac-be5f-5ac0fc2793a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fa745c5-bc06-48ac-be5f-5ac0fc2793a9","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.596Z","lastModified":"2026-12-24T19:52:47.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/4fa745c5-bc06-48ac-be5f-5ac0fc2793a9"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg47b77","emails":[{"primary":true,"type":"work","value":"sp5mcwxg47b77-ada.mail@example.com"}],"externalId":"sp5mcwxg47b77-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg47b77-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8ce8e326-9cdc-4198-acfe-7e468737891b","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.412Z","lastModified":"2026-12-24T19:52:37.412Z","location":"http://127.0.0.1:38545/scim/v2/Users/8ce8e326-9cdc-4198-acfe-7e468737891b"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxg47b77","emails":[{"primary":true,"type":"work","value":"sp5mcwxg47b77-ada.mail@example.com"}],"externalId":"sp5mcwxg47b77-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg47b77-ben@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a85a504b-4db7-4ab4-ab3f-13d0a629616c","externalId":"sp5mcwxg47b77-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.420Z","lastModified":"2026-12-24T19:52:37.420Z","location":"http://127.0.0.1:38545/scim/v2/Users/a85a504b-4db7-4ab4-ab3f-13d0a629616c"},"userName":"sp5mcwxg47b77-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/8ce8e326-9cdc-4198-acfe-7e468737891b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8ce8e326-9cdc-4198-acfe-7e468737891b","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.412Z","lastModified":"2026-12-24T19:52:37.412Z","location":"http://127.0.0.1:38545/scim/v2/Users/8ce8e326-9cdc-4198-acfe-7e468737891b"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyn1xq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyn1xq1-ada.mail@example.com"}],"externalId":"sp5mcwxyn1xq1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyn1xq1-a.q@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4dbc4b2-637d-427c-a07f-25363e6c1c2f","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.564Z","lastModified":"2026-12-24T19:52:47.564Z","location":"http://127.0.0.1:38545/scim/v2/Users/b4dbc4b2-637d-427c-a07f-25363e6c1c2f"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyn1xq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyn1xq1-ben.mail@example.com"}],"externalId":"sp5mcwxyn1xq1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyn1xq1-a_q@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"168f4821-3f89-4350-b2b0-92d742c3c9fb","externalId":"sp5mcwxyn1xq1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.570Z","lastModified":"2026-12-24T19:52:47.570Z","location":"http://127.0.0.1:38545/scim/v2/Users/168f4821-3f89-4350-b2b0-92d742c3c9fb"},"userName":"sp5mcwxyn1xq1-a_q@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.similar-user-names
    url: http://127.0.0.1:38545/scim/v2/Users/b4dbc4b2-637d-427c-a07f-25363e6c1c2f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4dbc4b2-637d-427c-a07f-25363e6c1c2f","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.564Z","lastModified":"2026-12-24T19:52:47.564Z","location":"http://127.0.0.1:38545/scim/v2/Users/b4dbc4b2-637d-427c-a07f-25363e6c1c2f"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkc78kj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkc78kj-ada.mail@example.com"}],"externalId":"sp5mcwxkc78kj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkc78kj-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9e337a5-d533-4d40-868f-d664db530d9d","externalId":"sp5mcwxkc78kj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.016Z","lastModified":"2026-12-24T19:52:46.016Z","location":"http://127.0.0.1:38545/scim/v2/Users/a9e337a5-d533-4d40-868f-d664db530d9d"},"userName":"sp5mcwxkc78kj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkc78kj","active":true,"emails":[{"value":"sp5mcwxkc78kj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxkc78kj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkc78kj-twin.mail@example.com"}],"externalId":"sp5mcwxkc78kj-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkc78kj-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
