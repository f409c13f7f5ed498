---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxj7zr8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxj7zr8o-ada@example.com"}],"externalId":"sp5mcwxj7zr8o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj7zr8o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.create
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxj7zr8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxj7zr8o-ada@example.com"}],"externalId":"sp5mcwxj7zr8o-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:49.000Z","lastModified":"2026-01-01T00:00:49.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj7zr8o-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
      Server:
      - scimproof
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
      - github-org.users.create
    url: http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxj7zr8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxj7zr8o-ada@example.com"}],"externalId":"sp5mcwxj7zr8o-ada-ext","id":"eef0868f-4818-4667-a7d0-e654ab98a5f7","meta":{"created":"2026-01-01T00:00:49.000Z","lastModified":"2026-01-01T00:00:49.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/eef0868f-4818-4667-a7d0-e654ab98a5f7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj7zr8o-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"353eb3af443caea7"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:35.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"another User has the userName \"sp5mcwxzmzjfg-ada@example.com\"","documentation_url":"https://docs.github.com/rest/scim/scim","message":"another User has the userName \"sp5mcwxzmzjfg-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Conflict
    code: 409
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
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxzmzjfg-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:35.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"c5bf8f272767673c"
      Server:
      - scimproof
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
      - github-org.users.duplicate
    url: http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxzmzjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwxzmzjfg-ada@example.com"}],"externalId":"sp5mcwxzmzjfg-ada-ext","id":"d894365d-a688-4991-933d-70a5fc40fd61","meta":{"created":"2026-01-01T00:00:35.000Z","lastModified":"2026-01-01T00:00:35.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/d894365d-a688-4991-933d-70a5fc40fd61","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzmzjfg-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"555253fdb015370e"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp0asm-ada@example.com"}],"externalId":"sp5mcwxxp0asm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp0asm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-display-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp0asm-ada@example.com"}],"externalId":"sp5mcwxxp0asm-ada-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:46.000Z","lastModified":"2026-01-01T00:01:46.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp0asm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b
      Server:
      - scimproof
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
      - github-org.users.keeps-display-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxxp0asm-ada@example.com"}],"externalId":"sp5mcwxxp0asm-ada-ext","id":"86108dce-7cec-461a-8734-12b74475507b","meta":{"created":"2026-01-01T00:01:46.000Z","lastModified":"2026-01-01T00:01:46.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/86108dce-7cec-461a-8734-12b74475507b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxp0asm-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"359fa12c09ea676d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnsty0v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnsty0v-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxnsty0v-2@example.com"}],"externalId":"sp5mcwxnsty0v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnsty0v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnsty0v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnsty0v-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxnsty0v-2@example.com"}],"externalId":"sp5mcwxnsty0v-ada-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:44.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnsty0v-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
      Server:
      - scimproof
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
      - github-org.users.keeps-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnsty0v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnsty0v-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwxnsty0v-2@example.com"}],"externalId":"sp5mcwxnsty0v-ada-ext","id":"a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","meta":{"created":"2026-01-01T00:01:44.000Z","lastModified":"2026-01-01T00:01:44.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a8e5f4ad-81f2-449d-aa8c-2ff86481d81e","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnsty0v-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"939a9de872b248cf"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxeus0cf","emails":[{"primary":true,"type":"work","value":"sp5mcwxeus0cf-ada@example.com"}],"externalId":"sp5mcwxeus0cf-ada-ext","name":{"familyName":"Quill","formatted":"Dr
      Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeus0cf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.keeps-formatted-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeus0cf","emails":[{"primary":true,"type":"work","value":"sp5mcwxeus0cf-ada@example.com"}],"externalId":"sp5mcwxeus0cf-ada-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:48.000Z","lastModified":"2026-01-01T00:01:48.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeus0cf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
      Server:
      - scimproof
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
      - github-org.users.keeps-formatted-name
    url: http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeus0cf","emails":[{"primary":true,"type":"work","value":"sp5mcwxeus0cf-ada@example.com"}],"externalId":"sp5mcwxeus0cf-ada-ext","id":"8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","meta":{"created":"2026-01-01T00:01:48.000Z","lastModified":"2026-01-01T00:01:48.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/8d40ba48-fd37-40f1-b97b-766e2f5e9fb3","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeus0cf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"5d6e29f8a2495a50"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsgtm80","emails":"sp5mcwxsgtm80@example.com","externalId":"sp5mcwxsgtm80-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsgtm80-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.malformed-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"emails must be an array","documentation_url":"https://docs.github.com/rest/scim/scim","message":"emails must be an array","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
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
      - github-org.users.malformed-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users?filter=userName%20eq%20%22sp5mcwxsgtm80-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"33674c519b067c11"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"userName": "sp5mcwxanhae8-ada@example.com",'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.malformed-json
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"the body is not JSON: unexpected EOF","documentation_url":"https://docs.github.com/rest/scim/scim","message":"the body is not JSON: unexpected EOF","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"Ada sp5mcwxo7x3aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxo7x3aq-ada@example.com"}],"externalId":"sp5mcwxo7x3aq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo7x3aq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-active
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxo7x3aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxo7x3aq-ada@example.com"}],"externalId":"sp5mcwxo7x3aq-ada-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","meta":{"created":"2026-01-01T00:01:54.000Z","lastModified":"2026-01-01T00:01:54.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo7x3aq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
      Server:
      - scimproof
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
      - github-org.users.optional-active
    url: http://localhost/scim/v2/organizations/octo-org/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxo7x3aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxo7x3aq-ada@example.com"}],"externalId":"sp5mcwxo7x3aq-ada-ext","id":"26c61ece-3b4f-4d48-a09d-2b2f841adaa8","meta":{"created":"2026-01-01T00:01:54.000Z","lastModified":"2026-01-01T00:01:54.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/26c61ece-3b4f-4d48-a09d-2b2f841adaa8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo7x3aq-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"b67bacac9b3efca3"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxej88gj","emails":[{"value":"sp5mcwxej88gj-ada@example.com"}],"externalId":"sp5mcwxej88gj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxej88gj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-email-parts
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxej88gj","emails":[{"value":"sp5mcwxej88gj-ada@example.com"}],"externalId":"sp5mcwxej88gj-ada-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxej88gj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f
      Server:
      - scimproof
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
      - github-org.users.optional-email-parts
    url: http://localhost/scim/v2/organizations/octo-org/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxej88gj","emails":[{"value":"sp5mcwxej88gj-ada@example.com"}],"externalId":"sp5mcwxej88gj-ada-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxej88gj-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"3e69b1ef325aa37d"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxvef28m","emails":[{"primary":true,"type":"work","value":"sp5mcwxvef28m-ada@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvef28m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvef28m","emails":[{"primary":true,"type":"work","value":"sp5mcwxvef28m-ada@example.com"}],"id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:01:52.000Z","lastModified":"2026-01-01T00:01:52.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvef28m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25
      Server:
      - scimproof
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
      - github-org.users.optional-external-id
    url: http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxvef28m","emails":[{"primary":true,"type":"work","value":"sp5mcwxvef28m-ada@example.com"}],"id":"a56770ae-ef85-4336-b778-6ed55d6eee25","meta":{"created":"2026-01-01T00:01:52.000Z","lastModified":"2026-01-01T00:01:52.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a56770ae-ef85-4336-b778-6ed55d6eee25","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvef28m-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ae10971b9f7f6b36"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxc4w0h4","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4w0h4-ada@example.com"}],"externalId":"sp5mcwxc4w0h4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwxc4w0h4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.optional-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxc4w0h4","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4w0h4-ada@example.com"}],"externalId":"sp5mcwxc4w0h4-ada-ext","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","meta":{"created":"2026-01-01T00:01:50.000Z","lastModified":"2026-01-01T00:01:50.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4w0h4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719
      Server:
      - scimproof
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
      - github-org.users.optional-schemas
    url: http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxc4w0h4","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4w0h4-ada@example.com"}],"externalId":"sp5mcwxc4w0h4-ada-ext","id":"a4926552-1bab-4478-9dc6-c5ba95e78719","meta":{"created":"2026-01-01T00:01:50.000Z","lastModified":"2026-01-01T00:01:50.000Z","location":"http://localhost/scim/v2/organizations/octo-org/Users/a4926552-1bab-4478-9dc6-c5ba95e78719","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4w0h4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Etag:
      - W/"aac64e6c701e76f3"
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxodammf","emails":[{"primary":true,"type":"work"}],"externalId":"sp5mcwxodammf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxodammf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-email-value
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"value is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"value is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxi2vtow","externalId":"sp5mcwxi2vtow-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi2vtow-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-emails
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"emails is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"emails is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx7dmf9w","emails":[{"primary":true,"type":"work","value":"sp5mcwx7dmf9w-ada@example.com"}],"externalId":"sp5mcwx7dmf9w-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7dmf9w-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-family-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"familyName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"familyName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3112wm","emails":[{"primary":true,"type":"work","value":"sp5mcwx3112wm-ada@example.com"}],"externalId":"sp5mcwx3112wm-ada-ext","name":{"familyName":"Quill"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3112wm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-given-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"givenName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"givenName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxpxr9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxpxr9ty-ada@example.com"}],"externalId":"sp5mcwxpxr9ty-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpxr9ty-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-name
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"name is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"name is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxh060ih","emails":[{"primary":true,"type":"work","value":"sp5mcwxh060ih-ada@example.com"}],"externalId":"sp5mcwxh060ih-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-org.users.requires-username
    url: http://localhost/scim/v2/organizations/octo-org/Users
    method: POST
  response:
    body: |
      {"detail":"userName is required","documentation_url":"https://docs.github.com/rest/scim/scim","message":"userName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
