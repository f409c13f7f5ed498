---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx4wx7qi-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"626e89f1-644b-4d23-8f08-cae456a416e4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.465Z","lastModified":"2026-12-20T06:50:35.465Z","location":"http://127.0.0.1:37045/scim/v2/Groups/626e89f1-644b-4d23-8f08-cae456a416e4"},"displayName":"sp5mcwx4wx7qi-one"}'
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
      - rfc.list.groups
    url: http://127.0.0.1:37045/scim/v2/Groups?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.443Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"22b137e5-83d8-4dd4-8756-a255c22e6adc"},{"value":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0"},{"value":"4009394b-a130-484a-8ed7-2a661152dc27"},{"value":"dc3f6af1-5fe8-4a8d-af45-14ce410b4e35"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e647c8e-3db0-4c9a-8e5f-e3d395e1eae5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.387Z","lastModified":"2026-12-20T06:50:35.387Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2e647c8e-3db0-4c9a-8e5f-e3d395e1eae5"},"displayName":"sp5mcwxt87btm-new"}],"startIndex":1,"itemsPerPage":2,"totalResults":9}'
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
      - rfc.list.no-group-match
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxpdfs1p%40example.com%22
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.no-match
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1sosc%40example.com%22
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
    body: '{"displayName":"sp5mcwxd9yv2z-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.one-type
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c8660dfd-f9b8-47bd-aff9-a42805b4ade4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.865Z","lastModified":"2026-12-20T06:50:34.865Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c8660dfd-f9b8-47bd-aff9-a42805b4ade4"},"displayName":"sp5mcwxd9yv2z-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxd9yv2z-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxd9yv2z-ada@example.com"}],"externalId":"sp5mcwxd9yv2z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd9yv2z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.one-type
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0dc3fb8-0b8a-43e5-a917-13cb99b3079a","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.874Z","lastModified":"2026-12-20T06:50:34.874Z","location":"http://127.0.0.1:37045/scim/v2/Users/d0dc3fb8-0b8a-43e5-a917-13cb99b3079a"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:37045/scim/v2/Users/d0dc3fb8-0b8a-43e5-a917-13cb99b3079a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0dc3fb8-0b8a-43e5-a917-13cb99b3079a","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.874Z","lastModified":"2026-12-20T06:50:34.874Z","location":"http://127.0.0.1:37045/scim/v2/Users/d0dc3fb8-0b8a-43e5-a917-13cb99b3079a"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c8660dfd-f9b8-47bd-aff9-a42805b4ade4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.865Z","lastModified":"2026-12-20T06:50:34.865Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c8660dfd-f9b8-47bd-aff9-a42805b4ade4"},"displayName":"sp5mcwxd9yv2z-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:37045/scim/v2/Users?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0dc3fb8-0b8a-43e5-a917-13cb99b3079a","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.874Z","lastModified":"2026-12-20T06:50:34.874Z","location":"http://127.0.0.1:37045/scim/v2/Users/d0dc3fb8-0b8a-43e5-a917-13cb99b3079a"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.too-many
    url: http://127.0.0.1:37045/scim/v2/Users?attributes=userName
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"f37fbed2-2295-488a-ab74-246449d0485e","userName":"sp5mcwxzexmaj-ada@example.com"},{"id":"bf457026-d89c-4570-8680-95546baf82af","userName":"sp5mcwx3zx5ck-ada@example.com"},{"id":"1147875f-7f25-4f9b-be0c-20af55b9dd34","userName":"sp5mcwxrjfjlg-ada@example.com"},{"id":"57590936-b91c-4615-b5d5-685d224e331a","userName":""},{"id":"7b077fa8-8bc8-4bc8-9cfe-3cc44bd2e0b7","userName":"sp5mcwxz9q9jv-ada@example.com"},{"id":"dd54a062-e266-4886-a3c4-5474c45d907b","userName":"sp5mcwx9gdmfv-new@example.com"},{"id":"b31d7df5-6cb6-4533-85da-6e78071ac74e","userName":"sp5mcwxw0qiot-ada@example.com"},{"id":"1094fade-299b-46ce-92ca-a0d972673fb8","userName":"sp5mcwx5v3388-ada@example.com"},{"id":"1da21870-a5e7-4337-94cd-541558b60df8","userName":"sp5mcwxi2yrpl-ada@example.com"},{"id":"79291b7c-4b99-4e58-b6b2-1e50de182fa2","userName":"sp5mcwxj4yex5-ada@example.com"},{"id":"f668de6f-291b-43ea-b546-50765ce83c6c","userName":"sp5mcwxj84cbh-ada@example.com"}],"startIndex":1,"itemsPerPage":20,"totalResults":11}'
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
      - rfc.list.unknown-parameter
    url: http://127.0.0.1:37045/scim/v2/Users?count=1&noSuchParameter=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"023eea48-aec9-482f-9f0e-e0538d7f3ed6","externalId":"sp5mcwx19musz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.186Z","lastModified":"2026-12-20T06:50:37.186Z","location":"http://127.0.0.1:37045/scim/v2/Users/023eea48-aec9-482f-9f0e-e0538d7f3ed6"},"userName":"sp5mcwx19musz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx19musz","active":true,"emails":[{"value":"sp5mcwx19musz-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":12}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwx4rl3uv","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rl3uv-one@example.com"}],"externalId":"sp5mcwx4rl3uv-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4rl3uv-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.users
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"775b88f6-53ba-439f-a0ac-c49cfb04a739","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.464Z","lastModified":"2026-12-20T06:50:35.464Z","location":"http://127.0.0.1:37045/scim/v2/Users/775b88f6-53ba-439f-a0ac-c49cfb04a739"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx4rl3uv","active":true,"emails":[{"value":"sp5mcwx4rl3uv-one@example.com","type":"work","primary":true}]}'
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
      - rfc.list.users
    url: http://127.0.0.1:37045/scim/v2/Users?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"22b137e5-83d8-4dd4-8756-a255c22e6adc","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.267Z","lastModified":"2026-12-20T06:50:35.267Z","location":"http://127.0.0.1:37045/scim/v2/Users/22b137e5-83d8-4dd4-8756-a255c22e6adc"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0","externalId":"sp5mcwx5ttu81-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.268Z","lastModified":"2026-12-20T06:50:35.268Z","location":"http://127.0.0.1:37045/scim/v2/Users/d1888a39-5778-4ffc-92a9-914dbc5ae7f0"},"userName":"sp5mcwx5ttu81-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd4@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":19}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbs4y8t","emails":[{"primary":true,"type":"work","value":"sp5mcwxbs4y8t-ada@example.com"}],"externalId":"sp5mcwxbs4y8t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbs4y8t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.list-schema
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"327c40aa-cc95-4d54-b8f7-2559f33d4e44","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.264Z","lastModified":"2026-12-20T06:50:37.264Z","location":"http://127.0.0.1:37045/scim/v2/Users/327c40aa-cc95-4d54-b8f7-2559f33d4e44"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxbs4y8t","emails":[{"primary":true,"type":"work","value":"sp5mcwxbs4y8t-ben@example.com"}],"externalId":"sp5mcwxbs4y8t-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbs4y8t-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.list-schema
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9f34174-f70e-424d-9259-aca4588d18f6","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.276Z","lastModified":"2026-12-20T06:50:37.276Z","location":"http://127.0.0.1:37045/scim/v2/Users/a9f34174-f70e-424d-9259-aca4588d18f6"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.response.list-schema
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88ce0107-b234-4595-9621-821da1fc5743","externalId":"sp5mcwxt0qm7d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.244Z","lastModified":"2026-12-20T06:50:37.244Z","location":"http://127.0.0.1:37045/scim/v2/Users/88ce0107-b234-4595-9621-821da1fc5743"},"userName":"sp5mcwxt0qm7d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt0qm7d","active":true,"emails":[{"value":"sp5mcwxt0qm7d-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":17}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
