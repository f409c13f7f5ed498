---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx2oe9el","emails":[{"primary":true,"type":"work","value":"sp5mcwx2oe9el-ada-mail@example.com"}],"externalId":"sp5mcwx2oe9el-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2oe9el-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.create
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2oe9el","emails":[{"primary":true,"type":"work","value":"sp5mcwx2oe9el-ada-mail@example.com"}],"externalId":"sp5mcwx2oe9el-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:39.000Z","lastModified":"2026-01-01T00:03:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2oe9el-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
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
      - github-ghes.users.create
    url: http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2oe9el","emails":[{"primary":true,"type":"work","value":"sp5mcwx2oe9el-ada-mail@example.com"}],"externalId":"sp5mcwx2oe9el-ada-ext","id":"34c0f444-edfc-41fa-b4ed-611bb9d95aee","meta":{"created":"2026-01-01T00:03:39.000Z","lastModified":"2026-01-01T00:03:39.000Z","location":"http://localhost/api/v3/scim/v2/Users/34c0f444-edfc-41fa-b4ed-611bb9d95aee","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2oe9el-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada-mail@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada-mail@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:58.000Z","lastModified":"2026-01-01T00:01:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/8ba13f3a-00a9-4831-b666-1da307a97174
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada-mail@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.duplicate
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxn8xhh9-ada\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxn8xhh9-ada\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-ghes.users.duplicate
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn8xhh9-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada-mail@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:58.000Z","lastModified":"2026-01-01T00:01:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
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
      - github-ghes.users.duplicate
    url: http://localhost/api/v3/scim/v2/Users/8ba13f3a-00a9-4831-b666-1da307a97174
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada-mail@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","id":"8ba13f3a-00a9-4831-b666-1da307a97174","meta":{"created":"2026-01-01T00:01:58.000Z","lastModified":"2026-01-01T00:01:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/8ba13f3a-00a9-4831-b666-1da307a97174","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrsxv2-ada-mail@example.com"}],"externalId":"sp5mcwxnrsxv2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrsxv2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.keeps-display-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrsxv2-ada-mail@example.com"}],"externalId":"sp5mcwxnrsxv2-ada-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrsxv2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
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
      - github-ghes.users.keeps-display-name
    url: http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrsxv2-ada-mail@example.com"}],"externalId":"sp5mcwxnrsxv2-ada-ext","id":"3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","meta":{"created":"2026-01-01T00:03:01.000Z","lastModified":"2026-01-01T00:03:01.000Z","location":"http://localhost/api/v3/scim/v2/Users/3613cf2b-cd91-4ab8-a7ed-c6ed7ad16d8d","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrsxv2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx7p6ine","emails":[{"primary":true,"type":"work","value":"sp5mcwx7p6ine-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7p6ine-2@example.com"}],"externalId":"sp5mcwx7p6ine-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7p6ine-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.keeps-emails
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7p6ine","emails":[{"primary":true,"type":"work","value":"sp5mcwx7p6ine-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7p6ine-2@example.com"}],"externalId":"sp5mcwx7p6ine-ada-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7p6ine-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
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
      - github-ghes.users.keeps-emails
    url: http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7p6ine","emails":[{"primary":true,"type":"work","value":"sp5mcwx7p6ine-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7p6ine-2@example.com"}],"externalId":"sp5mcwx7p6ine-ada-ext","id":"92ac26d7-38f4-485b-8ee3-607e10590af7","meta":{"created":"2026-01-01T00:02:59.000Z","lastModified":"2026-01-01T00:02:59.000Z","location":"http://localhost/api/v3/scim/v2/Users/92ac26d7-38f4-485b-8ee3-607e10590af7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7p6ine-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxk7rk2r","emails":[{"primary":true,"type":"work","value":"sp5mcwxk7rk2r-ada-mail@example.com"}],"externalId":"sp5mcwxk7rk2r-ada-ext","name":{"familyName":"Quill","formatted":"Dr
      Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk7rk2r-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.keeps-formatted-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxk7rk2r","emails":[{"primary":true,"type":"work","value":"sp5mcwxk7rk2r-ada-mail@example.com"}],"externalId":"sp5mcwxk7rk2r-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:03.000Z","lastModified":"2026-01-01T00:03:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk7rk2r-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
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
      - github-ghes.users.keeps-formatted-name
    url: http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxk7rk2r","emails":[{"primary":true,"type":"work","value":"sp5mcwxk7rk2r-ada-mail@example.com"}],"externalId":"sp5mcwxk7rk2r-ada-ext","id":"8281c60b-99dd-455a-96a0-2bd2e59d2a93","meta":{"created":"2026-01-01T00:03:03.000Z","lastModified":"2026-01-01T00:03:03.000Z","location":"http://localhost/api/v3/scim/v2/Users/8281c60b-99dd-455a-96a0-2bd2e59d2a93","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk7rk2r-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxps7qry","emails":[{"primary":true,"type":"work","value":"sp5mcwxps7qry-ada-mail@example.com"}],"externalId":"sp5mcwxps7qry-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7qry-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.keeps-middle-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxps7qry","emails":[{"primary":true,"type":"work","value":"sp5mcwxps7qry-ada-mail@example.com"}],"externalId":"sp5mcwxps7qry-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:05.000Z","lastModified":"2026-01-01T00:03:05.000Z","location":"http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7qry-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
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
      - github-ghes.users.keeps-middle-name
    url: http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxps7qry","emails":[{"primary":true,"type":"work","value":"sp5mcwxps7qry-ada-mail@example.com"}],"externalId":"sp5mcwxps7qry-ada-ext","id":"9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","meta":{"created":"2026-01-01T00:03:05.000Z","lastModified":"2026-01-01T00:03:05.000Z","location":"http://localhost/api/v3/scim/v2/Users/9ee70534-cbfc-4d50-9fb8-e7eee6e140d3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7qry-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqknhni","emails":[{"primary":true,"type":"work","value":"sp5mcwxqknhni-ada-mail@example.com"}],"externalId":"sp5mcwxqknhni-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqknhni-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.keeps-roles
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqknhni","emails":[{"primary":true,"type":"work","value":"sp5mcwxqknhni-ada-mail@example.com"}],"externalId":"sp5mcwxqknhni-ada-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqknhni-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f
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
      - github-ghes.users.keeps-roles
    url: http://localhost/api/v3/scim/v2/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqknhni","emails":[{"primary":true,"type":"work","value":"sp5mcwxqknhni-ada-mail@example.com"}],"externalId":"sp5mcwxqknhni-ada-ext","id":"ebdd3786-d1ca-431c-a224-b816b2773b6f","meta":{"created":"2026-01-01T00:01:56.000Z","lastModified":"2026-01-01T00:01:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/ebdd3786-d1ca-431c-a224-b816b2773b6f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqknhni-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx553u8t","emails":"sp5mcwx553u8t@example.com","externalId":"sp5mcwx553u8t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx553u8t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.malformed-emails
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"emails must be an array","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"emails must be an array","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.users.malformed-emails
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx553u8t-ada%40example.com%22
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"userName": "sp5mcwxa2yspr-ada@example.com",'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.malformed-json
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"the body is not JSON: unexpected EOF","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"the body is not JSON: unexpected EOF","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxhcjo35","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcjo35-ada-mail@example.com"}],"externalId":"sp5mcwxhcjo35-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcjo35-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.optional-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxhcjo35","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcjo35-ada-mail@example.com"}],"externalId":"sp5mcwxhcjo35-ada-ext","id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","meta":{"created":"2026-01-01T00:03:48.000Z","lastModified":"2026-01-01T00:03:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","resourceType":"User"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcjo35-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4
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
      - github-ghes.users.optional-name
    url: http://localhost/api/v3/scim/v2/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxhcjo35","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcjo35-ada-mail@example.com"}],"externalId":"sp5mcwxhcjo35-ada-ext","id":"eb93f882-0b1f-4330-8032-feb5aa6984f4","meta":{"created":"2026-01-01T00:03:48.000Z","lastModified":"2026-01-01T00:03:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/eb93f882-0b1f-4330-8032-feb5aa6984f4","resourceType":"User"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcjo35-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada sp5mcwx2k5cg2","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k5cg2-ada-mail@example.com"}],"externalId":"sp5mcwx2k5cg2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k5cg2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-active
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"active is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"active is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxgx1oug-ada-mail@example.com"}],"externalId":"sp5mcwxgx1oug-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgx1oug-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-display-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"displayName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"displayName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxkypt3n","emails":[{"type":"work","value":"sp5mcwxkypt3n-ada-mail@example.com"}],"externalId":"sp5mcwxkypt3n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkypt3n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-email-primary
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"each of emails needs value, type and primary","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"each of emails needs value, type and primary","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxois9k3","emails":[{"primary":true,"value":"sp5mcwxois9k3-ada-mail@example.com"}],"externalId":"sp5mcwxois9k3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxois9k3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-email-type
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"each of emails needs value, type and primary","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"each of emails needs value, type and primary","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3fu5ns","emails":[{"primary":true,"type":"work"}],"externalId":"sp5mcwx3fu5ns-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3fu5ns-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-email-value
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"value is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"value is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxemm3vw","externalId":"sp5mcwxemm3vw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxemm3vw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-emails
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"emails is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"emails is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxajhmpq","emails":[{"primary":true,"type":"work","value":"sp5mcwxajhmpq-ada-mail@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxajhmpq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-external-id
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"externalId is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"externalId is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxmyzcig","emails":[{"primary":true,"type":"work","value":"sp5mcwxmyzcig-ada-mail@example.com"}],"externalId":"sp5mcwxmyzcig-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmyzcig-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-family-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"familyName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"familyName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxj123ce","emails":[{"primary":true,"type":"work","value":"sp5mcwxj123ce-ada-mail@example.com"}],"externalId":"sp5mcwxj123ce-ada-ext","name":{"familyName":"Quill"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj123ce-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-given-name
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"givenName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"givenName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx9wdmcl","emails":[{"primary":true,"type":"work","value":"sp5mcwx9wdmcl-ada-mail@example.com"}],"externalId":"sp5mcwx9wdmcl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwx9wdmcl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-schemas
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"schemas must be an array that holds \"urn:ietf:params:scim:schemas:core:2.0:User\"","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidSyntax","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxq31z4p","emails":[{"primary":true,"type":"work","value":"sp5mcwxq31z4p-ada-mail@example.com"}],"externalId":"sp5mcwxq31z4p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.users.requires-username
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"userName is required","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName is required","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: Bad Request
    code: 400
    duration: 0s
