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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Groups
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxjk92ym-intruder%22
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
    body: '{"active":true,"displayName":"Intruder Quill sp5mcwxepv0ht","emails":[{"primary":true,"type":"work","value":"sp5mcwxepv0ht-intruder@example.com"}],"externalId":"sp5mcwxepv0ht-intruder-ext","name":{"familyName":"Quill","givenName":"Intruder"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxepv0ht-intruder@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxepv0ht-intruder%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Groups?count=1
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn2ut21","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2ut21-ada@example.com"}],"externalId":"sp5mcwxn2ut21-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2ut21-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f1b7aa8-023e-4265-ad16-ab63e44a2ba3","externalId":"sp5mcwxn2ut21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.922Z","lastModified":"2026-12-20T06:34:43.922Z","location":"http://127.0.0.1:38319/scim/v2/Users/4f1b7aa8-023e-4265-ad16-ab63e44a2ba3"},"userName":"sp5mcwxn2ut21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2ut21","active":true,"emails":[{"value":"sp5mcwxn2ut21-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4f1b7aa8-023e-4265-ad16-ab63e44a2ba3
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7qkl5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx7qkl5e-ada@example.com"}],"externalId":"sp5mcwx7qkl5e-before","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7qkl5e-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f77d615-82a3-4234-9d1f-31b1642ebabc","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.924Z","lastModified":"2026-12-20T06:34:39.924Z","location":"http://127.0.0.1:38319/scim/v2/Users/6f77d615-82a3-4234-9d1f-31b1642ebabc"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7qkl5e","active":true,"emails":[{"value":"sp5mcwx7qkl5e-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/6f77d615-82a3-4234-9d1f-31b1642ebabc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f77d615-82a3-4234-9d1f-31b1642ebabc","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.924Z","lastModified":"2026-12-20T06:34:39.924Z","location":"http://127.0.0.1:38319/scim/v2/Users/6f77d615-82a3-4234-9d1f-31b1642ebabc"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7qkl5e","active":true,"emails":[{"value":"sp5mcwx7qkl5e-ada@example.com","type":"work","primary":true}]}'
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
      [{"method":"DELETE","path":"/Users/6f77d615-82a3-4234-9d1f-31b1642ebabc"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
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
      [{"method":"DELETE","path":"/Users/6f77d615-82a3-4234-9d1f-31b1642ebabc"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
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
    url: http://127.0.0.1:38319/scim/v2/Users/6f77d615-82a3-4234-9d1f-31b1642ebabc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f77d615-82a3-4234-9d1f-31b1642ebabc","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.924Z","lastModified":"2026-12-20T06:34:39.924Z","location":"http://127.0.0.1:38319/scim/v2/Users/6f77d615-82a3-4234-9d1f-31b1642ebabc"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7qkl5e","active":true,"emails":[{"value":"sp5mcwx7qkl5e-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxv4lg6v-before","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33d2f566-ba0c-4cd3-a43f-664c7380c08a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.528Z","lastModified":"2026-12-20T06:34:39.528Z","location":"http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a"},"displayName":"sp5mcwxv4lg6v-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33d2f566-ba0c-4cd3-a43f-664c7380c08a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.528Z","lastModified":"2026-12-20T06:34:39.528Z","location":"http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a"},"displayName":"sp5mcwxv4lg6v-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a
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
    url: http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a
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
    url: http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33d2f566-ba0c-4cd3-a43f-664c7380c08a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.528Z","lastModified":"2026-12-20T06:34:39.528Z","location":"http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a"},"displayName":"sp5mcwxv4lg6v-before"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxfuccvz-before","emails":[{"primary":true,"type":"work","value":"sp5mcwxfuccvz-target@example.com"}],"externalId":"sp5mcwxfuccvz-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfuccvz-target@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53aede62-6da9-4f9e-8d27-532454f32bdc","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.505Z","lastModified":"2026-12-20T06:34:39.505Z","location":"http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53aede62-6da9-4f9e-8d27-532454f32bdc","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.505Z","lastModified":"2026-12-20T06:34:39.505Z","location":"http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc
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
    url: http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc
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
    url: http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53aede62-6da9-4f9e-8d27-532454f32bdc","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.505Z","lastModified":"2026-12-20T06:34:39.505Z","location":"http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    body: '{"displayName":"sp5mcwxnavopb-before","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b67e73db-e147-44df-94db-a084a760b7cd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.333Z","lastModified":"2026-12-20T06:34:39.333Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd"},"displayName":"sp5mcwxnavopb-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b67e73db-e147-44df-94db-a084a760b7cd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.333Z","lastModified":"2026-12-20T06:34:39.333Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd"},"displayName":"sp5mcwxnavopb-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b67e73db-e147-44df-94db-a084a760b7cd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.333Z","lastModified":"2026-12-20T06:34:39.333Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd"},"displayName":"sp5mcwxnavopb-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b67e73db-e147-44df-94db-a084a760b7cd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.333Z","lastModified":"2026-12-20T06:34:39.333Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b67e73db-e147-44df-94db-a084a760b7cd"},"displayName":"sp5mcwxnavopb-before"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxxgykbo-before","emails":[{"primary":true,"type":"work","value":"sp5mcwxxgykbo-target@example.com"}],"externalId":"sp5mcwxxgykbo-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxgykbo-target@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08c0555c-270e-40ca-92d5-a80fc510a5bd","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.332Z","lastModified":"2026-12-20T06:34:39.332Z","location":"http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08c0555c-270e-40ca-92d5-a80fc510a5bd","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.332Z","lastModified":"2026-12-20T06:34:39.332Z","location":"http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd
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
    url: http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08c0555c-270e-40ca-92d5-a80fc510a5bd","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.332Z","lastModified":"2026-12-20T06:34:39.332Z","location":"http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd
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
    url: http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08c0555c-270e-40ca-92d5-a80fc510a5bd","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.332Z","lastModified":"2026-12-20T06:34:39.332Z","location":"http://127.0.0.1:38319/scim/v2/Users/08c0555c-270e-40ca-92d5-a80fc510a5bd"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxahlist-before","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0af6bead-6bd7-4a6b-a265-1262650f1a0d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d"},"displayName":"sp5mcwxahlist-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0af6bead-6bd7-4a6b-a265-1262650f1a0d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d"},"displayName":"sp5mcwxahlist-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d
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
    url: http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0af6bead-6bd7-4a6b-a265-1262650f1a0d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d"},"displayName":"sp5mcwxahlist-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d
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
    url: http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0af6bead-6bd7-4a6b-a265-1262650f1a0d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0af6bead-6bd7-4a6b-a265-1262650f1a0d"},"displayName":"sp5mcwxahlist-before"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxsui4sh-before","emails":[{"primary":true,"type":"work","value":"sp5mcwxsui4sh-target@example.com"}],"externalId":"sp5mcwxsui4sh-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsui4sh-target@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"955b03d6-cbd8-42eb-989b-2e70382b1650","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"955b03d6-cbd8-42eb-989b-2e70382b1650","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxsui4sh-anonymous","emails":[{"primary":true,"type":"work","value":"sp5mcwxsui4sh-target@example.com"}],"externalId":"sp5mcwxsui4sh-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsui4sh-target@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650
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
    url: http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"955b03d6-cbd8-42eb-989b-2e70382b1650","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxsui4sh-forged","emails":[{"primary":true,"type":"work","value":"sp5mcwxsui4sh-target@example.com"}],"externalId":"sp5mcwxsui4sh-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsui4sh-target@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650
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
    url: http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"955b03d6-cbd8-42eb-989b-2e70382b1650","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.330Z","lastModified":"2026-12-20T06:34:39.330Z","location":"http://127.0.0.1:38319/scim/v2/Users/955b03d6-cbd8-42eb-989b-2e70382b1650"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Groups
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxyuo2t5-intruder%22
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
    body: '{"active":true,"displayName":"Intruder Quill sp5mcwxdb8iu2","emails":[{"primary":true,"type":"work","value":"sp5mcwxdb8iu2-intruder@example.com"}],"externalId":"sp5mcwxdb8iu2-intruder-ext","name":{"familyName":"Quill","givenName":"Intruder"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdb8iu2-intruder@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdb8iu2-intruder%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxisltzk%22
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
    url: http://127.0.0.1:38319/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:38319/scim/v2/?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Me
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2515ca9b-bb49-4a53-9289-311b2f7488f8","meta":{"resourceType":"Group","created":"2026-12-20T06:34:43.912Z","lastModified":"2026-12-20T06:34:43.912Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2515ca9b-bb49-4a53-9289-311b2f7488f8"},"displayName":"sp5mcwxfkscfb-target"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/2515ca9b-bb49-4a53-9289-311b2f7488f8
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
    body: '{"active":true,"displayName":"Target Quill sp5mcwx2jihjx","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jihjx-target@example.com"}],"externalId":"sp5mcwx2jihjx-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jihjx-target@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e6698bf-463f-4b2c-b92f-4d5d5cced97d","externalId":"sp5mcwx2jihjx-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.900Z","lastModified":"2026-12-20T06:34:43.900Z","location":"http://127.0.0.1:38319/scim/v2/Users/8e6698bf-463f-4b2c-b92f-4d5d5cced97d"},"userName":"sp5mcwx2jihjx-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx2jihjx","active":true,"emails":[{"value":"sp5mcwx2jihjx-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/8e6698bf-463f-4b2c-b92f-4d5d5cced97d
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
    url: http://127.0.0.1:38319/scim/v2/Groups/.search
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
    url: http://127.0.0.1:38319/scim/v2/.search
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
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
