---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqds1gc","emails":[{"primary":true,"type":"work","value":"sp5mcwxqds1gc-old.mail@example.com"}],"externalId":"sp5mcwxqds1gc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqds1gc-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f901834f-81a0-4ad7-b6e8-f6251b54fbfc","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.819Z","lastModified":"2026-12-24T20:43:33.819Z","location":"http://127.0.0.1:37625/scim/v2/Users/f901834f-81a0-4ad7-b6e8-f6251b54fbfc"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqds1gc","active":true,"emails":[{"value":"sp5mcwxqds1gc-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f901834f-81a0-4ad7-b6e8-f6251b54fbfc","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.819Z","lastModified":"2026-12-24T20:43:33.819Z","location":"http://127.0.0.1:37625/scim/v2/Users/f901834f-81a0-4ad7-b6e8-f6251b54fbfc"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqds1gc","active":true,"emails":[{"value":"sp5mcwxqds1gc-old.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:37625/scim/v2/Users/f901834f-81a0-4ad7-b6e8-f6251b54fbfc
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
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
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
    body: '{"displayName":"sp5mcwxpyzz8w-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5184662e-2e9a-4371-93d3-f2d3cd42b288","meta":{"resourceType":"Group","created":"2026-12-24T20:43:28.876Z","lastModified":"2026-12-24T20:43:28.876Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5184662e-2e9a-4371-93d3-f2d3cd42b288"},"displayName":"sp5mcwxpyzz8w-old"}'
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
      - rfc.delete.group
    url: http://127.0.0.1:37625/scim/v2/Groups/5184662e-2e9a-4371-93d3-f2d3cd42b288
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
      - rfc.delete.group
    url: http://127.0.0.1:37625/scim/v2/Groups/5184662e-2e9a-4371-93d3-f2d3cd42b288
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      5184662e-2e9a-4371-93d3-f2d3cd42b288 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1b9t5h-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-again
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ea0f76e-8388-4495-9a93-03c9a69f5416","meta":{"resourceType":"Group","created":"2026-12-24T20:43:41.145Z","lastModified":"2026-12-24T20:43:41.145Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1ea0f76e-8388-4495-9a93-03c9a69f5416"},"displayName":"sp5mcwx1b9t5h-old"}'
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
      - rfc.delete.group-again
    url: http://127.0.0.1:37625/scim/v2/Groups/1ea0f76e-8388-4495-9a93-03c9a69f5416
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
      - rfc.delete.group-again
    url: http://127.0.0.1:37625/scim/v2/Groups/1ea0f76e-8388-4495-9a93-03c9a69f5416
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      1ea0f76e-8388-4495-9a93-03c9a69f5416 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhia01u","emails":[{"primary":true,"type":"work","value":"sp5mcwxhia01u-ada.mail@example.com"}],"externalId":"sp5mcwxhia01u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhia01u-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe504c20-280e-41fb-bed0-009b5bcdf436","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.143Z","lastModified":"2026-12-24T20:43:31.143Z","location":"http://127.0.0.1:37625/scim/v2/Users/fe504c20-280e-41fb-bed0-009b5bcdf436"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Users/fe504c20-280e-41fb-bed0-009b5bcdf436
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe504c20-280e-41fb-bed0-009b5bcdf436","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.143Z","lastModified":"2026-12-24T20:43:31.143Z","location":"http://127.0.0.1:37625/scim/v2/Users/fe504c20-280e-41fb-bed0-009b5bcdf436"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-ops","members":[{"value":"fe504c20-280e-41fb-bed0-009b5bcdf436"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dfeddff3-58eb-4bb1-8647-eeb817376007","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.148Z","lastModified":"2026-12-24T20:43:31.148Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dfeddff3-58eb-4bb1-8647-eeb817376007"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"fe504c20-280e-41fb-bed0-009b5bcdf436"}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Groups/dfeddff3-58eb-4bb1-8647-eeb817376007
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dfeddff3-58eb-4bb1-8647-eeb817376007","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.148Z","lastModified":"2026-12-24T20:43:31.148Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dfeddff3-58eb-4bb1-8647-eeb817376007"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"fe504c20-280e-41fb-bed0-009b5bcdf436"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-dev","members":[{"value":"fe504c20-280e-41fb-bed0-009b5bcdf436"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8228b706-f1c0-47e9-aa0d-4d70643b4d8c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.153Z","lastModified":"2026-12-24T20:43:31.153Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8228b706-f1c0-47e9-aa0d-4d70643b4d8c"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"fe504c20-280e-41fb-bed0-009b5bcdf436"}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Groups/8228b706-f1c0-47e9-aa0d-4d70643b4d8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8228b706-f1c0-47e9-aa0d-4d70643b4d8c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.153Z","lastModified":"2026-12-24T20:43:31.153Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8228b706-f1c0-47e9-aa0d-4d70643b4d8c"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"fe504c20-280e-41fb-bed0-009b5bcdf436"}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Groups/dfeddff3-58eb-4bb1-8647-eeb817376007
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Groups/dfeddff3-58eb-4bb1-8647-eeb817376007
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      dfeddff3-58eb-4bb1-8647-eeb817376007 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Users/fe504c20-280e-41fb-bed0-009b5bcdf436
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe504c20-280e-41fb-bed0-009b5bcdf436","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.143Z","lastModified":"2026-12-24T20:43:31.143Z","location":"http://127.0.0.1:37625/scim/v2/Users/fe504c20-280e-41fb-bed0-009b5bcdf436"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:37625/scim/v2/Groups/8228b706-f1c0-47e9-aa0d-4d70643b4d8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8228b706-f1c0-47e9-aa0d-4d70643b4d8c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.153Z","lastModified":"2026-12-24T20:43:31.153Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8228b706-f1c0-47e9-aa0d-4d70643b4d8c"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"fe504c20-280e-41fb-bed0-009b5bcdf436"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfxb1zt-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fd306e8f-c7ba-4d65-8f22-ba72242f84b9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.204Z","lastModified":"2026-12-24T20:43:34.204Z","location":"http://127.0.0.1:37625/scim/v2/Groups/fd306e8f-c7ba-4d65-8f22-ba72242f84b9"},"displayName":"sp5mcwxfxb1zt-old"}'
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
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Groups/fd306e8f-c7ba-4d65-8f22-ba72242f84b9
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
    body: '{"displayName":"sp5mcwxfxb1zt-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d2a232a2-d4a7-453e-a209-7a7a0c07dc4f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.209Z","lastModified":"2026-12-24T20:43:34.209Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d2a232a2-d4a7-453e-a209-7a7a0c07dc4f"},"displayName":"sp5mcwxfxb1zt-old"}'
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
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Groups/d2a232a2-d4a7-453e-a209-7a7a0c07dc4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d2a232a2-d4a7-453e-a209-7a7a0c07dc4f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.209Z","lastModified":"2026-12-24T20:43:34.209Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d2a232a2-d4a7-453e-a209-7a7a0c07dc4f"},"displayName":"sp5mcwxfxb1zt-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx36g7r7-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-not-found
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c05635c7-9d2f-460c-b8cf-0d6f515ed8bc","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.827Z","lastModified":"2026-12-24T20:43:33.827Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c05635c7-9d2f-460c-b8cf-0d6f515ed8bc"},"displayName":"sp5mcwx36g7r7-old"}'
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
      - rfc.delete.group-not-found
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c05635c7-9d2f-460c-b8cf-0d6f515ed8bc","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.827Z","lastModified":"2026-12-24T20:43:33.827Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c05635c7-9d2f-460c-b8cf-0d6f515ed8bc"},"displayName":"sp5mcwx36g7r7-old"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.delete.group-not-found
    url: http://127.0.0.1:37625/scim/v2/Groups/c05635c7-9d2f-460c-b8cf-0d6f515ed8bc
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
      - rfc.delete.group-not-found
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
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
    body: '{"displayName":"sp5mcwxv9qmo0-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"53788b79-7d09-4d9d-980b-0fc7412c2a2f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.002Z","lastModified":"2026-12-24T20:43:31.002Z","location":"http://127.0.0.1:37625/scim/v2/Groups/53788b79-7d09-4d9d-980b-0fc7412c2a2f"},"displayName":"sp5mcwxv9qmo0-old"}'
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
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:37625/scim/v2/Groups/53788b79-7d09-4d9d-980b-0fc7412c2a2f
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
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:37625/scim/v2/Groups?count=100
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":100,"totalResults":0}'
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
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:37625/scim/v2/Groups?startIndex=-19&count=20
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
    body: '{"displayName":"sp5mcwxa02uvw-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-status
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1b2578b2-1986-4ff1-9d22-5b572fd94673","meta":{"resourceType":"Group","created":"2026-12-24T20:43:41.831Z","lastModified":"2026-12-24T20:43:41.831Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1b2578b2-1986-4ff1-9d22-5b572fd94673"},"displayName":"sp5mcwxa02uvw-old"}'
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
      - rfc.delete.group-status
    url: http://127.0.0.1:37625/scim/v2/Groups/1b2578b2-1986-4ff1-9d22-5b572fd94673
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
    body: '{"displayName":"sp5mcwxado5qz-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-patch
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"641ca46f-b4c9-4b89-9346-cf7e48fcb903","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.253Z","lastModified":"2026-12-24T20:43:30.253Z","location":"http://127.0.0.1:37625/scim/v2/Groups/641ca46f-b4c9-4b89-9346-cf7e48fcb903"},"displayName":"sp5mcwxado5qz-old"}'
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
      - rfc.delete.group-then-patch
    url: http://127.0.0.1:37625/scim/v2/Groups/641ca46f-b4c9-4b89-9346-cf7e48fcb903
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxado5qz-back"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-patch
    url: http://127.0.0.1:37625/scim/v2/Groups/641ca46f-b4c9-4b89-9346-cf7e48fcb903
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      641ca46f-b4c9-4b89-9346-cf7e48fcb903 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu46d6o-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-put
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52feb10a-c292-419d-aed3-ef2fcc8fa60f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.239Z","lastModified":"2026-12-24T20:43:30.239Z","location":"http://127.0.0.1:37625/scim/v2/Groups/52feb10a-c292-419d-aed3-ef2fcc8fa60f"},"displayName":"sp5mcwxu46d6o-old"}'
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
      - rfc.delete.group-then-put
    url: http://127.0.0.1:37625/scim/v2/Groups/52feb10a-c292-419d-aed3-ef2fcc8fa60f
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
    body: '{"displayName":"sp5mcwxu46d6o-back","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-put
    url: http://127.0.0.1:37625/scim/v2/Groups/52feb10a-c292-419d-aed3-ef2fcc8fa60f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      52feb10a-c292-419d-aed3-ef2fcc8fa60f not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-ada.mail@example.com"}],"externalId":"sp5mcwxolcrqm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d452a19a-6a49-40ba-9be8-d89610dd19a0","externalId":"sp5mcwxolcrqm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.952Z","lastModified":"2026-12-24T20:43:29.952Z","location":"http://127.0.0.1:37625/scim/v2/Users/d452a19a-6a49-40ba-9be8-d89610dd19a0"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:37625/scim/v2/Users/d452a19a-6a49-40ba-9be8-d89610dd19a0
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
    body: '{"active":true,"displayName":"Heir Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-heir.mail@example.com"}],"externalId":"sp5mcwxolcrqm-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a364fea2-b0f6-4d3c-95dd-00e7b695cfd9","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.956Z","lastModified":"2026-12-24T20:43:29.956Z","location":"http://127.0.0.1:37625/scim/v2/Users/a364fea2-b0f6-4d3c-95dd-00e7b695cfd9"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:37625/scim/v2/Users/a364fea2-b0f6-4d3c-95dd-00e7b695cfd9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a364fea2-b0f6-4d3c-95dd-00e7b695cfd9","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.956Z","lastModified":"2026-12-24T20:43:29.956Z","location":"http://127.0.0.1:37625/scim/v2/Users/a364fea2-b0f6-4d3c-95dd-00e7b695cfd9"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxuxfy3n","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxfy3n-ada.mail@example.com"}],"externalId":"sp5mcwxuxfy3n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxfy3n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.inactive-user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1249e765-1a62-4fc1-a54d-71c40978ed4c","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.220Z","lastModified":"2026-12-24T20:43:30.220Z","location":"http://127.0.0.1:37625/scim/v2/Users/1249e765-1a62-4fc1-a54d-71c40978ed4c"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.inactive-user
    url: http://127.0.0.1:37625/scim/v2/Users/1249e765-1a62-4fc1-a54d-71c40978ed4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1249e765-1a62-4fc1-a54d-71c40978ed4c","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.220Z","lastModified":"2026-12-24T20:43:30.220Z","location":"http://127.0.0.1:37625/scim/v2/Users/1249e765-1a62-4fc1-a54d-71c40978ed4c"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.inactive-user
    url: http://127.0.0.1:37625/scim/v2/Users/1249e765-1a62-4fc1-a54d-71c40978ed4c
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
      - rfc.delete.inactive-user
    url: http://127.0.0.1:37625/scim/v2/Users/1249e765-1a62-4fc1-a54d-71c40978ed4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      1249e765-1a62-4fc1-a54d-71c40978ed4c not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ada.mail@example.com"}],"externalId":"sp5mcwx5k7jwp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76fcf778-cd1d-48bd-9447-361d342b2926","externalId":"sp5mcwx5k7jwp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.965Z","lastModified":"2026-12-24T20:43:29.965Z","location":"http://127.0.0.1:37625/scim/v2/Users/76fcf778-cd1d-48bd-9447-361d342b2926"},"userName":"sp5mcwx5k7jwp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ben.mail@example.com"}],"externalId":"sp5mcwx5k7jwp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e85c1410-0ce1-4ece-b241-b99ad6caa712","externalId":"sp5mcwx5k7jwp-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.967Z","lastModified":"2026-12-24T20:43:29.967Z","location":"http://127.0.0.1:37625/scim/v2/Users/e85c1410-0ce1-4ece-b241-b99ad6caa712"},"userName":"sp5mcwx5k7jwp-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"76fcf778-cd1d-48bd-9447-361d342b2926"},{"value":"e85c1410-0ce1-4ece-b241-b99ad6caa712"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae369be2-c9ca-4cba-a44c-5b76210be1de","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.971Z","lastModified":"2026-12-24T20:43:29.971Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ae369be2-c9ca-4cba-a44c-5b76210be1de"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"76fcf778-cd1d-48bd-9447-361d342b2926"},{"value":"e85c1410-0ce1-4ece-b241-b99ad6caa712"}]}'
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
      - rfc.delete.member
    url: http://127.0.0.1:37625/scim/v2/Groups/ae369be2-c9ca-4cba-a44c-5b76210be1de
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae369be2-c9ca-4cba-a44c-5b76210be1de","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.971Z","lastModified":"2026-12-24T20:43:29.971Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ae369be2-c9ca-4cba-a44c-5b76210be1de"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"76fcf778-cd1d-48bd-9447-361d342b2926"},{"value":"e85c1410-0ce1-4ece-b241-b99ad6caa712"}]}'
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
      - rfc.delete.member
    url: http://127.0.0.1:37625/scim/v2/Users/76fcf778-cd1d-48bd-9447-361d342b2926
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
      - rfc.delete.member
    url: http://127.0.0.1:37625/scim/v2/Users/76fcf778-cd1d-48bd-9447-361d342b2926
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      76fcf778-cd1d-48bd-9447-361d342b2926 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.delete.member
    url: http://127.0.0.1:37625/scim/v2/Groups/ae369be2-c9ca-4cba-a44c-5b76210be1de
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae369be2-c9ca-4cba-a44c-5b76210be1de","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.971Z","lastModified":"2026-12-24T20:43:29.971Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ae369be2-c9ca-4cba-a44c-5b76210be1de"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"76fcf778-cd1d-48bd-9447-361d342b2926"},{"value":"e85c1410-0ce1-4ece-b241-b99ad6caa712"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7svkxs","emails":[{"primary":true,"type":"work","value":"sp5mcwx7svkxs-ada.mail@example.com"}],"externalId":"sp5mcwx7svkxs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7svkxs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a0e82f5-1c7a-4eb8-9051-dd6f0b1629c8","externalId":"sp5mcwx7svkxs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.893Z","lastModified":"2026-12-24T20:43:37.893Z","location":"http://127.0.0.1:37625/scim/v2/Users/3a0e82f5-1c7a-4eb8-9051-dd6f0b1629c8"},"userName":"sp5mcwx7svkxs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7svkxs","active":true,"emails":[{"value":"sp5mcwx7svkxs-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"3a0e82f5-1c7a-4eb8-9051-dd6f0b1629c8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da854522-757f-4ed8-a5a1-d17d99dbeda0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.898Z","lastModified":"2026-12-24T20:43:37.898Z","location":"http://127.0.0.1:37625/scim/v2/Groups/da854522-757f-4ed8-a5a1-d17d99dbeda0"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"3a0e82f5-1c7a-4eb8-9051-dd6f0b1629c8"}]}'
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
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:37625/scim/v2/Groups/da854522-757f-4ed8-a5a1-d17d99dbeda0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da854522-757f-4ed8-a5a1-d17d99dbeda0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.898Z","lastModified":"2026-12-24T20:43:37.898Z","location":"http://127.0.0.1:37625/scim/v2/Groups/da854522-757f-4ed8-a5a1-d17d99dbeda0"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"3a0e82f5-1c7a-4eb8-9051-dd6f0b1629c8"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7svkxs-probe","members":[{"value":"2beb8af6-f0fe-4000-8000-335e12c61b48"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2478f9b8-b98b-4802-8137-ff43052359de","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.904Z","lastModified":"2026-12-24T20:43:37.904Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2478f9b8-b98b-4802-8137-ff43052359de"},"displayName":"sp5mcwx7svkxs-probe","members":[{"value":"2beb8af6-f0fe-4000-8000-335e12c61b48"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx39u9pi","emails":[{"primary":true,"type":"work","value":"sp5mcwx39u9pi-ada.mail@example.com"}],"externalId":"sp5mcwx39u9pi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39u9pi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.not-counted
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9516e3e5-3726-4b8d-930c-a6208d5f1df3","externalId":"sp5mcwx39u9pi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.902Z","lastModified":"2026-12-24T20:43:33.902Z","location":"http://127.0.0.1:37625/scim/v2/Users/9516e3e5-3726-4b8d-930c-a6208d5f1df3"},"userName":"sp5mcwx39u9pi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx39u9pi","active":true,"emails":[{"value":"sp5mcwx39u9pi-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.not-counted
    url: http://127.0.0.1:37625/scim/v2/Users/9516e3e5-3726-4b8d-930c-a6208d5f1df3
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
      - rfc.delete.not-counted
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx39u9pi-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-ada.mail@example.com"}],"externalId":"sp5mcwxe8dc52-ada-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.others-untouched
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4624aaa-619b-4023-8b6a-f0ae6e65fd5f","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.286Z","lastModified":"2026-12-24T20:43:33.286Z","location":"http://127.0.0.1:37625/scim/v2/Users/c4624aaa-619b-4023-8b6a-f0ae6e65fd5f"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/c4624aaa-619b-4023-8b6a-f0ae6e65fd5f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4624aaa-619b-4023-8b6a-f0ae6e65fd5f","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.286Z","lastModified":"2026-12-24T20:43:33.286Z","location":"http://127.0.0.1:37625/scim/v2/Users/c4624aaa-619b-4023-8b6a-f0ae6e65fd5f"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Adam Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-adam.mail@example.com"}],"externalId":"sp5mcwxe8dc52-adam-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-adam@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.others-untouched
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cce4886-757a-4788-89a3-f107f2799164","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.295Z","lastModified":"2026-12-24T20:43:33.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/6cce4886-757a-4788-89a3-f107f2799164"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/6cce4886-757a-4788-89a3-f107f2799164
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cce4886-757a-4788-89a3-f107f2799164","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.295Z","lastModified":"2026-12-24T20:43:33.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/6cce4886-757a-4788-89a3-f107f2799164"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/c4624aaa-619b-4023-8b6a-f0ae6e65fd5f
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/6cce4886-757a-4788-89a3-f107f2799164
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cce4886-757a-4788-89a3-f107f2799164","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.295Z","lastModified":"2026-12-24T20:43:33.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/6cce4886-757a-4788-89a3-f107f2799164"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxvdc29v","emails":[{"primary":true,"type":"work","value":"sp5mcwxvdc29v-old.mail@example.com"}],"externalId":"sp5mcwxvdc29v-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvdc29v-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a410d20-6e64-4977-9d40-42a64ab256ac","externalId":"sp5mcwxvdc29v-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:28.920Z","lastModified":"2026-12-24T20:43:28.920Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a410d20-6e64-4977-9d40-42a64ab256ac"},"userName":"sp5mcwxvdc29v-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxvdc29v","active":true,"emails":[{"value":"sp5mcwxvdc29v-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user
    url: http://127.0.0.1:37625/scim/v2/Users/1a410d20-6e64-4977-9d40-42a64ab256ac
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
      - rfc.delete.user
    url: http://127.0.0.1:37625/scim/v2/Users/1a410d20-6e64-4977-9d40-42a64ab256ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      1a410d20-6e64-4977-9d40-42a64ab256ac not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxbek34p","emails":[{"primary":true,"type":"work","value":"sp5mcwxbek34p-old.mail@example.com"}],"externalId":"sp5mcwxbek34p-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbek34p-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-again
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8fe73c03-f5a3-4cee-a148-6ac26dd56375","externalId":"sp5mcwxbek34p-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.135Z","lastModified":"2026-12-24T20:43:41.135Z","location":"http://127.0.0.1:37625/scim/v2/Users/8fe73c03-f5a3-4cee-a148-6ac26dd56375"},"userName":"sp5mcwxbek34p-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxbek34p","active":true,"emails":[{"value":"sp5mcwxbek34p-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-again
    url: http://127.0.0.1:37625/scim/v2/Users/8fe73c03-f5a3-4cee-a148-6ac26dd56375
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
      - rfc.delete.user-again
    url: http://127.0.0.1:37625/scim/v2/Users/8fe73c03-f5a3-4cee-a148-6ac26dd56375
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      8fe73c03-f5a3-4cee-a148-6ac26dd56375 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old.mail@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a81b7ec-22f5-44de-883a-389d58b4faf6","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.188Z","lastModified":"2026-12-24T20:43:34.188Z","location":"http://127.0.0.1:37625/scim/v2/Users/7a81b7ec-22f5-44de-883a-389d58b4faf6"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Users/7a81b7ec-22f5-44de-883a-389d58b4faf6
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old.mail@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0ee682b-7cd9-433a-9aab-bc0bd9caaa40","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.196Z","lastModified":"2026-12-24T20:43:34.196Z","location":"http://127.0.0.1:37625/scim/v2/Users/a0ee682b-7cd9-433a-9aab-bc0bd9caaa40"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:37625/scim/v2/Users/a0ee682b-7cd9-433a-9aab-bc0bd9caaa40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0ee682b-7cd9-433a-9aab-bc0bd9caaa40","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.196Z","lastModified":"2026-12-24T20:43:34.196Z","location":"http://127.0.0.1:37625/scim/v2/Users/a0ee682b-7cd9-433a-9aab-bc0bd9caaa40"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5ga8eb","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ga8eb-old.mail@example.com"}],"externalId":"sp5mcwx5ga8eb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ga8eb-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-not-found
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"643d0041-35ed-4d25-9b32-1849c0c1a6d2","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.805Z","lastModified":"2026-12-24T20:43:33.805Z","location":"http://127.0.0.1:37625/scim/v2/Users/643d0041-35ed-4d25-9b32-1849c0c1a6d2"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5ga8eb","active":true,"emails":[{"value":"sp5mcwx5ga8eb-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-not-found
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"643d0041-35ed-4d25-9b32-1849c0c1a6d2","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.805Z","lastModified":"2026-12-24T20:43:33.805Z","location":"http://127.0.0.1:37625/scim/v2/Users/643d0041-35ed-4d25-9b32-1849c0c1a6d2"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5ga8eb","active":true,"emails":[{"value":"sp5mcwx5ga8eb-old.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.delete.user-not-found
    url: http://127.0.0.1:37625/scim/v2/Users/643d0041-35ed-4d25-9b32-1849c0c1a6d2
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
      - rfc.delete.user-not-found
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwx4lq07x","emails":[{"primary":true,"type":"work","value":"sp5mcwx4lq07x-old.mail@example.com"}],"externalId":"sp5mcwx4lq07x-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4lq07x-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"334447d8-5c38-46d0-81a0-084cadae3a4a","externalId":"sp5mcwx4lq07x-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.990Z","lastModified":"2026-12-24T20:43:30.990Z","location":"http://127.0.0.1:37625/scim/v2/Users/334447d8-5c38-46d0-81a0-084cadae3a4a"},"userName":"sp5mcwx4lq07x-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx4lq07x","active":true,"emails":[{"value":"sp5mcwx4lq07x-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:37625/scim/v2/Users/334447d8-5c38-46d0-81a0-084cadae3a4a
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
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:37625/scim/v2/Users?count=100
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":100,"totalResults":0}'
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
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=-19&count=20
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwx7jjlrb","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jjlrb-old.mail@example.com"}],"externalId":"sp5mcwx7jjlrb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jjlrb-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-status
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12dc6f88-ff6f-4d01-b1f0-b950dca609d8","externalId":"sp5mcwx7jjlrb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.810Z","lastModified":"2026-12-24T20:43:41.810Z","location":"http://127.0.0.1:37625/scim/v2/Users/12dc6f88-ff6f-4d01-b1f0-b950dca609d8"},"userName":"sp5mcwx7jjlrb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7jjlrb","active":true,"emails":[{"value":"sp5mcwx7jjlrb-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-status
    url: http://127.0.0.1:37625/scim/v2/Users/12dc6f88-ff6f-4d01-b1f0-b950dca609d8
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqs3q1l","emails":[{"primary":true,"type":"work","value":"sp5mcwxqs3q1l-old.mail@example.com"}],"externalId":"sp5mcwxqs3q1l-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqs3q1l-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-patch
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef930eae-abd2-4d0e-a999-6b2fe05cfeee","externalId":"sp5mcwxqs3q1l-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.245Z","lastModified":"2026-12-24T20:43:30.245Z","location":"http://127.0.0.1:37625/scim/v2/Users/ef930eae-abd2-4d0e-a999-6b2fe05cfeee"},"userName":"sp5mcwxqs3q1l-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqs3q1l","active":true,"emails":[{"value":"sp5mcwxqs3q1l-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-then-patch
    url: http://127.0.0.1:37625/scim/v2/Users/ef930eae-abd2-4d0e-a999-6b2fe05cfeee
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxqs3q1l-back"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-patch
    url: http://127.0.0.1:37625/scim/v2/Users/ef930eae-abd2-4d0e-a999-6b2fe05cfeee
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      ef930eae-abd2-4d0e-a999-6b2fe05cfeee not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxa8i63u","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old.mail@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-put
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbcf736d-4f19-4004-ae6b-7801e1f27a82","externalId":"sp5mcwxa8i63u-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.230Z","lastModified":"2026-12-24T20:43:30.230Z","location":"http://127.0.0.1:37625/scim/v2/Users/bbcf736d-4f19-4004-ae6b-7801e1f27a82"},"userName":"sp5mcwxa8i63u-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxa8i63u","active":true,"emails":[{"value":"sp5mcwxa8i63u-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-then-put
    url: http://127.0.0.1:37625/scim/v2/Users/bbcf736d-4f19-4004-ae6b-7801e1f27a82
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
    body: '{"active":true,"displayName":"sp5mcwxa8i63u-back","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old.mail@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-put
    url: http://127.0.0.1:37625/scim/v2/Users/bbcf736d-4f19-4004-ae6b-7801e1f27a82
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      bbcf736d-4f19-4004-ae6b-7801e1f27a82 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
