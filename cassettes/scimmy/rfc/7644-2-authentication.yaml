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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.anonymous
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjk92ym-intruder","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.anonymous-create-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.anonymous-create-group
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxjk92ym-intruder%22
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
    body: '{"active":true,"displayName":"Intruder Quill sp5mcwxepv0ht","emails":[{"primary":true,"type":"work","value":"sp5mcwxepv0ht-intruder.mail@example.com"}],"externalId":"sp5mcwxepv0ht-intruder-ext","name":{"familyName":"Quill","givenName":"Intruder"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepv0ht-intruder@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.anonymous-create-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.anonymous-create-user
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxepv0ht-intruder%40example.com%22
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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.anonymous-list-groups
    url: http://127.0.0.1:38545/scim/v2/Groups?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn2ut21","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2ut21-ada.mail@example.com"}],"externalId":"sp5mcwxn2ut21-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2ut21-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.anonymous-read-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d8eb9c3-3d48-4624-8953-6bbe34c80e6b","externalId":"sp5mcwxn2ut21-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.653Z","lastModified":"2026-12-24T19:52:37.653Z","location":"http://127.0.0.1:38545/scim/v2/Users/8d8eb9c3-3d48-4624-8953-6bbe34c80e6b"},"userName":"sp5mcwxn2ut21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2ut21","active":true,"emails":[{"value":"sp5mcwxn2ut21-ada.mail@example.com","type":"work","primary":true}]}'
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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.anonymous-read-user
    url: http://127.0.0.1:38545/scim/v2/Users/8d8eb9c3-3d48-4624-8953-6bbe34c80e6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7qkl5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx7qkl5e-ada.mail@example.com"}],"externalId":"sp5mcwx7qkl5e-before","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7qkl5e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.bulk
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4aef07f8-64bf-4424-94f5-f3fecc590f5f","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.405Z","lastModified":"2026-12-24T19:52:36.405Z","location":"http://127.0.0.1:38545/scim/v2/Users/4aef07f8-64bf-4424-94f5-f3fecc590f5f"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7qkl5e","active":true,"emails":[{"value":"sp5mcwx7qkl5e-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.auth.bulk
    url: http://127.0.0.1:38545/scim/v2/Users/4aef07f8-64bf-4424-94f5-f3fecc590f5f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4aef07f8-64bf-4424-94f5-f3fecc590f5f","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.405Z","lastModified":"2026-12-24T19:52:36.405Z","location":"http://127.0.0.1:38545/scim/v2/Users/4aef07f8-64bf-4424-94f5-f3fecc590f5f"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7qkl5e","active":true,"emails":[{"value":"sp5mcwx7qkl5e-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations":
      [{"method":"DELETE","path":"/Users/4aef07f8-64bf-4424-94f5-f3fecc590f5f"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.bulk
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations":
      [{"method":"DELETE","path":"/Users/4aef07f8-64bf-4424-94f5-f3fecc590f5f"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.bulk
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.bulk
    url: http://127.0.0.1:38545/scim/v2/Users/4aef07f8-64bf-4424-94f5-f3fecc590f5f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4aef07f8-64bf-4424-94f5-f3fecc590f5f","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.405Z","lastModified":"2026-12-24T19:52:36.405Z","location":"http://127.0.0.1:38545/scim/v2/Users/4aef07f8-64bf-4424-94f5-f3fecc590f5f"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7qkl5e","active":true,"emails":[{"value":"sp5mcwx7qkl5e-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxv4lg6v-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.delete-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aaeab4c1-bbb1-4546-aaf2-76e4c606d27c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.648Z","lastModified":"2026-12-24T19:52:35.648Z","location":"http://127.0.0.1:38545/scim/v2/Groups/aaeab4c1-bbb1-4546-aaf2-76e4c606d27c"},"displayName":"sp5mcwxv4lg6v-target"}'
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
      - rfc.auth.delete-group
    url: http://127.0.0.1:38545/scim/v2/Groups/aaeab4c1-bbb1-4546-aaf2-76e4c606d27c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aaeab4c1-bbb1-4546-aaf2-76e4c606d27c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.648Z","lastModified":"2026-12-24T19:52:35.648Z","location":"http://127.0.0.1:38545/scim/v2/Groups/aaeab4c1-bbb1-4546-aaf2-76e4c606d27c"},"displayName":"sp5mcwxv4lg6v-target"}'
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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.delete-group
    url: http://127.0.0.1:38545/scim/v2/Groups/aaeab4c1-bbb1-4546-aaf2-76e4c606d27c
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.delete-group
    url: http://127.0.0.1:38545/scim/v2/Groups/aaeab4c1-bbb1-4546-aaf2-76e4c606d27c
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.delete-group
    url: http://127.0.0.1:38545/scim/v2/Groups/aaeab4c1-bbb1-4546-aaf2-76e4c606d27c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aaeab4c1-bbb1-4546-aaf2-76e4c606d27c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.648Z","lastModified":"2026-12-24T19:52:35.648Z","location":"http://127.0.0.1:38545/scim/v2/Groups/aaeab4c1-bbb1-4546-aaf2-76e4c606d27c"},"displayName":"sp5mcwxv4lg6v-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwxfuccvz","emails":[{"primary":true,"type":"work","value":"sp5mcwxfuccvz-target.mail@example.com"}],"externalId":"sp5mcwxfuccvz-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfuccvz-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.delete-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5cc83e2-b148-4bd9-af4a-61f6bec1a314","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.610Z","lastModified":"2026-12-24T19:52:35.610Z","location":"http://127.0.0.1:38545/scim/v2/Users/f5cc83e2-b148-4bd9-af4a-61f6bec1a314"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxfuccvz","active":true,"emails":[{"value":"sp5mcwxfuccvz-target.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.auth.delete-user
    url: http://127.0.0.1:38545/scim/v2/Users/f5cc83e2-b148-4bd9-af4a-61f6bec1a314
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5cc83e2-b148-4bd9-af4a-61f6bec1a314","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.610Z","lastModified":"2026-12-24T19:52:35.610Z","location":"http://127.0.0.1:38545/scim/v2/Users/f5cc83e2-b148-4bd9-af4a-61f6bec1a314"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxfuccvz","active":true,"emails":[{"value":"sp5mcwxfuccvz-target.mail@example.com","type":"work","primary":true}]}'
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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.delete-user
    url: http://127.0.0.1:38545/scim/v2/Users/f5cc83e2-b148-4bd9-af4a-61f6bec1a314
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.delete-user
    url: http://127.0.0.1:38545/scim/v2/Users/f5cc83e2-b148-4bd9-af4a-61f6bec1a314
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.delete-user
    url: http://127.0.0.1:38545/scim/v2/Users/f5cc83e2-b148-4bd9-af4a-61f6bec1a314
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5cc83e2-b148-4bd9-af4a-61f6bec1a314","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.610Z","lastModified":"2026-12-24T19:52:35.610Z","location":"http://127.0.0.1:38545/scim/v2/Users/f5cc83e2-b148-4bd9-af4a-61f6bec1a314"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxfuccvz","active":true,"emails":[{"value":"sp5mcwxfuccvz-target.mail@example.com","type":"work","primary":true}]}'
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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.empty-token
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      Authorization:
      - REDACTED
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.empty-token
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnavopb-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.patch-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d24a2483-11b4-470d-a2c2-3870e39a5293","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.581Z","lastModified":"2026-12-24T19:52:35.581Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293"},"displayName":"sp5mcwxnavopb-target"}'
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
      - rfc.auth.patch-group
    url: http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d24a2483-11b4-470d-a2c2-3870e39a5293","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.581Z","lastModified":"2026-12-24T19:52:35.581Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293"},"displayName":"sp5mcwxnavopb-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxnavopb-anonymous"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.patch-group
    url: http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.patch-group
    url: http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d24a2483-11b4-470d-a2c2-3870e39a5293","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.581Z","lastModified":"2026-12-24T19:52:35.581Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293"},"displayName":"sp5mcwxnavopb-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxnavopb-forged"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.patch-group
    url: http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.patch-group
    url: http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d24a2483-11b4-470d-a2c2-3870e39a5293","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.581Z","lastModified":"2026-12-24T19:52:35.581Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d24a2483-11b4-470d-a2c2-3870e39a5293"},"displayName":"sp5mcwxnavopb-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwxxgykbo","emails":[{"primary":true,"type":"work","value":"sp5mcwxxgykbo-target.mail@example.com"}],"externalId":"sp5mcwxxgykbo-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxgykbo-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.patch-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac4d86aa-25c7-495b-9016-5d80d5424198","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.548Z","lastModified":"2026-12-24T19:52:35.548Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxxgykbo","active":true,"emails":[{"value":"sp5mcwxxgykbo-target.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.auth.patch-user
    url: http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac4d86aa-25c7-495b-9016-5d80d5424198","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.548Z","lastModified":"2026-12-24T19:52:35.548Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxxgykbo","active":true,"emails":[{"value":"sp5mcwxxgykbo-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxxgykbo-anonymous"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.patch-user
    url: http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.patch-user
    url: http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac4d86aa-25c7-495b-9016-5d80d5424198","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.548Z","lastModified":"2026-12-24T19:52:35.548Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxxgykbo","active":true,"emails":[{"value":"sp5mcwxxgykbo-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxxgykbo-forged"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.patch-user
    url: http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.patch-user
    url: http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac4d86aa-25c7-495b-9016-5d80d5424198","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.548Z","lastModified":"2026-12-24T19:52:35.548Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac4d86aa-25c7-495b-9016-5d80d5424198"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxxgykbo","active":true,"emails":[{"value":"sp5mcwxxgykbo-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxahlist-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.replace-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28744425-0953-4a27-863f-52bf77fc4df6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.520Z","lastModified":"2026-12-24T19:52:35.520Z","location":"http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6"},"displayName":"sp5mcwxahlist-target"}'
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
      - rfc.auth.replace-group
    url: http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28744425-0953-4a27-863f-52bf77fc4df6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.520Z","lastModified":"2026-12-24T19:52:35.520Z","location":"http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6"},"displayName":"sp5mcwxahlist-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxahlist-anonymous","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.replace-group
    url: http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.replace-group
    url: http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28744425-0953-4a27-863f-52bf77fc4df6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.520Z","lastModified":"2026-12-24T19:52:35.520Z","location":"http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6"},"displayName":"sp5mcwxahlist-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxahlist-forged","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.replace-group
    url: http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.replace-group
    url: http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28744425-0953-4a27-863f-52bf77fc4df6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.520Z","lastModified":"2026-12-24T19:52:35.520Z","location":"http://127.0.0.1:38545/scim/v2/Groups/28744425-0953-4a27-863f-52bf77fc4df6"},"displayName":"sp5mcwxahlist-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwxsui4sh","emails":[{"primary":true,"type":"work","value":"sp5mcwxsui4sh-target.mail@example.com"}],"externalId":"sp5mcwxsui4sh-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsui4sh-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.replace-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d688670d-1c87-4161-b970-80cfaa8361cf","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.464Z","lastModified":"2026-12-24T19:52:35.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxsui4sh","active":true,"emails":[{"value":"sp5mcwxsui4sh-target.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.auth.replace-user
    url: http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d688670d-1c87-4161-b970-80cfaa8361cf","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.464Z","lastModified":"2026-12-24T19:52:35.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxsui4sh","active":true,"emails":[{"value":"sp5mcwxsui4sh-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxsui4sh-anonymous","emails":[{"primary":true,"type":"work","value":"sp5mcwxsui4sh-target.mail@example.com"}],"externalId":"sp5mcwxsui4sh-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsui4sh-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.replace-user
    url: http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.replace-user
    url: http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d688670d-1c87-4161-b970-80cfaa8361cf","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.464Z","lastModified":"2026-12-24T19:52:35.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxsui4sh","active":true,"emails":[{"value":"sp5mcwxsui4sh-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxsui4sh-forged","emails":[{"primary":true,"type":"work","value":"sp5mcwxsui4sh-target.mail@example.com"}],"externalId":"sp5mcwxsui4sh-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsui4sh-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.replace-user
    url: http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.replace-user
    url: http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d688670d-1c87-4161-b970-80cfaa8361cf","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.464Z","lastModified":"2026-12-24T19:52:35.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/d688670d-1c87-4161-b970-80cfaa8361cf"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxsui4sh","active":true,"emails":[{"value":"sp5mcwxsui4sh-target.mail@example.com","type":"work","primary":true}]}'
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
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.status-with-wrong-token
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.status-without-credentials
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.wrong-basic
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      Authorization:
      - REDACTED
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.auth.wrong-basic
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyuo2t5-intruder","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-create-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.wrong-token-create-group
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxyuo2t5-intruder%22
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
    body: '{"active":true,"displayName":"Intruder Quill sp5mcwxdb8iu2","emails":[{"primary":true,"type":"work","value":"sp5mcwxdb8iu2-intruder.mail@example.com"}],"externalId":"sp5mcwxdb8iu2-intruder-ext","name":{"familyName":"Quill","givenName":"Intruder"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdb8iu2-intruder@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-create-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.auth.wrong-token-create-user
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdb8iu2-intruder%40example.com%22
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
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-endpoint.group
    url: http://127.0.0.1:38545/scim/v2/Groups?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-endpoint.user
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-filter-users
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxisltzk%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-list-groups
    url: http://127.0.0.1:38545/scim/v2/Groups?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-list-root
    url: http://127.0.0.1:38545/scim/v2/?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-me
    url: http://127.0.0.1:38545/scim/v2/Me
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfkscfb-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-read-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"46ccd2c6-96cf-47b1-926b-cfd95a15dedd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.621Z","lastModified":"2026-12-24T19:52:37.621Z","location":"http://127.0.0.1:38545/scim/v2/Groups/46ccd2c6-96cf-47b1-926b-cfd95a15dedd"},"displayName":"sp5mcwxfkscfb-target"}'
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
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-read-group
    url: http://127.0.0.1:38545/scim/v2/Groups/46ccd2c6-96cf-47b1-926b-cfd95a15dedd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwx2jihjx","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jihjx-target.mail@example.com"}],"externalId":"sp5mcwx2jihjx-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jihjx-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-read-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76a9a633-b2bc-422b-89c4-d29bfbd7838f","externalId":"sp5mcwx2jihjx-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.597Z","lastModified":"2026-12-24T19:52:37.597Z","location":"http://127.0.0.1:38545/scim/v2/Users/76a9a633-b2bc-422b-89c4-d29bfbd7838f"},"userName":"sp5mcwx2jihjx-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx2jihjx","active":true,"emails":[{"value":"sp5mcwx2jihjx-target.mail@example.com","type":"work","primary":true}]}'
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
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-read-user
    url: http://127.0.0.1:38545/scim/v2/Users/76a9a633-b2bc-422b-89c4-d29bfbd7838f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"], "count":
      1}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-search-groups
    url: http://127.0.0.1:38545/scim/v2/Groups/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"], "count":
      1}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-search-root
    url: http://127.0.0.1:38545/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"], "count":
      1}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.auth.wrong-token-search-users
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - wrong
      X-Scimproof-Scenario:
      - rfc.response.unauthenticated-error-schema
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.response.www-authenticate
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
    duration: 0s
