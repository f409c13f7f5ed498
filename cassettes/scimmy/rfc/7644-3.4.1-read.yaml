---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx7q72oe-first","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4bb0f06-c193-48be-b744-95d829c93c23","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.357Z","lastModified":"2026-12-24T20:43:34.357Z","location":"http://127.0.0.1:37625/scim/v2/Groups/f4bb0f06-c193-48be-b744-95d829c93c23"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7q72oe-second","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"95446861-9b33-4c75-9c3a-ed98ebffc7a2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.359Z","lastModified":"2026-12-24T20:43:34.359Z","location":"http://127.0.0.1:37625/scim/v2/Groups/95446861-9b33-4c75-9c3a-ed98ebffc7a2"},"displayName":"sp5mcwx7q72oe-second"}'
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
      - rfc.read.group
    url: http://127.0.0.1:37625/scim/v2/Groups/f4bb0f06-c193-48be-b744-95d829c93c23
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4bb0f06-c193-48be-b744-95d829c93c23","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.357Z","lastModified":"2026-12-24T20:43:34.357Z","location":"http://127.0.0.1:37625/scim/v2/Groups/f4bb0f06-c193-48be-b744-95d829c93c23"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7e4dyt","emails":[{"primary":true,"type":"work","value":"sp5mcwx7e4dyt-ada.mail@example.com"}],"externalId":"sp5mcwx7e4dyt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7e4dyt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a4ca7db-94dc-44bc-805c-aadc534109cd","externalId":"sp5mcwx7e4dyt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.397Z","lastModified":"2026-12-24T20:43:37.397Z","location":"http://127.0.0.1:37625/scim/v2/Users/3a4ca7db-94dc-44bc-805c-aadc534109cd"},"userName":"sp5mcwx7e4dyt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7e4dyt","active":true,"emails":[{"value":"sp5mcwx7e4dyt-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7e4dyt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96debab9-0fdb-45b5-83cf-98b4218f5382","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.402Z","lastModified":"2026-12-24T20:43:37.402Z","location":"http://127.0.0.1:37625/scim/v2/Groups/96debab9-0fdb-45b5-83cf-98b4218f5382"},"displayName":"sp5mcwx7e4dyt-ops"}'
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
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37625/scim/v2/Groups/3a4ca7db-94dc-44bc-805c-aadc534109cd?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      3a4ca7db-94dc-44bc-805c-aadc534109cd not found"}'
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
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37625/scim/v2/Users/96debab9-0fdb-45b5-83cf-98b4218f5382?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      96debab9-0fdb-45b5-83cf-98b4218f5382 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxprkfol","emails":[{"primary":true,"type":"work","value":"sp5mcwxprkfol-ada.mail@example.com"}],"externalId":"sp5mcwxprkfol-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxprkfol-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d552a7e2-99b7-4f78-bbdd-97577b779c95","externalId":"sp5mcwxprkfol-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.436Z","lastModified":"2026-12-24T20:43:31.436Z","location":"http://127.0.0.1:37625/scim/v2/Users/d552a7e2-99b7-4f78-bbdd-97577b779c95"},"userName":"sp5mcwxprkfol-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxprkfol","active":true,"emails":[{"value":"sp5mcwxprkfol-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d552a7e2-99b7-4f78-bbdd-97577b779c95"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"71fd1172-2413-4076-867a-1435c3228c69","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.443Z","lastModified":"2026-12-24T20:43:31.443Z","location":"http://127.0.0.1:37625/scim/v2/Groups/71fd1172-2413-4076-867a-1435c3228c69"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d552a7e2-99b7-4f78-bbdd-97577b779c95"}]}'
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
      - rfc.read.listed-group
    url: http://127.0.0.1:37625/scim/v2/Groups/71fd1172-2413-4076-867a-1435c3228c69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"71fd1172-2413-4076-867a-1435c3228c69","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.443Z","lastModified":"2026-12-24T20:43:31.443Z","location":"http://127.0.0.1:37625/scim/v2/Groups/71fd1172-2413-4076-867a-1435c3228c69"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d552a7e2-99b7-4f78-bbdd-97577b779c95"}]}'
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
      - rfc.read.listed-group
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxprkfol-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"71fd1172-2413-4076-867a-1435c3228c69","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.443Z","lastModified":"2026-12-24T20:43:31.443Z","location":"http://127.0.0.1:37625/scim/v2/Groups/71fd1172-2413-4076-867a-1435c3228c69"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"d552a7e2-99b7-4f78-bbdd-97577b779c95"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada listed sp5mcwxaknfpe","emails":[{"primary":true,"type":"work","value":"sp5mcwxaknfpe-ada.mail@example.com"}],"externalId":"sp5mcwxaknfpe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaknfpe-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2a810a4-7e10-4555-84f7-92e5431ef490","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.412Z","lastModified":"2026-12-24T20:43:31.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/a2a810a4-7e10-4555-84f7-92e5431ef490"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.read.listed-user
    url: http://127.0.0.1:37625/scim/v2/Users/a2a810a4-7e10-4555-84f7-92e5431ef490
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2a810a4-7e10-4555-84f7-92e5431ef490","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.412Z","lastModified":"2026-12-24T20:43:31.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/a2a810a4-7e10-4555-84f7-92e5431ef490"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.read.listed-user
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxaknfpe-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2a810a4-7e10-4555-84f7-92e5431ef490","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.412Z","lastModified":"2026-12-24T20:43:31.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/a2a810a4-7e10-4555-84f7-92e5431ef490"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-first.mail@example.com"}],"externalId":"sp5mcwx4keqtk-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-first@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a78ebdc2-fb95-41d8-80db-dd02ce4e9038","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.340Z","lastModified":"2026-12-24T20:43:34.340Z","location":"http://127.0.0.1:37625/scim/v2/Users/a78ebdc2-fb95-41d8-80db-dd02ce4e9038"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-second.mail@example.com"}],"externalId":"sp5mcwx4keqtk-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-second@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"527c5d2f-9a00-4977-9527-4b70689f7051","externalId":"sp5mcwx4keqtk-second-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.344Z","lastModified":"2026-12-24T20:43:34.344Z","location":"http://127.0.0.1:37625/scim/v2/Users/527c5d2f-9a00-4977-9527-4b70689f7051"},"userName":"sp5mcwx4keqtk-second@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-second.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.read.user
    url: http://127.0.0.1:37625/scim/v2/Users/a78ebdc2-fb95-41d8-80db-dd02ce4e9038
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a78ebdc2-fb95-41d8-80db-dd02ce4e9038","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.340Z","lastModified":"2026-12-24T20:43:34.340Z","location":"http://127.0.0.1:37625/scim/v2/Users/a78ebdc2-fb95-41d8-80db-dd02ce4e9038"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
