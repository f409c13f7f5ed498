---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqds1gc","emails":[{"primary":true,"type":"work","value":"sp5mcwxqds1gc-old@example.com"}],"externalId":"sp5mcwxqds1gc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqds1gc-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f519885c-d050-4671-bdda-d826c2b328e2","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.804Z","lastModified":"2026-12-20T06:50:35.804Z","location":"http://127.0.0.1:37045/scim/v2/Users/f519885c-d050-4671-bdda-d826c2b328e2"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqds1gc","active":true,"emails":[{"value":"sp5mcwxqds1gc-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/f519885c-d050-4671-bdda-d826c2b328e2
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2ef87b44-20d6-44f5-ad17-83c6cbbfb6c2","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.703Z","lastModified":"2026-12-20T06:50:36.703Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2ef87b44-20d6-44f5-ad17-83c6cbbfb6c2"},"displayName":"sp5mcwxpyzz8w-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2ef87b44-20d6-44f5-ad17-83c6cbbfb6c2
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2ef87b44-20d6-44f5-ad17-83c6cbbfb6c2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2ef87b44-20d6-44f5-ad17-83c6cbbfb6c2 not found"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b64a796a-7620-4626-aace-ea001c5e2a41","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.748Z","lastModified":"2026-12-20T06:50:36.748Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b64a796a-7620-4626-aace-ea001c5e2a41"},"displayName":"sp5mcwx1b9t5h-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/b64a796a-7620-4626-aace-ea001c5e2a41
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
    url: http://127.0.0.1:37045/scim/v2/Groups/b64a796a-7620-4626-aace-ea001c5e2a41
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      b64a796a-7620-4626-aace-ea001c5e2a41 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhia01u","emails":[{"primary":true,"type":"work","value":"sp5mcwxhia01u-ada@example.com"}],"externalId":"sp5mcwxhia01u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhia01u-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.727Z","lastModified":"2026-12-20T06:50:34.727Z","location":"http://127.0.0.1:37045/scim/v2/Users/3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/3bbb2c55-1102-4a5b-b352-e9a726b4fcb0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.727Z","lastModified":"2026-12-20T06:50:34.727Z","location":"http://127.0.0.1:37045/scim/v2/Users/3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-ops","members":[{"value":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb9b9551-64ea-43bd-a238-3f397498baf6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.770Z","lastModified":"2026-12-20T06:50:34.770Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bb9b9551-64ea-43bd-a238-3f397498baf6"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bb9b9551-64ea-43bd-a238-3f397498baf6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb9b9551-64ea-43bd-a238-3f397498baf6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.770Z","lastModified":"2026-12-20T06:50:34.770Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bb9b9551-64ea-43bd-a238-3f397498baf6"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-dev","members":[{"value":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0155dbc0-c3aa-4a6b-acda-7b484e0ff96d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.808Z","lastModified":"2026-12-20T06:50:34.808Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0155dbc0-c3aa-4a6b-acda-7b484e0ff96d"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/0155dbc0-c3aa-4a6b-acda-7b484e0ff96d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0155dbc0-c3aa-4a6b-acda-7b484e0ff96d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.808Z","lastModified":"2026-12-20T06:50:34.808Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0155dbc0-c3aa-4a6b-acda-7b484e0ff96d"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bb9b9551-64ea-43bd-a238-3f397498baf6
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bb9b9551-64ea-43bd-a238-3f397498baf6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      bb9b9551-64ea-43bd-a238-3f397498baf6 not found"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/3bbb2c55-1102-4a5b-b352-e9a726b4fcb0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.727Z","lastModified":"2026-12-20T06:50:34.727Z","location":"http://127.0.0.1:37045/scim/v2/Users/3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/0155dbc0-c3aa-4a6b-acda-7b484e0ff96d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0155dbc0-c3aa-4a6b-acda-7b484e0ff96d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.808Z","lastModified":"2026-12-20T06:50:34.808Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0155dbc0-c3aa-4a6b-acda-7b484e0ff96d"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"3bbb2c55-1102-4a5b-b352-e9a726b4fcb0"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ebfc7a1-e23f-4aad-9593-ccb73e49ece4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.831Z","lastModified":"2026-12-20T06:50:35.831Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3ebfc7a1-e23f-4aad-9593-ccb73e49ece4"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/3ebfc7a1-e23f-4aad-9593-ccb73e49ece4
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"877287de-bfc3-43e0-b8e0-c8bcecdacd7b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.856Z","lastModified":"2026-12-20T06:50:35.856Z","location":"http://127.0.0.1:37045/scim/v2/Groups/877287de-bfc3-43e0-b8e0-c8bcecdacd7b"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/877287de-bfc3-43e0-b8e0-c8bcecdacd7b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"877287de-bfc3-43e0-b8e0-c8bcecdacd7b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.856Z","lastModified":"2026-12-20T06:50:35.856Z","location":"http://127.0.0.1:37045/scim/v2/Groups/877287de-bfc3-43e0-b8e0-c8bcecdacd7b"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a0153556-ee68-4fef-b7ea-063cc447fab2","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.824Z","lastModified":"2026-12-20T06:50:35.824Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a0153556-ee68-4fef-b7ea-063cc447fab2"},"displayName":"sp5mcwx36g7r7-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a0153556-ee68-4fef-b7ea-063cc447fab2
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"51cc1d2e-ca50-4e28-876a-c6a9e07c8fbc","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.581Z","lastModified":"2026-12-20T06:50:34.581Z","location":"http://127.0.0.1:37045/scim/v2/Groups/51cc1d2e-ca50-4e28-876a-c6a9e07c8fbc"},"displayName":"sp5mcwxv9qmo0-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/51cc1d2e-ca50-4e28-876a-c6a9e07c8fbc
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
    url: http://127.0.0.1:37045/scim/v2/Groups?count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bff3d448-44d0-4c5c-b748-e4ce2d4559f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.572Z","lastModified":"2026-12-20T06:50:34.627Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"36eee17a-f3b4-4e5d-8e40-96ba08350246"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.640Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"998cd322-17f9-4eac-bbf4-dd6abcf53a2d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Groups/998cd322-17f9-4eac-bbf4-dd6abcf53a2d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"},{"value":"a5af0b41-772c-4479-94f5-80868ffebcdb"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2259ac14-e739-437b-bba5-8ebb21623c22","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.617Z","lastModified":"2026-12-20T06:50:34.617Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22"},"displayName":"sp5mcwxv4lg6v-before"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"32d06c8a-a887-4ed0-ab63-44e6a774b1fa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.654Z","lastModified":"2026-12-20T06:50:34.654Z","location":"http://127.0.0.1:37045/scim/v2/Groups/32d06c8a-a887-4ed0-ab63-44e6a774b1fa"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"ebe63113-91ca-42ae-acdd-fbbf58121646"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?startIndex=-14&count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bff3d448-44d0-4c5c-b748-e4ce2d4559f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.572Z","lastModified":"2026-12-20T06:50:34.679Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7"},"displayName":"sp5mcwx2hcg21-support"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.680Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"998cd322-17f9-4eac-bbf4-dd6abcf53a2d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Groups/998cd322-17f9-4eac-bbf4-dd6abcf53a2d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"},{"value":"a5af0b41-772c-4479-94f5-80868ffebcdb"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2259ac14-e739-437b-bba5-8ebb21623c22","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.617Z","lastModified":"2026-12-20T06:50:34.617Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22"},"displayName":"sp5mcwxv4lg6v-before"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"32d06c8a-a887-4ed0-ab63-44e6a774b1fa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.654Z","lastModified":"2026-12-20T06:50:34.654Z","location":"http://127.0.0.1:37045/scim/v2/Groups/32d06c8a-a887-4ed0-ab63-44e6a774b1fa"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"ebe63113-91ca-42ae-acdd-fbbf58121646"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7754cc50-cf6f-4926-8ddd-6b07275f0919","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.658Z","lastModified":"2026-12-20T06:50:34.658Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7754cc50-cf6f-4926-8ddd-6b07275f0919"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":6}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fb201dcd-3d6e-45d6-8e3a-8a4ca8be3e84","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.367Z","lastModified":"2026-12-20T06:50:37.367Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fb201dcd-3d6e-45d6-8e3a-8a4ca8be3e84"},"displayName":"sp5mcwxa02uvw-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/fb201dcd-3d6e-45d6-8e3a-8a4ca8be3e84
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"856f47e6-83f1-46ab-b053-3ffc01618739","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.763Z","lastModified":"2026-12-20T06:50:36.763Z","location":"http://127.0.0.1:37045/scim/v2/Groups/856f47e6-83f1-46ab-b053-3ffc01618739"},"displayName":"sp5mcwxado5qz-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/856f47e6-83f1-46ab-b053-3ffc01618739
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
    url: http://127.0.0.1:37045/scim/v2/Groups/856f47e6-83f1-46ab-b053-3ffc01618739
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      856f47e6-83f1-46ab-b053-3ffc01618739 not found"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"54e1eced-3161-4fa8-b987-9a52af8a8255","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.766Z","lastModified":"2026-12-20T06:50:36.766Z","location":"http://127.0.0.1:37045/scim/v2/Groups/54e1eced-3161-4fa8-b987-9a52af8a8255"},"displayName":"sp5mcwxu46d6o-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/54e1eced-3161-4fa8-b987-9a52af8a8255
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
    url: http://127.0.0.1:37045/scim/v2/Groups/54e1eced-3161-4fa8-b987-9a52af8a8255
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      54e1eced-3161-4fa8-b987-9a52af8a8255 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-ada@example.com"}],"externalId":"sp5mcwxolcrqm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"044dd58e-c5a8-406d-8022-878875ed1d87","externalId":"sp5mcwxolcrqm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.765Z","lastModified":"2026-12-20T06:50:36.765Z","location":"http://127.0.0.1:37045/scim/v2/Users/044dd58e-c5a8-406d-8022-878875ed1d87"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/044dd58e-c5a8-406d-8022-878875ed1d87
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
    body: '{"active":true,"displayName":"Heir Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-heir@example.com"}],"externalId":"sp5mcwxolcrqm-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2beca312-420a-4590-b3b6-ad917edf7563","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.110Z","lastModified":"2026-12-20T06:50:37.110Z","location":"http://127.0.0.1:37045/scim/v2/Users/2beca312-420a-4590-b3b6-ad917edf7563"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/2beca312-420a-4590-b3b6-ad917edf7563
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2beca312-420a-4590-b3b6-ad917edf7563","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.110Z","lastModified":"2026-12-20T06:50:37.110Z","location":"http://127.0.0.1:37045/scim/v2/Users/2beca312-420a-4590-b3b6-ad917edf7563"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxuxfy3n","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxfy3n-ada@example.com"}],"externalId":"sp5mcwxuxfy3n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxfy3n-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8228f288-7b2d-43b2-a588-208660d1583d","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.712Z","lastModified":"2026-12-20T06:50:36.712Z","location":"http://127.0.0.1:37045/scim/v2/Users/8228f288-7b2d-43b2-a588-208660d1583d"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8228f288-7b2d-43b2-a588-208660d1583d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8228f288-7b2d-43b2-a588-208660d1583d","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.712Z","lastModified":"2026-12-20T06:50:36.712Z","location":"http://127.0.0.1:37045/scim/v2/Users/8228f288-7b2d-43b2-a588-208660d1583d"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8228f288-7b2d-43b2-a588-208660d1583d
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
    url: http://127.0.0.1:37045/scim/v2/Users/8228f288-7b2d-43b2-a588-208660d1583d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      8228f288-7b2d-43b2-a588-208660d1583d not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ada@example.com"}],"externalId":"sp5mcwx5k7jwp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be2adae6-be47-455c-b3c1-3468468590c5","externalId":"sp5mcwx5k7jwp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.294Z","lastModified":"2026-12-20T06:50:35.294Z","location":"http://127.0.0.1:37045/scim/v2/Users/be2adae6-be47-455c-b3c1-3468468590c5"},"userName":"sp5mcwx5k7jwp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ben@example.com"}],"externalId":"sp5mcwx5k7jwp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29509ddb-2192-4d17-91e2-8d6fdc9d2508","externalId":"sp5mcwx5k7jwp-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.308Z","lastModified":"2026-12-20T06:50:35.308Z","location":"http://127.0.0.1:37045/scim/v2/Users/29509ddb-2192-4d17-91e2-8d6fdc9d2508"},"userName":"sp5mcwx5k7jwp-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"be2adae6-be47-455c-b3c1-3468468590c5"},{"value":"29509ddb-2192-4d17-91e2-8d6fdc9d2508"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2514fadc-52d9-4a1e-a9b5-c485cb336166","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.360Z","lastModified":"2026-12-20T06:50:35.360Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2514fadc-52d9-4a1e-a9b5-c485cb336166"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"be2adae6-be47-455c-b3c1-3468468590c5"},{"value":"29509ddb-2192-4d17-91e2-8d6fdc9d2508"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2514fadc-52d9-4a1e-a9b5-c485cb336166
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2514fadc-52d9-4a1e-a9b5-c485cb336166","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.360Z","lastModified":"2026-12-20T06:50:35.360Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2514fadc-52d9-4a1e-a9b5-c485cb336166"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"be2adae6-be47-455c-b3c1-3468468590c5"},{"value":"29509ddb-2192-4d17-91e2-8d6fdc9d2508"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/be2adae6-be47-455c-b3c1-3468468590c5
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
    url: http://127.0.0.1:37045/scim/v2/Users/be2adae6-be47-455c-b3c1-3468468590c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      be2adae6-be47-455c-b3c1-3468468590c5 not found"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2514fadc-52d9-4a1e-a9b5-c485cb336166
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2514fadc-52d9-4a1e-a9b5-c485cb336166","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.360Z","lastModified":"2026-12-20T06:50:35.360Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2514fadc-52d9-4a1e-a9b5-c485cb336166"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"be2adae6-be47-455c-b3c1-3468468590c5"},{"value":"29509ddb-2192-4d17-91e2-8d6fdc9d2508"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7svkxs","emails":[{"primary":true,"type":"work","value":"sp5mcwx7svkxs-ada@example.com"}],"externalId":"sp5mcwx7svkxs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7svkxs-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19e9adab-c8fd-420c-afe2-3252df3d2c60","externalId":"sp5mcwx7svkxs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.289Z","lastModified":"2026-12-20T06:50:35.289Z","location":"http://127.0.0.1:37045/scim/v2/Users/19e9adab-c8fd-420c-afe2-3252df3d2c60"},"userName":"sp5mcwx7svkxs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7svkxs","active":true,"emails":[{"value":"sp5mcwx7svkxs-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"19e9adab-c8fd-420c-afe2-3252df3d2c60"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4d45ab30-7383-4e07-b5f3-2036d34dcaaa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.318Z","lastModified":"2026-12-20T06:50:35.318Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4d45ab30-7383-4e07-b5f3-2036d34dcaaa"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"19e9adab-c8fd-420c-afe2-3252df3d2c60"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/4d45ab30-7383-4e07-b5f3-2036d34dcaaa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4d45ab30-7383-4e07-b5f3-2036d34dcaaa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.318Z","lastModified":"2026-12-20T06:50:35.318Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4d45ab30-7383-4e07-b5f3-2036d34dcaaa"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"19e9adab-c8fd-420c-afe2-3252df3d2c60"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cf8167ac-f8bb-4a0d-a9b7-9d5a8d73a2fb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.357Z","lastModified":"2026-12-20T06:50:35.357Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cf8167ac-f8bb-4a0d-a9b7-9d5a8d73a2fb"},"displayName":"sp5mcwx7svkxs-probe","members":[{"value":"2beb8af6-f0fe-4000-8000-335e12c61b48"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx39u9pi","emails":[{"primary":true,"type":"work","value":"sp5mcwx39u9pi-ada@example.com"}],"externalId":"sp5mcwx39u9pi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39u9pi-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"56717489-d652-482a-9146-333196235854","externalId":"sp5mcwx39u9pi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.828Z","lastModified":"2026-12-20T06:50:35.828Z","location":"http://127.0.0.1:37045/scim/v2/Users/56717489-d652-482a-9146-333196235854"},"userName":"sp5mcwx39u9pi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx39u9pi","active":true,"emails":[{"value":"sp5mcwx39u9pi-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/56717489-d652-482a-9146-333196235854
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx39u9pi-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-ada@example.com"}],"externalId":"sp5mcwxe8dc52-ada-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d256e5c8-00b7-4cdf-9576-b7b33a92976d","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.767Z","lastModified":"2026-12-20T06:50:36.767Z","location":"http://127.0.0.1:37045/scim/v2/Users/d256e5c8-00b7-4cdf-9576-b7b33a92976d"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d256e5c8-00b7-4cdf-9576-b7b33a92976d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d256e5c8-00b7-4cdf-9576-b7b33a92976d","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.767Z","lastModified":"2026-12-20T06:50:36.767Z","location":"http://127.0.0.1:37045/scim/v2/Users/d256e5c8-00b7-4cdf-9576-b7b33a92976d"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Adam Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-adam@example.com"}],"externalId":"sp5mcwxe8dc52-adam-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-adam@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"636795eb-5613-4043-a158-9f4940e064d5","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.081Z","lastModified":"2026-12-20T06:50:37.081Z","location":"http://127.0.0.1:37045/scim/v2/Users/636795eb-5613-4043-a158-9f4940e064d5"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/636795eb-5613-4043-a158-9f4940e064d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"636795eb-5613-4043-a158-9f4940e064d5","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.081Z","lastModified":"2026-12-20T06:50:37.081Z","location":"http://127.0.0.1:37045/scim/v2/Users/636795eb-5613-4043-a158-9f4940e064d5"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d256e5c8-00b7-4cdf-9576-b7b33a92976d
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
    url: http://127.0.0.1:37045/scim/v2/Users/636795eb-5613-4043-a158-9f4940e064d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"636795eb-5613-4043-a158-9f4940e064d5","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.081Z","lastModified":"2026-12-20T06:50:37.081Z","location":"http://127.0.0.1:37045/scim/v2/Users/636795eb-5613-4043-a158-9f4940e064d5"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxvdc29v","emails":[{"primary":true,"type":"work","value":"sp5mcwxvdc29v-old@example.com"}],"externalId":"sp5mcwxvdc29v-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvdc29v-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28b9bae9-0bdd-4145-a458-d2d4b110ae4c","externalId":"sp5mcwxvdc29v-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.701Z","lastModified":"2026-12-20T06:50:36.701Z","location":"http://127.0.0.1:37045/scim/v2/Users/28b9bae9-0bdd-4145-a458-d2d4b110ae4c"},"userName":"sp5mcwxvdc29v-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxvdc29v","active":true,"emails":[{"value":"sp5mcwxvdc29v-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/28b9bae9-0bdd-4145-a458-d2d4b110ae4c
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
    url: http://127.0.0.1:37045/scim/v2/Users/28b9bae9-0bdd-4145-a458-d2d4b110ae4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      28b9bae9-0bdd-4145-a458-d2d4b110ae4c not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxbek34p","emails":[{"primary":true,"type":"work","value":"sp5mcwxbek34p-old@example.com"}],"externalId":"sp5mcwxbek34p-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbek34p-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"156fc448-c014-4839-9d87-92a871b163d6","externalId":"sp5mcwxbek34p-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.756Z","lastModified":"2026-12-20T06:50:36.756Z","location":"http://127.0.0.1:37045/scim/v2/Users/156fc448-c014-4839-9d87-92a871b163d6"},"userName":"sp5mcwxbek34p-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxbek34p","active":true,"emails":[{"value":"sp5mcwxbek34p-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/156fc448-c014-4839-9d87-92a871b163d6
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
    url: http://127.0.0.1:37045/scim/v2/Users/156fc448-c014-4839-9d87-92a871b163d6
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      156fc448-c014-4839-9d87-92a871b163d6 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8027ab32-b2e0-43bf-90c4-2a7b8c6343e1","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.830Z","lastModified":"2026-12-20T06:50:35.830Z","location":"http://127.0.0.1:37045/scim/v2/Users/8027ab32-b2e0-43bf-90c4-2a7b8c6343e1"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/8027ab32-b2e0-43bf-90c4-2a7b8c6343e1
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2a816da-cf14-4c52-a4ce-20196636fda3","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.919Z","lastModified":"2026-12-20T06:50:35.919Z","location":"http://127.0.0.1:37045/scim/v2/Users/c2a816da-cf14-4c52-a4ce-20196636fda3"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/c2a816da-cf14-4c52-a4ce-20196636fda3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2a816da-cf14-4c52-a4ce-20196636fda3","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.919Z","lastModified":"2026-12-20T06:50:35.919Z","location":"http://127.0.0.1:37045/scim/v2/Users/c2a816da-cf14-4c52-a4ce-20196636fda3"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5ga8eb","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ga8eb-old@example.com"}],"externalId":"sp5mcwx5ga8eb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ga8eb-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b43dd59e-6b5b-46c2-b9bf-af95e79d1873","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.776Z","lastModified":"2026-12-20T06:50:35.776Z","location":"http://127.0.0.1:37045/scim/v2/Users/b43dd59e-6b5b-46c2-b9bf-af95e79d1873"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5ga8eb","active":true,"emails":[{"value":"sp5mcwx5ga8eb-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b43dd59e-6b5b-46c2-b9bf-af95e79d1873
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwx4lq07x","emails":[{"primary":true,"type":"work","value":"sp5mcwx4lq07x-old@example.com"}],"externalId":"sp5mcwx4lq07x-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4lq07x-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34c1bfa4-8e4b-4256-a82f-d596188f63f5","externalId":"sp5mcwx4lq07x-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.565Z","lastModified":"2026-12-20T06:50:34.565Z","location":"http://127.0.0.1:37045/scim/v2/Users/34c1bfa4-8e4b-4256-a82f-d596188f63f5"},"userName":"sp5mcwx4lq07x-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx4lq07x","active":true,"emails":[{"value":"sp5mcwx4lq07x-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/34c1bfa4-8e4b-4256-a82f-d596188f63f5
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b10ecc2d-f949-4471-ab57-1f3f32aa6681","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.436Z","lastModified":"2026-12-20T06:50:34.436Z","location":"http://127.0.0.1:37045/scim/v2/Users/b10ecc2d-f949-4471-ab57-1f3f32aa6681"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"600b0dd2-05d0-4943-a999-ad14bc09033c","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.502Z","lastModified":"2026-12-20T06:50:34.577Z","location":"http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.604Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.608Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr1","type":"gtalk"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0092aa6-490e-41af-ba9e-38295e4bcd32","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.528Z","lastModified":"2026-12-20T06:50:34.569Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0092aa6-490e-41af-ba9e-38295e4bcd32"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7baca75-46e7-4ff7-8512-e7f333c6a079","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.530Z","lastModified":"2026-12-20T06:50:34.530Z","location":"http://127.0.0.1:37045/scim/v2/Users/f7baca75-46e7-4ff7-8512-e7f333c6a079"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-work@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb843e03-be77-4614-a5ae-42686e9aaf8e","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.531Z","lastModified":"2026-12-20T06:50:34.531Z","location":"http://127.0.0.1:37045/scim/v2/Users/bb843e03-be77-4614-a5ae-42686e9aaf8e"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4d8e31-b0de-43c8-9c87-84923e69b55e","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.547Z","lastModified":"2026-12-20T06:50:34.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/2b4d8e31-b0de-43c8-9c87-84923e69b55e"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.606Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/1.png","type":"thumbnail"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5af0b41-772c-4479-94f5-80868ffebcdb","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.556Z","lastModified":"2026-12-20T06:50:34.556Z","location":"http://127.0.0.1:37045/scim/v2/Users/a5af0b41-772c-4479-94f5-80868ffebcdb"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36eee17a-f3b4-4e5d-8e40-96ba08350246","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.557Z","lastModified":"2026-12-20T06:50:34.557Z","location":"http://127.0.0.1:37045/scim/v2/Users/36eee17a-f3b4-4e5d-8e40-96ba08350246"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55882e49-cb4a-4886-a576-aca67007224b","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.558Z","lastModified":"2026-12-20T06:50:34.558Z","location":"http://127.0.0.1:37045/scim/v2/Users/55882e49-cb4a-4886-a576-aca67007224b"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.598Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7847ffb-2b2e-4f6c-8181-4e85e09165c3","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.571Z","lastModified":"2026-12-20T06:50:34.571Z","location":"http://127.0.0.1:37045/scim/v2/Users/e7847ffb-2b2e-4f6c-8181-4e85e09165c3"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
      Quill sp5mcwx6c1fhf","active":true},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fde1024e-0d67-4d5b-a58e-3109e6e3c729","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.580Z","lastModified":"2026-12-20T06:50:34.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/fde1024e-0d67-4d5b-a58e-3109e6e3c729"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"309f9bea-5e5b-4529-9426-4c9b3583de8d","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/309f9bea-5e5b-4529-9426-4c9b3583de8d"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe63113-91ca-42ae-acdd-fbbf58121646","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.609Z","lastModified":"2026-12-20T06:50:34.609Z","location":"http://127.0.0.1:37045/scim/v2/Users/ebe63113-91ca-42ae-acdd-fbbf58121646"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a7ec73e-9963-46f3-8d09-30762d5ef016","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.615Z","lastModified":"2026-12-20T06:50:34.615Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a7ec73e-9963-46f3-8d09-30762d5ef016"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":20}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.604Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.608Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr1","type":"gtalk"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7baca75-46e7-4ff7-8512-e7f333c6a079","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.530Z","lastModified":"2026-12-20T06:50:34.530Z","location":"http://127.0.0.1:37045/scim/v2/Users/f7baca75-46e7-4ff7-8512-e7f333c6a079"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-work@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb843e03-be77-4614-a5ae-42686e9aaf8e","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.531Z","lastModified":"2026-12-20T06:50:34.531Z","location":"http://127.0.0.1:37045/scim/v2/Users/bb843e03-be77-4614-a5ae-42686e9aaf8e"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4d8e31-b0de-43c8-9c87-84923e69b55e","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.547Z","lastModified":"2026-12-20T06:50:34.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/2b4d8e31-b0de-43c8-9c87-84923e69b55e"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.606Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/1.png","type":"thumbnail"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5af0b41-772c-4479-94f5-80868ffebcdb","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.556Z","lastModified":"2026-12-20T06:50:34.556Z","location":"http://127.0.0.1:37045/scim/v2/Users/a5af0b41-772c-4479-94f5-80868ffebcdb"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36eee17a-f3b4-4e5d-8e40-96ba08350246","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.557Z","lastModified":"2026-12-20T06:50:34.557Z","location":"http://127.0.0.1:37045/scim/v2/Users/36eee17a-f3b4-4e5d-8e40-96ba08350246"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55882e49-cb4a-4886-a576-aca67007224b","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.558Z","lastModified":"2026-12-20T06:50:34.558Z","location":"http://127.0.0.1:37045/scim/v2/Users/55882e49-cb4a-4886-a576-aca67007224b"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.642Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fde1024e-0d67-4d5b-a58e-3109e6e3c729","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.580Z","lastModified":"2026-12-20T06:50:34.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/fde1024e-0d67-4d5b-a58e-3109e6e3c729"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"309f9bea-5e5b-4529-9426-4c9b3583de8d","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/309f9bea-5e5b-4529-9426-4c9b3583de8d"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe63113-91ca-42ae-acdd-fbbf58121646","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.609Z","lastModified":"2026-12-20T06:50:34.609Z","location":"http://127.0.0.1:37045/scim/v2/Users/ebe63113-91ca-42ae-acdd-fbbf58121646"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a7ec73e-9963-46f3-8d09-30762d5ef016","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.615Z","lastModified":"2026-12-20T06:50:34.615Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a7ec73e-9963-46f3-8d09-30762d5ef016"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a59a715d-025c-4d4d-8e47-933333fdd584","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.625Z","lastModified":"2026-12-20T06:50:34.625Z","location":"http://127.0.0.1:37045/scim/v2/Users/a59a715d-025c-4d4d-8e47-933333fdd584"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97d2a5d0-780c-4984-a237-5faf1364e38e","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.644Z","lastModified":"2026-12-20T06:50:34.644Z","location":"http://127.0.0.1:37045/scim/v2/Users/97d2a5d0-780c-4984-a237-5faf1364e38e"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d97b92dd-d402-46b8-a93d-926d5d3f1bc2","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.647Z","lastModified":"2026-12-20T06:50:34.647Z","location":"http://127.0.0.1:37045/scim/v2/Users/d97b92dd-d402-46b8-a93d-926d5d3f1bc2"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":19}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx7jjlrb","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jjlrb-old@example.com"}],"externalId":"sp5mcwx7jjlrb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jjlrb-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dff3dbfe-55bf-4899-8eee-b710b11cdcae","externalId":"sp5mcwx7jjlrb-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.320Z","lastModified":"2026-12-20T06:50:37.320Z","location":"http://127.0.0.1:37045/scim/v2/Users/dff3dbfe-55bf-4899-8eee-b710b11cdcae"},"userName":"sp5mcwx7jjlrb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7jjlrb","active":true,"emails":[{"value":"sp5mcwx7jjlrb-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/dff3dbfe-55bf-4899-8eee-b710b11cdcae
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqs3q1l","emails":[{"primary":true,"type":"work","value":"sp5mcwxqs3q1l-old@example.com"}],"externalId":"sp5mcwxqs3q1l-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqs3q1l-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7822b83-df80-4f0f-b028-c698761653f9","externalId":"sp5mcwxqs3q1l-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.758Z","lastModified":"2026-12-20T06:50:36.758Z","location":"http://127.0.0.1:37045/scim/v2/Users/c7822b83-df80-4f0f-b028-c698761653f9"},"userName":"sp5mcwxqs3q1l-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqs3q1l","active":true,"emails":[{"value":"sp5mcwxqs3q1l-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/c7822b83-df80-4f0f-b028-c698761653f9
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
    url: http://127.0.0.1:37045/scim/v2/Users/c7822b83-df80-4f0f-b028-c698761653f9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      c7822b83-df80-4f0f-b028-c698761653f9 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxa8i63u","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5435807-3b06-4427-a45f-b509d234dba6","externalId":"sp5mcwxa8i63u-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.751Z","lastModified":"2026-12-20T06:50:36.751Z","location":"http://127.0.0.1:37045/scim/v2/Users/e5435807-3b06-4427-a45f-b509d234dba6"},"userName":"sp5mcwxa8i63u-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxa8i63u","active":true,"emails":[{"value":"sp5mcwxa8i63u-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e5435807-3b06-4427-a45f-b509d234dba6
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
    body: '{"active":true,"displayName":"sp5mcwxa8i63u-back","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e5435807-3b06-4427-a45f-b509d234dba6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      e5435807-3b06-4427-a45f-b509d234dba6 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
