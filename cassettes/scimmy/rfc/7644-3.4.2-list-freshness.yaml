---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-create-and-delete
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkrjknz","emails":[{"primary":true,"type":"work","value":"sp5mcwxkrjknz-ada@example.com"}],"externalId":"sp5mcwxkrjknz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkrjknz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-create-and-delete
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2fce1dac-1ad6-4869-926c-d5d659eba0c7","externalId":"sp5mcwxkrjknz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.521Z","lastModified":"2026-12-20T06:50:34.521Z","location":"http://127.0.0.1:37045/scim/v2/Users/2fce1dac-1ad6-4869-926c-d5d659eba0c7"},"userName":"sp5mcwxkrjknz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkrjknz","active":true,"emails":[{"value":"sp5mcwxkrjknz-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.follows-create-and-delete
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2fce1dac-1ad6-4869-926c-d5d659eba0c7","externalId":"sp5mcwxkrjknz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.521Z","lastModified":"2026-12-20T06:50:34.521Z","location":"http://127.0.0.1:37045/scim/v2/Users/2fce1dac-1ad6-4869-926c-d5d659eba0c7"},"userName":"sp5mcwxkrjknz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkrjknz","active":true,"emails":[{"value":"sp5mcwxkrjknz-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.follows-create-and-delete
    url: http://127.0.0.1:37045/scim/v2/Users/2fce1dac-1ad6-4869-926c-d5d659eba0c7
    method: DELETE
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
      - rfc.list.follows-create-and-delete
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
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
    body: '{"displayName":"sp5mcwx8yfz5a-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-group-patch
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f24ee957-5e02-4869-bb0f-701b9fcdbac8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.512Z","lastModified":"2026-12-20T06:50:34.512Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f24ee957-5e02-4869-bb0f-701b9fcdbac8"},"displayName":"sp5mcwx8yfz5a-ops"}'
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
      - rfc.list.follows-group-patch
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f24ee957-5e02-4869-bb0f-701b9fcdbac8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.512Z","lastModified":"2026-12-20T06:50:34.512Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f24ee957-5e02-4869-bb0f-701b9fcdbac8"},"displayName":"sp5mcwx8yfz5a-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.follows-group-patch
    url: http://127.0.0.1:37045/scim/v2/Groups/f24ee957-5e02-4869-bb0f-701b9fcdbac8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f24ee957-5e02-4869-bb0f-701b9fcdbac8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.512Z","lastModified":"2026-12-20T06:50:34.512Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f24ee957-5e02-4869-bb0f-701b9fcdbac8"},"displayName":"sp5mcwx8yfz5a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx8yfz5a-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-group-patch
    url: http://127.0.0.1:37045/scim/v2/Groups/f24ee957-5e02-4869-bb0f-701b9fcdbac8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f24ee957-5e02-4869-bb0f-701b9fcdbac8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.512Z","lastModified":"2026-12-20T06:50:34.561Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f24ee957-5e02-4869-bb0f-701b9fcdbac8"},"displayName":"sp5mcwx8yfz5a-support"}'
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
      - rfc.list.follows-group-patch
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-support%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f24ee957-5e02-4869-bb0f-701b9fcdbac8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.512Z","lastModified":"2026-12-20T06:50:34.561Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f24ee957-5e02-4869-bb0f-701b9fcdbac8"},"displayName":"sp5mcwx8yfz5a-support"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.follows-group-patch
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-ops%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0ukv2u","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ukv2u-ada@example.com"}],"externalId":"sp5mcwx0ukv2u-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ukv2u-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-patch
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8af72a4d-60fe-41af-b04d-5eda0803ca9d","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.344Z","lastModified":"2026-12-20T06:50:34.344Z","location":"http://127.0.0.1:37045/scim/v2/Users/8af72a4d-60fe-41af-b04d-5eda0803ca9d"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.follows-patch
    url: http://127.0.0.1:37045/scim/v2/Users/8af72a4d-60fe-41af-b04d-5eda0803ca9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8af72a4d-60fe-41af-b04d-5eda0803ca9d","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.344Z","lastModified":"2026-12-20T06:50:34.344Z","location":"http://127.0.0.1:37045/scim/v2/Users/8af72a4d-60fe-41af-b04d-5eda0803ca9d"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.follows-patch
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8af72a4d-60fe-41af-b04d-5eda0803ca9d","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.344Z","lastModified":"2026-12-20T06:50:34.344Z","location":"http://127.0.0.1:37045/scim/v2/Users/8af72a4d-60fe-41af-b04d-5eda0803ca9d"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"externalId","value":"sp5mcwx0ukv2u-new"},{"op":"replace","path":"displayName","value":"countess
      sp5mcwx0ukv2u"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-patch
    url: http://127.0.0.1:37045/scim/v2/Users/8af72a4d-60fe-41af-b04d-5eda0803ca9d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8af72a4d-60fe-41af-b04d-5eda0803ca9d","externalId":"sp5mcwx0ukv2u-new","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.344Z","lastModified":"2026-12-20T06:50:34.412Z","location":"http://127.0.0.1:37045/scim/v2/Users/8af72a4d-60fe-41af-b04d-5eda0803ca9d"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.follows-patch
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8af72a4d-60fe-41af-b04d-5eda0803ca9d","externalId":"sp5mcwx0ukv2u-new","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.344Z","lastModified":"2026-12-20T06:50:34.412Z","location":"http://127.0.0.1:37045/scim/v2/Users/8af72a4d-60fe-41af-b04d-5eda0803ca9d"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.follows-patch
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-old%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf6n16m","emails":[{"primary":true,"type":"work","value":"sp5mcwxf6n16m-ada@example.com"}],"externalId":"sp5mcwxf6n16m-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf6n16m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-put
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdfc149f-abe4-4f39-8581-22346845d49f","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.329Z","lastModified":"2026-12-20T06:50:34.329Z","location":"http://127.0.0.1:37045/scim/v2/Users/fdfc149f-abe4-4f39-8581-22346845d49f"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.follows-put
    url: http://127.0.0.1:37045/scim/v2/Users/fdfc149f-abe4-4f39-8581-22346845d49f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdfc149f-abe4-4f39-8581-22346845d49f","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.329Z","lastModified":"2026-12-20T06:50:34.329Z","location":"http://127.0.0.1:37045/scim/v2/Users/fdfc149f-abe4-4f39-8581-22346845d49f"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.follows-put
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdfc149f-abe4-4f39-8581-22346845d49f","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.329Z","lastModified":"2026-12-20T06:50:34.329Z","location":"http://127.0.0.1:37045/scim/v2/Users/fdfc149f-abe4-4f39-8581-22346845d49f"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess sp5mcwxf6n16m","emails":[{"primary":true,"type":"work","value":"sp5mcwxf6n16m-ada@example.com"}],"externalId":"sp5mcwxf6n16m-new","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf6n16m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.follows-put
    url: http://127.0.0.1:37045/scim/v2/Users/fdfc149f-abe4-4f39-8581-22346845d49f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdfc149f-abe4-4f39-8581-22346845d49f","externalId":"sp5mcwxf6n16m-new","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.329Z","lastModified":"2026-12-20T06:50:34.377Z","location":"http://127.0.0.1:37045/scim/v2/Users/fdfc149f-abe4-4f39-8581-22346845d49f"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.follows-put
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdfc149f-abe4-4f39-8581-22346845d49f","externalId":"sp5mcwxf6n16m-new","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.329Z","lastModified":"2026-12-20T06:50:34.377Z","location":"http://127.0.0.1:37045/scim/v2/Users/fdfc149f-abe4-4f39-8581-22346845d49f"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.follows-put
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-old%22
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
