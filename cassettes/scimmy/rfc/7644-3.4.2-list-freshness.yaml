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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"303717d6-c696-4be8-bdd7-b3167506cd6a","externalId":"sp5mcwxkrjknz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.750Z","lastModified":"2026-12-24T20:43:33.750Z","location":"http://127.0.0.1:37625/scim/v2/Users/303717d6-c696-4be8-bdd7-b3167506cd6a"},"userName":"sp5mcwxkrjknz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"303717d6-c696-4be8-bdd7-b3167506cd6a","externalId":"sp5mcwxkrjknz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.750Z","lastModified":"2026-12-24T20:43:33.750Z","location":"http://127.0.0.1:37625/scim/v2/Users/303717d6-c696-4be8-bdd7-b3167506cd6a"},"userName":"sp5mcwxkrjknz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/303717d6-c696-4be8-bdd7-b3167506cd6a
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkrjknz-ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d61dc89d-8228-41cf-9a06-aef3f371eb80","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.881Z","lastModified":"2026-12-24T20:43:30.881Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d61dc89d-8228-41cf-9a06-aef3f371eb80"},"displayName":"sp5mcwx8yfz5a-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d61dc89d-8228-41cf-9a06-aef3f371eb80","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.881Z","lastModified":"2026-12-24T20:43:30.881Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d61dc89d-8228-41cf-9a06-aef3f371eb80"},"displayName":"sp5mcwx8yfz5a-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d61dc89d-8228-41cf-9a06-aef3f371eb80
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d61dc89d-8228-41cf-9a06-aef3f371eb80","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.881Z","lastModified":"2026-12-24T20:43:30.888Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d61dc89d-8228-41cf-9a06-aef3f371eb80"},"displayName":"sp5mcwx8yfz5a-support"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-support%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d61dc89d-8228-41cf-9a06-aef3f371eb80","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.881Z","lastModified":"2026-12-24T20:43:30.888Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d61dc89d-8228-41cf-9a06-aef3f371eb80"},"displayName":"sp5mcwx8yfz5a-support"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx8yfz5a-ops%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"acd443fa-eaba-4256-86e9-d97e6eff0ed5","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.715Z","lastModified":"2026-12-24T20:43:33.715Z","location":"http://127.0.0.1:37625/scim/v2/Users/acd443fa-eaba-4256-86e9-d97e6eff0ed5"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/acd443fa-eaba-4256-86e9-d97e6eff0ed5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"acd443fa-eaba-4256-86e9-d97e6eff0ed5","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.715Z","lastModified":"2026-12-24T20:43:33.715Z","location":"http://127.0.0.1:37625/scim/v2/Users/acd443fa-eaba-4256-86e9-d97e6eff0ed5"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"acd443fa-eaba-4256-86e9-d97e6eff0ed5","externalId":"sp5mcwx0ukv2u-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.715Z","lastModified":"2026-12-24T20:43:33.715Z","location":"http://127.0.0.1:37625/scim/v2/Users/acd443fa-eaba-4256-86e9-d97e6eff0ed5"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/acd443fa-eaba-4256-86e9-d97e6eff0ed5
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"acd443fa-eaba-4256-86e9-d97e6eff0ed5","externalId":"sp5mcwx0ukv2u-new","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.715Z","lastModified":"2026-12-24T20:43:33.723Z","location":"http://127.0.0.1:37625/scim/v2/Users/acd443fa-eaba-4256-86e9-d97e6eff0ed5"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"acd443fa-eaba-4256-86e9-d97e6eff0ed5","externalId":"sp5mcwx0ukv2u-new","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.715Z","lastModified":"2026-12-24T20:43:33.723Z","location":"http://127.0.0.1:37625/scim/v2/Users/acd443fa-eaba-4256-86e9-d97e6eff0ed5"},"userName":"sp5mcwx0ukv2u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0ukv2u-old%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"862ec04e-ae95-4485-b316-63d926fdf84b","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.699Z","lastModified":"2026-12-24T20:43:33.699Z","location":"http://127.0.0.1:37625/scim/v2/Users/862ec04e-ae95-4485-b316-63d926fdf84b"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/862ec04e-ae95-4485-b316-63d926fdf84b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"862ec04e-ae95-4485-b316-63d926fdf84b","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.699Z","lastModified":"2026-12-24T20:43:33.699Z","location":"http://127.0.0.1:37625/scim/v2/Users/862ec04e-ae95-4485-b316-63d926fdf84b"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"862ec04e-ae95-4485-b316-63d926fdf84b","externalId":"sp5mcwxf6n16m-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.699Z","lastModified":"2026-12-24T20:43:33.699Z","location":"http://127.0.0.1:37625/scim/v2/Users/862ec04e-ae95-4485-b316-63d926fdf84b"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/862ec04e-ae95-4485-b316-63d926fdf84b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"862ec04e-ae95-4485-b316-63d926fdf84b","externalId":"sp5mcwxf6n16m-new","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.699Z","lastModified":"2026-12-24T20:43:33.708Z","location":"http://127.0.0.1:37625/scim/v2/Users/862ec04e-ae95-4485-b316-63d926fdf84b"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"862ec04e-ae95-4485-b316-63d926fdf84b","externalId":"sp5mcwxf6n16m-new","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.699Z","lastModified":"2026-12-24T20:43:33.708Z","location":"http://127.0.0.1:37625/scim/v2/Users/862ec04e-ae95-4485-b316-63d926fdf84b"},"userName":"sp5mcwxf6n16m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf6n16m-old%22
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
