---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx2oe9el","emails":[{"primary":true,"type":"work","value":"sp5mcwx2oe9el-ada@example.com"}],"externalId":"sp5mcwx2oe9el-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2oe9el-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx2oe9el","emails":[{"primary":true,"type":"work","value":"sp5mcwx2oe9el-ada@example.com"}],"externalId":"sp5mcwx2oe9el-ada-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","meta":{"created":"2026-01-01T00:03:34.000Z","lastModified":"2026-01-01T00:03:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2oe9el-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0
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
    url: http://localhost/api/v3/scim/v2/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx2oe9el","emails":[{"primary":true,"type":"work","value":"sp5mcwx2oe9el-ada@example.com"}],"externalId":"sp5mcwx2oe9el-ada-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","meta":{"created":"2026-01-01T00:03:34.000Z","lastModified":"2026-01-01T00:03:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2oe9el-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}'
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
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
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
    url: http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxn8xhh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxn8xhh9-ada@example.com"}],"externalId":"sp5mcwxn8xhh9-ada-ext","id":"6514301a-ffeb-4003-a5f3-1c8ae48116f4","meta":{"created":"2026-01-01T00:03:06.000Z","lastModified":"2026-01-01T00:03:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/6514301a-ffeb-4003-a5f3-1c8ae48116f4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn8xhh9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrsxv2-ada@example.com"}],"externalId":"sp5mcwxnrsxv2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrsxv2-ada@example.com"}'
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
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrsxv2-ada@example.com"}],"externalId":"sp5mcwxnrsxv2-ada-ext","id":"415f3be2-565a-412d-9299-cd05b3402a33","meta":{"created":"2026-01-01T00:05:22.000Z","lastModified":"2026-01-01T00:05:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrsxv2-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/415f3be2-565a-412d-9299-cd05b3402a33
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
    url: http://localhost/api/v3/scim/v2/Users/415f3be2-565a-412d-9299-cd05b3402a33
    method: GET
  response:
    body: |
      {"active":true,"displayName":"The Countess","emails":[{"primary":true,"type":"work","value":"sp5mcwxnrsxv2-ada@example.com"}],"externalId":"sp5mcwxnrsxv2-ada-ext","id":"415f3be2-565a-412d-9299-cd05b3402a33","meta":{"created":"2026-01-01T00:05:22.000Z","lastModified":"2026-01-01T00:05:22.000Z","location":"http://localhost/api/v3/scim/v2/Users/415f3be2-565a-412d-9299-cd05b3402a33","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnrsxv2-ada@example.com"}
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
      {"active":true,"displayName":"Ada sp5mcwx7p6ine","emails":[{"primary":true,"type":"work","value":"sp5mcwx7p6ine-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7p6ine-2@example.com"}],"externalId":"sp5mcwx7p6ine-ada-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:20.000Z","lastModified":"2026-01-01T00:05:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7p6ine-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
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
    url: http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7p6ine","emails":[{"primary":true,"type":"work","value":"sp5mcwx7p6ine-1@example.com"},{"primary":false,"type":"home","value":"sp5mcwx7p6ine-2@example.com"}],"externalId":"sp5mcwx7p6ine-ada-ext","id":"7753596b-23c2-4027-b048-bb8d6cbc5778","meta":{"created":"2026-01-01T00:05:20.000Z","lastModified":"2026-01-01T00:05:20.000Z","location":"http://localhost/api/v3/scim/v2/Users/7753596b-23c2-4027-b048-bb8d6cbc5778","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7p6ine-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxk7rk2r","emails":[{"primary":true,"type":"work","value":"sp5mcwxk7rk2r-ada@example.com"}],"externalId":"sp5mcwxk7rk2r-ada-ext","name":{"familyName":"Quill","formatted":"Dr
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
      {"active":true,"displayName":"Ada sp5mcwxk7rk2r","emails":[{"primary":true,"type":"work","value":"sp5mcwxk7rk2r-ada@example.com"}],"externalId":"sp5mcwxk7rk2r-ada-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","meta":{"created":"2026-01-01T00:05:24.000Z","lastModified":"2026-01-01T00:05:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk7rk2r-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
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
    url: http://localhost/api/v3/scim/v2/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxk7rk2r","emails":[{"primary":true,"type":"work","value":"sp5mcwxk7rk2r-ada@example.com"}],"externalId":"sp5mcwxk7rk2r-ada-ext","id":"bcfc71b8-eece-435a-ae48-22cfa68d9ca4","meta":{"created":"2026-01-01T00:05:24.000Z","lastModified":"2026-01-01T00:05:24.000Z","location":"http://localhost/api/v3/scim/v2/Users/bcfc71b8-eece-435a-ae48-22cfa68d9ca4","resourceType":"User"},"name":{"familyName":"Quill","formatted":"Dr Ada Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk7rk2r-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxps7qry","emails":[{"primary":true,"type":"work","value":"sp5mcwxps7qry-ada@example.com"}],"externalId":"sp5mcwxps7qry-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7qry-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxps7qry","emails":[{"primary":true,"type":"work","value":"sp5mcwxps7qry-ada@example.com"}],"externalId":"sp5mcwxps7qry-ada-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","meta":{"created":"2026-01-01T00:05:26.000Z","lastModified":"2026-01-01T00:05:26.000Z","location":"http://localhost/api/v3/scim/v2/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7qry-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67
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
    url: http://localhost/api/v3/scim/v2/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxps7qry","emails":[{"primary":true,"type":"work","value":"sp5mcwxps7qry-ada@example.com"}],"externalId":"sp5mcwxps7qry-ada-ext","id":"2a00dc29-337a-4199-83ab-7e3a7de84f67","meta":{"created":"2026-01-01T00:05:26.000Z","lastModified":"2026-01-01T00:05:26.000Z","location":"http://localhost/api/v3/scim/v2/Users/2a00dc29-337a-4199-83ab-7e3a7de84f67","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada","middleName":"Augusta"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxps7qry-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqknhni","emails":[{"primary":true,"type":"work","value":"sp5mcwxqknhni-ada@example.com"}],"externalId":"sp5mcwxqknhni-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqknhni-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxqknhni","emails":[{"primary":true,"type":"work","value":"sp5mcwxqknhni-ada@example.com"}],"externalId":"sp5mcwxqknhni-ada-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:05:28.000Z","lastModified":"2026-01-01T00:05:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqknhni-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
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
    url: http://localhost/api/v3/scim/v2/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqknhni","emails":[{"primary":true,"type":"work","value":"sp5mcwxqknhni-ada@example.com"}],"externalId":"sp5mcwxqknhni-ada-ext","id":"ff55ad05-10b4-4182-aff5-62a70ad3f0d8","meta":{"created":"2026-01-01T00:05:28.000Z","lastModified":"2026-01-01T00:05:28.000Z","location":"http://localhost/api/v3/scim/v2/Users/ff55ad05-10b4-4182-aff5-62a70ad3f0d8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqknhni-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ada sp5mcwxhcjo35","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcjo35-ada@example.com"}],"externalId":"sp5mcwxhcjo35-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcjo35-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxhcjo35","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcjo35-ada@example.com"}],"externalId":"sp5mcwxhcjo35-ada-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:05:30.000Z","lastModified":"2026-01-01T00:05:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"User"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcjo35-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2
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
    url: http://localhost/api/v3/scim/v2/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxhcjo35","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcjo35-ada@example.com"}],"externalId":"sp5mcwxhcjo35-ada-ext","id":"fe3d2a57-3233-4f20-9ccc-026030e1efd2","meta":{"created":"2026-01-01T00:05:30.000Z","lastModified":"2026-01-01T00:05:30.000Z","location":"http://localhost/api/v3/scim/v2/Users/fe3d2a57-3233-4f20-9ccc-026030e1efd2","resourceType":"User"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcjo35-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada sp5mcwx2k5cg2","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k5cg2-ada@example.com"}],"externalId":"sp5mcwx2k5cg2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k5cg2-ada@example.com"}'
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
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxgx1oug-ada@example.com"}],"externalId":"sp5mcwxgx1oug-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgx1oug-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxkypt3n","emails":[{"type":"work","value":"sp5mcwxkypt3n-ada@example.com"}],"externalId":"sp5mcwxkypt3n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkypt3n-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxois9k3","emails":[{"primary":true,"value":"sp5mcwxois9k3-ada@example.com"}],"externalId":"sp5mcwxois9k3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxois9k3-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxajhmpq","emails":[{"primary":true,"type":"work","value":"sp5mcwxajhmpq-ada@example.com"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxajhmpq-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxmyzcig","emails":[{"primary":true,"type":"work","value":"sp5mcwxmyzcig-ada@example.com"}],"externalId":"sp5mcwxmyzcig-ada-ext","name":{"givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmyzcig-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxj123ce","emails":[{"primary":true,"type":"work","value":"sp5mcwxj123ce-ada@example.com"}],"externalId":"sp5mcwxj123ce-ada-ext","name":{"familyName":"Quill"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj123ce-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx9wdmcl","emails":[{"primary":true,"type":"work","value":"sp5mcwx9wdmcl-ada@example.com"}],"externalId":"sp5mcwx9wdmcl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"userName":"sp5mcwx9wdmcl-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxq31z4p","emails":[{"primary":true,"type":"work","value":"sp5mcwxq31z4p-ada@example.com"}],"externalId":"sp5mcwxq31z4p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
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
