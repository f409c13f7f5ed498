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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Groups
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxjk92ym-intruder%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxepv0ht-intruder%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"589217b0-8087-4135-8a4b-e8155c50a441","externalId":"sp5mcwxn2ut21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.078Z","lastModified":"2026-12-20T06:50:36.078Z","location":"http://127.0.0.1:37045/scim/v2/Users/589217b0-8087-4135-8a4b-e8155c50a441"},"userName":"sp5mcwxn2ut21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/589217b0-8087-4135-8a4b-e8155c50a441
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.855Z","lastModified":"2026-12-20T06:50:34.855Z","location":"http://127.0.0.1:37045/scim/v2/Users/e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.855Z","lastModified":"2026-12-20T06:50:34.855Z","location":"http://127.0.0.1:37045/scim/v2/Users/e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
      [{"method":"DELETE","path":"/Users/e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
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
      [{"method":"DELETE","path":"/Users/e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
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
    url: http://127.0.0.1:37045/scim/v2/Users/e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.855Z","lastModified":"2026-12-20T06:50:34.855Z","location":"http://127.0.0.1:37045/scim/v2/Users/e4b51008-8f6e-47f3-b4d1-d3c774e6f8d0"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2259ac14-e739-437b-bba5-8ebb21623c22","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.617Z","lastModified":"2026-12-20T06:50:34.617Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22"},"displayName":"sp5mcwxv4lg6v-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2259ac14-e739-437b-bba5-8ebb21623c22","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.617Z","lastModified":"2026-12-20T06:50:34.617Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22"},"displayName":"sp5mcwxv4lg6v-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2259ac14-e739-437b-bba5-8ebb21623c22","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.617Z","lastModified":"2026-12-20T06:50:34.617Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2259ac14-e739-437b-bba5-8ebb21623c22"},"displayName":"sp5mcwxv4lg6v-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377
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
    url: http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377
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
    url: http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eec66d56-9098-47a9-9daf-59293b10dcf9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.506Z","lastModified":"2026-12-20T06:50:34.506Z","location":"http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9"},"displayName":"sp5mcwxnavopb-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eec66d56-9098-47a9-9daf-59293b10dcf9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.506Z","lastModified":"2026-12-20T06:50:34.506Z","location":"http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9"},"displayName":"sp5mcwxnavopb-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9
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
    url: http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eec66d56-9098-47a9-9daf-59293b10dcf9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.506Z","lastModified":"2026-12-20T06:50:34.506Z","location":"http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9"},"displayName":"sp5mcwxnavopb-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9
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
    url: http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eec66d56-9098-47a9-9daf-59293b10dcf9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.506Z","lastModified":"2026-12-20T06:50:34.506Z","location":"http://127.0.0.1:37045/scim/v2/Groups/eec66d56-9098-47a9-9daf-59293b10dcf9"},"displayName":"sp5mcwxnavopb-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e10083e-e10f-4c2c-93dc-1861f89cac41","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.513Z","lastModified":"2026-12-20T06:50:34.513Z","location":"http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e10083e-e10f-4c2c-93dc-1861f89cac41","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.513Z","lastModified":"2026-12-20T06:50:34.513Z","location":"http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41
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
    url: http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e10083e-e10f-4c2c-93dc-1861f89cac41","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.513Z","lastModified":"2026-12-20T06:50:34.513Z","location":"http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41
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
    url: http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e10083e-e10f-4c2c-93dc-1861f89cac41","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.513Z","lastModified":"2026-12-20T06:50:34.513Z","location":"http://127.0.0.1:37045/scim/v2/Users/1e10083e-e10f-4c2c-93dc-1861f89cac41"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxxgykbo-before","active":true,"emails":[{"value":"sp5mcwxxgykbo-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"278fb76c-1e24-4c26-bcf2-fb06510f1737","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.493Z","lastModified":"2026-12-20T06:50:34.493Z","location":"http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737"},"displayName":"sp5mcwxahlist-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"278fb76c-1e24-4c26-bcf2-fb06510f1737","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.493Z","lastModified":"2026-12-20T06:50:34.493Z","location":"http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737"},"displayName":"sp5mcwxahlist-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737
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
    url: http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"278fb76c-1e24-4c26-bcf2-fb06510f1737","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.493Z","lastModified":"2026-12-20T06:50:34.493Z","location":"http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737"},"displayName":"sp5mcwxahlist-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737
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
    url: http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"278fb76c-1e24-4c26-bcf2-fb06510f1737","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.493Z","lastModified":"2026-12-20T06:50:34.493Z","location":"http://127.0.0.1:37045/scim/v2/Groups/278fb76c-1e24-4c26-bcf2-fb06510f1737"},"displayName":"sp5mcwxahlist-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9916358f-2476-4c7d-8079-b33a22a65230","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.491Z","lastModified":"2026-12-20T06:50:34.491Z","location":"http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9916358f-2476-4c7d-8079-b33a22a65230","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.491Z","lastModified":"2026-12-20T06:50:34.491Z","location":"http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230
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
    url: http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9916358f-2476-4c7d-8079-b33a22a65230","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.491Z","lastModified":"2026-12-20T06:50:34.491Z","location":"http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230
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
    url: http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9916358f-2476-4c7d-8079-b33a22a65230","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.491Z","lastModified":"2026-12-20T06:50:34.491Z","location":"http://127.0.0.1:37045/scim/v2/Users/9916358f-2476-4c7d-8079-b33a22a65230"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxsui4sh-before","active":true,"emails":[{"value":"sp5mcwxsui4sh-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Groups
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxyuo2t5-intruder%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdb8iu2-intruder%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxisltzk%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:37045/scim/v2/?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Me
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f85c160e-0113-420a-846a-a08d75f83e7e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.070Z","lastModified":"2026-12-20T06:50:36.070Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f85c160e-0113-420a-846a-a08d75f83e7e"},"displayName":"sp5mcwxfkscfb-target"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/f85c160e-0113-420a-846a-a08d75f83e7e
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3305ce70-fbb7-4f9c-855b-579ab93a71b2","externalId":"sp5mcwx2jihjx-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.069Z","lastModified":"2026-12-20T06:50:36.069Z","location":"http://127.0.0.1:37045/scim/v2/Users/3305ce70-fbb7-4f9c-855b-579ab93a71b2"},"userName":"sp5mcwx2jihjx-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37045/scim/v2/Users/3305ce70-fbb7-4f9c-855b-579ab93a71b2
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
    url: http://127.0.0.1:37045/scim/v2/Groups/.search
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
    url: http://127.0.0.1:37045/scim/v2/.search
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
    url: http://127.0.0.1:37045/scim/v2/Users/.search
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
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
