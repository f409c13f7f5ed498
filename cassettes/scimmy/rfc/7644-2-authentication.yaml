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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Groups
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxjk92ym-intruder%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxepv0ht-intruder%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2cb6b109-df69-4907-bf73-82e40aad2409","externalId":"sp5mcwxn2ut21-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.524Z","lastModified":"2026-12-24T22:34:18.524Z","location":"http://127.0.0.1:43367/scim/v2/Users/2cb6b109-df69-4907-bf73-82e40aad2409"},"userName":"sp5mcwxn2ut21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2cb6b109-df69-4907-bf73-82e40aad2409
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.876Z","lastModified":"2026-12-24T22:34:14.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.876Z","lastModified":"2026-12-24T22:34:14.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
      [{"method":"DELETE","path":"/Users/afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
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
      [{"method":"DELETE","path":"/Users/afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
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
    url: http://127.0.0.1:43367/scim/v2/Users/afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.876Z","lastModified":"2026-12-24T22:34:14.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/afccfb5f-b1a5-4aa2-b5f6-f8cfd7c8ffc2"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"03fdf448-6819-4f4d-9bd3-24c0372b1575","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.520Z","lastModified":"2026-12-24T22:34:12.520Z","location":"http://127.0.0.1:43367/scim/v2/Groups/03fdf448-6819-4f4d-9bd3-24c0372b1575"},"displayName":"sp5mcwxv4lg6v-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/03fdf448-6819-4f4d-9bd3-24c0372b1575
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"03fdf448-6819-4f4d-9bd3-24c0372b1575","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.520Z","lastModified":"2026-12-24T22:34:12.520Z","location":"http://127.0.0.1:43367/scim/v2/Groups/03fdf448-6819-4f4d-9bd3-24c0372b1575"},"displayName":"sp5mcwxv4lg6v-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/03fdf448-6819-4f4d-9bd3-24c0372b1575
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
    url: http://127.0.0.1:43367/scim/v2/Groups/03fdf448-6819-4f4d-9bd3-24c0372b1575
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
    url: http://127.0.0.1:43367/scim/v2/Groups/03fdf448-6819-4f4d-9bd3-24c0372b1575
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"03fdf448-6819-4f4d-9bd3-24c0372b1575","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.520Z","lastModified":"2026-12-24T22:34:12.520Z","location":"http://127.0.0.1:43367/scim/v2/Groups/03fdf448-6819-4f4d-9bd3-24c0372b1575"},"displayName":"sp5mcwxv4lg6v-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f14e845b-27cf-46e6-8b64-da8080e66bfb","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.428Z","lastModified":"2026-12-24T22:34:12.428Z","location":"http://127.0.0.1:43367/scim/v2/Users/f14e845b-27cf-46e6-8b64-da8080e66bfb"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/f14e845b-27cf-46e6-8b64-da8080e66bfb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f14e845b-27cf-46e6-8b64-da8080e66bfb","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.428Z","lastModified":"2026-12-24T22:34:12.428Z","location":"http://127.0.0.1:43367/scim/v2/Users/f14e845b-27cf-46e6-8b64-da8080e66bfb"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/f14e845b-27cf-46e6-8b64-da8080e66bfb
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
    url: http://127.0.0.1:43367/scim/v2/Users/f14e845b-27cf-46e6-8b64-da8080e66bfb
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
    url: http://127.0.0.1:43367/scim/v2/Users/f14e845b-27cf-46e6-8b64-da8080e66bfb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f14e845b-27cf-46e6-8b64-da8080e66bfb","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.428Z","lastModified":"2026-12-24T22:34:12.428Z","location":"http://127.0.0.1:43367/scim/v2/Users/f14e845b-27cf-46e6-8b64-da8080e66bfb"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4bc04b8a-7e4b-46da-8d3c-573a568a58d7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.357Z","lastModified":"2026-12-24T22:34:12.357Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4bc04b8a-7e4b-46da-8d3c-573a568a58d7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.357Z","lastModified":"2026-12-24T22:34:12.357Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7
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
    url: http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4bc04b8a-7e4b-46da-8d3c-573a568a58d7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.357Z","lastModified":"2026-12-24T22:34:12.357Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7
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
    url: http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4bc04b8a-7e4b-46da-8d3c-573a568a58d7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.357Z","lastModified":"2026-12-24T22:34:12.357Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4bc04b8a-7e4b-46da-8d3c-573a568a58d7"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d27fe9e-3170-44f9-ad83-18c9528711eb","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.209Z","lastModified":"2026-12-24T22:34:12.209Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d27fe9e-3170-44f9-ad83-18c9528711eb","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.209Z","lastModified":"2026-12-24T22:34:12.209Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb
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
    url: http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d27fe9e-3170-44f9-ad83-18c9528711eb","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.209Z","lastModified":"2026-12-24T22:34:12.209Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb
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
    url: http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d27fe9e-3170-44f9-ad83-18c9528711eb","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.209Z","lastModified":"2026-12-24T22:34:12.209Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d27fe9e-3170-44f9-ad83-18c9528711eb"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0fec0e04-99f0-415c-aef6-ca41b3240814","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.128Z","lastModified":"2026-12-24T22:34:12.128Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0fec0e04-99f0-415c-aef6-ca41b3240814","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.128Z","lastModified":"2026-12-24T22:34:12.128Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0fec0e04-99f0-415c-aef6-ca41b3240814","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.128Z","lastModified":"2026-12-24T22:34:12.128Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0fec0e04-99f0-415c-aef6-ca41b3240814","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.128Z","lastModified":"2026-12-24T22:34:12.128Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0fec0e04-99f0-415c-aef6-ca41b3240814"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22a0a40-2fd1-4355-ade0-090a6decb370","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.027Z","lastModified":"2026-12-24T22:34:12.027Z","location":"http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22a0a40-2fd1-4355-ade0-090a6decb370","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.027Z","lastModified":"2026-12-24T22:34:12.027Z","location":"http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370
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
    url: http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22a0a40-2fd1-4355-ade0-090a6decb370","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.027Z","lastModified":"2026-12-24T22:34:12.027Z","location":"http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370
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
    url: http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e22a0a40-2fd1-4355-ade0-090a6decb370","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.027Z","lastModified":"2026-12-24T22:34:12.027Z","location":"http://127.0.0.1:43367/scim/v2/Users/e22a0a40-2fd1-4355-ade0-090a6decb370"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Groups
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxyuo2t5-intruder%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdb8iu2-intruder%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxisltzk%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:43367/scim/v2/?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Me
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dac9c011-8d8f-49dc-8622-70a9c824562b","meta":{"resourceType":"Group","created":"2026-12-24T22:34:18.316Z","lastModified":"2026-12-24T22:34:18.316Z","location":"http://127.0.0.1:43367/scim/v2/Groups/dac9c011-8d8f-49dc-8622-70a9c824562b"},"displayName":"sp5mcwxfkscfb-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/dac9c011-8d8f-49dc-8622-70a9c824562b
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f92df48-d907-4aba-993f-2598859a0199","externalId":"sp5mcwx2jihjx-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.235Z","lastModified":"2026-12-24T22:34:18.235Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f92df48-d907-4aba-993f-2598859a0199"},"userName":"sp5mcwx2jihjx-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/0f92df48-d907-4aba-993f-2598859a0199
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
    url: http://127.0.0.1:43367/scim/v2/Groups/.search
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
    url: http://127.0.0.1:43367/scim/v2/.search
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
    url: http://127.0.0.1:43367/scim/v2/Users/.search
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
