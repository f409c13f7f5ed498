---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbvwspf","emails":[{"primary":true,"type":"work","value":"sp5mcwxbvwspf-ada@example.com"}],"externalId":"sp5mcwxbvwspf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbvwspf-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxbvwspf","emails":[{"primary":true,"type":"work","value":"sp5mcwxbvwspf-ada@example.com"}],"externalId":"sp5mcwxbvwspf-ada-ext","id":"2f35d8ec-d58b-4402-9787-1825710f55bd","meta":{"created":"2026-01-01T00:03:36.000Z","lastModified":"2026-01-01T00:03:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/2f35d8ec-d58b-4402-9787-1825710f55bd","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbvwspf-ada@example.com"}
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
    body: '{"active":true,"displayName":"Ben sp5mcwxbvwspf","emails":[{"primary":true,"type":"work","value":"sp5mcwxbvwspf-ben@example.com"}],"externalId":"sp5mcwxbvwspf-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbvwspf.ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx8uqwpe","emails":[{"primary":true,"type":"work","value":"sp5mcwx8uqwpe-ada@example.com"}],"externalId":"sp5mcwx8uqwpe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8uqwpe._ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxvnrdku","emails":[{"primary":true,"type":"work","value":"sp5mcwxvnrdku-ada@example.com"}],"externalId":"sp5mcwxvnrdku-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"_sp5mcwxvnrdku@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx7v9kub","emails":[{"primary":true,"type":"work","value":"sp5mcwx7v9kub-ada@example.com"}],"externalId":"sp5mcwx7v9kub-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7v9kub.a_q@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx7v9kub","emails":[{"primary":true,"type":"work","value":"sp5mcwx7v9kub-ada@example.com"}],"externalId":"sp5mcwx7v9kub-ada-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:05:32.000Z","lastModified":"2026-01-01T00:05:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7v9kub.a_q@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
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
    url: http://localhost/api/v3/scim/v2/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx7v9kub","emails":[{"primary":true,"type":"work","value":"sp5mcwx7v9kub-ada@example.com"}],"externalId":"sp5mcwx7v9kub-ada-ext","id":"3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","meta":{"created":"2026-01-01T00:05:32.000Z","lastModified":"2026-01-01T00:05:32.000Z","location":"http://localhost/api/v3/scim/v2/Users/3eefa03d-a333-41f3-85d1-ff8e7a0bd3f2","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7v9kub.a_q@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxbshl6w","emails":[{"primary":true,"type":"work","value":"sp5mcwxbshl6w-ada@example.com"}],"externalId":"sp5mcwxbshl6w-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbshl6w-augusta-ada-king-of-lovelace@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx2lmyp7","emails":[{"primary":true,"type":"work","value":"sp5mcwx2lmyp7-ada@example.com"}],"externalId":"sp5mcwx2lmyp7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2lmyp7_@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwx4ysi1b","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ysi1b-ada@example.com"}],"externalId":"sp5mcwx4ysi1b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ysi1b-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx4ysi1b","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ysi1b-ada@example.com"}],"externalId":"sp5mcwx4ysi1b-ada-ext","id":"907bbaaf-d266-4c07-9835-b8e23d883a58","meta":{"created":"2026-01-01T00:05:48.000Z","lastModified":"2026-01-01T00:05:48.000Z","location":"http://localhost/api/v3/scim/v2/Users/907bbaaf-d266-4c07-9835-b8e23d883a58","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"billing_manager"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ysi1b-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/907bbaaf-d266-4c07-9835-b8e23d883a58
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx84ffcy","emails":[{"primary":true,"type":"work","value":"sp5mcwx84ffcy-ada@example.com"}],"externalId":"sp5mcwx84ffcy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx84ffcy-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx84ffcy","emails":[{"primary":true,"type":"work","value":"sp5mcwx84ffcy-ada@example.com"}],"externalId":"sp5mcwx84ffcy-ada-ext","id":"35245d97-d732-4fe1-9d5d-7b01dab2f668","meta":{"created":"2026-01-01T00:05:50.000Z","lastModified":"2026-01-01T00:05:50.000Z","location":"http://localhost/api/v3/scim/v2/Users/35245d97-d732-4fe1-9d5d-7b01dab2f668","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"0e338b8c-cc7f-498a-928d-ea3470d7e7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx84ffcy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/35245d97-d732-4fe1-9d5d-7b01dab2f668
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqr7jd4","emails":[{"primary":true,"type":"work","value":"sp5mcwxqr7jd4-ada@example.com"}],"externalId":"sp5mcwxqr7jd4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqr7jd4-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxqr7jd4","emails":[{"primary":true,"type":"work","value":"sp5mcwxqr7jd4-ada@example.com"}],"externalId":"sp5mcwxqr7jd4-ada-ext","id":"029322f5-ef9e-4568-ae6d-8adc6aed1e04","meta":{"created":"2026-01-01T00:05:52.000Z","lastModified":"2026-01-01T00:05:52.000Z","location":"http://localhost/api/v3/scim/v2/Users/029322f5-ef9e-4568-ae6d-8adc6aed1e04","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"e6be2762-e4ad-4108-b72d-1bbe884a0f91"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqr7jd4-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/029322f5-ef9e-4568-ae6d-8adc6aed1e04
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx1g9rqo","emails":[{"primary":true,"type":"work","value":"sp5mcwx1g9rqo-ada@example.com"}],"externalId":"sp5mcwx1g9rqo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1g9rqo-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx1g9rqo","emails":[{"primary":true,"type":"work","value":"sp5mcwx1g9rqo-ada@example.com"}],"externalId":"sp5mcwx1g9rqo-ada-ext","id":"c991f73e-1320-4adc-89b3-b9dd540b51cf","meta":{"created":"2026-01-01T00:05:42.000Z","lastModified":"2026-01-01T00:05:42.000Z","location":"http://localhost/api/v3/scim/v2/Users/c991f73e-1320-4adc-89b3-b9dd540b51cf","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"enterprise_owner"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1g9rqo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/c991f73e-1320-4adc-89b3-b9dd540b51cf
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxwewsvt","emails":[{"primary":true,"type":"work","value":"sp5mcwxwewsvt-ada@example.com"}],"externalId":"sp5mcwxwewsvt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwewsvt-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxwewsvt","emails":[{"primary":true,"type":"work","value":"sp5mcwxwewsvt-ada@example.com"}],"externalId":"sp5mcwxwewsvt-ada-ext","id":"fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","meta":{"created":"2026-01-01T00:05:44.000Z","lastModified":"2026-01-01T00:05:44.000Z","location":"http://localhost/api/v3/scim/v2/Users/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"981df190-8801-4618-a08a-d91f6206c954"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwewsvt-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/fab92f8a-cfa1-4cdb-b1ba-d2021d62c921
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxhwpolo","emails":[{"primary":true,"type":"work","value":"sp5mcwxhwpolo-ada@example.com"}],"externalId":"sp5mcwxhwpolo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhwpolo-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxhwpolo","emails":[{"primary":true,"type":"work","value":"sp5mcwxhwpolo-ada@example.com"}],"externalId":"sp5mcwxhwpolo-ada-ext","id":"2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","meta":{"created":"2026-01-01T00:05:46.000Z","lastModified":"2026-01-01T00:05:46.000Z","location":"http://localhost/api/v3/scim/v2/Users/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"ba4987ab-a1c3-412a-b58c-360fc407cb10"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhwpolo-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/2e6fd2cb-c7e9-4c8a-bfe2-dd022d58da36
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx131cdy","emails":[{"primary":true,"type":"work","value":"sp5mcwx131cdy-ada@example.com"}],"externalId":"sp5mcwx131cdy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx131cdy-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwx131cdy","emails":[{"primary":true,"type":"work","value":"sp5mcwx131cdy-ada@example.com"}],"externalId":"sp5mcwx131cdy-ada-ext","id":"d33a2f74-1967-40c1-96b9-8b8564ab7f46","meta":{"created":"2026-01-01T00:05:38.000Z","lastModified":"2026-01-01T00:05:38.000Z","location":"http://localhost/api/v3/scim/v2/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"guest_collaborator"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx131cdy-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/d33a2f74-1967-40c1-96b9-8b8564ab7f46
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxolywrr","emails":[{"primary":true,"type":"work","value":"sp5mcwxolywrr-ada@example.com"}],"externalId":"sp5mcwxolywrr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolywrr-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxolywrr","emails":[{"primary":true,"type":"work","value":"sp5mcwxolywrr-ada@example.com"}],"externalId":"sp5mcwxolywrr-ada-ext","id":"039535a9-92d1-43cc-b313-2d6b306f5724","meta":{"created":"2026-01-01T00:05:40.000Z","lastModified":"2026-01-01T00:05:40.000Z","location":"http://localhost/api/v3/scim/v2/Users/039535a9-92d1-43cc-b313-2d6b306f5724","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"1ebc4a02-e56c-43a6-92a5-02ee09b90824"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolywrr-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/039535a9-92d1-43cc-b313-2d6b306f5724
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx004rug","emails":[{"primary":true,"type":"work","value":"sp5mcwx004rug-ada@example.com"}],"externalId":"sp5mcwx004rug-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"astronaut"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx004rug-ada@example.com"}'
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
    body: '{"active":true,"displayName":"Ada sp5mcwxppw56q","emails":[{"primary":true,"type":"work","value":"sp5mcwxppw56q-ada@example.com"}],"externalId":"sp5mcwxppw56q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxppw56q-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxppw56q","emails":[{"primary":true,"type":"work","value":"sp5mcwxppw56q-ada@example.com"}],"externalId":"sp5mcwxppw56q-ada-ext","id":"4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","meta":{"created":"2026-01-01T00:05:34.000Z","lastModified":"2026-01-01T00:05:34.000Z","location":"http://localhost/api/v3/scim/v2/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"User"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxppw56q-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/4cf9ddee-b8f4-449c-bde0-a1a2b40ab139
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxw2e4mw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2e4mw-ada@example.com"}],"externalId":"sp5mcwxw2e4mw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2e4mw-ada@example.com"}'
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
      {"active":true,"displayName":"Ada sp5mcwxw2e4mw","emails":[{"primary":true,"type":"work","value":"sp5mcwxw2e4mw-ada@example.com"}],"externalId":"sp5mcwxw2e4mw-ada-ext","id":"61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","meta":{"created":"2026-01-01T00:05:36.000Z","lastModified":"2026-01-01T00:05:36.000Z","location":"http://localhost/api/v3/scim/v2/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"primary":false,"value":"27d9891d-2c17-4f45-a262-781a0e55c80a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw2e4mw-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/api/v3/scim/v2/Users/61d0e58e-625f-4a1f-bfea-85fcd2ccd2d7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
