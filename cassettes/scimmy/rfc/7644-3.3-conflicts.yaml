---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Plain Quill sp5mcwxqbcu7f","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbcu7f-plain@example.com"}],"externalId":"sp5mcwxqbcu7f-plain-ext","name":{"familyName":"Quill","givenName":"Plain"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqbcu7f-rene@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57959452-9dba-478d-aa11-292fa37f9550","externalId":"sp5mcwxqbcu7f-plain-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.115Z","lastModified":"2026-12-20T06:50:36.115Z","location":"http://127.0.0.1:37045/scim/v2/Users/57959452-9dba-478d-aa11-292fa37f9550"},"userName":"sp5mcwxqbcu7f-rene@example.com","name":{"familyName":"Quill","givenName":"Plain"},"displayName":"Plain
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-plain@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Accented Quill sp5mcwxqbcu7f","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbcu7f-accented@example.com"}],"externalId":"sp5mcwxqbcu7f-accented-ext","name":{"familyName":"Quill","givenName":"Accented"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqbcu7f-rené@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c1c30c4-5436-427f-8843-171cd236777a","externalId":"sp5mcwxqbcu7f-accented-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.143Z","lastModified":"2026-12-20T06:50:36.143Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c1c30c4-5436-427f-8843-171cd236777a"},"userName":"sp5mcwxqbcu7f-rené@example.com","name":{"familyName":"Quill","givenName":"Accented"},"displayName":"Accented
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-accented@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.092Z","lastModified":"2026-12-20T06:50:36.092Z","location":"http://127.0.0.1:37045/scim/v2/Users/4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.092Z","lastModified":"2026-12-20T06:50:36.092Z","location":"http://127.0.0.1:37045/scim/v2/Users/4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
    url: http://127.0.0.1:37045/scim/v2/Users/4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.092Z","lastModified":"2026-12-20T06:50:36.092Z","location":"http://127.0.0.1:37045/scim/v2/Users/4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpup84h-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.092Z","lastModified":"2026-12-20T06:50:36.092Z","location":"http://127.0.0.1:37045/scim/v2/Users/4491c1f2-fcde-4ad9-96d2-a8fe9aff32eb"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"247e79b6-7427-4881-bbcc-73a52f3cb770","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.087Z","lastModified":"2026-12-20T06:50:36.087Z","location":"http://127.0.0.1:37045/scim/v2/Groups/247e79b6-7427-4881-bbcc-73a52f3cb770"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8fd32d24-9f12-4628-9221-52b0d8e8650b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.124Z","lastModified":"2026-12-20T06:50:36.124Z","location":"http://127.0.0.1:37045/scim/v2/Groups/8fd32d24-9f12-4628-9221-52b0d8e8650b"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/8fd32d24-9f12-4628-9221-52b0d8e8650b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8fd32d24-9f12-4628-9221-52b0d8e8650b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.124Z","lastModified":"2026-12-20T06:50:36.124Z","location":"http://127.0.0.1:37045/scim/v2/Groups/8fd32d24-9f12-4628-9221-52b0d8e8650b"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88ce0107-b234-4595-9621-821da1fc5743","externalId":"sp5mcwxt0qm7d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.244Z","lastModified":"2026-12-20T06:50:37.244Z","location":"http://127.0.0.1:37045/scim/v2/Users/88ce0107-b234-4595-9621-821da1fc5743"},"userName":"sp5mcwxt0qm7d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"732c0321-49b1-4191-9917-3f30fc9e9a33","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.248Z","lastModified":"2026-12-20T06:50:37.248Z","location":"http://127.0.0.1:37045/scim/v2/Users/732c0321-49b1-4191-9917-3f30fc9e9a33"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/732c0321-49b1-4191-9917-3f30fc9e9a33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"732c0321-49b1-4191-9917-3f30fc9e9a33","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.248Z","lastModified":"2026-12-20T06:50:37.248Z","location":"http://127.0.0.1:37045/scim/v2/Users/732c0321-49b1-4191-9917-3f30fc9e9a33"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e123f266-d844-4991-893e-72ecd2968d40","externalId":"sp5mcwxg0oibm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.247Z","lastModified":"2026-12-20T06:50:37.247Z","location":"http://127.0.0.1:37045/scim/v2/Users/e123f266-d844-4991-893e-72ecd2968d40"},"userName":"sp5mcwxg0oibm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d46ffc19-eba3-4a07-8025-5381c39564b2","externalId":"sp5mcwxtcsbg8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.245Z","lastModified":"2026-12-20T06:50:37.245Z","location":"http://127.0.0.1:37045/scim/v2/Users/d46ffc19-eba3-4a07-8025-5381c39564b2"},"userName":"sp5mcwxtcsbg8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9830bfc3-02bf-476c-8fde-abc3bd38d1b8","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.249Z","lastModified":"2026-12-20T06:50:37.249Z","location":"http://127.0.0.1:37045/scim/v2/Users/9830bfc3-02bf-476c-8fde-abc3bd38d1b8"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxmy204g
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a293f192-4624-45b5-8d52-42ca27e0fda2","externalId":"sp5mcwxmy204g-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.270Z","lastModified":"2026-12-20T06:50:37.270Z","location":"http://127.0.0.1:37045/scim/v2/Users/a293f192-4624-45b5-8d52-42ca27e0fda2"},"userName":"sp5mcwxmy204g-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwxmy204g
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2427ca68-0523-44ff-b300-c68fe4dd8f3c","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.094Z","lastModified":"2026-12-20T06:50:36.094Z","location":"http://127.0.0.1:37045/scim/v2/Users/2427ca68-0523-44ff-b300-c68fe4dd8f3c"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2ea9c2a-9390-4096-8d77-7c9ecfb7ff1b","externalId":"sp5mcwxnau12s-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.114Z","lastModified":"2026-12-20T06:50:36.114Z","location":"http://127.0.0.1:37045/scim/v2/Users/a2ea9c2a-9390-4096-8d77-7c9ecfb7ff1b"},"userName":"sp5mcwxnau12s-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0978c40e-896d-40c1-befe-bdab435f3185","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.436Z","lastModified":"2026-12-20T06:50:35.436Z","location":"http://127.0.0.1:37045/scim/v2/Users/0978c40e-896d-40c1-befe-bdab435f3185"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3220e113-7d69-4a01-bf3c-8d38dee6049e","externalId":"sp5mcwxg47b77-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.466Z","lastModified":"2026-12-20T06:50:35.466Z","location":"http://127.0.0.1:37045/scim/v2/Users/3220e113-7d69-4a01-bf3c-8d38dee6049e"},"userName":"sp5mcwxg47b77-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users/0978c40e-896d-40c1-befe-bdab435f3185
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0978c40e-896d-40c1-befe-bdab435f3185","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.436Z","lastModified":"2026-12-20T06:50:35.436Z","location":"http://127.0.0.1:37045/scim/v2/Users/0978c40e-896d-40c1-befe-bdab435f3185"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcf9bd9e-6ca1-49f8-86d5-c94f4f1c87b9","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.091Z","lastModified":"2026-12-20T06:50:36.091Z","location":"http://127.0.0.1:37045/scim/v2/Users/dcf9bd9e-6ca1-49f8-86d5-c94f4f1c87b9"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07908c7e-bc92-4180-a3d1-ae014e947013","externalId":"sp5mcwxyn1xq1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.117Z","lastModified":"2026-12-20T06:50:36.117Z","location":"http://127.0.0.1:37045/scim/v2/Users/07908c7e-bc92-4180-a3d1-ae014e947013"},"userName":"sp5mcwxyn1xq1-a_q@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1a99934-b9fc-4ba8-8a42-bf0b46009527","externalId":"sp5mcwxkc78kj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.247Z","lastModified":"2026-12-20T06:50:37.247Z","location":"http://127.0.0.1:37045/scim/v2/Users/d1a99934-b9fc-4ba8-8a42-bf0b46009527"},"userName":"sp5mcwxkc78kj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
