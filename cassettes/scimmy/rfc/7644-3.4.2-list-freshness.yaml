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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkrjknz","emails":[{"primary":true,"type":"work","value":"sp5mcwxkrjknz-ada.mail@example.com"}],"externalId":"sp5mcwxkrjknz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkrjknz-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9ad8518-5084-4978-9cd5-b43533bed184","externalId":"sp5mcwxkrjknz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.716Z","lastModified":"2026-12-24T22:34:47.716Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9ad8518-5084-4978-9cd5-b43533bed184"},"userName":"sp5mcwxkrjknz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkrjknz","active":true,"emails":[{"value":"sp5mcwxkrjknz-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9ad8518-5084-4978-9cd5-b43533bed184","externalId":"sp5mcwxkrjknz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.716Z","lastModified":"2026-12-24T22:34:47.716Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9ad8518-5084-4978-9cd5-b43533bed184"},"userName":"sp5mcwxkrjknz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkrjknz","active":true,"emails":[{"value":"sp5mcwxkrjknz-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/c9ad8518-5084-4978-9cd5-b43533bed184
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f8a0d86c-87b4-4748-b47f-3864c4d7d635","meta":{"resourceType":"Group","created":"2026-12-24T22:34:23.708Z","lastModified":"2026-12-24T22:34:23.708Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f8a0d86c-87b4-4748-b47f-3864c4d7d635"},"displayName":"sp5mcwx8yfz5a-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f8a0d86c-87b4-4748-b47f-3864c4d7d635","meta":{"resourceType":"Group","created":"2026-12-24T22:34:23.708Z","lastModified":"2026-12-24T22:34:23.708Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f8a0d86c-87b4-4748-b47f-3864c4d7d635"},"displayName":"sp5mcwx8yfz5a-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f8a0d86c-87b4-4748-b47f-3864c4d7d635
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f8a0d86c-87b4-4748-b47f-3864c4d7d635","meta":{"resourceType":"Group","created":"2026-12-24T22:34:23.708Z","lastModified":"2026-12-24T22:34:23.757Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f8a0d86c-87b4-4748-b47f-3864c4d7d635"},"displayName":"sp5mcwx8yfz5a-support"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-support%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f8a0d86c-87b4-4748-b47f-3864c4d7d635","meta":{"resourceType":"Group","created":"2026-12-24T22:34:23.708Z","lastModified":"2026-12-24T22:34:23.757Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f8a0d86c-87b4-4748-b47f-3864c4d7d635"},"displayName":"sp5mcwx8yfz5a-support"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-ops%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0ukv2u","emails":[{"primary":true,"type":"work","value":"sp5mcwx0ukv2u-ada.mail@example.com"}],"externalId":"sp5mcwx0ukv2u-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0ukv2u-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40d7302e-66a2-42ea-bb4f-a5473baeeef7","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.487Z","lastModified":"2026-12-24T22:34:47.487Z","location":"http://127.0.0.1:43367/scim/v2/Users/40d7302e-66a2-42ea-bb4f-a5473baeeef7"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/40d7302e-66a2-42ea-bb4f-a5473baeeef7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40d7302e-66a2-42ea-bb4f-a5473baeeef7","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.487Z","lastModified":"2026-12-24T22:34:47.487Z","location":"http://127.0.0.1:43367/scim/v2/Users/40d7302e-66a2-42ea-bb4f-a5473baeeef7"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40d7302e-66a2-42ea-bb4f-a5473baeeef7","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.487Z","lastModified":"2026-12-24T22:34:47.487Z","location":"http://127.0.0.1:43367/scim/v2/Users/40d7302e-66a2-42ea-bb4f-a5473baeeef7"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/40d7302e-66a2-42ea-bb4f-a5473baeeef7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40d7302e-66a2-42ea-bb4f-a5473baeeef7","externalId":"sp5mcwx0ukv2u-new","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.487Z","lastModified":"2026-12-24T22:34:47.545Z","location":"http://127.0.0.1:43367/scim/v2/Users/40d7302e-66a2-42ea-bb4f-a5473baeeef7"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40d7302e-66a2-42ea-bb4f-a5473baeeef7","externalId":"sp5mcwx0ukv2u-new","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.487Z","lastModified":"2026-12-24T22:34:47.545Z","location":"http://127.0.0.1:43367/scim/v2/Users/40d7302e-66a2-42ea-bb4f-a5473baeeef7"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx0ukv2u","active":true,"emails":[{"value":"sp5mcwx0ukv2u-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-old%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf6n16m","emails":[{"primary":true,"type":"work","value":"sp5mcwxf6n16m-ada.mail@example.com"}],"externalId":"sp5mcwxf6n16m-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf6n16m-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e850758b-8b24-431d-9c99-80a0025c9a16","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.327Z","lastModified":"2026-12-24T22:34:47.327Z","location":"http://127.0.0.1:43367/scim/v2/Users/e850758b-8b24-431d-9c99-80a0025c9a16"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/e850758b-8b24-431d-9c99-80a0025c9a16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e850758b-8b24-431d-9c99-80a0025c9a16","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.327Z","lastModified":"2026-12-24T22:34:47.327Z","location":"http://127.0.0.1:43367/scim/v2/Users/e850758b-8b24-431d-9c99-80a0025c9a16"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e850758b-8b24-431d-9c99-80a0025c9a16","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.327Z","lastModified":"2026-12-24T22:34:47.327Z","location":"http://127.0.0.1:43367/scim/v2/Users/e850758b-8b24-431d-9c99-80a0025c9a16"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess sp5mcwxf6n16m","emails":[{"primary":true,"type":"work","value":"sp5mcwxf6n16m-ada.mail@example.com"}],"externalId":"sp5mcwxf6n16m-new","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf6n16m-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/e850758b-8b24-431d-9c99-80a0025c9a16
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e850758b-8b24-431d-9c99-80a0025c9a16","externalId":"sp5mcwxf6n16m-new","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.327Z","lastModified":"2026-12-24T22:34:47.394Z","location":"http://127.0.0.1:43367/scim/v2/Users/e850758b-8b24-431d-9c99-80a0025c9a16"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e850758b-8b24-431d-9c99-80a0025c9a16","externalId":"sp5mcwxf6n16m-new","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.327Z","lastModified":"2026-12-24T22:34:47.394Z","location":"http://127.0.0.1:43367/scim/v2/Users/e850758b-8b24-431d-9c99-80a0025c9a16"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf6n16m","active":true,"emails":[{"value":"sp5mcwxf6n16m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-old%22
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
