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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Groups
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxjk92ym-intruder%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxepv0ht-intruder%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eab61444-aebd-4fac-872e-4e4129de11f9","externalId":"sp5mcwxn2ut21-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.165Z","lastModified":"2026-12-24T20:43:30.165Z","location":"http://127.0.0.1:37625/scim/v2/Users/eab61444-aebd-4fac-872e-4e4129de11f9"},"userName":"sp5mcwxn2ut21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/eab61444-aebd-4fac-872e-4e4129de11f9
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d92e0d01-c139-4cfb-9ed7-31faffb6a782","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.534Z","lastModified":"2026-12-24T20:43:29.534Z","location":"http://127.0.0.1:37625/scim/v2/Users/d92e0d01-c139-4cfb-9ed7-31faffb6a782"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d92e0d01-c139-4cfb-9ed7-31faffb6a782
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d92e0d01-c139-4cfb-9ed7-31faffb6a782","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.534Z","lastModified":"2026-12-24T20:43:29.534Z","location":"http://127.0.0.1:37625/scim/v2/Users/d92e0d01-c139-4cfb-9ed7-31faffb6a782"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
      [{"method":"DELETE","path":"/Users/d92e0d01-c139-4cfb-9ed7-31faffb6a782"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Bulk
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
      [{"method":"DELETE","path":"/Users/d92e0d01-c139-4cfb-9ed7-31faffb6a782"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Bulk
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
    url: http://127.0.0.1:37625/scim/v2/Users/d92e0d01-c139-4cfb-9ed7-31faffb6a782
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d92e0d01-c139-4cfb-9ed7-31faffb6a782","externalId":"sp5mcwx7qkl5e-before","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.534Z","lastModified":"2026-12-24T20:43:29.534Z","location":"http://127.0.0.1:37625/scim/v2/Users/d92e0d01-c139-4cfb-9ed7-31faffb6a782"},"userName":"sp5mcwx7qkl5e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"45464777-a020-415c-b356-7767cfe393c9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.122Z","lastModified":"2026-12-24T20:43:29.122Z","location":"http://127.0.0.1:37625/scim/v2/Groups/45464777-a020-415c-b356-7767cfe393c9"},"displayName":"sp5mcwxv4lg6v-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/45464777-a020-415c-b356-7767cfe393c9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"45464777-a020-415c-b356-7767cfe393c9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.122Z","lastModified":"2026-12-24T20:43:29.122Z","location":"http://127.0.0.1:37625/scim/v2/Groups/45464777-a020-415c-b356-7767cfe393c9"},"displayName":"sp5mcwxv4lg6v-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/45464777-a020-415c-b356-7767cfe393c9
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
    url: http://127.0.0.1:37625/scim/v2/Groups/45464777-a020-415c-b356-7767cfe393c9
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
    url: http://127.0.0.1:37625/scim/v2/Groups/45464777-a020-415c-b356-7767cfe393c9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"45464777-a020-415c-b356-7767cfe393c9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.122Z","lastModified":"2026-12-24T20:43:29.122Z","location":"http://127.0.0.1:37625/scim/v2/Groups/45464777-a020-415c-b356-7767cfe393c9"},"displayName":"sp5mcwxv4lg6v-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a6c98d7-a977-41d4-8683-07f297284d5d","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.091Z","lastModified":"2026-12-24T20:43:29.091Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a6c98d7-a977-41d4-8683-07f297284d5d"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/9a6c98d7-a977-41d4-8683-07f297284d5d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a6c98d7-a977-41d4-8683-07f297284d5d","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.091Z","lastModified":"2026-12-24T20:43:29.091Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a6c98d7-a977-41d4-8683-07f297284d5d"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/9a6c98d7-a977-41d4-8683-07f297284d5d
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
    url: http://127.0.0.1:37625/scim/v2/Users/9a6c98d7-a977-41d4-8683-07f297284d5d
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
    url: http://127.0.0.1:37625/scim/v2/Users/9a6c98d7-a977-41d4-8683-07f297284d5d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a6c98d7-a977-41d4-8683-07f297284d5d","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.091Z","lastModified":"2026-12-24T20:43:29.091Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a6c98d7-a977-41d4-8683-07f297284d5d"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d950ccf4-c881-4c25-b7c5-e6617f8fa70a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.065Z","lastModified":"2026-12-24T20:43:29.065Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d950ccf4-c881-4c25-b7c5-e6617f8fa70a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.065Z","lastModified":"2026-12-24T20:43:29.065Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d950ccf4-c881-4c25-b7c5-e6617f8fa70a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.065Z","lastModified":"2026-12-24T20:43:29.065Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d950ccf4-c881-4c25-b7c5-e6617f8fa70a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.065Z","lastModified":"2026-12-24T20:43:29.065Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d950ccf4-c881-4c25-b7c5-e6617f8fa70a"},"displayName":"sp5mcwxnavopb-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f018ef1-04e3-4243-8a3f-18cd80e6eedc","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.036Z","lastModified":"2026-12-24T20:43:29.036Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f018ef1-04e3-4243-8a3f-18cd80e6eedc","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.036Z","lastModified":"2026-12-24T20:43:29.036Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc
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
    url: http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f018ef1-04e3-4243-8a3f-18cd80e6eedc","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.036Z","lastModified":"2026-12-24T20:43:29.036Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc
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
    url: http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f018ef1-04e3-4243-8a3f-18cd80e6eedc","externalId":"sp5mcwxxgykbo-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.036Z","lastModified":"2026-12-24T20:43:29.036Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f018ef1-04e3-4243-8a3f-18cd80e6eedc"},"userName":"sp5mcwxxgykbo-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e7691af7-6a58-4c88-9ae0-19e56b534ded","meta":{"resourceType":"Group","created":"2026-12-24T20:43:28.995Z","lastModified":"2026-12-24T20:43:28.995Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e7691af7-6a58-4c88-9ae0-19e56b534ded","meta":{"resourceType":"Group","created":"2026-12-24T20:43:28.995Z","lastModified":"2026-12-24T20:43:28.995Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e7691af7-6a58-4c88-9ae0-19e56b534ded","meta":{"resourceType":"Group","created":"2026-12-24T20:43:28.995Z","lastModified":"2026-12-24T20:43:28.995Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e7691af7-6a58-4c88-9ae0-19e56b534ded","meta":{"resourceType":"Group","created":"2026-12-24T20:43:28.995Z","lastModified":"2026-12-24T20:43:28.995Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e7691af7-6a58-4c88-9ae0-19e56b534ded"},"displayName":"sp5mcwxahlist-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04a1e736-67af-4cad-9174-2b73129d9ad2","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:28.950Z","lastModified":"2026-12-24T20:43:28.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04a1e736-67af-4cad-9174-2b73129d9ad2","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:28.950Z","lastModified":"2026-12-24T20:43:28.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2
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
    url: http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04a1e736-67af-4cad-9174-2b73129d9ad2","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:28.950Z","lastModified":"2026-12-24T20:43:28.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2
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
    url: http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04a1e736-67af-4cad-9174-2b73129d9ad2","externalId":"sp5mcwxsui4sh-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:28.950Z","lastModified":"2026-12-24T20:43:28.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/04a1e736-67af-4cad-9174-2b73129d9ad2"},"userName":"sp5mcwxsui4sh-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Groups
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxyuo2t5-intruder%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdb8iu2-intruder%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxisltzk%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups?count=1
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
    url: http://127.0.0.1:37625/scim/v2/?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Me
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3dc9a5b6-319c-42b5-965c-a43139a88ee9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.149Z","lastModified":"2026-12-24T20:43:30.149Z","location":"http://127.0.0.1:37625/scim/v2/Groups/3dc9a5b6-319c-42b5-965c-a43139a88ee9"},"displayName":"sp5mcwxfkscfb-target"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/3dc9a5b6-319c-42b5-965c-a43139a88ee9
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da67b079-8c3a-475f-a2e9-a80fc456e22e","externalId":"sp5mcwx2jihjx-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.143Z","lastModified":"2026-12-24T20:43:30.143Z","location":"http://127.0.0.1:37625/scim/v2/Users/da67b079-8c3a-475f-a2e9-a80fc456e22e"},"userName":"sp5mcwx2jihjx-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:37625/scim/v2/Users/da67b079-8c3a-475f-a2e9-a80fc456e22e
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
    url: http://127.0.0.1:37625/scim/v2/Groups/.search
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
    url: http://127.0.0.1:37625/scim/v2/.search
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
    url: http://127.0.0.1:37625/scim/v2/Users/.search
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
