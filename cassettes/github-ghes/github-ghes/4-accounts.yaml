---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbvwspf","emails":[{"primary":true,"type":"work","value":"sp5mcwxbvwspf-ada-mail@example.com"}],"externalId":"sp5mcwxbvwspf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbvwspf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.logins.collision
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxbvwspf","emails":[{"primary":true,"type":"work","value":"sp5mcwxbvwspf-ada-mail@example.com"}],"externalId":"sp5mcwxbvwspf-ada-ext","id":"9823537a-7593-4ba6-94ad-7ab45594450b","meta":{"created":"2026-01-01T00:01:08.000Z","lastModified":"2026-01-01T00:01:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/9823537a-7593-4ba6-94ad-7ab45594450b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbvwspf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/9823537a-7593-4ba6-94ad-7ab45594450b
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxbvwspf","emails":[{"primary":true,"type":"work","value":"sp5mcwxbvwspf-ben-mail@example.com"}],"externalId":"sp5mcwxbvwspf-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbvwspf.ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.logins.collision
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxbvwspf-ada\", which another user has","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxbvwspf-ada\", which another user has","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"uniqueness","status":409}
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
      - github-ghes.logins.collision
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbvwspf.ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx8uqwpe","emails":[{"primary":true,"type":"work","value":"sp5mcwx8uqwpe-ada-mail@example.com"}],"externalId":"sp5mcwx8uqwpe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8uqwpe._ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.logins.doubled-dash
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwx8uqwpe--ada\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwx8uqwpe--ada\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.logins.doubled-dash
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8uqwpe._ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxvnrdku","emails":[{"primary":true,"type":"work","value":"sp5mcwxvnrdku-ada-mail@example.com"}],"externalId":"sp5mcwxvnrdku-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"_sp5mcwxvnrdku@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.logins.leading-dash
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"-sp5mcwxvnrdku\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"-sp5mcwxvnrdku\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.logins.leading-dash
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22_sp5mcwxvnrdku%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx7v9kub","emails":[{"primary":true,"type":"work","value":"sp5mcwx7v9kub-ada-mail@example.com"}],"externalId":"sp5mcwx7v9kub-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7v9kub.a_q@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.logins.punctuation
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7v9kub","emails":[{"primary":true,"type":"work","value":"sp5mcwx7v9kub-ada-mail@example.com"}],"externalId":"sp5mcwx7v9kub-ada-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","meta":{"created":"2026-01-01T00:03:50.000Z","lastModified":"2026-01-01T00:03:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7v9kub.a_q@example.com"}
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
      - github-ghes.logins.punctuation
    url: http://localhost/api/v3/scim/v2/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7v9kub","emails":[{"primary":true,"type":"work","value":"sp5mcwx7v9kub-ada-mail@example.com"}],"externalId":"sp5mcwx7v9kub-ada-ext","id":"66b6b93d-d902-4d2b-8421-23cc59ce72a0","meta":{"created":"2026-01-01T00:03:50.000Z","lastModified":"2026-01-01T00:03:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/66b6b93d-d902-4d2b-8421-23cc59ce72a0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7v9kub.a_q@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbshl6w","emails":[{"primary":true,"type":"work","value":"sp5mcwxbshl6w-ada-mail@example.com"}],"externalId":"sp5mcwxbshl6w-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbshl6w-augusta-ada-king-of-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.logins.too-long
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwxbshl6w-augusta-ada-king-of-lovelace\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwxbshl6w-augusta-ada-king-of-lovelace\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.logins.too-long
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbshl6w-augusta-ada-king-of-lovelace%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx2lmyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwx2lmyp7-ada-mail@example.com"}],"externalId":"sp5mcwx2lmyp7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2lmyp7_@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.logins.trailing-dash
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"userName gives the login \"sp5mcwx2lmyp7-\"; a login has at most 39 characters, and no leading, trailing or doubled dash","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"userName gives the login \"sp5mcwx2lmyp7-\"; a login has at most 39 characters, and no leading, trailing or doubled dash","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.logins.trailing-dash
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2lmyp7_%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwx4ysi1b","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ysi1b-ada-mail@example.com"}],"externalId":"sp5mcwx4ysi1b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ysi1b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.billing-manager
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4ysi1b","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ysi1b-ada-mail@example.com"}],"externalId":"sp5mcwx4ysi1b-ada-ext","id":"e439c481-c982-4bb4-88fb-f73c10ef954f","meta":{"created":"2026-01-01T00:04:06.000Z","lastModified":"2026-01-01T00:04:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/e439c481-c982-4bb4-88fb-f73c10ef954f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ysi1b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/e439c481-c982-4bb4-88fb-f73c10ef954f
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
      - github-ghes.roles.billing-manager
    url: http://localhost/api/v3/scim/v2/Users/e439c481-c982-4bb4-88fb-f73c10ef954f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx4ysi1b","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ysi1b-ada-mail@example.com"}],"externalId":"sp5mcwx4ysi1b-ada-ext","id":"e439c481-c982-4bb4-88fb-f73c10ef954f","meta":{"created":"2026-01-01T00:04:06.000Z","lastModified":"2026-01-01T00:04:06.000Z","location":"http://localhost/api/v3/scim/v2/Users/e439c481-c982-4bb4-88fb-f73c10ef954f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ysi1b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx84ffcy","emails":[{"primary":true,"type":"work","value":"sp5mcwx84ffcy-ada-mail@example.com"}],"externalId":"sp5mcwx84ffcy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx84ffcy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.billing-manager-guid
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx84ffcy","emails":[{"primary":true,"type":"work","value":"sp5mcwx84ffcy-ada-mail@example.com"}],"externalId":"sp5mcwx84ffcy-ada-ext","id":"54277fe1-bbef-4c9c-afa2-f84f8373355f","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx84ffcy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f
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
      - github-ghes.roles.billing-manager-guid
    url: http://localhost/api/v3/scim/v2/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx84ffcy","emails":[{"primary":true,"type":"work","value":"sp5mcwx84ffcy-ada-mail@example.com"}],"externalId":"sp5mcwx84ffcy-ada-ext","id":"54277fe1-bbef-4c9c-afa2-f84f8373355f","meta":{"created":"2026-01-01T00:04:08.000Z","lastModified":"2026-01-01T00:04:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/54277fe1-bbef-4c9c-afa2-f84f8373355f","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx84ffcy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqr7jd4","emails":[{"primary":true,"type":"work","value":"sp5mcwxqr7jd4-ada-mail@example.com"}],"externalId":"sp5mcwxqr7jd4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqr7jd4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.billing-manager-other-guid
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqr7jd4","emails":[{"primary":true,"type":"work","value":"sp5mcwxqr7jd4-ada-mail@example.com"}],"externalId":"sp5mcwxqr7jd4-ada-ext","id":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqr7jd4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c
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
      - github-ghes.roles.billing-manager-other-guid
    url: http://localhost/api/v3/scim/v2/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqr7jd4","emails":[{"primary":true,"type":"work","value":"sp5mcwxqr7jd4-ada-mail@example.com"}],"externalId":"sp5mcwxqr7jd4-ada-ext","id":"43cac966-e3aa-48ff-958f-7d2d48fa3a5c","meta":{"created":"2026-01-01T00:04:10.000Z","lastModified":"2026-01-01T00:04:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/43cac966-e3aa-48ff-958f-7d2d48fa3a5c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqr7jd4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1g9rqo","emails":[{"primary":true,"type":"work","value":"sp5mcwx1g9rqo-ada-mail@example.com"}],"externalId":"sp5mcwx1g9rqo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1g9rqo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.enterprise-owner
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1g9rqo","emails":[{"primary":true,"type":"work","value":"sp5mcwx1g9rqo-ada-mail@example.com"}],"externalId":"sp5mcwx1g9rqo-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:00.000Z","lastModified":"2026-01-01T00:04:00.000Z","location":"http://localhost/api/v3/scim/v2/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1g9rqo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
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
      - github-ghes.roles.enterprise-owner
    url: http://localhost/api/v3/scim/v2/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx1g9rqo","emails":[{"primary":true,"type":"work","value":"sp5mcwx1g9rqo-ada-mail@example.com"}],"externalId":"sp5mcwx1g9rqo-ada-ext","id":"1a02e95a-a9bc-4a69-9661-9ecf0e21df96","meta":{"created":"2026-01-01T00:04:00.000Z","lastModified":"2026-01-01T00:04:00.000Z","location":"http://localhost/api/v3/scim/v2/Users/1a02e95a-a9bc-4a69-9661-9ecf0e21df96","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1g9rqo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwewsvt","emails":[{"primary":true,"type":"work","value":"sp5mcwxwewsvt-ada-mail@example.com"}],"externalId":"sp5mcwxwewsvt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwewsvt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.enterprise-owner-guid
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwewsvt","emails":[{"primary":true,"type":"work","value":"sp5mcwxwewsvt-ada-mail@example.com"}],"externalId":"sp5mcwxwewsvt-ada-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:02.000Z","lastModified":"2026-01-01T00:04:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwewsvt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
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
      - github-ghes.roles.enterprise-owner-guid
    url: http://localhost/api/v3/scim/v2/Users/836142a2-635e-4ee9-86b1-b87c8ef88909
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxwewsvt","emails":[{"primary":true,"type":"work","value":"sp5mcwxwewsvt-ada-mail@example.com"}],"externalId":"sp5mcwxwewsvt-ada-ext","id":"836142a2-635e-4ee9-86b1-b87c8ef88909","meta":{"created":"2026-01-01T00:04:02.000Z","lastModified":"2026-01-01T00:04:02.000Z","location":"http://localhost/api/v3/scim/v2/Users/836142a2-635e-4ee9-86b1-b87c8ef88909","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwewsvt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxhwpolo","emails":[{"primary":true,"type":"work","value":"sp5mcwxhwpolo-ada-mail@example.com"}],"externalId":"sp5mcwxhwpolo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhwpolo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.enterprise-owner-other-guid
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxhwpolo","emails":[{"primary":true,"type":"work","value":"sp5mcwxhwpolo-ada-mail@example.com"}],"externalId":"sp5mcwxhwpolo-ada-ext","id":"ce28ec0d-94b6-447a-9165-ab46a52caee5","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhwpolo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5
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
      - github-ghes.roles.enterprise-owner-other-guid
    url: http://localhost/api/v3/scim/v2/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxhwpolo","emails":[{"primary":true,"type":"work","value":"sp5mcwxhwpolo-ada-mail@example.com"}],"externalId":"sp5mcwxhwpolo-ada-ext","id":"ce28ec0d-94b6-447a-9165-ab46a52caee5","meta":{"created":"2026-01-01T00:04:04.000Z","lastModified":"2026-01-01T00:04:04.000Z","location":"http://localhost/api/v3/scim/v2/Users/ce28ec0d-94b6-447a-9165-ab46a52caee5","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhwpolo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx131cdy","emails":[{"primary":true,"type":"work","value":"sp5mcwx131cdy-ada-mail@example.com"}],"externalId":"sp5mcwx131cdy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx131cdy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.guest-collaborator
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx131cdy","emails":[{"primary":true,"type":"work","value":"sp5mcwx131cdy-ada-mail@example.com"}],"externalId":"sp5mcwx131cdy-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:03:56.000Z","lastModified":"2026-01-01T00:03:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx131cdy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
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
      - github-ghes.roles.guest-collaborator
    url: http://localhost/api/v3/scim/v2/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx131cdy","emails":[{"primary":true,"type":"work","value":"sp5mcwx131cdy-ada-mail@example.com"}],"externalId":"sp5mcwx131cdy-ada-ext","id":"947ecb22-c0ff-4bb9-bc22-e936b790a3c0","meta":{"created":"2026-01-01T00:03:56.000Z","lastModified":"2026-01-01T00:03:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/947ecb22-c0ff-4bb9-bc22-e936b790a3c0","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx131cdy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxolywrr","emails":[{"primary":true,"type":"work","value":"sp5mcwxolywrr-ada-mail@example.com"}],"externalId":"sp5mcwxolywrr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolywrr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.guest-collaborator-guid
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxolywrr","emails":[{"primary":true,"type":"work","value":"sp5mcwxolywrr-ada-mail@example.com"}],"externalId":"sp5mcwxolywrr-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:03:58.000Z","lastModified":"2026-01-01T00:03:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolywrr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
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
      - github-ghes.roles.guest-collaborator-guid
    url: http://localhost/api/v3/scim/v2/Users/629992af-05a1-43fb-b8be-1a25d3a3d875
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxolywrr","emails":[{"primary":true,"type":"work","value":"sp5mcwxolywrr-ada-mail@example.com"}],"externalId":"sp5mcwxolywrr-ada-ext","id":"629992af-05a1-43fb-b8be-1a25d3a3d875","meta":{"created":"2026-01-01T00:03:58.000Z","lastModified":"2026-01-01T00:03:58.000Z","location":"http://localhost/api/v3/scim/v2/Users/629992af-05a1-43fb-b8be-1a25d3a3d875","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolywrr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxr0q59e","emails":[{"primary":true,"type":"work","value":"sp5mcwxr0q59e-ada-mail@example.com"}],"externalId":"sp5mcwxr0q59e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr0q59e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.keeps-display-and-type
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr0q59e","emails":[{"primary":true,"type":"work","value":"sp5mcwxr0q59e-ada-mail@example.com"}],"externalId":"sp5mcwxr0q59e-ada-ext","id":"17a23b86-9888-43b9-a1de-8eb03105bc24","meta":{"created":"2026-01-01T00:05:08.000Z","lastModified":"2026-01-01T00:05:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/17a23b86-9888-43b9-a1de-8eb03105bc24","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr0q59e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/17a23b86-9888-43b9-a1de-8eb03105bc24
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
      - github-ghes.roles.keeps-display-and-type
    url: http://localhost/api/v3/scim/v2/Users/17a23b86-9888-43b9-a1de-8eb03105bc24
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxr0q59e","emails":[{"primary":true,"type":"work","value":"sp5mcwxr0q59e-ada-mail@example.com"}],"externalId":"sp5mcwxr0q59e-ada-ext","id":"17a23b86-9888-43b9-a1de-8eb03105bc24","meta":{"created":"2026-01-01T00:05:08.000Z","lastModified":"2026-01-01T00:05:08.000Z","location":"http://localhost/api/v3/scim/v2/Users/17a23b86-9888-43b9-a1de-8eb03105bc24","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr0q59e-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxsn114j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsn114j-ada-mail@example.com"}],"externalId":"sp5mcwxsn114j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsn114j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.patch-changes
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsn114j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsn114j-ada-mail@example.com"}],"externalId":"sp5mcwxsn114j-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsn114j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8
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
      - github-ghes.roles.patch-changes
    url: http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsn114j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsn114j-ada-mail@example.com"}],"externalId":"sp5mcwxsn114j-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:13.000Z","location":"http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsn114j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[{"primary":true,"value":"guest_collaborator"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.patch-changes
    url: http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsn114j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsn114j-ada-mail@example.com"}],"externalId":"sp5mcwxsn114j-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsn114j-ada@example.com"}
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
      - github-ghes.roles.patch-changes
    url: http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxsn114j","emails":[{"primary":true,"type":"work","value":"sp5mcwxsn114j-ada-mail@example.com"}],"externalId":"sp5mcwxsn114j-ada-ext","id":"086d5406-0254-4feb-9153-05a1264e6ee8","meta":{"created":"2026-01-01T00:01:13.000Z","lastModified":"2026-01-01T00:01:14.000Z","location":"http://localhost/api/v3/scim/v2/Users/086d5406-0254-4feb-9153-05a1264e6ee8","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsn114j-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx75eubn","emails":[{"primary":true,"type":"work","value":"sp5mcwx75eubn-ada-mail@example.com"}],"externalId":"sp5mcwx75eubn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx75eubn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.patch-remove-is-taken
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx75eubn","emails":[{"primary":true,"type":"work","value":"sp5mcwx75eubn-ada-mail@example.com"}],"externalId":"sp5mcwx75eubn-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:41.000Z","lastModified":"2026-01-01T00:03:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx75eubn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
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
      - github-ghes.roles.patch-remove-is-taken
    url: http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx75eubn","emails":[{"primary":true,"type":"work","value":"sp5mcwx75eubn-ada-mail@example.com"}],"externalId":"sp5mcwx75eubn-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:41.000Z","lastModified":"2026-01-01T00:03:41.000Z","location":"http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx75eubn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"roles"},{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.patch-remove-is-taken
    url: http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx75eubn","emails":[{"primary":true,"type":"work","value":"sp5mcwx75eubn-ada-mail@example.com"}],"externalId":"sp5mcwx75eubn-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:41.000Z","lastModified":"2026-01-01T00:03:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx75eubn-ada@example.com"}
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
      - github-ghes.roles.patch-remove-is-taken
    url: http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx75eubn","emails":[{"primary":true,"type":"work","value":"sp5mcwx75eubn-ada-mail@example.com"}],"externalId":"sp5mcwx75eubn-ada-ext","id":"15f9fc22-15ca-4a12-bd01-82ca91a10a4a","meta":{"created":"2026-01-01T00:03:41.000Z","lastModified":"2026-01-01T00:03:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/15f9fc22-15ca-4a12-bd01-82ca91a10a4a","resourceType":"User"},"name":{"familyName":"Lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx75eubn-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx3dv0it","emails":[{"primary":true,"type":"work","value":"sp5mcwx3dv0it-ada-mail@example.com"}],"externalId":"sp5mcwx3dv0it-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3dv0it-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.patch-revokes
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3dv0it","emails":[{"primary":true,"type":"work","value":"sp5mcwx3dv0it-ada-mail@example.com"}],"externalId":"sp5mcwx3dv0it-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3dv0it-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02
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
      - github-ghes.roles.patch-revokes
    url: http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3dv0it","emails":[{"primary":true,"type":"work","value":"sp5mcwx3dv0it-ada-mail@example.com"}],"externalId":"sp5mcwx3dv0it-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:55.000Z","location":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3dv0it-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.patch-revokes
    url: http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3dv0it","emails":[{"primary":true,"type":"work","value":"sp5mcwx3dv0it-ada-mail@example.com"}],"externalId":"sp5mcwx3dv0it-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3dv0it-ada@example.com"}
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
      - github-ghes.roles.patch-revokes
    url: http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx3dv0it","emails":[{"primary":true,"type":"work","value":"sp5mcwx3dv0it-ada-mail@example.com"}],"externalId":"sp5mcwx3dv0it-ada-ext","id":"80052bc4-db45-4a53-a686-7e13c4796a02","meta":{"created":"2026-01-01T00:00:55.000Z","lastModified":"2026-01-01T00:00:56.000Z","location":"http://localhost/api/v3/scim/v2/Users/80052bc4-db45-4a53-a686-7e13c4796a02","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3dv0it-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxosw6hd","emails":[{"primary":true,"type":"work","value":"sp5mcwxosw6hd-ada-mail@example.com"}],"externalId":"sp5mcwxosw6hd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxosw6hd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.put-changes
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxosw6hd","emails":[{"primary":true,"type":"work","value":"sp5mcwxosw6hd-ada-mail@example.com"}],"externalId":"sp5mcwxosw6hd-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxosw6hd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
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
      - github-ghes.roles.put-changes
    url: http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxosw6hd","emails":[{"primary":true,"type":"work","value":"sp5mcwxosw6hd-ada-mail@example.com"}],"externalId":"sp5mcwxosw6hd-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:10.000Z","location":"http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"user"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxosw6hd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxosw6hd","emails":[{"primary":true,"type":"work","value":"sp5mcwxosw6hd-ada-mail@example.com"}],"externalId":"sp5mcwxosw6hd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxosw6hd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.put-changes
    url: http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxosw6hd","emails":[{"primary":true,"type":"work","value":"sp5mcwxosw6hd-ada-mail@example.com"}],"externalId":"sp5mcwxosw6hd-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxosw6hd-ada@example.com"}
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
      - github-ghes.roles.put-changes
    url: http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxosw6hd","emails":[{"primary":true,"type":"work","value":"sp5mcwxosw6hd-ada-mail@example.com"}],"externalId":"sp5mcwxosw6hd-ada-ext","id":"2103a45a-f7c2-443a-a151-8d9fe5b09525","meta":{"created":"2026-01-01T00:01:10.000Z","lastModified":"2026-01-01T00:01:11.000Z","location":"http://localhost/api/v3/scim/v2/Users/2103a45a-f7c2-443a-a151-8d9fe5b09525","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxosw6hd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxeci9oi","emails":[{"primary":true,"type":"work","value":"sp5mcwxeci9oi-ada-mail@example.com"}],"externalId":"sp5mcwxeci9oi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeci9oi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.put-revokes
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeci9oi","emails":[{"primary":true,"type":"work","value":"sp5mcwxeci9oi-ada-mail@example.com"}],"externalId":"sp5mcwxeci9oi-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeci9oi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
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
      - github-ghes.roles.put-revokes
    url: http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeci9oi","emails":[{"primary":true,"type":"work","value":"sp5mcwxeci9oi-ada-mail@example.com"}],"externalId":"sp5mcwxeci9oi-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:16.000Z","location":"http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":true,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeci9oi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxeci9oi","emails":[{"primary":true,"type":"work","value":"sp5mcwxeci9oi-ada-mail@example.com"}],"externalId":"sp5mcwxeci9oi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeci9oi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.put-revokes
    url: http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: PUT
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeci9oi","emails":[{"primary":true,"type":"work","value":"sp5mcwxeci9oi-ada-mail@example.com"}],"externalId":"sp5mcwxeci9oi-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeci9oi-ada@example.com"}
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
      - github-ghes.roles.put-revokes
    url: http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxeci9oi","emails":[{"primary":true,"type":"work","value":"sp5mcwxeci9oi-ada-mail@example.com"}],"externalId":"sp5mcwxeci9oi-ada-ext","id":"eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","meta":{"created":"2026-01-01T00:01:16.000Z","lastModified":"2026-01-01T00:01:17.000Z","location":"http://localhost/api/v3/scim/v2/Users/eea8bccb-19cf-46f2-b0f7-2fc6b5b74354","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeci9oi-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxeduzmy","emails":[{"primary":true,"type":"work","value":"sp5mcwxeduzmy-ada-mail@example.com"}],"externalId":"sp5mcwxeduzmy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeduzmy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.requires-value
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.requires-value
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxeduzmy-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxl8p4f9","emails":[{"primary":true,"type":"work","value":"sp5mcwxl8p4f9-ada-mail@example.com"}],"externalId":"sp5mcwxl8p4f9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl8p4f9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.takes-display-and-type
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxl8p4f9","emails":[{"primary":true,"type":"work","value":"sp5mcwxl8p4f9-ada-mail@example.com"}],"externalId":"sp5mcwxl8p4f9-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl8p4f9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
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
      - github-ghes.roles.takes-display-and-type
    url: http://localhost/api/v3/scim/v2/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxl8p4f9","emails":[{"primary":true,"type":"work","value":"sp5mcwxl8p4f9-ada-mail@example.com"}],"externalId":"sp5mcwxl8p4f9-ada-ext","id":"2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","meta":{"created":"2026-01-01T00:04:12.000Z","lastModified":"2026-01-01T00:04:12.000Z","location":"http://localhost/api/v3/scim/v2/Users/2d9a6040-15ce-4b9e-be5f-bbc38b599ef3","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"display":"Guest","primary":true,"type":"AppRole","value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl8p4f9-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx004rug","emails":[{"primary":true,"type":"work","value":"sp5mcwx004rug-ada-mail@example.com"}],"externalId":"sp5mcwx004rug-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"astronaut"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx004rug-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.unlisted
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"detail":"value must be one of 0e338b8c-cc7f-498a-928d-ea3470d7e7e3, 1ebc4a02-e56c-43a6-92a5-02ee09b90824, 27d9891d-2c17-4f45-a262-781a0e55c80a, 981df190-8801-4618-a08a-d91f6206c954, ba4987ab-a1c3-412a-b58c-360fc407cb10, billing_manager, e6be2762-e4ad-4108-b72d-1bbe884a0f91, enterprise_owner, guest_collaborator, user","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"value must be one of 0e338b8c-cc7f-498a-928d-ea3470d7e7e3, 1ebc4a02-e56c-43a6-92a5-02ee09b90824, 27d9891d-2c17-4f45-a262-781a0e55c80a, 981df190-8801-4618-a08a-d91f6206c954, ba4987ab-a1c3-412a-b58c-360fc407cb10, billing_manager, e6be2762-e4ad-4108-b72d-1bbe884a0f91, enterprise_owner, guest_collaborator, user","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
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
      - github-ghes.roles.unlisted
    url: http://localhost/api/v3/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx004rug-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada sp5mcwxppw56q","emails":[{"primary":true,"type":"work","value":"sp5mcwxppw56q-ada-mail@example.com"}],"externalId":"sp5mcwxppw56q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxppw56q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.user-capitalised
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxppw56q","emails":[{"primary":true,"type":"work","value":"sp5mcwxppw56q-ada-mail@example.com"}],"externalId":"sp5mcwxppw56q-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:03:52.000Z","lastModified":"2026-01-01T00:03:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxppw56q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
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
      - github-ghes.roles.user-capitalised
    url: http://localhost/api/v3/scim/v2/Users/2f35d8ec-d58b-4402-9787-1825710f55bd
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxppw56q","emails":[{"primary":true,"type":"work","value":"sp5mcwxppw56q-ada-mail@example.com"}],"externalId":"sp5mcwxppw56q-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:03:52.000Z","lastModified":"2026-01-01T00:03:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxppw56q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw2e4mw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2e4mw-ada-mail@example.com"}],"externalId":"sp5mcwxw2e4mw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2e4mw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-ghes.roles.user-guid
    url: http://localhost/api/v3/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw2e4mw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2e4mw-ada-mail@example.com"}],"externalId":"sp5mcwxw2e4mw-ada-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:03:54.000Z","lastModified":"2026-01-01T00:03:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2e4mw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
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
      - github-ghes.roles.user-guid
    url: http://localhost/api/v3/scim/v2/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxw2e4mw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2e4mw-ada-mail@example.com"}],"externalId":"sp5mcwxw2e4mw-ada-ext","id":"6eee5826-09ec-48e7-8f29-4058c4af8d75","meta":{"created":"2026-01-01T00:03:54.000Z","lastModified":"2026-01-01T00:03:54.000Z","location":"http://localhost/api/v3/scim/v2/Users/6eee5826-09ec-48e7-8f29-4058c4af8d75","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2e4mw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
